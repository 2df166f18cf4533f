import type { Arm, Joints } from './arm'
import { interpolate, rotationVectorOf } from './orientation'
import { compose, degrees, invert, type Pose } from './pose'
import { ZERO_JOINTS, type Robot } from './robot'

/** Degrees by which rounding may carry a joint past its limit. */
const SLACK = 1e-6
/** A linear move is checked at steps of this many millimetres or degrees, or at MOST_STEPS if it is very long. */
const STEP = 5
const MOST_STEPS = 1000
/** A joint that turns further than this in one step has changed branch or met a singularity. */
const JUMP = 30

const SINGULAR = 1

const farthest = (a: Joints, b: Joints): number => Math.max(...a.map((q, i) => Math.abs(q - b[i])))

export const withinLimits = ({ limits }: Arm, joints: Joints): boolean =>
  joints.every((q, i) => q >= limits[i][0] - SLACK && q <= limits[i][1] + SLACK)

/** No pose has more: eight branches, times the full turns that fit into each joint's range. */
export const mostConfigurations = ({ limits }: Arm): number =>
  limits.reduce((count, [low, high]) => count * Math.ceil((high - low) / 360), 8)

/** A branch with every combination of full turns that the limits allow, nearest to `home` first. */
function withTurns({ limits }: Arm, branch: Joints, home: Joints): Joints[] {
  let found = [{ joints: [] as number[], away: 0 }]
  limits.forEach(([low, high], i) => {
    const values: number[] = []
    const lowest = branch[i] + 360 * Math.ceil((low - SLACK - branch[i]) / 360)
    for (let q = lowest; q <= high + SLACK; q += 360) values.push(Math.max(low, Math.min(high, q)))
    found = found.flatMap(({ joints, away }) =>
      values.map((q) => ({ joints: [...joints, q], away: away + Math.abs(q - home[i]) })),
    )
  })
  return found.sort((a, b) => a.away - b.away).map(({ joints }) => joints)
}

export const sameBranch = (a: Joints, b: Joints): boolean =>
  a.every((q, i) => Math.abs(q + 360 * Math.round((b[i] - q) / 360) - b[i]) < 1e-4)

const nearestTurn = (branch: Joints, near: Joints): Joints =>
  branch.map((q, i) => q + 360 * Math.round((near[i] - q) / 360))

/**
 * All joint solutions of a pose within the limits, as one list for each branch. Within a list they
 * differ by full turns.
 */
export function configurationsOf(robot: Robot, target: Pose, home: Joints = ZERO_JOINTS): Joints[][] {
  return robot
    .inverse(target, home)
    .filter((branch, i, all) => all.findIndex((other) => sameBranch(branch, other)) === i)
    .map((branch) => withTurns(robot.arm, branch, home))
    .filter((turns) => turns.length > 0)
}

/** Whether joint 5 passes, or comes within a degree of, a value at which joints 4 and 6 line up. */
export function crossesWristSingularity(arm: Arm, from: Joints, to: Joints): boolean {
  const [a, b] = [from, to].map((joints) =>
    arm.kinematics === 'ur' ? joints[4] : arm.signs[4] * joints[4] - arm.offsets[4],
  )
  return Math.floor((Math.min(a, b) - SINGULAR) / 180) !== Math.floor((Math.max(a, b) + SINGULAR) / 180)
}

/** Where the joints end up when the tool moves straight to a pose, or null if the arm cannot follow. */
export function followLine(robot: Robot, start: Joints, target: Pose): Joints | null {
  const from = robot.forward(start)
  const length = Math.hypot(...from.origin.map((value, i) => value - target.origin[i]))
  const turn = degrees(Math.hypot(...rotationVectorOf(compose(invert(from), target))))
  const steps = Math.min(MOST_STEPS, Math.max(1, Math.ceil(Math.max(length, turn) / STEP)))
  let joints = start
  for (let step = 1; step <= steps; step++) {
    const previous = joints
    const [next] = robot
      .inverse(interpolate(from, target, step / steps), previous)
      .map((branch) => nearestTurn(branch, previous))
      .sort((a, b) => farthest(a, previous) - farthest(b, previous))
    if (!next || farthest(next, previous) > JUMP || !withinLimits(robot.arm, next)) return null
    if (crossesWristSingularity(robot.arm, previous, next)) return null
    joints = next
  }
  return joints
}
