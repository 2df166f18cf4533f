import { FRAME, norm, ORIGIN, placeFrame, type Frame } from './frame'

/** A box is a frame at its centre, then half of each size. Sizes may be 0. */
export const HALF = FRAME
export const BOX = FRAME + 3

export function placeBox(outer: Frame, boxes: Float64Array, at: number, out: Float64Array): void {
  placeFrame(outer, boxes, at, out)
  for (let i = HALF; i < BOX; i++) out[i] = boxes[at + i]
}

/** Of the sphere around the box. */
export const radiusOf = (boxes: Float64Array, at: number): number =>
  norm(boxes[at + HALF], boxes[at + HALF + 1], boxes[at + HALF + 2])

export function distanceToBox(point: Float64Array, boxes: Float64Array, at: number): number {
  const x = point[0] - boxes[at + ORIGIN]
  const y = point[1] - boxes[at + ORIGIN + 1]
  const z = point[2] - boxes[at + ORIGIN + 2]
  let square = 0
  for (let i = 0; i < 3; i++) {
    const axis = at + 3 * i
    const beyond =
      Math.abs(x * boxes[axis] + y * boxes[axis + 1] + z * boxes[axis + 2]) - boxes[at + HALF + i]
    if (beyond > 0) square += beyond * beyond
  }
  return Math.sqrt(square)
}

/** Row i, column j: the cosine between axis i of the first box and axis j of the second. */
const cosines = new Float64Array(9)
/** From the first centre to the second, along the first box's axes. */
const offset = new Float64Array(3)
/** Edges that are nearer to parallel than this squared sine give no reliable direction. */
const PARALLEL = 1e-6

/**
 * A lower bound on the distance between two boxes: the widest gap along the normals of their faces, the line
 * between their centres, and across each pair of edges. It is at most 0 if they overlap. The first gap that reaches
 * `enough` is returned.
 */
export function gapBetweenBoxes(a: Float64Array, boxes: Float64Array, b: number, enough: number): number {
  const x = boxes[b + ORIGIN] - a[ORIGIN]
  const y = boxes[b + ORIGIN + 1] - a[ORIGIN + 1]
  const z = boxes[b + ORIGIN + 2] - a[ORIGIN + 2]
  let widest = -Infinity
  for (let i = 0; i < 3; i++) {
    const ax = a[3 * i]
    const ay = a[3 * i + 1]
    const az = a[3 * i + 2]
    offset[i] = x * ax + y * ay + z * az
    let gap = Math.abs(offset[i]) - a[HALF + i]
    for (let j = 0; j < 3; j++) {
      const cosine = ax * boxes[b + 3 * j] + ay * boxes[b + 3 * j + 1] + az * boxes[b + 3 * j + 2]
      cosines[3 * i + j] = cosine
      gap -= Math.abs(cosine) * boxes[b + HALF + j]
    }
    if (gap >= enough) return gap
    if (gap > widest) widest = gap
  }
  // How far both boxes reach along the line between their centres, times its length.
  let reach =
    Math.abs(offset[0]) * a[HALF] + Math.abs(offset[1]) * a[HALF + 1] + Math.abs(offset[2]) * a[HALF + 2]
  for (let j = 0; j < 3; j++) {
    const away = Math.abs(offset[0] * cosines[j] + offset[1] * cosines[3 + j] + offset[2] * cosines[6 + j])
    reach += away * boxes[b + HALF + j]
    const gap =
      away -
      boxes[b + HALF + j] -
      Math.abs(cosines[j]) * a[HALF] -
      Math.abs(cosines[3 + j]) * a[HALF + 1] -
      Math.abs(cosines[6 + j]) * a[HALF + 2]
    if (gap >= enough) return gap
    if (gap > widest) widest = gap
  }
  // Without this direction, the bound for small boxes far apart could be as little as 58% of the truth.
  const apart = norm(x, y, z)
  if (apart - reach / apart > widest) widest = apart - reach / apart
  if (widest >= enough) return widest
  for (let i = 0, i1 = 1, i2 = 2; i < 3; i1 = i2, i2 = i++) {
    for (let j = 0, j1 = 1, j2 = 2; j < 3; j1 = j2, j2 = j++) {
      const first = cosines[3 * i1 + j]
      const second = cosines[3 * i2 + j]
      const scaled =
        Math.abs(offset[i2] * first - offset[i1] * second) -
        a[HALF + i1] * Math.abs(second) -
        a[HALF + i2] * Math.abs(first) -
        boxes[b + HALF + j1] * Math.abs(cosines[3 * i + j2]) -
        boxes[b + HALF + j2] * Math.abs(cosines[3 * i + j1])
      if (scaled <= 0) continue
      const square = first * first + second * second
      if (square < PARALLEL) continue
      const gap = scaled / Math.sqrt(square)
      if (gap >= enough) return gap
      if (gap > widest) widest = gap
    }
  }
  return widest
}
