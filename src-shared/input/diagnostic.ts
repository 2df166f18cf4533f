import { formatNumber } from '../display'

/** One thing that is wrong with a user's input, or worth knowing about it. */
export interface Diagnostic {
  severity: 'error' | 'warning'
  /** A plain sentence that names the offending value. */
  message: string
  /** The likely fix. */
  hint?: string
  file?: string
  /** Counted from 1. */
  line?: number
  column?: number
  /** The place in the data: a key, and the zero-based row if the key holds a list. */
  at?: { key: string; row?: number }
  /** How often the same mistake was found, this one included. Absent if only once. */
  count?: number
  /** The others, with their own values and places. Past a limit they are only counted. */
  repeats?: Pick<Diagnostic, 'message' | 'hint' | 'line' | 'at'>[]
}

/** A diagnostic for each place, for views that mark them all. */
export const unfold = (diagnostics: Diagnostic[]): Diagnostic[] =>
  diagnostics.flatMap(({ count, repeats = [], ...first }) => [
    first,
    ...repeats.map((repeat) => ({ ...first, ...repeat })),
  ])

const RANGES_SHOWN = 5

/** "Found 12 times, on lines 3, 7–17." Empty if the mistake was found once. */
export function describeRepeats({ count, line, repeats = [] }: Diagnostic): string {
  if (count === undefined) return ''
  const times = `Found ${formatNumber(count)} times`
  const lines = new Set([line, ...repeats.map((repeat) => repeat.line)].filter((line) => line !== undefined))
  if (lines.size === 0) return `${times}.`
  const sorted = [...lines].sort((a, b) => a - b)
  const ends = sorted.filter((line) => !lines.has(line + 1))
  const ranges = sorted
    .filter((line) => !lines.has(line - 1))
    .map((start, i) => (start === ends[i] ? start : `${start}–${ends[i]}`))
  const isWhole = ranges.length <= RANGES_SHOWN && count === repeats.length + 1
  return `${times}, on line${lines.size > 1 ? 's' : ''} ${ranges.slice(0, RANGES_SHOWN).join(', ')}${isWhole ? '' : ' and later'}.`
}

export function formatDiagnostic(diagnostic: Diagnostic): string {
  const { severity, message, hint, file, line, column } = diagnostic
  const position = [line, line && column].filter(Boolean).join(':')
  const place = file ? [file, position].filter(Boolean).join(':') : position && `line ${position}`
  return [place && `${place}:`, `${severity}:`, message, hint, describeRepeats(diagnostic)]
    .filter(Boolean)
    .join(' ')
}

export const warning = (message: string, hint?: string): Diagnostic => ({
  severity: 'warning',
  message,
  hint,
})

export const isError = (diagnostic: Diagnostic): boolean => diagnostic.severity === 'error'

/** A fault in what the user gave us. Every front shows it without a stack trace. */
export class InputError extends Error {
  override readonly name = 'InputError'
  readonly diagnostics: Diagnostic[]

  constructor(problem: string | Diagnostic[], details: Omit<Diagnostic, 'severity' | 'message'> = {}) {
    const diagnostics: Diagnostic[] =
      typeof problem === 'string' ? [{ severity: 'error', message: problem, ...details }] : problem
    super(diagnostics.map(formatDiagnostic).join('\n'))
    this.diagnostics = diagnostics
  }
}

export function refuseErrors(diagnostics: Diagnostic[]): void {
  const errors = diagnostics.filter(isError)
  if (errors.length > 0) throw new InputError(errors)
}

const LONGEST_QUOTE = 60

/** A user's value for a message: in quotes, on one line, short, and unable to steer a terminal. */
export function quote(value: string): string {
  const shown = value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value
  return `"${shown.replace(/\p{Cc}/gu, ' ')}"`
}
