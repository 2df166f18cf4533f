import type { z } from 'zod'
import { InputError, quote } from '@shared/input/diagnostic'
import { lengthUnitOf } from '@shared/formats/units'
import { flagOf } from '@shared/import/cell-settings'
import { suggest } from '@shared/input/suggest'

type Flags = Record<string, unknown> & { units?: string }

function hintFor(issue: z.core.$ZodIssue): string {
  if (issue.code === 'invalid_value') return suggest(String(issue.input), issue.values.map(String))
  const noun = 'origin' in issue && issue.origin === 'array' ? ' numbers' : ''
  if (issue.code === 'too_small') return `Use at least ${issue.minimum}${noun}.`
  if (issue.code === 'too_big') return `Use at most ${issue.maximum}${noun}.`
  return issue.code === 'invalid_type' ? 'Use a whole number.' : `${issue.message}.`
}

/** Checks flags against the settings of the same names, and blames the flag as it was typed. */
export function settingsFromFlags<Schema extends z.ZodType>(schema: Schema, flags: Flags): z.output<Schema> {
  const units =
    flags.units === undefined ? undefined : (lengthUnitOf(flags.units) ?? flags.units.toLowerCase())
  const parsed = schema.safeParse({ ...flags, units }, { reportInput: true })
  if (parsed.success) return parsed.data
  const [issue] = parsed.error.issues
  const key = String(issue.path[0])
  throw new InputError(`${flagOf(key)} cannot be ${quote(String(flags[key]))}.`, { hint: hintFor(issue) })
}
