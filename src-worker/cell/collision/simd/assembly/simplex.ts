import { VECTOR, Vector, vectorAt } from './vector'

const POINTS = memory.data(4 * VECTOR, 8)
const WORK = memory.data(5 * VECTOR, 8)
const u = vectorAt(WORK, 0)
const v = vectorAt(WORK, 1)
const normal = vectorAt(WORK, 2)
const spare = vectorAt(WORK, 3)

/** The point of the hull of up to four points that is nearest to the origin. */
export const nearest = vectorAt(WORK, 4)
let square: f64 = Infinity
let count = 0
/** A bit for each older point that `nearest` depends on, or −1 while the newest has brought nothing. */
let needed = 0

export function clearSimplex(): void {
  count = 0
  square = Infinity
}

function offer(point: Vector, by: i32): void {
  const offered = point.dot(point)
  if (!(offered < square)) return
  square = offered
  needed = by
  nearest.copy(point)
}

function volume(a: i32, b: i32, c: i32): f64 {
  return spare.cross(vectorAt(POINTS, b), vectorAt(POINTS, c)).dot(vectorAt(POINTS, a))
}

function holdsOrigin(): bool {
  const first = volume(1, 2, 3)
  return first * volume(0, 2, 3) < 0 && first * volume(0, 1, 3) > 0 && first * volume(0, 1, 2) < 0
}

/** Adds a point and drops those that are no longer needed. False if the hull came no nearer, or holds the origin. */
export function addToSimplex(point: Vector): bool {
  vectorAt(POINTS, count).copy(point)
  if (count === 3 && holdsOrigin()) {
    nearest.set(0, 0, 0)
    return false
  }
  needed = -1
  offer(point, 0)
  for (let i = 0; i < count; i++) {
    u.sum(vectorAt(POINTS, i), -1, point)
    const share = -point.dot(u) / u.dot(u)
    if (share > 0 && share < 1) offer(spare.sum(point, share, u), 1 << i)
    for (let j = 0; j < i; j++) {
      normal.cross(u, v.sum(vectorAt(POINTS, j), -1, point))
      const area = normal.dot(normal)
      const alongU = -spare.cross(normal, point).dot(v)
      const alongV = spare.dot(u)
      if (alongU > 0 && alongV > 0 && alongU + alongV < area)
        offer(spare.scale(normal.dot(point) / area, normal), (1 << i) | (1 << j))
    }
  }
  if (needed < 0) return false
  let kept = 0
  for (let i = 0; i <= count; i++) {
    if (i === count || needed & (1 << i)) vectorAt(POINTS, kept++).copy(vectorAt(POINTS, i))
  }
  count = kept
  return true
}
