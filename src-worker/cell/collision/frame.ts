import type { Pose } from '@shared/robot/pose'

/** A pose as twelve numbers: its x, y and z axes, then its origin. */
export type Frame = Float64Array
export const FRAME = 12
export const ORIGIN = 9

export const frameOf = ({ x, y, z, origin }: Pose): Frame => Float64Array.of(...x, ...y, ...z, ...origin)

/** Math.hypot is many times slower. */
export const norm = (x: number, y: number, z: number): number => Math.sqrt(x * x + y * y + z * z)

/** Writes the point at `source[from]`, which is given in the frame, as the frame's parent sees it. */
export function placePoint(
  frame: Frame,
  source: Float64Array,
  from: number,
  out: Float64Array,
  to = 0,
): void {
  const x = source[from]
  const y = source[from + 1]
  const z = source[from + 2]
  for (let i = 0; i < 3; i++)
    out[to + i] = frame[i] * x + frame[3 + i] * y + frame[6 + i] * z + frame[ORIGIN + i]
}

/** The reverse of `placePoint`. */
export function localPoint(
  frame: Frame,
  source: Float64Array,
  from: number,
  out: Float64Array,
  to = 0,
): void {
  const x = source[from] - frame[ORIGIN]
  const y = source[from + 1] - frame[ORIGIN + 1]
  const z = source[from + 2] - frame[ORIGIN + 2]
  for (let i = 0; i < 3; i++) out[to + i] = frame[3 * i] * x + frame[3 * i + 1] * y + frame[3 * i + 2] * z
}

/** Writes the frame at `source[from]`, which is given in `outer`, as the parent of `outer` sees it. */
export function placeFrame(outer: Frame, source: Float64Array, from: number, out: Frame): void {
  for (let axis = 0; axis < ORIGIN; axis += 3) {
    const x = source[from + axis]
    const y = source[from + axis + 1]
    const z = source[from + axis + 2]
    out[axis] = outer[0] * x + outer[3] * y + outer[6] * z
    out[axis + 1] = outer[1] * x + outer[4] * y + outer[7] * z
    out[axis + 2] = outer[2] * x + outer[5] * y + outer[8] * z
  }
  placePoint(outer, source, from + ORIGIN, out, ORIGIN)
}

/** Writes `frame` as `viewer` sees it. Both have the same parent. */
export function localFrame(viewer: Frame, frame: Frame, out: Frame): void {
  for (let axis = 0; axis < ORIGIN; axis += 3) {
    const x = frame[axis]
    const y = frame[axis + 1]
    const z = frame[axis + 2]
    out[axis] = viewer[0] * x + viewer[1] * y + viewer[2] * z
    out[axis + 1] = viewer[3] * x + viewer[4] * y + viewer[5] * z
    out[axis + 2] = viewer[6] * x + viewer[7] * y + viewer[8] * z
  }
  localPoint(viewer, frame, ORIGIN, out, ORIGIN)
}

/** Turns the vector at `values[at]` about a unit axis through the origin. */
export function turnVector(
  values: Float64Array,
  at: number,
  axis: Float64Array,
  cos: number,
  sin: number,
): void {
  const x = values[at]
  const y = values[at + 1]
  const z = values[at + 2]
  const along = (axis[0] * x + axis[1] * y + axis[2] * z) * (1 - cos)
  values[at] = x * cos + (axis[1] * z - axis[2] * y) * sin + axis[0] * along
  values[at + 1] = y * cos + (axis[2] * x - axis[0] * z) * sin + axis[1] * along
  values[at + 2] = z * cos + (axis[0] * y - axis[1] * x) * sin + axis[2] * along
}
