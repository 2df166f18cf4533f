import type { Joints } from './arm'
import type { Chain } from './chain'
import { Descent, type Manner } from './descent'
import { determinantOf } from './matrix'
import type { Limits } from './numerical'
import { radians, type Pose } from './pose'

/** A joint has jumped if it moves further than this, plus LEVERAGE times what the tip was asked to. */
const JUMP = radians(30)
const LEVERAGE = 3
/** Within this many radians or arm lengths of a limit, a spare joint leaves more and more of the work to the others. */
const CUSHION = 0.2
const TRACK: Manner = { steps: 30, damping: 0.05, stall: 0.95, weight: 0.3, bounds: null }

/** Takes an arm from one pose to the next of a path, on the branch that it is on. */
export class Follower {
  private readonly descent: Descent

  constructor(
    private readonly chain: Chain,
    private readonly limits: Limits,
  ) {
    this.descent = new Descent(chain)
  }

  follow(tip: Pose, from: Joints): Joints | null {
    const { descent } = this
    const { count, units } = this.chain
    if (count > 6) this.spareLimits(from)
    descent.aim(tip)
    descent.start(from)
    const farthest = JUMP + LEVERAGE * Math.sqrt(descent.measure())
    const side = this.side()
    if (!descent.reach(TRACK) || side * this.side() < 0) return null
    for (let i = 0; i < count; i++)
      if (Math.abs(descent.values[i] - from[i]) > farthest * units[i]) return null
    return descent.joints()
  }

  /** For six joints, a sign that changes whenever the arm crosses a singularity, and is 0 on one. */
  private side(): number {
    if (this.chain.count !== 6) return 0
    this.chain.differentiate()
    const determinant = determinantOf(this.chain.jacobian)
    return Math.abs(determinant) < 1e-9 ? 0 : Math.sign(determinant)
  }

  private spareLimits(joints: Joints): void {
    const { limits } = this
    for (let i = 0; i < joints.length; i++) {
      const room = Math.min(joints[i] - limits[i][0], limits[i][1] - joints[i]) / this.chain.units[i]
      this.descent.ease[i] = Math.max(0.05, Math.min(1, room / CUSHION))
    }
  }
}
