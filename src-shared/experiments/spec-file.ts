import { z } from 'zod'
import { InputError, type Diagnostic } from '../input/diagnostic'
import { decodeText } from '../formats/decode'
import { readJson } from '../formats/json'
import { shapeFaults } from '../input/shape-faults'
import { nearest, suggest } from '../input/suggest'
import { EXPERIMENT_LIMITS, experimentSchema, type ExperimentSpec } from './spec'

export const experimentJsonSchema = (): object => z.toJSONSchema(experimentSchema, { io: 'input' })

let schemaKeys: string[] | undefined

/** Every key that the schema has at any depth. */
function knownKeys(): string[] {
  if (schemaKeys) return schemaKeys
  const keys = new Set<string>()
  JSON.stringify(experimentJsonSchema(), (key, value) => {
    if (key === 'properties') for (const name of Object.keys(value)) keys.add(name)
    return value
  })
  return (schemaKeys = [...keys])
}

/** Keys and suites may be in any letter case. The names of parameters are left to their algorithms. */
function respell(value: unknown): unknown {
  if (Array.isArray(value)) return value.map((item) => respell(item))
  if (typeof value !== 'object' || value === null) return value
  return Object.fromEntries(
    Object.entries(value).map(([given, field]) => {
      const plain = knownKeys().find((known) => known.toLowerCase() === given.toLowerCase()) ?? given
      const key = Object.hasOwn(value, plain) ? given : plain
      if (key === 'suite' && typeof field === 'string') return [key, field.trim().toLowerCase()]
      return [key, key === 'parameters' ? field : respell(field)]
    }),
  )
}

const BUDGET_KEYS = Object.keys(experimentSchema.shape.budget.unwrap().shape)

function keyHint(key: string, [parent, ...below]: PropertyKey[]): string {
  if (parent === undefined && BUDGET_KEYS.includes(key)) return 'Move it into "budget".'
  if (parent === undefined) return suggest(key, Object.keys(experimentSchema.shape))
  if (parent === 'budget') return suggest(key, BUDGET_KEYS)
  const meant = nearest(
    key,
    knownKeys().filter((known) => known !== key),
  )
  if (meant) return `Did you mean ${meant}?`
  return parent === 'algorithms' && below.length === 1 ? 'A parameter goes into "parameters".' : 'Remove it.'
}

/** Checks the form of an experiment file. What it names is checked when the experiment is designed. */
export function readExperiment(
  bytes: Uint8Array,
  file: string,
): { spec: ExperimentSpec; warnings: Diagnostic[] } {
  if (bytes.length > EXPERIMENT_LIMITS.fileBytes) {
    throw new InputError(`An experiment file may have at most ${EXPERIMENT_LIMITS.fileBytes / 1e6} MB.`, {
      file,
      hint: 'Check that this is the right file.',
    })
  }
  const { text, diagnostics: warnings } = decodeText(bytes, file)
  const { value, lineOf } = readJson(text, file)
  const parsed = experimentSchema.safeParse(respell(value), { reportInput: true })
  if (parsed.success) return { spec: parsed.data, warnings }
  const faults = shapeFaults(parsed.error, { subject: 'The experiment', keyHint })
  throw new InputError(
    faults.map(({ path, ...fault }) => ({ ...fault, severity: 'error', file, line: lineOf(path) })),
  )
}
