import type { Arm, Joints } from './arm'
import { Chain } from './chain'
import { ClosedForm } from './closed-form'
import { Follower } from './follower'
import type { Linkage } from './linkage'
import { factorise } from './matrix'
import { NumericalSolver, type Limits, type Shortfall } from './numerical'
import { radians, type Pose } from './pose'
import { recognise } from './recognise'

/** The side of each singularity that an arm is on, as 1 or −1. */
export type Posture = Record<'shoulder' | 'elbow' | 'wrist', number>
export type Singularity = keyof Posture | 'arm'

/** How near to a singularity counts as on it. */
const SINGULAR = radians(2)
/** An arm whose Jacobian has no singular value below this is far from any singularity. */
const NIMBLE = 0.05
/** Radians or arm lengths, for a difference quotient. */
const NUDGE = 1e-3

/** The kinematics of any linkage. Every pose is that of the tip, in the frame of the root link. */
export class Kinematics {
  /** What was recognised. Its base, flange and, for a UR, joint zeros and signs may differ from the linkage's. */
  readonly closedForm: Arm | null
  private readonly chain: Chain
  private readonly closed: ClosedForm | null
  private readonly solver: NumericalSolver
  private readonly follower: Follower
  private readonly values: Float64Array
  private readonly factor = new Float64Array(36)

  constructor(linkage: Linkage, limits: Limits) {
    this.chain = new Chain(linkage)
    const ranges = limits.map(([low, high]): [number, number] => [low, high])
    const likeness = recognise(linkage, ranges, this.chain.size)
    this.closedForm = likeness?.arm ?? null
    this.closed = likeness && new ClosedForm(likeness, this.chain)
    this.solver = new NumericalSolver(this.chain, limits)
    this.follower = new Follower(this.chain, limits)
    this.values = new Float64Array(this.chain.count)
  }

  forward(joints: Joints): Pose {
    this.moveTo(joints)
    return this.chain.pose()
  }

  /**
   * Solutions that differ by more than full turns. A closed form ignores the limits, so that a reason can name the
   * joint. The numerical solver keeps them, and always gives the same spread for the same question.
   */
  branches(tip: Pose, near: Joints): Joints[] {
    return this.closed ? this.closed.branches(tip, near) : this.solver.solve(tip, near)
  }

  /** The solution next to `from`, which may be past a limit. Null if it is out of reach or on another branch. */
  follow(tip: Pose, from: Joints): Joints | null {
    return this.follower.follow(tip, from)
  }

  /** Ignores the limits. */
  shortfall(tip: Pose): Shortfall {
    return this.solver.shortfall(tip)
  }

  /** The singularity that the arm is within about 2° of. Only a closed form tells them apart. */
  singularity(joints: Joints): Singularity | null {
    if (!this.closed) return this.losesMotion(joints) ? 'arm' : null
    const bends = this.closed.bend(joints)
    if (Math.abs(bends[2]) < SINGULAR) return 'wrist'
    if (Math.abs(bends[1]) < SINGULAR) return 'elbow'
    return Math.abs(bends[0]) < SINGULAR ? 'shoulder' : null
  }

  /** Null without a closed form. */
  posture(joints: Joints): Posture | null {
    if (!this.closed) return null
    const bends = this.closed.bend(joints)
    return { shoulder: bends[0] < 0 ? -1 : 1, elbow: bends[1] < 0 ? -1 : 1, wrist: bends[2] < 0 ? -1 : 1 }
  }

  private moveTo(joints: Joints, nudged = -1): void {
    const { values, chain } = this
    for (let i = 0; i < values.length; i++)
      values[i] = joints[i] + (i === nudged ? NUDGE * chain.units[i] : 0)
    chain.move(values)
  }

  /** Manipulability falls to 0 at a singularity, so its value over its slope is the distance to one. */
  private losesMotion(joints: Joints): boolean {
    if (this.manipulability(joints, -1, -(NIMBLE ** 2)) > 0) return false
    // The damping stands in for motions that the arm never has, as with fewer than six joints.
    const here = this.manipulability(joints, -1, 1e-10)
    let squares = 0
    for (let i = 0; i < joints.length; i++) squares += (this.manipulability(joints, i, 1e-10) - here) ** 2
    return here < (SINGULAR * Math.sqrt(squares)) / NUDGE
  }

  private manipulability(joints: Joints, nudged: number, damping: number): number {
    this.moveTo(joints, nudged)
    this.chain.differentiate()
    return factorise(this.chain.jacobian, damping, this.factor)
  }
}

export const kinematicsOf = (linkage: Linkage, limits: Limits): Kinematics => new Kinematics(linkage, limits)
