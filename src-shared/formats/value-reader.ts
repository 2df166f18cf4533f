import { InputError, quote, type Diagnostic } from '../input/diagnostic'
import { DiagnosticLog } from '../input/diagnostic-log'
import { formatNumber } from '../display'
import { LIMITS } from '../input/limits'
import { suggest } from '../input/suggest'

/** A line number, or something that can find its line when asked: in JSON that is costly. */
export type Place = number | { readonly line: number | undefined }

export const lineAt = (place: Place | undefined): number | undefined =>
  typeof place === 'object' ? place.line : place

const PLAIN_NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i
const SPACED_THOUSANDS = /^[+-]?\d{1,3}(?:\s\d{3}){1,9}(?:[.,]\d+)?$/
/** Ten thousand to some people, and ten to others. */
const AMBIGUOUS_THOUSANDS = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/

const BOOLEANS = new Map([
  ...['true', 'yes', '1'].map((word) => [word, true] as const),
  ...['false', 'no', '0'].map((word) => [word, false] as const),
])

/** A decimal with a point or a comma, and perhaps spaces between thousands. NaN if it is anything else. */
export function parseDecimal(text: string): number {
  if (PLAIN_NUMBER.test(text)) return Number(text)
  const signed = text.trim().replace(/[−–]/, '-')
  const plain = (SPACED_THOUSANDS.test(signed) ? signed.replace(/\s/g, '') : signed).replace(',', '.')
  return PLAIN_NUMBER.test(plain) ? Number(plain) : NaN
}

/** Keys and keywords match whatever their letter case and spacing. */
export const keyword = (text: string): string => text.toLowerCase().replace(/[\s_-]/g, '')

/** Undefined if the word is no flag. */
export const parseBoolean = (text: string): boolean | undefined => BOOLEANS.get(keyword(text))

function numberHint(text: string): string {
  if (/^[+-]?(inf|∞)/i.test(text)) return 'To rule a move out, give it a large cost, such as 1e9.'
  if (/\d[\s,.]+-?\d+[\s,.]|\d,?\s+-?\d/.test(text.slice(0, 100)))
    return 'Put ";" between values, and no separator between thousands.'
  return 'Write a plain number, such as 12.5, without a unit.'
}

/**
 * Turns words into values and collects what is wrong with them. A bad value yields a stand-in, such as NaN, so
 * that reading goes on and one pass reports everything.
 */
export class ValueReader {
  readonly log = new DiagnosticLog()
  /** Where the words being read come from. */
  place: Place | undefined
  /** Of every error, also those that the log only counts. */
  protected readonly faultyLines = new Set<number | undefined>()
  private errors = 0

  get diagnostics(): Diagnostic[] {
    return this.log.list()
  }

  get failed(): boolean {
    return this.errors > 0
  }

  /** Throws InputError once there are too many errors for more to be of use. */
  error(message: string, hint: string): void {
    const line = lineAt(this.place)
    this.faultyLines.add(line)
    this.log.add({ severity: 'error', message, hint, line })
    if (++this.errors < LIMITS.errors) return
    throw new InputError([
      ...this.diagnostics,
      { severity: 'error', message: `Reading stopped after ${formatNumber(this.errors)} errors.` },
    ])
  }

  /** Reports an error after which reading cannot go on. */
  abort(message: string, hint: string): never {
    this.error(message, hint)
    throw new InputError(this.diagnostics)
  }

  warning(message: string, hint: string): void {
    this.log.add({ severity: 'warning', message, hint, line: lineAt(this.place) })
  }

  number(text: string, what: string): number {
    const value = parseDecimal(text)
    if (Number.isFinite(value)) return value
    if (text === '') this.error(`${what} is missing.`, 'Fill it in.')
    else this.error(`${what} is ${quote(text)}, which is not a finite number.`, numberHint(text))
    return NaN
  }

  integer(text: string, what: string): number {
    const value = parseDecimal(text)
    if (text.length > 4 && AMBIGUOUS_THOUSANDS.test(text)) {
      this.error(
        `${what} is ${quote(text)}, which could be thousands or a fraction.`,
        'Write digits only, and ";" between values.',
      )
    } else if (Number.isInteger(value) && !text.includes(',')) {
      return value
    } else if (text === '') {
      this.error(`${what} is missing.`, 'Fill it in.')
    } else {
      this.error(
        `${what} is ${quote(text)}, which is not a whole number.`,
        'Write digits only, and ";" between values.',
      )
    }
    return NaN
  }

  boolean(text: string, what: string): boolean {
    const value = parseBoolean(text)
    if (value === undefined) this.error(`${what} is ${quote(text)}.`, 'Write True or False.')
    return value ?? false
  }

  /** `aliases` holds the other accepted spellings. Undefined if the word is unknown. */
  choice<T extends string>(
    text: string,
    what: string,
    names: readonly T[],
    aliases: Record<string, T> = {},
  ): T | undefined {
    const word = keyword(text)
    const found =
      names.find((name) => keyword(name) === word) ??
      Object.entries(aliases).find(([alias]) => keyword(alias) === word)?.[1]
    if (found === undefined) this.error(`${what} ${quote(text)} is not known.`, suggest(text, names))
    return found
  }
}
