import { cross, degrees, dot, minus, scaled, unit, type Pose, type Vector } from '../robot/pose'
import { turnBetween } from '../robot/thin'

/** Three points fix a circle well only while it is far from closed. */
const MOST_DEGREES = 200
const LARGEST_RADIUS = 5000
const LEAST_CHORDS = 3
/** A chord that is so many times as long as any other is a straight side. */
const UNEVEN = 3
/** Degrees. Controllers differ in how they turn the tool along an arc, so it must not turn. */
export const SAME_ORIENTATION = 0.01

/** From the pose before it up to `last`. It runs anticlockwise about its normal. */
export interface Arc {
  via: number
  last: number
  centre: Vector
  normal: Vector
  radius: number
  length: number
}

const sizeOf = (vector: Vector): number => Math.hypot(...vector)

function circleThrough(a: Vector, b: Vector, c: Vector): Pick<Arc, 'centre' | 'normal' | 'radius'> {
  const [u, v] = [minus(b, a), minus(c, a)]
  const across = cross(u, v)
  const fromCentre = scaled(
    cross(across, minus(scaled(u, dot(v, v)), scaled(v, dot(u, u)))),
    0.5 / dot(across, across),
  )
  return { centre: minus(a, scaled(fromCentre, -1)), normal: unit(across), radius: sizeOf(fromCentre) }
}

/** Null unless every pose between the two, and every chord, is within the tolerance of one arc. */
function arcBetween(poses: Pose[], first: number, last: number, tolerance: number): Arc | null {
  const via = (first + last) >> 1
  const circle = circleThrough(poses[first].origin, poses[via].origin, poses[last].origin)
  const { centre, normal, radius } = circle
  if (!(radius < LARGEST_RADIUS && radius > tolerance)) return null
  let [sweep, widest, second] = [0, 0, 0]
  for (let i = first + 1; i <= last; i++) {
    const [from, to] = [minus(poses[i - 1].origin, centre), minus(poses[i].origin, centre)]
    const step = Math.atan2(dot(cross(from, to), normal), dot(from, to))
    const middle = sizeOf(minus(from, scaled(to, -1))) / 2
    const stray = Math.max(Math.hypot(sizeOf(to) - radius, dot(to, normal)), Math.abs(middle - radius))
    if (step <= 0 || stray > tolerance || turnBetween(poses[first], poses[i]) > SAME_ORIENTATION) return null
    sweep += step
    second = Math.max(second, Math.min(widest, step))
    widest = Math.max(widest, step)
  }
  return degrees(sweep) > MOST_DEGREES || widest > UNEVEN * second
    ? null
    : { ...circle, via, last, length: sweep * radius }
}

/** About the longest arc from one of some poses on, found by doubling and then halving the step. */
export function arcFrom(poses: Pose[], first: number, tolerance: number): Arc | null {
  const upTo = (last: number): Arc | null =>
    last < poses.length ? arcBetween(poses, first, last, tolerance) : null
  let arc = upTo(first + LEAST_CHORDS)
  for (let step = 1, growing = true; arc && step >= 1; step = growing ? 2 * step : step / 2) {
    const longer = upTo(arc.last + step)
    growing &&= longer !== null
    arc = longer ?? arc
  }
  return arc
}
