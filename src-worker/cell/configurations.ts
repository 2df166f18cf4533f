import type { Joints } from '@shared/robot/arm'
import { compose, invert, type Pose } from '@shared/robot/pose'
import { collisionOf, courseOf, movesOf, turned, type Course } from './course/course'
import { Hindrance, outOfReach } from './course/hindrance'
import type { Stage } from './course/stage'
import { turnsOf } from './course/turns'
import type { Workplace } from './workplace'

/** A course that is within limits, clear of singularities and free of collisions. */
export interface FreeCourse {
  course: Course
  /** By joint, the whole turns that may be added to it. The first is 0. */
  turns: number[][]
}

export interface Configuration extends FreeCourse {
  entry: number
  spin: number
}

/** The longest that a joint needs to get there from home, which ranks configurations well enough. */
export const timeFromHome = ({ scene }: Workplace, joints: Joints): number =>
  joints.reduce((most, value, i) => Math.max(most, Math.abs(value - scene.home[i]) / scene.speeds[i]), 0)

function brokenLock({ cell, scene, kinematics }: Workplace, joints: Joints): Hindrance | null {
  if (!cell.robot.locks?.length) return null
  const [wanted, posture] = [kinematics.posture(scene.home)!, kinematics.posture(joints)!]
  const part = cell.robot.locks.find((part) => posture[part] !== wanted[part])
  return part
    ? new Hindrance('posture', () => ({
        reason: `it needs the other ${part} posture, which is locked`,
        joints,
      }))
    : null
}

/** Judges one configuration of a stage, cheapest tests first. Unless `fixed`, its joints may take whole turns. */
export function judge(
  workplace: Workplace,
  stage: Stage,
  poses: Pose[],
  first: Joints,
  fixed: boolean,
): FreeCourse | Hindrance {
  const { scene } = workplace
  const atFirst = turnsOf(scene, [first], fixed)
  if (atFirst instanceof Hindrance) return atFirst
  const found =
    (stage.joints ? null : brokenLock(workplace, first)) ?? courseOf(workplace, stage, poses, first)
  if (found instanceof Hindrance) return found
  const turns = turnsOf(scene, [first, ...movesOf(found).flatMap(({ knots }) => knots)], fixed)
  if (turns instanceof Hindrance) return turns
  const nearest = turns.map(([turn]) => turn)
  const course = nearest.some((turn) => turn !== 0) ? turned(found, nearest) : found
  return (
    collisionOf(workplace, stage, course) ?? {
      course,
      turns: turns.map((own) => own.map((turn) => turn - own[0])),
    }
  )
}

/** The turns about the tool axis in an order of which any beginning is well spread. */
function spread(count: number): number[] {
  const bitsReversed = (value: number): number =>
    parseInt([...value.toString(2).padStart(9, '0')].reverse().join(''), 2)
  const spins = Array.from({ length: 512 }, (_, i) => Math.floor((bitsReversed(i) * count) / 512))
  return [...new Set(spins)]
}

const SPIN_ORDERS = new Map<number, number[]>()

/** Goes through the configurations of a stage, one at a time, and remembers the most telling reason for which one failed. */
export class ConfigurationSearch {
  hindrance: Hindrance | null = null
  finished = false
  private readonly remaining: Generator<Configuration>

  constructor(
    private readonly workplace: Workplace,
    readonly stage: Stage,
  ) {
    this.remaining = this.all()
  }

  next(): Configuration | null {
    const { value = null, done } = this.remaining.next()
    this.finished = Boolean(done)
    return value
  }

  private *all(): Generator<Configuration> {
    const { workplace, stage } = this
    if (!SPIN_ORDERS.has(stage.spins)) SPIN_ORDERS.set(stage.spins, spread(stage.spins))
    for (const spin of SPIN_ORDERS.get(stage.spins)!) {
      for (const entry of stage.entries) {
        const poses = stage.posesOf(entry, spin)
        for (const first of stage.joints ? [stage.joints] : this.branchesAt(poses[0])) {
          const judged = judge(workplace, stage, poses, first, stage.joints !== undefined)
          if (judged instanceof Hindrance) this.note(judged)
          else yield { ...judged, entry, spin }
        }
      }
    }
  }

  /** Those nearest to home come first, as they are the likeliest to be free. */
  private branchesAt(pose: Pose): Joints[] {
    const { scene, kinematics } = this.workplace
    const tip = compose(pose, invert(scene.tools[this.stage.recipe.tool].tcp))
    const branches = kinematics.branches(tip, scene.home)
    if (branches.length === 0) this.note(outOfReach(kinematics, tip, '', 'far'))
    const away = (joints: Joints): number =>
      joints.reduce(
        (sum, value, i) =>
          sum + Math.abs(value - scene.home[i] - 360 * Math.round((value - scene.home[i]) / 360)),
        0,
      )
    return branches.sort((a, b) => away(a) - away(b))
  }

  private note(hindrance: Hindrance): void {
    if (!this.hindrance || hindrance.saysMoreThan(this.hindrance)) this.hindrance = hindrance
  }
}
