import type { Joints } from './arm'
import type { Chain } from './chain'
import { confine, Descent, type Manner } from './descent'
import { degrees, type Pose } from './pose'

export type Limits = readonly (readonly [number, number])[]

/** How far a pose is out of reach, and the arm at its nearest. */
export interface Shortfall {
  millimetres: number
  /** The turn that is left as well. It is small unless the arm has too few joints to point that way. */
  degrees: number
  joints: Joints
}

/** Starts to try while nothing has been found. */
const MOST_STARTS = 120
/** An arm of up to six joints has few solutions: stop when this many starts running have found no new one. */
const PATIENCE = 20
/** An arm with joints to spare has no end of them: stop at this many, or after this many starts. */
const SPREAD = { solutions: 12, starts: 36 }
/** Radians or arm lengths by which two solutions must differ in some joint. */
const APART = { few: 1e-4, endless: 0.25 }
/** The share of its range that a spare joint keeps from each limit where it can, so that a path has room. */
const MARGIN = 0.03
/** Millimetres or degrees by which rounding may carry a joint past its limit. */
const SLACK = 1e-6

const SEARCH: Manner = { steps: 40, damping: 0.1, stall: 0.9, weight: 0.3, bounds: null }
const STRETCH: Manner = { steps: 12, damping: 0.5, stall: 0.99, weight: 0.5, bounds: null }
const ALIGN: Manner = { steps: 40, damping: 1, stall: 0.9999, weight: 10, bounds: null }

/** Points spread evenly within the limits, by steps of the powers of a generalised golden ratio. */
function startsWithin(limits: Limits, periodic: boolean[]): Float64Array[] {
  let ratio = 2
  for (let i = 0; i < 30; i++) ratio = (1 + ratio) ** (1 / (limits.length + 1))
  return Array.from({ length: MOST_STARTS }, (_, index) =>
    Float64Array.from(limits, ([low, high], joint) => {
      const range = periodic[joint] ? Math.min(360, high - low) : high - low
      return (low + high) / 2 + range * (((0.5 + (index + 1) / ratio ** (joint + 1)) % 1) - 0.5)
    }),
  )
}

/** Inverse kinematics for any chain, by descents from a fixed series of starts. */
export class NumericalSolver {
  private readonly descent: Descent
  private readonly starts: Float64Array[]
  private readonly bounded: Manner
  private readonly roomy: Manner

  constructor(
    private readonly chain: Chain,
    private readonly limits: Limits,
  ) {
    const inner = limits.flatMap(([low, high]) => [low + MARGIN * (high - low), high - MARGIN * (high - low)])
    this.descent = new Descent(chain)
    this.starts = startsWithin(limits, chain.periodic)
    this.bounded = { ...SEARCH, bounds: Float64Array.from(limits.flat()) }
    this.roomy = { ...SEARCH, bounds: Float64Array.from(inner) }
  }

  /** Distinct solutions within the limits, each in its turns nearest to `near`, which is also the first start. */
  solve(tip: Pose, near: Joints): Joints[] {
    const { descent, starts } = this
    const endless = this.chain.count > 6
    const apart = endless ? APART.endless : APART.few
    const found: Joints[] = []
    descent.aim(tip)
    for (let start = 0, last = 0; start < MOST_STARTS; start++) {
      const enough = endless ? start >= SPREAD.starts : start - last > PATIENCE
      if ((enough && found.length > 0) || found.length >= (endless ? SPREAD.solutions : 16)) break
      // Limits get in a descent's way, so they are only kept where it would otherwise wander off.
      const first = endless ? this.roomy : SEARCH
      descent.start(start === 0 ? near : starts[start])
      if (!descent.reach(start < SPREAD.starts ? first : this.bounded) || !this.turnWithinLimits(near))
        continue
      if (found.some((known) => this.distanceTo(known) < apart)) continue
      found.push(descent.joints())
      last = start
    }
    return found
  }

  /** Ignores the limits. The tip keeps the pose's orientation, and comes as near as it can. */
  shortfall(tip: Pose): Shortfall {
    const { descent } = this
    let best = { cost: Infinity, joints: descent.joints() }
    descent.aim(tip)
    for (let start = 0; start < 8 && best.cost > 1e-18; start++) {
      descent.start(this.starts[start])
      const cost = descent.run(STRETCH)
      if (!(cost >= best.cost)) best = { cost, joints: descent.joints() }
    }
    descent.start(best.joints)
    if (!descent.reach(SEARCH)) descent.run(this.chain.count < 6 ? STRETCH : ALIGN)
    this.turnWithinLimits(this.limits.map(([low, high]) => (low + high) / 2))
    return { millimetres: descent.millimetres, degrees: degrees(descent.radians), joints: descent.joints() }
  }

  /** Gives each joint its turn nearest to `near`, within its limits if it can. Returns whether all are within. */
  private turnWithinLimits(near: Joints): boolean {
    const { values } = this.descent
    let within = true
    for (let joint = 0; joint < values.length; joint++) {
      const low = this.limits[joint][0]
      const high = this.limits[joint][1]
      const periodic = this.chain.periodic[joint]
      if (periodic) values[joint] += 360 * Math.round((near[joint] - values[joint]) / 360)
      const value = confine(values[joint], low - SLACK, high + SLACK, periodic)
      if (value === low - SLACK || value === high + SLACK) within = false
      else values[joint] = Math.max(low, Math.min(high, value))
    }
    return within
  }

  /** The largest difference of a joint from the descent's, leaving out full turns. */
  private distanceTo(joints: Joints): number {
    const { units, periodic } = this.chain
    let largest = 0
    for (let joint = 0; joint < joints.length; joint++) {
      const change = joints[joint] - this.descent.values[joint]
      const turns = periodic[joint] ? Math.round(change / 360) : 0
      largest = Math.max(largest, Math.abs(change - 360 * turns) / units[joint])
    }
    return largest
  }
}
