import { frameAlong, minus, shift, unit, type Vector } from '../pose'
import type { Solid } from '../solid'

/** The solids of an arm's seven links, from base to flange, each in the frame that `linkageOf` gives the link. */
export interface Bodies {
  solids: Solid[][]
  mayTouch: [number, number][]
}

/** Millimetres by which every solid is grown, since a mesh's flat faces lie a hair off the round figures. */
const SKIN = 0.05

const middleOf = (a: Vector, b: Vector): Vector => [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2, (a[2] + b[2]) / 2]

const grown = ([x, y, z]: Vector): Vector => [x + 2 * SKIN, y + 2 * SKIN, z + 2 * SKIN]

function rod(kind: 'capsule' | 'cylinder', from: Vector, to: Vector, radius: number): Solid {
  const length = Math.hypot(...minus(to, from))
  if (length === 0) return { kind: 'sphere', at: shift(...from), radius: radius + SKIN }
  return {
    kind,
    at: frameAlong(unit(minus(to, from)), middleOf(from, to)),
    radius: radius + SKIN,
    length: length + 2 * SKIN,
  }
}

/** Between the centres of its caps. */
export const capsule = (from: Vector, to: Vector, radius: number): Solid => rod('capsule', from, to, radius)

/** Between the centres of its faces. */
export const cylinder = (from: Vector, to: Vector, radius: number): Solid => rod('cylinder', from, to, radius)

/** Between its lowest and highest corners. */
export const box = (low: Vector, high: Vector): Solid => ({
  kind: 'box',
  at: shift(...middleOf(low, high)),
  size: grown(minus(high, low)),
})

/** A slanting box between the centres of two faces. It lies across the y axis, along which it has its depth. */
export function beam(from: Vector, to: Vector, width: number, depth: number): Solid {
  const length = Math.hypot(...minus(to, from))
  return {
    kind: 'box',
    at: frameAlong(unit(minus(to, from)), middleOf(from, to)),
    size: grown([width, depth, length]),
  }
}
