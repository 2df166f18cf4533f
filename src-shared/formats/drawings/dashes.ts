import type { ImportLog } from '../import-log'
import { distance, lengthOf, transform, type Matrix, type Point } from './geometry'
import type { Pen, Piece } from './pen'

/** Millimetres. A pattern that repeats sooner looks solid, and no machine could follow it. */
const FINEST = 0.1

export interface Dashing {
  /** Dashes and gaps in turn, an even number, in the units that `matrix` makes millimetres of. */
  pattern: number[]
  offset: number
  matrix: Matrix
}

/** Lengths are not kept by a skew or an uneven scale, so they are measured before those. */
const unscaled = ([a, b, c, d]: Matrix): Matrix => {
  const area = a * d - b * c
  return [d / area, -b / area, -c / area, a / area, 0, 0]
}

export const drawnLength = ({ points }: Piece, matrix: Matrix): number =>
  lengthOf(points.map((point) => transform(unscaled(matrix), point)))

function dashesAlong(points: Point[], { pattern, offset, matrix }: Dashing, period: number): Point[][] {
  const back = unscaled(matrix)
  let turn = 0
  let left = pattern[0] - (((offset % period) + period) % period)
  while (left < 0) left += pattern[++turn % pattern.length]
  const dashes: Point[][] = turn % 2 === 0 ? [[points[0]]] : []
  for (let i = 1; i < points.length; i++) {
    const [from, to] = [points[i - 1], points[i]]
    const length = distance(transform(back, from), transform(back, to))
    for (; left < length * (1 - 1e-9); left += pattern[++turn % pattern.length]) {
      const point = from.map((value, axis) => value + (left / length) * (to[axis] - value))
      if (turn % 2 === 1) dashes.push([point])
      else if (distance(dashes.at(-1)!.at(-1)!, point) > 1e-7) dashes.at(-1)!.push(point)
    }
    left -= length
    if (turn % 2 === 0) dashes.at(-1)!.push(to)
  }
  return dashes
}

/** Replaces the pen's pieces from `first` on by their dashes. Those without length are kept as points if `dots`. */
export function breakIntoDashes(
  pen: Pen,
  first: number,
  dashing: Dashing,
  dots: boolean,
  log: ImportLog,
): void {
  const period = dashing.pattern.reduce((a, b) => a + b, 0)
  if (dashing.pattern.every((length, i) => i % 2 === 0 || length === 0)) return
  for (const piece of pen.pieces.splice(first)) {
    const periods = drawnLength(piece, dashing.matrix) / period
    if (!(lengthOf(piece.points) / periods >= FINEST)) {
      if (piece.points.length > 1)
        log.warn(`Dashes that repeat within ${FINEST} mm are imported as solid lines.`)
      pen.pieces.push(piece)
      continue
    }
    pen.spend(periods * dashing.pattern.length)
    for (const points of dashesAlong(piece.points, dashing, period))
      if (dots || points.length > 1)
        pen.pieces.push({ ...piece, points, role: points.length > 1 ? 'dash' : 'point' })
    log.warn(
      'Dashed lines are imported as their dashes.',
      'To have them solid, turn the clean-up off (--no-clean-up).',
    )
  }
}
