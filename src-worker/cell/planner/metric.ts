import type { Scene } from '@shared/cell/scene'
import { radians } from '@shared/robot/pose'
import { inStepTime } from '@shared/task/distance'

/** Joint values, in degrees or millimetres. */
export type Point = Float64Array

/** A slide of this many millimetres counts as far as a turn of one radian. */
const LEVER = 500
/** Seconds for a radian. Only the slowest joint sets a move's time, so this keeps the others from wandering. */
const LENGTH_PRICE = 0.05

/** How far apart two points of joint space are, and what a move between them costs. */
export class Metric {
  readonly size: number
  /** By joint: its radians for a unit, and its limits. */
  readonly scales: Float64Array
  readonly low: Float64Array
  readonly high: Float64Array
  private readonly bySpeed: Float64Array
  private readonly byAcceleration: Float64Array

  constructor({ linkage, limits, speeds, accelerations }: Scene) {
    this.size = limits.length
    this.scales = new Float64Array(
      linkage.joints.map(({ kind }) => (kind === 'turning' ? radians(1) : 1 / LEVER)),
    )
    this.low = new Float64Array(limits.map(([low]) => low))
    this.high = new Float64Array(limits.map(([, high]) => high))
    this.bySpeed = new Float64Array(speeds.map((speed) => 1 / speed))
    this.byAcceleration = new Float64Array(accelerations.map((acceleration) => 1 / acceleration))
  }

  /** In radians. */
  length(from: Point, to: Point): number {
    let sum = 0
    for (let i = 0; i < this.size; i++) {
      const step = (to[i] - from[i]) * this.scales[i]
      sum += step * step
    }
    return Math.sqrt(sum)
  }

  /** Its time, and a little for the length. */
  cost(from: Point, to: Point): number {
    return this.time(from, to) + LENGTH_PRICE * this.length(from, to)
  }

  /** Seconds, with a stop at each point. */
  timeOf(line: readonly ArrayLike<number>[]): number {
    return line.slice(1).reduce((sum, point, i) => sum + this.time(line[i], point), 0)
  }

  private time(from: ArrayLike<number>, to: ArrayLike<number>): number {
    let bySpeed = 0
    let byAcceleration = 0
    for (let i = 0; i < this.size; i++) {
      const step = Math.abs(to[i] - from[i])
      bySpeed = Math.max(bySpeed, step * this.bySpeed[i])
      byAcceleration = Math.max(byAcceleration, step * this.byAcceleration[i])
    }
    return inStepTime(bySpeed, byAcceleration)
  }

  costOf(way: readonly Point[], first = 0, last = way.length - 1): number {
    let sum = 0
    for (let i = first; i < last; i++) sum += this.cost(way[i], way[i + 1])
    return sum
  }

  /** Brings a point within the limits. */
  clamp(point: Point): void {
    for (let i = 0; i < this.size; i++) point[i] = Math.min(this.high[i], Math.max(this.low[i], point[i]))
  }
}

export function between(from: Point, to: Point, share: number, result: Point): void {
  for (let i = 0; i < result.length; i++) result[i] = from[i] + share * (to[i] - from[i])
}
