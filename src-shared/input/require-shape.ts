import { z } from 'zod'
import { InputError, quote } from './diagnostic'
import { suggest } from './suggest'

export const callable = z.custom((value) => typeof value === 'function', 'It must be a function')

const isInstance = (value: unknown): boolean =>
  ![Object.prototype, null].includes(Object.getPrototypeOf(Object(value)))

/** Refuses a library caller's object that does not fit. `noun` says what it is. */
export function requireShape(noun: string, schema: z.ZodType, value: unknown): void {
  const issues = schema.safeParse(value, { reportInput: true }).error?.issues ?? []
  // A misspelt key explains a missing one, so it comes first. An instance of a class may have fields of its own.
  const stray = issues
    .filter((issue) => issue.code === 'unrecognized_keys')
    .find(({ input }) => !isInstance(input))
  if (stray) {
    const [key] = stray.keys
    const known = stray.path.length === 0 && schema instanceof z.ZodObject ? Object.keys(schema.shape) : []
    throw new InputError(`${quote(z.core.toDotPath([...stray.path, key]))} has no meaning in the ${noun}.`, {
      hint: suggest(key, known),
    })
  }
  const issue = issues.find(({ code }) => code !== 'unrecognized_keys')
  if (!issue) return
  const fault =
    issue.path.length > 0
      ? `${z.core.toDotPath(issue.path)} is not valid in the ${noun}.`
      : `This is not valid as the ${noun}.`
  throw new InputError(fault, { hint: `${issue.message}.` })
}
