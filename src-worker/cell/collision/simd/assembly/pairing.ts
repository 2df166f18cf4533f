import { Bone } from './bone'
import { allocate, create } from './memory'
import { MOTION, Motion, relate } from './motion'
import { Node } from './node'

/** Of the arm's length: more than single precision can lose in one bone. */
const PRECISION = 1.5e-6
/** What measuring loses besides, in bones. */
const MEASURING = 3

/** A bound that grows with a point's distance from the origin of its bone. */
@unmanaged
export class Bound {
  base: f32
  rate: f32

  @inline set(base: f64, rate: f64): void {
    this.base = f32(base)
    this.rate = f32(rate)
  }

  @inline of(node: Node): f32 {
    return this.base + this.rate * node.reach
  }
}

/** What is on one bone against what is on another. All is measured in the frame of the second. */
@unmanaged
export class Pairing {
  next: Pairing | null
  first: Node
  second: Node
  moving: Bone
  viewer: Bone
  /** The last bone that moves both. */
  common: Bone
  motion: Motion
  /** Half of the most acceleration, for an edge that takes a unit of time: how far a point leaves its tangent. */
  bend: Bound
  /** How far the joints' stray can move a point. */
  stray: Bound
  /** How far rounding can. */
  error: Bound

  /** The second derivative by two joints is at most the lever of the farther one, and 0 if the nearer one slides. */
  readEdge(): void {
    let lever: f64 = 0
    let speed: f64 = 0
    let spin: f64 = 0
    let bend: f64 = 0
    let stray: f64 = 0
    let straySpin: f64 = 0
    let bones = MEASURING
    for (let bone = this.moving; bone !== this.common; bone = changetype<Bone>(bone.parent), bones++) {
      const change = abs(bone.change)
      if (bone.turns) {
        bend += change * (0.5 * change * lever + speed)
        speed += change * lever
        spin += change
        stray += bone.stray * lever
        straySpin += bone.stray
      } else {
        speed += change
        stray += bone.stray
      }
      lever += bone.span
    }

    // The viewer's own bones count as one slide and then one turn, on the longest lever.
    let turn: f64 = 0
    let strayTurn: f64 = 0
    for (let bone = this.viewer; bone !== this.common; bone = changetype<Bone>(bone.parent), bones++) {
      lever += bone.span
      if (bone.turns) {
        turn += abs(bone.change)
        strayTurn += bone.stray
      } else {
        speed += abs(bone.change)
        stray += bone.stray
      }
    }
    this.bend.set(bend + turn * (0.5 * turn * lever + speed), 0.5 * (spin + turn) * (spin + turn))
    this.stray.set(stray + strayTurn * lever, straySpin + strayTurn)

    for (let bone = this.common; bone.parent; bone = changetype<Bone>(bone.parent), bones++)
      lever += bone.span
    this.error.set(PRECISION * bones * lever, PRECISION * bones)
  }

  /** After the bones have been placed. */
  @inline relate(): void {
    if (this.viewer.parent) relate(this.moving.motion, this.viewer.motion, this.motion)
  }
}

const related = memory.data(MOTION, 16)

export function addPairing(
  next: Pairing | null,
  first: Node,
  second: Node,
  moving: Bone,
  viewer: Bone,
  common: Bone,
): Pairing {
  const pairing = create<Pairing>()
  pairing.next = next
  pairing.first = first
  pairing.second = second
  pairing.moving = moving
  pairing.viewer = viewer
  pairing.common = common
  pairing.motion = viewer.parent ? changetype<Motion>(related) : moving.motion
  const bounds = allocate(24)
  pairing.bend = changetype<Bound>(bounds)
  pairing.stray = changetype<Bound>(bounds + 8)
  pairing.error = changetype<Bound>(bounds + 16)
  return pairing
}
