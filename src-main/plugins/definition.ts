import { z } from 'zod'
import { callable, requireShape } from '@shared/input/require-shape'
import { resolveParameters } from '@shared/search/parameters'
import { KIND_TITLES } from '@shared/search/problem-spec'
import type { Algorithm } from '@worker/search/algorithm'
import type { AlgorithmDefinition } from './contract'

const kinds = z.array(z.enum(Object.keys(KIND_TITLES).filter((kind) => kind !== 'cell'))).min(1)
const named = {
  name: z.string().regex(/^[a-z][a-zA-Z\d]*$/, 'Write it in camelCase'),
  title: z.string(),
  help: z.string(),
  problems: kinds.optional(),
}
const range = { default: z.number().nullable(), min: z.number(), max: z.number() }

const definitionSchema = z.strictObject({
  id: z.string().regex(/^[a-z][a-z\d]*(-[a-z\d]+)*$/, 'Write it in kebab-case'),
  title: z.string().min(1),
  summary: z.string(),
  problems: kinds,
  parameters: z
    .discriminatedUnion('type', [
      z.strictObject({ ...named, type: z.enum(['float', 'int']), ...range }),
      z.strictObject({ ...named, type: z.literal('boolean'), default: z.boolean() }),
      z.strictObject({
        ...named,
        type: z.literal('choice'),
        default: z.string(),
        choices: z.string().array(),
      }),
      z.strictObject({ ...named, type: z.literal('text'), default: z.string() }),
    ])
    .array()
    .optional(),
  tracked: z.string().array().optional(),
  population: z.boolean().optional(),
  run: callable,
})

/** Checks a user's definition, and puts it on the contract of the built-in algorithms. */
export function algorithmOf(definition: AlgorithmDefinition): Algorithm {
  requireShape('algorithm', definitionSchema, definition)
  const { run, parameters = [], ...description } = definition
  const algorithm: Algorithm = {
    ...description,
    family: 'Plug-ins',
    parameters,
    parallel: false,
    load: async () => (await import('./run')).methodOf(definition),
  }
  // Resolving the defaults as if they were typed refuses one that is out of its own range.
  resolveParameters(algorithm, resolveParameters(algorithm, {}))
  return algorithm
}

/** Checks the definition, and returns it for a plug-in to export or for `optimize` to run. */
export function defineAlgorithm(definition: AlgorithmDefinition): AlgorithmDefinition {
  algorithmOf(definition)
  return definition
}
