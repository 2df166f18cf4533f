/** Shorter than the line buffer of the smallest G-code controllers. */
const LONGEST_NAME = 48
/** KRL allows 24 characters and RAPID 32. */
const LONGEST_IDENTIFIER = 24

export const withoutAccents = (text: string): string =>
  text.slice(0, 200).normalize('NFKD').replace(/\p{M}/gu, '')

/**
 * A user's name as it may stand in any comment: nothing is left that ends a comment, a string or a line,
 * or that a controller acts on at once, as GRBL does on ! ? and ~. Callers put fixed words before it, since
 * some controllers run comments that begin with certain words.
 */
export const plain = (name: string): string =>
  withoutAccents(name)
    .replace(/[^A-Za-z0-9_.+-]+/g, ' ')
    .trim()
    .slice(0, LONGEST_NAME)

/** The prefix keeps it from ever being a keyword or the name of a built-in routine. */
export const identifier = (name: string): string =>
  `seq_${withoutAccents(name)
    .replace(/^seq_/i, '')
    .replace(/[^A-Za-z0-9]+/g, '_')}`.slice(0, LONGEST_IDENTIFIER)

/** Without an exponent, trailing zeros or a negative zero. */
export function decimal(value: number, places = 4): string {
  return value
    .toFixed(places)
    .replace(/\.?0+$/, '')
    .replace(/^-0$/, '0')
}

export const list = (values: readonly number[], places?: number): string =>
  values.map((value) => decimal(value, places)).join(',')

export const fileOf = (lines: string[]): string => `${lines.join('\n')}\n`
