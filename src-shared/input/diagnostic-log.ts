import type { Diagnostic } from './diagnostic'
import { LIMITS } from './limits'

/** Quoted text, which may hold quotes itself, and numbers alone or in a list. */
const VALUES = /".*"|(?:-?(?:\d[\d.,]*(?:e[+-]\d+)?|Infinity|NaN)(?: → (?:… → )?| and |, )?)+/gs

/** Two diagnostics are one mistake if they differ only in their values. Another fix makes another mistake. */
const kindOf = ({ severity, message, hint = '', at }: Diagnostic): string =>
  `${severity} ${at?.key} ${message.replace(VALUES, '#')} ${hint.replace(VALUES, '#')}`

/** Collects diagnostics, and folds the repeats of a mistake into its first. */
export class DiagnosticLog {
  private readonly kinds = new Map<string, Diagnostic>()

  add(diagnostic: Diagnostic): void {
    const kind = kindOf(diagnostic)
    const first = this.kinds.get(kind)
    if (!first) return void this.kinds.set(kind, { ...diagnostic })
    first.count = (first.count ?? 1) + 1
    first.repeats ??= []
    const { severity, file, ...repeat } = diagnostic
    if (first.count <= LIMITS.repeats) first.repeats.push(repeat)
  }

  clear(): void {
    this.kinds.clear()
  }

  list(): Diagnostic[] {
    return [...this.kinds.values()]
  }
}
