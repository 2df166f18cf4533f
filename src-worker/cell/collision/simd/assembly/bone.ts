import { add, all, cosine, cross, mul, sine, sub } from './lanes'
import { allocate, create, inbox } from './memory'
import { MOTION, Motion } from './motion'
import { Triple, tripleAt } from './vector'

/** Places in the inbox of an edge's joints. */
const FROM = 0
const TO = 16
const STRAY = 32

/** As the skeleton's. The ground has no parent. */
@unmanaged
export class Bone {
  parent: Bone | null
  next: Bone | null
  motion: Motion
  /** Three matrices by columns, to be taken once, by the cosine and by the sine. Then the origin and the axis. */
  private shape: usize
  private joint: i32
  turns: bool
  private rate: f64
  private offset: f64
  private distance: f64
  /** For the edge in hand, in radians or millimetres. */
  start: f64
  change: f64
  stray: f64
  /** The most that its origin is from its parent's. */
  span: f64

  @inline private triple(place: i32): Triple {
    return tripleAt(this.shape, place)
  }

  /** The inbox has the origin's frame and then the axis, both in the parent's frame. */
  static create(parent: Bone | null, turns: bool, joint: i32, rate: f64, offset: f64): Bone {
    const bone = create<Bone>()
    bone.parent = parent
    bone.turns = turns
    bone.joint = joint
    bone.rate = rate
    bone.offset = offset
    bone.distance = sqrt(inbox(9) * inbox(9) + inbox(10) * inbox(10) + inbox(11) * inbox(11))
    bone.motion = changetype<Motion>(allocate(MOTION))
    bone.motion.row(0).x = bone.motion.row(1).y = bone.motion.row(2).z = all(1)
    bone.shape = allocate(4 * 33)
    for (let at = 0; at < 9; at += 3) {
      const along = inbox(at) * inbox(12) + inbox(at + 1) * inbox(13) + inbox(at + 2) * inbox(14)
      for (let i = 0; i < 3; i++) {
        const j = (i + 1) % 3
        const k = (i + 2) % 3
        const to = bone.shape + 4 * (at + i)
        store<f32>(to, f32(along * inbox(12 + i)))
        store<f32>(to, f32(inbox(at + i) - along * inbox(12 + i)), 36)
        store<f32>(to, f32(inbox(12 + j) * inbox(at + k) - inbox(12 + k) * inbox(at + j)), 72)
      }
    }
    for (let i = 0; i < 6; i++) store<f32>(bone.shape + 4 * (27 + i), f32(inbox(9 + i)))
    return bone
  }

  readEdge(): void {
    const from = inbox(FROM + this.joint)
    this.start = this.rate * from + this.offset
    this.change = this.rate * (inbox(TO + this.joint) - from)
    this.stray = abs(this.rate * inbox(STRAY + this.joint))
    this.span = this.distance
    if (!this.turns) this.span += max(abs(this.start), abs(this.start + this.change)) + this.stray
  }

  /** Whole turns are taken out while the precision is still double. */
  @inline private valuesAt(first: f64, second: f64): v128 {
    const values = f64x2(this.start + first * this.change, this.start + second * this.change)
    if (!this.turns) return f32x4.demote_f64x2_zero(values)
    const turns = f64x2.mul(values, f64x2.splat(0.5 / Math.PI))
    return f32x4.demote_f64x2_zero(f64x2.mul(f64x2.sub(turns, f64x2.nearest(turns)), f64x2.splat(Math.PI)))
  }

  /** Lane k is at `first` + k × `step` of the edge, and moves by `half` of it each way. The parent comes first. */
  place(first: f64, step: f64, half: f64): void {
    const low = this.valuesAt(first, first + step)
    const high = this.valuesAt(first + 2 * step, first + 3 * step)
    // Half of an angle, or a whole slide.
    const value = v128.shuffle<f32>(low, high, 0, 1, 4, 5)
    let cos = all(1)
    let sin = all(0)
    if (this.turns) {
      const halfSine = sine(value)
      const twice = add(halfSine, halfSine)
      cos = sub(cos, mul(twice, halfSine))
      sin = mul(twice, cosine(value))
    }
    const outer = changetype<Bone>(this.parent).motion
    const motion = this.motion
    for (let axis = 0; axis < 3; axis++) {
      const once = this.triple(axis)
      const byCos = this.triple(3 + axis)
      const bySin = this.triple(6 + axis)
      const x = add(all(once.x), add(mul(cos, all(byCos.x)), mul(sin, all(bySin.x))))
      const y = add(all(once.y), add(mul(cos, all(byCos.y)), mul(sin, all(bySin.y))))
      const z = add(all(once.z), add(mul(cos, all(byCos.z)), mul(sin, all(bySin.z))))
      const to = changetype<usize>(motion) + 16 * axis
      v128.store(to, outer.row(0).dot(x, y, z))
      v128.store(to, outer.row(1).dot(x, y, z), 48)
      v128.store(to, outer.row(2).dot(x, y, z), 96)
    }

    const x = add(outer.origin.x, outer.turn(0, this.triple(9)))
    const y = add(outer.origin.y, outer.turn(1, this.triple(9)))
    const z = add(outer.origin.z, outer.turn(2, this.triple(9)))
    const axisX = outer.turn(0, this.triple(10))
    const axisY = outer.turn(1, this.triple(10))
    const axisZ = outer.turn(2, this.triple(10))
    const amount = all(f32(half * this.change))
    const u = mul(amount, axisX)
    const v = mul(amount, axisY)
    const w = mul(amount, axisZ)
    const spin = outer.spin
    const drift = outer.drift
    if (this.turns) {
      motion.origin.set(x, y, z)
      motion.spin.set(add(spin.x, u), add(spin.y, v), add(spin.z, w))
      motion.drift.set(
        add(drift.x, cross(y, w, z, v)),
        add(drift.y, cross(z, u, x, w)),
        add(drift.z, cross(x, v, y, u)),
      )
    } else {
      motion.origin.set(add(x, mul(value, axisX)), add(y, mul(value, axisY)), add(z, mul(value, axisZ)))
      motion.spin.set(spin.x, spin.y, spin.z)
      motion.drift.set(add(drift.x, u), add(drift.y, v), add(drift.z, w))
    }
  }
}

/** `previous` is the bone that was added last. */
export function addBone(
  previous: Bone | null,
  parent: Bone | null,
  turns: bool,
  joint: i32,
  rate: f64,
  offset: f64,
): Bone {
  const bone = Bone.create(parent, turns, joint, rate, offset)
  if (previous) previous.next = bone
  return bone
}
