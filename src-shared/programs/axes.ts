import { durationOf, type Dynamics } from '../cell/timing/pace'
import { InputError } from '../input/diagnostic'
import type { Arm, Coupling, Joints } from '../robot/arm'
import type { JointInstruction, Warn } from './program'
import { formatOfMaker, PROGRAM_FORMATS, type ProgramFormat } from './settings'

const COUPLING_SIGNS = { none: 0, add: 1, subtract: -1 }
const COUPLING_WORDS = { none: 'is joint 3', add: 'adds joint 2', subtract: 'subtracts joint 2' }
/** The share of its speed at which the arm comes from an unknown place. */
const CAREFUL = 0.1

/** What of an arm decides its program. */
export type Make = Pick<Arm, 'name' | 'maker' | 'coupled' | 'coupling'>

export const coupled = (joints: Joints, coupling: Coupling = 'none'): Joints =>
  joints.with(2, joints[2] + COUPLING_SIGNS[coupling] * joints[1])

/** The user's choice stands, with a warning if the arm is known to differ. */
export function couplingOf(arm: Make | undefined, chosen: Coupling | undefined, warn: Warn): Coupling {
  const own = arm && (arm.coupling ?? (arm.coupled ? undefined : 'none'))
  if (arm && !own && !chosen) {
    throw new InputError(`The ${arm.name} couples joints 2 and 3, and that coupling is not confirmed.`, {
      hint: "Find out in the maker's simulator how axis 3 is counted, then state it (--coupling none, add or subtract).",
    })
  }
  if (own && chosen && own !== chosen) {
    warn(
      `The coupling "${chosen}" contradicts the ${arm.name}, whose axis 3 ${COUPLING_WORDS[own]}. If that is so, the tool ends up far from its targets.`,
      'Leave out --coupling, unless you have seen this in the simulator.',
    )
  }
  return chosen ?? own ?? 'none'
}

/** Refuses joint values that would mean something else on this controller. */
export function requireMaker(arm: Make | undefined, format: ProgramFormat): void {
  const { title, maker } = PROGRAM_FORMATS[format]
  if (!maker) {
    throw new InputError(`${title} cannot express joint values.`, {
      hint: 'Export a robot program, or import without a robot.',
    })
  }
  const own = formatOfMaker(arm?.maker)
  if (!arm?.maker || own === format) return
  throw new InputError(
    `The joint values are those of the ${arm.name}, and ${title} is for arms by ${maker}.`,
    {
      hint: `Export ${own ? PROGRAM_FORMATS[own].title : 'a CSV'}, or choose the arm that will run it.`,
    },
  )
}

/** Makes the joint moves of one arm. */
export class JointMoves {
  constructor(
    private readonly dynamics: Dynamics,
    /** The top speeds that a controller's percentages refer to. */
    private readonly rated: number[],
    readonly axesOf: (joints: Joints) => Joints,
  ) {}

  /** From an unknown place, at no more than the arm's speeds and `share` of its top speed. */
  toward(to: Joints, share = CAREFUL): JointInstruction {
    const { speeds, accelerations } = this.dynamics
    share = Math.min(share, ...speeds.map((speed, i) => speed / this.rated[i]))
    const [speed, acceleration] = [share * Math.min(...this.rated), Math.min(...accelerations)]
    return { kind: 'joint', axes: this.axesOf(to), speed, acceleration, share, seconds: null }
  }

  /** None if it goes nowhere. */
  between(from: Joints, to: Joints): JointInstruction[] {
    const steps = to.map((value, i) => Math.abs(value - from[i]))
    if (Math.max(...steps) < 1e-6) return []
    const tightest = (limits: number[]): number => Math.min(...limits.map((limit, i) => limit / steps[i]))
    const [start, axes] = [this.axesOf(from), this.axesOf(to)]
    const leading = Math.max(...axes.map((value, i) => Math.abs(value - start[i])))
    const { speeds, accelerations } = this.dynamics
    return [
      {
        kind: 'joint',
        axes,
        speed: leading * tightest(speeds),
        acceleration: leading * tightest(accelerations),
        share: Math.min(1, tightest(speeds) / tightest(this.rated)),
        seconds: durationOf({ kind: 'joint', from, to }, this.dynamics),
      },
    ]
  }
}
