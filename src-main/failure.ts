import type { Failure, Reply } from '@shared/api/transport'
import { describeRepeats, InputError, isError, type Diagnostic } from '@shared/input/diagnostic'

/** As a sentence for people, where `formatDiagnostic` gives a line for terminals and editors. */
export function describeDiagnostic(diagnostic: Diagnostic): string {
  const { file, line, message, hint } = diagnostic
  const place = [file, line && `line ${line}`].filter(Boolean).join(', ')
  return [place && `${place}:`, message, hint, describeRepeats(diagnostic)].filter(Boolean).join(' ')
}

/** An error as plain data, fit to cross to another thread or to the window. */
export function toFailure(error: unknown): Failure {
  if (!(error instanceof InputError)) {
    return { message: error instanceof Error ? error.message : String(error), diagnostics: [] }
  }
  const { diagnostics } = error
  const errors = diagnostics.filter(isError)
  const more = errors.length > 1 ? ` (${errors.length - 1} more)` : ''
  return { message: describeDiagnostic(errors[0] ?? diagnostics[0]) + more, diagnostics }
}

export const fromFailure = ({ message, diagnostics }: Failure): Error =>
  diagnostics.length > 0 ? new InputError(diagnostics) : new Error(message)

export async function replyWith<T>(work: () => T | Promise<T>): Promise<Reply<T>> {
  try {
    return { ok: true, value: await work() }
  } catch (error) {
    return { ok: false, error: toFailure(error) }
  }
}

/** The code that Node and SQLite put on their errors. */
export const errorCode = (error: unknown): string => String((error as { code?: unknown } | null)?.code ?? '')
