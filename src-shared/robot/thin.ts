import { interpolate } from './orientation'
import { degrees, dot, type Pose, type Vector } from './pose'

/** Degrees by which the tool may turn from what a dropped pose asked for. */
const TURN_TOLERANCE = 0.05

/** Millimetres. Along a shorter move, only the turn tells how far a pose has come. */
const ON_THE_SPOT = 1e-3

export const offset = (from: Pose, to: Pose): Vector => [
  to.origin[0] - from.origin[0],
  to.origin[1] - from.origin[1],
  to.origin[2] - from.origin[2],
]

/** In degrees. The chord form stays accurate for small turns. */
export function turnBetween(a: Pose, b: Pose): number {
  let chords = 0
  for (let i = 0; i < 3; i++)
    chords += (a.x[i] - b.x[i]) ** 2 + (a.y[i] - b.y[i]) ** 2 + (a.z[i] - b.z[i]) ** 2
  return degrees(2 * Math.asin(Math.min(1, Math.sqrt(chords / 8))))
}

/** How far a pose is from a straight move, in tolerances. */
function straying(pose: Pose, from: Pose, to: Pose, tolerance: number): number {
  const line = offset(from, to)
  const length = dot(line, line)
  const along =
    length > ON_THE_SPOT ** 2
      ? dot(offset(from, pose), line) / length
      : turnBetween(from, pose) / turnBetween(from, to)
  const share = Math.max(0, Math.min(1, along || 0))
  const nearest = interpolate(from, to, share)
  return Math.max(
    Math.hypot(...offset(nearest, pose)) / tolerance,
    turnBetween(nearest, pose) / TURN_TOLERANCE,
  )
}

/**
 * Drops the poses that a straight move passes anyway, as Douglas and Peucker do. The rounding in a finely flattened
 * curve would otherwise read as corners, and slow the tool.
 */
export function thin(poses: Pose[], tolerance: number): Pose[] {
  const kept = new Uint8Array(poses.length)
  kept[0] = kept[poses.length - 1] = 1
  for (const open = [[0, poses.length - 1]]; open.length > 0;) {
    const [first, last] = open.pop()!
    let [farthest, most] = [-1, 1]
    for (let i = first + 1; i < last; i++) {
      // Of equally far corners, as in a zigzag, the middle one keeps the work from growing with the square.
      const bias = 1 + (1e-3 * Math.min(i - first, last - i)) / (last - first)
      const distance = bias * straying(poses[i], poses[first], poses[last], tolerance)
      if (distance > most) [farthest, most] = [i, distance]
    }
    if (farthest < 0) continue
    kept[farthest] = 1
    open.push([first, farthest], [farthest, last])
  }
  // Where many poses are equally far, one in the middle of a straight move may have been kept.
  const places = [...kept.keys()].filter((i) => kept[i])
  let before = 0
  for (let k = 1; k < places.length - 1; k++) {
    const passes = (pose: Pose): boolean =>
      straying(pose, poses[before], poses[places[k + 1]], tolerance) <= 1
    if (passes(poses[places[k]]) && poses.slice(before + 1, places[k + 1]).every(passes)) kept[places[k]] = 0
    else before = places[k]
  }
  return poses.filter((_, i) => kept[i])
}
