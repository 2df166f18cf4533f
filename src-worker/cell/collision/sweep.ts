import type { Joints } from '@shared/robot/arm'
import type { Frame } from './frame'
import { Gauge } from './gauge'
import { oneIsInside } from './inside'
import type { Member } from './member'
import type { Pair } from './pairs'
import type { Skeleton } from './skeleton'

/** Millimetres. Along a move, coming this near to the clearance may count as a contact, so no step is tiny. */
export const MOVE_TOLERANCE = 0.1
/** What a joint move must have to spare at its ends: the tolerance, and more than the kernel can lose in rounding. */
export const MOVE_MARGIN = 0.25

const PROBE_EVERY = 2
/** The multiples of this, less their whole parts, spread evenly over 0 to 1 however many are taken. */
const GOLDEN = (Math.sqrt(5) - 1) / 2

/** Certifies a course for one pair at a time: it measures the room, and goes as far as cannot use that room up. */
export class Sweep {
  /** After a contact: where the arm was, and how far apart the two bodies. */
  readonly joints: Float64Array
  distance = 0

  private course: readonly Joints[] = []
  private readonly gauge = new Gauge()
  private readonly atStart: Frame[]
  private readonly onTheWay: Frame[]
  /** By joint: its range, its stray, and how far it moves over the whole course and over one line. */
  private readonly low: Float64Array
  private readonly high: Float64Array
  private readonly stray: Float64Array
  private readonly whole: Float64Array
  private readonly line: Float64Array

  constructor(
    private readonly skeleton: Skeleton,
    count: number,
  ) {
    this.atStart = skeleton.createFrames()
    this.onTheWay = skeleton.createFrames()
    this.joints = new Float64Array(count)
    this.low = new Float64Array(count)
    this.high = new Float64Array(count)
    this.stray = new Float64Array(count)
    this.whole = new Float64Array(count)
    this.line = new Float64Array(count)
  }

  begin(course: readonly Joints[], stray: Joints | undefined): void {
    this.course = course
    for (let joint = 0; joint < this.joints.length; joint++) {
      let low = course[0][joint]
      let high = low
      let whole = 0
      for (let knot = 1; knot < course.length; knot++) {
        const value = course[knot][joint]
        low = Math.min(low, value)
        high = Math.max(high, value)
        whole += Math.abs(value - course[knot - 1][joint])
      }
      this.stray[joint] = stray ? Math.abs(stray[joint]) : 0
      this.low[joint] = low - this.stray[joint]
      this.high[joint] = high + this.stray[joint]
      this.whole[joint] = whole
      if (!Number.isFinite(low + whole + this.stray[joint]))
        throw new RangeError('A joint value is not finite.')
    }
    this.moveTo(0, 0)
    this.skeleton.place(this.joints, this.atStart)
  }

  /** Each member of a pair must have been through this since `begin`. */
  confine(members: readonly Member[]): void {
    for (let i = 0; i < members.length; i++) members[i].confine(this.low, this.high)
  }

  meets(pair: Pair): boolean {
    const { course, atStart, onTheWay, line } = this
    const { first, second } = pair
    const floor = pair.least + pair.travel(this.stray)
    let remaining = pair.travel(this.whole)
    let room = this.roomOf(pair, atStart, floor, remaining)
    // Nothing gets inside without crossing a surface, so the start is the only place to look.
    if (room >= 0 && oneIsInside(first.body, atStart[first.bone], second.body, atStart[second.bone])) {
      this.distance = 0
      room = -1
    }
    if (room < 0) this.moveTo(0, 0)

    for (let knot = 0; room >= 0 && room < remaining && knot < course.length - 1; knot++) {
      for (let i = 0; i < line.length; i++) line[i] = Math.abs(course[knot + 1][i] - course[knot][i])
      const length = pair.travel(line)
      remaining = Math.max(0, remaining - length)
      let ahead = length
      for (let step = 1; room < ahead; step++) {
        ahead -= room
        // Creeping up to a contact takes many steps, where a look at some later point often finds it at once.
        if (
          step % PROBE_EVERY === 0 &&
          this.touches(pair, knot, 1 - (((step * GOLDEN) % 1) * ahead) / length)
        )
          return true
        this.moveTo(knot, 1 - ahead / length)
        this.skeleton.place(this.joints, onTheWay, Math.max(first.bone, second.bone))
        room = this.roomOf(pair, onTheWay, floor, ahead + remaining)
        if (room < 0) return true
      }
      room -= ahead
    }
    return room < 0
  }

  private touches({ first, second, least }: Pair, knot: number, share: number): boolean {
    const { gauge, onTheWay } = this
    this.moveTo(knot, share)
    this.skeleton.place(this.joints, onTheWay, Math.max(first.bone, second.bone))
    const touches = gauge.isNearer(
      first.body,
      onTheWay[first.bone],
      second.body,
      onTheWay[second.bone],
      least,
    )
    this.distance = gauge.nearest
    return touches
  }

  private roomOf({ first, second }: Pair, frames: Frame[], floor: number, wanted: number): number {
    const { gauge } = this
    const room = gauge.room(
      first.body,
      frames[first.bone],
      second.body,
      frames[second.bone],
      floor,
      wanted,
      MOVE_TOLERANCE,
    )
    this.distance = gauge.nearest
    return room
  }

  private moveTo(knot: number, share: number): void {
    const from = this.course[knot]
    const to = share > 0 ? this.course[knot + 1] : from
    for (let i = 0; i < this.joints.length; i++) this.joints[i] = from[i] + share * (to[i] - from[i])
  }
}
