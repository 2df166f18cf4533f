import { InputError, type Diagnostic } from '@shared/input/diagnostic'
import { decodeText } from '@shared/formats/decode'
import { parseDataFile, realign, type DataBlock, type DataLayout } from './data-file'
import type { LogFiles } from './log-files'

const DATA_FILE = /(^|\/)data[^/]*\/[^/]*\.dat$/i

/** A place in an index file. */
export interface IndexPlace {
  path: string
  line?: number
}

/** What the readers of all formats share while they go through one folder. */
export class LogReader {
  readonly diagnostics: Diagnostic[] = []
  /** The runs of each data file that no block of an index has claimed yet. */
  private readonly unclaimed = new Map<string, DataBlock[]>()
  private readonly located = new Set<string>()

  constructor(readonly files: LogFiles) {}

  text(path: string): string {
    const { text, diagnostics } = decodeText(this.files.bytes(path), this.files.label(path))
    this.diagnostics.push(...diagnostics)
    return text
  }

  warn({ path, line }: IndexPlace, message: string): void {
    this.diagnostics.push({ severity: 'warning', message, file: this.files.label(path), line })
  }

  /** Runs one step. If its input is unusable, that becomes a warning and the other files are still read. */
  attempt<T>(step: () => T[]): T[] {
    try {
      return step()
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      for (const diagnostic of error.diagnostics)
        this.diagnostics.push({ ...diagnostic, severity: 'warning' })
      return []
    }
  }

  refuse({ path, line }: IndexPlace, message: string): never {
    throw new InputError(message, { file: this.files.label(path), line })
  }

  /** The path of the data file that an index names. */
  locate(index: IndexPlace, named: string): string {
    const path = this.files.beside(index.path, named)
    if (path) this.located.add(path)
    return path ?? this.refuse(index, `The data file ${named} is missing, so its runs are left out.`)
  }

  /** The next `count` runs of a data file, or as many as it has. Several blocks may share one file. */
  take(path: string, layout: DataLayout, count: number): DataBlock[] {
    if (!this.unclaimed.has(path)) this.unclaimed.set(path, parseDataFile(this.text(path), layout))
    const blocks = realign(this.unclaimed.get(path)!.splice(0, count), count)
    if (blocks.length < count) {
      this.warn({ path }, `The index lists ${count} runs, but the file ends after ${blocks.length}.`)
    }
    return blocks
  }

  /** Reports the runs and data files that no index lists, as an unfinished experiment leaves them. */
  warnUnlisted(): void {
    for (const path of this.files.paths.filter((path) => DATA_FILE.test(path))) {
      const [block] = this.unclaimed.get(path) ?? []
      if (block)
        this.warn({ path, line: block.line }, 'No index lists the runs from here on, so they are left out.')
      else if (!this.located.has(path))
        this.warn({ path }, 'No index lists this file, so its runs are left out.')
    }
  }

  /** Whether a run's rows are sound. If not, says so. */
  isSound(path: string, { fault }: DataBlock, run: number): boolean {
    if (fault) this.warn({ path, line: fault.line }, `${fault.reason} Run ${run + 1} is left out.`)
    return !fault
  }

  /** Reports a run whose rows stop before the result that the index states. */
  warnShort(path: string, { line }: DataBlock, run: number): void {
    this.warn({ path, line }, `Run ${run + 1} stops short of the result in the index, and is left out.`)
  }
}
