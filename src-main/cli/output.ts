import { formatDiagnostic, type Diagnostic } from '@shared/input/diagnostic'
import { describeValue, type Scale } from '@shared/runs/basis'

/** Set `process.exitCode` to one of these. Throwing InputError gives `badInput`. */
export const EXIT = { success: 0, noSolution: 1, badInput: 2, fault: 3 } as const

/** Users' text must not steer the terminal, so control characters are shown as a mark. */
const inert = (text: string): string => text.replace(/[^\P{Cc}\n\t]/gu, '\uFFFD')

/** A line of the command's answer, for people to read. */
export const print = (text: string): void => void process.stdout.write(`${inert(text)}\n`)

/** A line beside the answer, on standard error. */
export const note = (text: string): void => void process.stderr.write(`${inert(text)}\n`)

export const printJson = (value: unknown): void =>
  void process.stdout.write(`${JSON.stringify(value, null, 2)}\n`)

/** `at` points into the model, which means nothing beside a file. */
export const toJson = ({ at, repeats, ...shown }: Diagnostic): Diagnostic => ({
  ...shown,
  repeats: repeats?.map(({ at, ...repeat }) => repeat),
})

export function printDiagnostics(diagnostics: Diagnostic[]): void {
  for (const diagnostic of diagnostics) note(formatDiagnostic(diagnostic))
}

/** Prints rows with their columns lined up. */
export function printTable(rows: string[][]): void {
  const widths: number[] = []
  for (const row of rows) row.forEach((field, i) => (widths[i] = Math.max(widths[i] ?? 0, field.length)))
  const pad = (field: string, i: number, row: string[]): string =>
    i < row.length - 1 ? field.padEnd(widths[i]) : field
  print(rows.map((row) => row.map(pad).join('  ').trimEnd()).join('\n'))
}

/** Enough digits to compare costs by, without the noise of rounding. */
export const formatValue = (value: number | null): string =>
  value === null ? '-' : String(Number.isInteger(value) ? value : Number(value.toPrecision(10)))

/** The same with a unit, and on BBOB as the distance to the optimum. */
export function formatOnScale(value: number | null, scale: Scale): string {
  if (value === null) return formatValue(value)
  return scale.optimum === null ? `${formatValue(value)} ${scale.unit}`.trim() : describeValue(value, scale)
}

export const formatSeconds = (milliseconds: number): string => `${(milliseconds / 1000).toFixed(2)} s`

/** One line that is rewritten in place. It shows only on a terminal. */
export function showStatus(text: string): void {
  const { stderr } = process
  if (stderr.isTTY) stderr.write(`\r${inert(text).slice(0, (stderr.columns || 80) - 1)}\x1b[K`)
}

export const clearStatus = (): void => showStatus('')
