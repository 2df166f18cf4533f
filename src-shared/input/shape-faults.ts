import { z } from 'zod'
import { quote, type Diagnostic } from './diagnostic'
import { suggest } from './suggest'

type Issue = z.core.$ZodIssue

export type ShapeFault = Pick<Diagnostic, 'message' | 'hint'> & { path: PropertyKey[] }

export interface Wording {
  /** What the whole value is called, such as "The problem". */
  subject: string
  /** What to do about a key that has no place in the object at `path`. */
  keyHint(key: string, path: PropertyKey[]): string
}

const MOST_FAULTS = 20

const NOUNS: Record<string, string> = {
  string: 'a text in double quotes',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list in [ ]',
  tuple: 'a list in [ ]',
  object: 'an object in { }',
  record: 'an object in { }',
}

const WRONG_FORM = 3

/** How far a value is from one of the forms that it may take. */
const misfit = (issues: Issue[]): number =>
  issues.reduce((sum, issue) => {
    if (issue.code === 'unrecognized_keys') return sum + 2 * issue.keys.length
    return sum + (issue.path.length === 0 && issue.code.startsWith('invalid') ? WRONG_FORM : 1)
  }, 0)

function explain(issue: Issue, wording: Wording, above: PropertyKey[]): ShapeFault[] {
  const { input } = issue
  const path = [...above, ...issue.path]
  const place = z.core.toDotPath(path) || wording.subject
  const refuse = (value: unknown, hint?: string): ShapeFault[] => {
    // JSON would show a number that is not finite as null.
    const shown =
      typeof value === 'string'
        ? quote(value)
        : typeof value === 'number'
          ? value
          : JSON.stringify(value)?.slice(0, 60)
    return [
      { path, message: value === undefined ? `${place} is missing.` : `${place} cannot be ${shown}.`, hint },
    ]
  }
  const choose = (value: unknown, known: unknown[]): ShapeFault[] =>
    refuse(value, suggest(typeof value === 'string' ? value : '', known.map(String)))

  switch (issue.code) {
    case 'unrecognized_keys':
      return issue.keys.slice(0, MOST_FAULTS).map((key) => ({
        path: [...path, key],
        message: `${place} cannot have the key ${quote(key)}.`,
        hint: wording.keyHint(key, path),
      }))
    case 'invalid_type':
      return refuse(input, `Give ${NOUNS[issue.expected] ?? issue.expected}.`)
    case 'invalid_value':
      return choose(input, issue.values)
    case 'too_big':
    case 'too_small': {
      const limit =
        issue.code === 'too_big'
          ? `the most is ${issue.maximum}`
          : issue.inclusive
            ? `the least is ${issue.minimum}`
            : `must be above ${issue.minimum}`
      const size = typeof input === 'number' ? `is ${input}` : `has a length of ${(input as string).length}`
      return [{ path, message: `${place} ${size}, and ${limit}.` }]
    }
    case 'invalid_union': {
      if (issue.discriminator)
        return choose(Object(input)[issue.discriminator], 'options' in issue ? (issue.options ?? []) : [])
      const types = issue.errors.map(([first]) =>
        first.code === 'invalid_type' && first.path.length === 0 ? NOUNS[first.expected] : undefined,
      )
      if (types.every(Boolean)) return refuse(input, `Give ${[...new Set(types)].join(', or ')}.`)
      const nearest = issue.errors.reduce((a, b) => (misfit(b) < misfit(a) ? b : a))
      // Where no form comes near, a schema that lists its forms has the better hint.
      if (misfit(nearest) >= WRONG_FORM && issue.message !== 'Invalid input')
        return refuse(input, issue.message)
      return nearest.flatMap((inner) => explain(inner, wording, path))
    }
    default:
      return refuse(input, `${issue.message}.`)
  }
}

/** Where a JSON value differs from its schema, in plain words. Parse it with `reportInput`. */
export const shapeFaults = (error: z.ZodError | undefined, wording: Wording): ShapeFault[] =>
  (error?.issues ?? [])
    .slice(0, MOST_FAULTS)
    .flatMap((issue) => explain(issue, wording, []))
    .slice(0, MOST_FAULTS)
