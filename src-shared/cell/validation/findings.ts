import { quote, type Diagnostic } from '../../input/diagnostic'
import { DiagnosticLog } from '../../input/diagnostic-log'
import { hintAmong } from '../../input/suggest'

/** The keys and rows that lead to a value. */
export type Path = readonly PropertyKey[]

/** Finding the nearest of thousands of names takes time, so only the first unknown ones get a suggestion. */
const MOST_SUGGESTIONS = 10

/** Collects what validation finds. Given a way to find lines, it states them. */
export class Findings {
  private readonly log = new DiagnosticLog()
  private readonly suggestions = new Map<string, string>()
  errors = 0

  constructor(private readonly lineOf?: (path: Path) => number) {}

  error(path: Path, message: string, hint?: string): void {
    this.errors++
    this.add('error', path, message, hint)
  }

  warning(path: Path, message: string, hint: string): void {
    this.add('warning', path, message, hint)
  }

  /** An error unless the cell has a `noun` of that name. */
  requireName(path: Path, noun: string, name: string, known: ReadonlySet<string>): void {
    if (known.has(name)) return
    const key = `${noun} ${name}`
    const general = `Add that ${noun}, or correct the name.`
    if (!this.suggestions.has(key) && this.suggestions.size < MOST_SUGGESTIONS)
      this.suggestions.set(key, hintAmong(name, [...known], general))
    this.error(path, `There is no ${noun} ${quote(name)}.`, this.suggestions.get(key) ?? general)
  }

  list(): Diagnostic[] {
    return this.log.list()
  }

  private add(severity: Diagnostic['severity'], path: Path, message: string, hint?: string): void {
    const [key = '', row] = path
    const at = { key: String(key), ...(typeof row === 'number' && { row }) }

    this.log.add({ severity, message, hint, at, ...(this.lineOf && { line: this.lineOf(path) }) })
  }
}
