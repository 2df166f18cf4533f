import type { Joints } from './arm'
import type { Chain } from './chain'
import { sameBranch } from './configurations'
import { Descent, type Manner } from './descent'
import { opwInverse } from './opw'
import { compose, invert, radians, shift, type Pose } from './pose'
import type { Likeness } from './recognise'
import { urInverse } from './ur'

/** Millimetres of deviation from the ideal arm, above which answers are polished, and above which some may be missing. */
const EXACT = 1e-6
const ROUGH = 1e-3
const POLISH: Manner = { steps: 60, damping: 0.01, stall: 0.99, weight: 1, bounds: null }

/** The closed forms, applied to a linkage that was recognised. */
export class ClosedForm {
  /** After `bend`: the sines of the angles by which shoulder, elbow and wrist are from their singularities. */
  readonly bends = new Float64Array(3)
  private readonly descent: Descent
  private readonly fromRoot: Pose
  private readonly toFlange: Pose
  /** A model angle in radians is gain × joint + bias. */
  private readonly gains: Float64Array
  private readonly biases: Float64Array

  constructor(
    readonly likeness: Likeness,
    chain: Chain,
  ) {
    const { arm, base, tool, signs, zeros } = likeness
    this.descent = new Descent(chain)
    this.fromRoot = invert(base)
    this.toFlange = invert(tool)
    this.gains = Float64Array.from(arm.kinematics === 'ur' ? signs : arm.signs, radians)
    this.biases = Float64Array.from(arm.kinematics === 'ur' ? zeros : arm.offsets.map((q) => -q), radians)
  }

  branches(tip: Pose, near: Joints): Joints[] {
    const { deviation } = this.likeness
    const found: Joints[] = []
    const add = (branch: Joints): void => {
      const joints = deviation > EXACT ? this.polished(branch, tip) : branch
      if (joints && !found.some((known) => sameBranch(known, joints))) found.push(joints)
    }
    this.ideal(tip, near).forEach(add)
    if (deviation < ROUGH || found.length === 8) return found
    // At the edge of its reach the real arm gets to poses that the ideal one does not, so start from some close by.
    for (const step of [2 * deviation, -2 * deviation]) {
      for (const nudge of [shift(step, 0, 0), shift(0, step, 0), shift(0, 0, step)]) {
        const starts = this.ideal(compose(nudge, tip), near)
        if (starts.length > found.length) starts.forEach(add)
      }
    }
    return found
  }

  bend(joints: Joints): Float64Array {
    const { bends, gains, biases } = this
    const { arm } = this.likeness
    const shoulder = gains[1] * joints[1] + biases[1]
    let elbow = gains[2] * joints[2] + biases[2]
    // Where the wrist is: ahead of axis 1, and above axis 2.
    let ahead: number
    let above: number
    if (arm.kinematics === 'ur') {
      const pitch = shoulder + elbow + gains[3] * joints[3] + biases[3]
      ahead = arm.a2 * Math.cos(shoulder) + arm.a3 * Math.cos(shoulder + elbow) + arm.d5 * Math.sin(pitch)
      above = arm.a2 * Math.sin(shoulder) + arm.a3 * Math.sin(shoulder + elbow) - arm.d5 * Math.cos(pitch)
    } else {
      const forearm = Math.sqrt(arm.a2 ** 2 + arm.c3 ** 2)
      elbow += Math.atan2(arm.a2, arm.c3)
      ahead = arm.a1 + arm.c2 * Math.sin(shoulder) + forearm * Math.sin(shoulder + elbow)
      above = arm.c2 * Math.cos(shoulder) + forearm * Math.cos(shoulder + elbow)
    }
    bends[0] = ahead / (Math.sqrt(ahead ** 2 + above ** 2) || 1)
    bends[1] = Math.sin(elbow)
    bends[2] = Math.sin(gains[4] * joints[4] + biases[4])
    return bends
  }

  private ideal(tip: Pose, near: Joints): Joints[] {
    const { arm, signs, zeros } = this.likeness
    const flange = compose(this.fromRoot, tip, this.toFlange)
    if (arm.kinematics === 'opw') return opwInverse(arm, flange, near)
    const nearby = near.map((q, i) => signs[i] * q + zeros[i])
    return urInverse(arm, flange, nearby).map((branch) => branch.map((q, i) => signs[i] * (q - zeros[i])))
  }

  private polished(branch: Joints, tip: Pose): Joints | null {
    const { descent } = this
    descent.aim(tip)
    descent.start(branch)
    // At a singularity the last of a tiny deviation may not go, and does no harm.
    return descent.run(POLISH) < 1e-14 ? descent.joints() : null
  }
}
