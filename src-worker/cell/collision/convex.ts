import type { Vector } from '@shared/robot/pose'
import { BOX, HALF } from './box'
import { norm, ORIGIN } from './frame'
import { Simplex } from './simplex'

export type ConvexKind = 'box' | 'cylinder' | 'triangle'

/** A box, the cylinder along z that fills a box, or a triangle as its three corners. */
export class Convex {
  kind: ConvexKind = 'box'
  readonly values = new Float64Array(BOX)

  /** Adds to `sum`, times `sign`, the point that lies farthest along `sign` × `direction`. */
  addFarthest(direction: Float64Array, sign: number, sum: Float64Array): void {
    const { values, kind } = this
    const x = sign * direction[0]
    const y = sign * direction[1]
    const z = sign * direction[2]
    let u = x * values[0] + y * values[1] + z * values[2]
    let v = x * values[3] + y * values[4] + z * values[5]
    let w = x * values[6] + y * values[7] + z * values[8]
    if (kind === 'triangle') {
      const corner = u >= v && u >= w ? 0 : v >= w ? 3 : 6
      for (let i = 0; i < 3; i++) sum[i] += sign * values[corner + i]
      return
    }
    if (kind === 'cylinder') {
      const across = Math.sqrt(u * u + v * v)
      const stretch = across > 0 ? values[HALF] / across : 0
      u *= stretch
      v *= stretch
    } else {
      u = u < 0 ? -values[HALF] : values[HALF]
      v = v < 0 ? -values[HALF + 1] : values[HALF + 1]
    }
    w = w < 0 ? -values[HALF + 2] : values[HALF + 2]
    for (let i = 0; i < 3; i++) {
      sum[i] += sign * (values[ORIGIN + i] + u * values[i] + v * values[3 + i] + w * values[6 + i])
    }
  }
}

/** Millimetres. */
const PRECISION = 1e-7
const MOST_STEPS = 100

const simplex = new Simplex()
const corner = new Float64Array(3)

/**
 * The distance between two convex solids, by the method of Gilbert, Johnson and Keerthi, or the first lower bound that
 * reaches `enough`. What is returned is always the gap along some direction, so rounding can only make it too small.
 */
export function distanceBetweenConvex(a: Convex, b: Convex, enough: number): number {
  const direction = simplex.nearest
  const fromA = a.kind === 'triangle' ? 0 : ORIGIN
  const fromB = b.kind === 'triangle' ? 0 : ORIGIN
  for (let i = 0; i < 3; i++) direction[i] = a.values[fromA + i] - b.values[fromB + i]
  simplex.clear()
  let lower = 0
  for (let step = 0; step < MOST_STEPS; step++) {
    // The direction is a point of a less a point of b, so its length is an upper bound.
    const upper = norm(direction[0], direction[1], direction[2])
    if (upper < PRECISION) break
    corner[0] = corner[1] = corner[2] = 0
    a.addFarthest(direction, -1, corner)
    b.addFarthest(direction, 1, corner)
    for (let i = 0; i < 3; i++) corner[i] = -corner[i]
    const gap = (corner[0] * direction[0] + corner[1] * direction[1] + corner[2] * direction[2]) / upper
    if (gap > lower) lower = gap
    if (lower >= enough || upper - lower < PRECISION || !simplex.add(corner)) break
  }
  return lower
}

const ROUNDS = 50

/** A point of each, about as near as they get: each in turn is brought to the other's. For showing, not for measuring. */
export function nearestPoints(a: Convex, b: Convex): [Vector, Vector] {
  const probe = new Convex()
  probe.kind = 'triangle'
  const onto = (solid: Convex, point: Vector): Vector => {
    probe.values.set([...point, ...point, ...point])
    distanceBetweenConvex(probe, solid, Infinity)
    const [x, y, z] = simplex.nearest
    return [point[0] - x, point[1] - y, point[2] - z]
  }
  // The start is the side of the first that faces the second.
  distanceBetweenConvex(a, b, Infinity)
  const start = new Float64Array(3)
  a.addFarthest(simplex.nearest, -1, start)
  let first: Vector = [-start[0], -start[1], -start[2]]
  for (let round = 0; round < ROUNDS; round++) first = onto(a, onto(b, first))
  return [first, onto(b, first)]
}
