import { z } from 'zod'
import { callable, requireShape } from '@shared/input/require-shape'
import type { Parameter, Parameters } from '@shared/search/description'
import type { Solution } from '@shared/search/job'
import { resolveParameters } from '@shared/search/parameters'
import { KIND_TITLES, type ProblemKind } from '@shared/search/problem-spec'
import type { Algorithm } from '@worker/search/algorithm'
import type { Random } from '@worker/search/random'

/** A run as a user's algorithm sees it. The least value that `evaluate` gives is the result. */
export interface Run {
  /** What a solution is: a point of [−1, 1]^dimension, zeros and ones, or an order of 0 … dimension − 1. */
  readonly space: 'vector' | 'bits' | 'permutation'
  readonly dimension: number
  readonly parameters: Parameters
  readonly random: Random
  /** Set by any limit and by Cancel. Return when it is. */
  readonly stopped: boolean
  /** The share of the budget that is used, from 0 to 1. */
  readonly share: number
  /** Where to keep the values that the definition lists under `tracked`. */
  readonly tracked: Record<string, number>
  /** A solution that is evaluated already: the one to continue from, if there is one. */
  readonly first: { solution: Solution; value: number }
  /** A uniformly random solution. */
  sample(): number[]
  /** The value to minimise, whatever the problem's own sense. Infinity where the objective is undefined. */
  evaluate(solution: ArrayLike<number>): number
  /** Counts an iteration, and returns whether to go on. For behaviour logging, pass the lists that were evaluated. */
  iterate(population?: ArrayLike<number>[]): boolean
  /** For behaviour logging: in this iteration, one place of the population drew on another. */
  influence(follower: number, leader: number): void
}

export interface AlgorithmDefinition {
  /** In kebab-case. */
  id: string
  title: string
  summary: string
  problems: ProblemKind[]
  parameters?: Parameter[]
  tracked?: string[]
  /** Whether it passes its population to `iterate`. */
  population?: boolean
  run(run: Run): void | Promise<void>
}

const kinds = z.array(z.enum(Object.keys(KIND_TITLES))).min(1)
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
