import { formatNumber } from '../../display'
import { InputError } from '../../input/diagnostic'
import { IMPORT_LIMITS } from '../import-limits'
import type { ImportLog } from '../import-log'
import { distance, distanceToSegment, multiply, stretchOf, transform } from './geometry'
import type { Matrix, Point } from './geometry'

export interface Style {
  layer: string
  colour: string
}

/** One point or one flattened curve of a drawing, in millimetres. A closed one ends on its first point. */
export interface Piece extends Style {
  points: Point[]
  line?: number
  /** A point or a dash is meant as it is: neither a curve without length, nor one with a gap. */
  role?: 'point' | 'dash'
}

/** Thrown with the reason why something is left out. */
export class Unusable extends Error {}

/** Points closer than this many millimetres are one point. */
const SAME = 1e-7
/** Where a stretch of curve is compared with its chord. */
const PROBES = [0.5, 0.25, 0.75, 0.125, 0.375, 0.625, 0.875]
/** A curve strays a little further between the probes than at them. */
const PROBE_MARGIN = 0.9
/** In points. A curve is probed twice for each point that it gets. */
const PROBING_EFFORT = 0.5
const DEEPEST_SPLIT = 24

/** Flattens what the readers draw into pieces, and holds them to the limits on a drawing's size. */
export class Pen {
  readonly pieces: Piece[] = []
  private points: Point[] = []
  private matrix: Matrix = [1, 0, 0, 1, 0, 0]
  private style: Style = { layer: '', colour: '' }
  private line: number | undefined
  private effort = 0
  private spare: Pen | undefined

  constructor(
    private readonly tolerance: number,
    private readonly log: ImportLog,
  ) {}

  /** Sets the coordinates, style and line of the file for all that is drawn next. */
  use(matrix: Matrix, style: Style, line?: number): void {
    this.matrix = matrix
    this.style = style
    this.line = line
  }

  /** Counts points and expanded copies alike, so that no file can multiply itself without bound. */
  spend(amount = 1): void {
    this.foresee(amount)
    this.effort += amount
  }

  /** Refuses at once what would pass the limit later. */
  foresee(amount: number): void {
    if (this.effort + amount <= IMPORT_LIMITS.drawingPoints) return
    throw this.log.error(
      `The drawing expands to more than ${formatNumber(IMPORT_LIMITS.drawingPoints)} points and copies.`,
      'Check its units, raise the tolerance or split it.',
      this.line,
    )
  }

  moveTo(point: Point): void {
    this.points = []
    this.pieces.push({
      layer: this.style.layer,
      colour: this.style.colour,
      points: this.points,
      line: this.line,
    })
    this.lineTo(point)
  }

  dot(point: Point): void {
    this.moveTo(point)
    this.pieces.at(-1)!.role = 'point'
  }

  /** Marks what `draw` draws as left out. That has limits of its own, and is never an error. */
  markSkipped(matrix: Matrix, draw: (pen: Pen) => void): void {
    if (!this.log.takesMarks) return
    const pen = (this.spare ??= new Pen(this.tolerance, this.log))
    pen.use(matrix, this.style)
    try {
      draw(pen)
    } catch (error) {
      if (!(error instanceof InputError || error instanceof Unusable)) throw error
    }
    for (const { points } of pen.pieces.splice(0)) if (points.length > 0) this.log.mark('skipped', points)
  }

  lineTo(point: Point): void {
    this.add(transform(this.matrix, point))
  }

  close(): void {
    this.add(this.points[0])
  }

  /** Along the unit circle as `ellipse` places it, from angle `start` through `sweep` radians. */
  arc(ellipse: Matrix, start: number, sweep: number): void {
    const placed = multiply(this.matrix, ellipse)
    // The second form of 2·acos(1 − tolerance/radius), which stays accurate for a large radius.
    const step = 4 * Math.asin(Math.sqrt(Math.min(1, this.tolerance / (2 * stretchOf(placed)))))
    const steps = Math.max(1, Math.ceil(Math.abs(sweep) / Math.min(step, Math.PI / 4)) || 0)
    this.foresee(steps)
    for (let i = 1; i <= steps; i++) {
      const angle = start + (sweep * i) / steps
      this.add(transform(placed, [Math.cos(angle), Math.sin(angle)]))
    }
  }

  /** A new piece that is one arc. */
  startArc(ellipse: Matrix, start: number, sweep: number): void {
    this.moveTo(transform(ellipse, [Math.cos(start), Math.sin(start)]))
    this.arc(ellipse, start, sweep)
  }

  /** Along a curve that is smooth between each two of `breaks`. Straight stretches get no points inside. */
  curve(at: (t: number) => Point, breaks: readonly number[]): void {
    const placed = (t: number): Point => transform(this.matrix, at(t))
    const first = this.points.length
    const split = (from: number, start: Point, to: number, end: Point, depth: number): void => {
      const strays = (share: number): boolean =>
        distanceToSegment(placed(from + share * (to - from)), start, end) > this.tolerance * PROBE_MARGIN
      this.spend(PROBING_EFFORT)
      if (depth === DEEPEST_SPLIT || !PROBES.some(strays)) return this.extend(end, first)
      const middle = (from + to) / 2
      const point = placed(middle)
      split(from, start, middle, point, depth + 1)
      split(middle, point, to, end, depth + 1)
    }
    for (let i = 1; i < breaks.length; i++) {
      split(breaks[i - 1], placed(breaks[i - 1]), breaks[i], placed(breaks[i]), 0)
    }
  }

  bezier([a, b, c, d]: Point[]): void {
    this.curve(
      (t) => {
        const s = 1 - t
        const blend = (i: number): number =>
          s * s * (s * a[i] + 3 * t * b[i]) + t * t * (3 * s * c[i] + t * d[i])
        return [blend(0), blend(1)]
      },
      [0, 1],
    )
  }

  /** Adds a point in place of the last one, if that lies on the way and is not before index `first`. */
  private extend(point: Point, first: number): void {
    const { points } = this
    const last = points.length - 1
    if (last >= first && distanceToSegment(points[last], points[last - 1], point) < SAME) points.pop()
    this.add(point)
  }

  private add(point: Point): void {
    this.spend()
    if (!(Math.max(Math.abs(point[0]), Math.abs(point[1])) <= IMPORT_LIMITS.coordinate)) {
      throw this.log.error(
        `A point lies at ${point[0]}, ${point[1]} mm, which is out of range.`,
        'Check the units and remove stray geometry.',
        this.line,
      )
    }
    const last = this.points.at(-1)
    if (!last || distance(last, point) > SAME) this.points.push(point)
  }
}

/** The matrix that takes the unit circle to this one. */
export const circleAt = ([x, y]: Point, radius: number): Matrix => [radius, 0, 0, radius, x, y]

/** The anticlockwise angle from start to end, in (0, 2π]: equal angles mean a full turn. */
export function sweepBetween(start: number, end: number): number {
  const sweep = (((end - start) % (2 * Math.PI)) + 2 * Math.PI) % (2 * Math.PI)
  return sweep < 1e-9 ? 2 * Math.PI : sweep
}

/** Draws the circular arc between two points that turns through `sweep` radians, anticlockwise if positive. */
export function arcBetween(pen: Pen, from: Point, to: Point, sweep: number): void {
  if (Math.abs(sweep) < 1e-6 || distance(from, to) === 0) return pen.lineTo(to)
  const offset = 0.5 / Math.tan(sweep / 2)
  const centre = [
    (from[0] + to[0]) / 2 - offset * (to[1] - from[1]),
    (from[1] + to[1]) / 2 + offset * (to[0] - from[0]),
  ]
  pen.arc(
    circleAt(centre, distance(centre, from)),
    Math.atan2(from[1] - centre[1], from[0] - centre[0]),
    sweep,
  )
}
