import { InputError } from '@shared/input/diagnostic'

/** What a library caller's function gave. Taken for NaN, a forgotten `return` would look like a hopeless problem. */
export function returnedValue(value: unknown, source: string): number {
  if (typeof value === 'number') return value
  const promised = value instanceof Promise
  throw new InputError(
    `${source} returned ${promised ? 'a promise' : value === null || value === undefined ? value : `a value of type ${typeof value}`}.`,
    {
      hint: promised ? 'It cannot be async.' : 'It must return a number, or NaN where there is none.',
    },
  )
}
