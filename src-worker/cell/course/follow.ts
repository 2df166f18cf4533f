import type { SettledRecipe } from '@shared/cell/defaults'
import type { PathMove } from '@shared/cell/cycle'
import type { Joints } from '@shared/robot/arm'
import { interpolate } from '@shared/robot/orientation'
import { compose, invert, type Pose, type Vector } from '@shared/robot/pose'
import type { Workplace } from '../workplace'
import { Hindrance, outOfReach } from './hindrance'
import { THINNING_SHARE } from './stage'
import { offset, turnBetween } from '@shared/robot/thin'

/**
 * Knots are at most this far apart, in millimetres and in degrees of any joint. Between them the joints move evenly,
 * and a tool a metre from the joint then strays from its line by under 0.08 mm.
 */
const STRIDE = { millimetres: 20, degrees: 1.43 }
/** If a joint still jumps after so many halvings of a stride, the tool is passing a singularity. */
const HALVINGS = 7
/** Poses closer than this, in millimetres and degrees, are the same. */
const SAME = 1e-6

const farthest = (a: Joints, b: Joints): number =>
  a.reduce((most, value, i) => Math.max(most, Math.abs(value - b[i])), 0)

/** Takes the arm along straight moves of its tool, staying in the configuration that it begins in. */
class Follower {
  readonly knots: Joints[]
  readonly spans: number[] = []
  /** Of the tool, in each span. */
  readonly velocities: Vector[] = []
  private readonly toTip: Pose

  constructor(
    private readonly workplace: Workplace,
    private readonly recipe: SettledRecipe,
    private readonly where: string,
    start: Joints,
  ) {
    this.knots = [start]
    this.toTip = invert(workplace.scene.tools[recipe.tool].tcp)
  }

  line(from: Pose, to: Pose): Hindrance | null {
    const [length, turn] = [Math.hypot(...offset(from, to)), turnBetween(from, to)]
    if (length < SAME && turn < SAME) return null
    const strides = Math.ceil(Math.max(length / STRIDE.millimetres, turn / STRIDE.degrees))
    for (let i = 1, at = from; i <= strides; i++) {
      const next = i === strides ? to : interpolate(from, to, i / strides)
      const hindrance = this.stride(at, next, HALVINGS)
      if (hindrance) return hindrance
      at = next
    }
    return null
  }

  singular(joints: Joints, part = this.workplace.kinematics.singularity(joints)): Hindrance | null {
    return part === null
      ? null
      : new Hindrance('singular', () => ({ reason: `${part} singularity${this.where}`, joints }))
  }

  private stride(from: Pose, to: Pose, halvings: number): Hindrance | null {
    const { kinematics, scene } = this.workplace
    const last = this.knots.at(-1)!
    const tip = compose(to, this.toTip)
    const joints = kinematics.follow(tip, last)
    if (!joints || farthest(joints, last) > STRIDE.degrees) {
      if (halvings === 0)
        return joints ? this.singular(last, 'arm') : outOfReach(kinematics, tip, this.where, 'straying')
      const middle = interpolate(from, to, 0.5)
      return this.stride(from, middle, halvings - 1) ?? this.stride(middle, to, halvings - 1)
    }
    const [x, y, z] = offset(from, to)
    const byJoints = Math.max(...joints.map((value, i) => Math.abs(value - last[i]) / scene.speeds[i]))
    const span = Math.max(Math.hypot(x, y, z) / this.recipe.speed, byJoints)
    this.knots.push(joints)
    this.spans.push(span)
    this.velocities.push([x / span, y / span, z / span])
    return this.singular(joints)
  }
}

/** A parabola over a time t on either side of a corner misses it by t/4 times the change of velocity. */
function blendsOf({ spans, velocities }: Follower, tolerance: number): number[] {
  const inner = spans.slice(1).map((span, i) => {
    const change = Math.hypot(...velocities[i].map((value, axis) => velocities[i + 1][axis] - value))
    return Math.min(spans[i] / 2, span / 2, (4 * tolerance) / change)
  })
  return [0, ...inner, 0]
}

/** The move that takes the tool through poses, from joints that put it at the first. Null if they are all the same. */
export function follow(
  workplace: Workplace,
  recipe: SettledRecipe,
  poses: Pose[],
  start: Joints,
  where: string,
): PathMove | Hindrance | null {
  const follower = new Follower(workplace, recipe, where, start)
  for (let i = 1; i < poses.length; i++) {
    const hindrance = follower.line(poses[i - 1], poses[i])
    if (hindrance) return hindrance
  }
  const { knots, spans } = follower
  if (spans.length === 0) return null
  const blends = blendsOf(follower, (1 - THINNING_SHARE) * recipe.tolerance)
  return follower.singular(start) ?? { kind: 'path', knots, spans, blends }
}

export const backwards = ({ knots, spans, blends }: PathMove): PathMove => ({
  kind: 'path',
  knots: knots.toReversed(),
  spans: spans.toReversed(),
  blends: blends.toReversed(),
})
