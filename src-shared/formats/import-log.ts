import { InputError, type Diagnostic } from '../input/diagnostic'
import type { Point } from './drawings/geometry'
import { MILLIMETRES, type LengthUnit } from './units'

/** Things of one kind that were left out for one reason. */
export interface Skipped {
  what: string
  reason: string
  count: number
  /** The lines or rows of the file at which they stand. */
  lines: number[]
}

/** A finding at its place in the drawing. A gap is its two ends. */
export interface Mark {
  kind: 'gap' | 'doubled' | 'sliver' | 'skipped'
  points: Point[]
}

export interface UnitsUsed {
  name: string
  source: 'chosen' | 'file' | 'assumed'
}

/** What every reader needs to know about the size of things. */
export interface Sizing {
  /** Replaces what the file states. */
  units?: LengthUnit
  scale: number
  /** Millimetres by which a flattened curve may stray from the true one. */
  tolerance: number
  /** False takes all that is visible as it is drawn. */
  cleanUp: boolean
}

/** So that a file of nothing but junk gives a report that can be read. */
const MOST_KINDS = 100
const MOST_LINES = 10_000
const MOST_MARKED_POINTS = 50_000
const LONGEST_NAME = 80

/** Collects what an import found, assumed and left out. */
export class ImportLog {
  readonly found = new Map<string, number>()
  readonly skipped = new Map<string, Skipped>()
  readonly warnings: Diagnostic[] = []
  marks: Mark[] = []
  units: UnitsUsed = { name: 'mm', source: 'assumed' }
  private markedPoints = 0

  constructor(readonly file: string) {}

  /** `noun` is in the singular. */
  count(noun: string, amount = 1): void {
    this.found.set(noun, (this.found.get(noun) ?? 0) + amount)
  }

  skip(what: string, reason: string, line?: number): void {
    const short = what.slice(0, LONGEST_NAME)
    const name = this.skipped.size < MOST_KINDS || this.skipped.has(`${short} ${reason}`) ? short : 'other'
    const entry = this.skipped.get(`${name} ${reason}`) ?? { what: name, reason, count: 0, lines: [] }
    this.skipped.set(`${name} ${reason}`, entry)
    entry.count++
    if (line && entry.lines.length < MOST_LINES && entry.lines.at(-1) !== line) entry.lines.push(line)
  }

  get takesMarks(): boolean {
    return this.markedPoints < MOST_MARKED_POINTS
  }

  mark(kind: Mark['kind'], points: Point[]): void {
    if (!this.takesMarks && kind !== 'gap') return
    this.marks.push({ kind, points })
    this.markedPoints += points.length
  }

  warn(message: string, hint?: string): void {
    if (this.warnings.some((warning) => warning.message === message)) return
    this.warnings.push({ severity: 'warning', message, hint, file: this.file })
  }

  error(message: string, hint: string, line?: number): InputError {
    return new InputError(message, { hint, line, file: this.file })
  }

  /** Settles the unit of the file's numbers, and returns the millimetres in one of them. */
  useUnits(sizing: Sizing, stated: LengthUnit | undefined, usual: LengthUnit = 'mm'): number {
    const name = sizing.units ?? stated ?? usual
    this.units = { name, source: sizing.units ? 'chosen' : stated ? 'file' : 'assumed' }
    return MILLIMETRES[name] * sizing.scale
  }
}
