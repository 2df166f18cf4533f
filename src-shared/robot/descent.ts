import type { Joints } from './arm'
import type { Chain } from './chain'
import { factorise, substitute } from './matrix'
import type { Pose } from './pose'

/** The error, in radians and arm lengths, at which the tip has arrived: about 1e-7 mm. */
const ARRIVED = 1e-10
/** With fewer than six joints, a URDF that rounds π never meets a pose exactly. This near will do. */
const NEAR = { millimetres: 0.01, radians: 0.002 }

export interface Manner {
  steps: number
  /** The first step's damping, as a share of the squared error. */
  damping: number
  /** It gives up after three steps running that each leave more than this share of the squared error. */
  stall: number
  /** Of rotation against position. */
  weight: number
  /** The lower and upper limit of each joint in turn, if they are to be kept. */
  bounds: Float64Array | null
}

const SETTLE: Manner = { steps: 8, damping: 0.001, stall: 0.9, weight: 0.01, bounds: null }

/** Moves joints until the tip meets a target, by Levenberg and Marquardt's damped least squares. It allocates nothing. */
export class Descent {
  /** Where the descent starts, and then where it has got to. */
  readonly values: Float64Array
  /** How readily each joint moves, from 0 to 1. It decides between the solutions of an arm with joints to spare. */
  readonly ease: Float64Array
  /** What is left after `measure` or `run`. */
  millimetres = 0
  radians = 0

  private readonly target = new Float64Array(12)
  private readonly error = new Float64Array(6)
  private readonly pull = new Float64Array(6)
  private readonly factor = new Float64Array(36)
  private readonly previous: Float64Array

  constructor(readonly chain: Chain) {
    this.values = new Float64Array(chain.count)
    this.previous = new Float64Array(chain.count)
    this.ease = new Float64Array(chain.count).fill(1)
  }

  aim({ x, y, z, origin }: Pose): void {
    for (let i = 0; i < 3; i++) {
      this.target[i] = x[i]
      this.target[3 + i] = y[i]
      this.target[6 + i] = z[i]
      this.target[9 + i] = origin[i]
    }
  }

  start(joints: ArrayLike<number>): void {
    for (let i = 0; i < this.values.length; i++) this.values[i] = joints[i]
  }

  joints(): Joints {
    const joints: number[] = []
    for (let i = 0; i < this.values.length; i++) joints.push(this.values[i])
    return joints
  }

  /** Moves the chain to `values`, and returns the squared error. */
  measure(weight = 1): number {
    const { chain, target, error } = this
    const { tip, size } = chain
    chain.move(this.values)
    let x = 0
    let y = 0
    let z = 0
    let trace = 0
    for (let at = 0; at < 9; at += 3) {
      x += tip[at + 1] * target[at + 2] - tip[at + 2] * target[at + 1]
      y += tip[at + 2] * target[at] - tip[at] * target[at + 2]
      z += tip[at] * target[at + 1] - tip[at + 1] * target[at]
      trace += tip[at] * target[at] + tip[at + 1] * target[at + 1] + tip[at + 2] * target[at + 2]
    }
    // The sum of the axes' cross products is the axis of the turn that is left, times twice its sine.
    const sines = Math.sqrt(x * x + y * y + z * z)
    this.radians = Math.atan2(sines, trace - 1)
    const scale = sines > 0 ? (weight * this.radians) / sines : 0
    error[3] = x * scale
    error[4] = y * scale
    error[5] = sines > 0 ? z * scale : weight * this.radians
    let squares = 0
    for (let i = 0; i < 3; i++) {
      error[i] = (target[9 + i] - tip[9 + i]) / size
      squares += error[i] * error[i]
    }
    this.millimetres = Math.sqrt(squares) * size
    return squares + (weight * this.radians) ** 2
  }

  /** Whether the tip gets to the target. */
  reach(manner: Manner): boolean {
    const cost = this.run(manner)
    if (cost < (10 * ARRIVED) ** 2) return true
    if (this.chain.count >= 6 || cost > NEAR.radians ** 2) return false
    this.run(SETTLE)
    return this.millimetres < NEAR.millimetres && this.radians < NEAR.radians
  }

  /** Returns the squared error that is left, with the chain at `values`. */
  run({ steps, damping, stall, weight, bounds }: Manner): number {
    const { values, previous } = this
    let cost = this.measure(weight)
    for (let step = 0, slow = 0; step < steps && slow < 3 && cost > ARRIVED ** 2; step++) {
      for (let i = 0; i < values.length; i++) previous[i] = values[i]
      this.step(damping * cost + 1e-14, weight, bounds)
      const next = this.measure(weight)
      if (next < cost) {
        slow = next > stall * cost ? slow + 1 : 0
        damping *= 0.5
        cost = next
      } else {
        this.start(previous)
        this.measure(weight)
        damping = Math.max(8 * damping, 0.05)
      }
    }
    return cost
  }

  private step(damping: number, weight: number, bounds: Float64Array | null): void {
    const { chain, values, previous, ease, pull } = this
    const { jacobian, units, periodic, count } = chain
    chain.differentiate(weight)
    for (let joint = 0; joint < count; joint++) if (ease[joint] < 1) this.scaleColumn(joint, ease[joint])
    // A joint that presses on its limit is taken out, and the others share its work.
    for (let blocked = true; blocked;) {
      blocked = false
      factorise(jacobian, damping, this.factor)
      substitute(this.factor, this.error, pull)
      for (let joint = 0; joint < count; joint++) {
        let change = 0
        for (let i = 0; i < 6; i++) change += jacobian[6 * joint + i] * pull[i]
        const value = previous[joint] + change * ease[joint] * units[joint]
        values[joint] = bounds
          ? confine(value, bounds[2 * joint], bounds[2 * joint + 1], periodic[joint])
          : value
        if (values[joint] === previous[joint] && value !== previous[joint]) {
          this.scaleColumn(joint, 0)
          blocked = true
        }
      }
    }
  }

  private scaleColumn(joint: number, factor: number): void {
    for (let i = 0; i < 6; i++) this.chain.jacobian[6 * joint + i] *= factor
  }
}

/** The value, or a full turn of it that is within the limits, or else the limit that it has passed. */
export function confine(value: number, low: number, high: number, periodic: boolean): number {
  if (value >= low && value <= high) return value
  const turns = value < low ? Math.ceil((low - value) / 360) : Math.floor((high - value) / 360)
  const turned = value + 360 * turns
  if (periodic && turned >= low && turned <= high) return turned
  return value < low ? low : high
}
