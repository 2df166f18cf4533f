import type { Arm } from '@shared/robot/arm'
import { interpolate } from '@shared/robot/orientation'
import {
  compose,
  cross,
  dot,
  invert,
  minus,
  scaled,
  shift,
  unit,
  type Pose,
  type Vector,
} from '@shared/robot/pose'
import { Robot } from '@shared/robot/robot'
import { turnBetween } from '@shared/robot/thin'
import type { Move, Run } from './steps'

/** What a controller does where its language cannot say: °/s² and mm/s². */
const OWN_ACCELERATION = { joint: 360, tool: 1500 }
/** Millimetres between the points of a stroke. */
const GRAIN = 0.25
/** By maker: how axis 3 counts joint 2, and the height of the world's origin. */
const HABITS = { ABB: { coupling: 1, height: 0 }, Fanuc: { coupling: -1, height: 450 } }

const plus = (a: Vector, b: Vector) => minus(a, scaled(b, -1))
const size = (vector: Vector) => Math.hypot(...vector)
const mix = (a: Vector, b: Vector, share: number) => plus(a, scaled(minus(b, a), share))

/** The tool's course in one move, by the share of its length. */
function curveOf(from: Pose, to: Pose, via?: Pose): { length: number; at(share: number): Pose } {
  if (!via)
    return { length: size(minus(to.origin, from.origin)), at: (share) => interpolate(from, to, share) }
  const [u, v] = [minus(via.origin, from.origin), minus(to.origin, from.origin)]
  const normal = cross(u, v)
  const toCentre = scaled(
    plus(scaled(cross(normal, u), dot(v, v)), scaled(cross(v, normal), dot(u, u))),
    0.5 / dot(normal, normal),
  )
  const [centre, x] = [plus(from.origin, toCentre), scaled(toCentre, -1)]
  const y = cross(unit(normal), x)
  const end = minus(to.origin, centre)
  const sweep = (Math.atan2(dot(end, y), dot(end, x)) + 2 * Math.PI) % (2 * Math.PI)
  const at = (share: number) => ({
    ...interpolate(from, to, share),
    origin: plus(centre, plus(scaled(x, Math.cos(share * sweep)), scaled(y, Math.sin(share * sweep)))),
  })
  return { length: sweep * size(x), at }
}

/** An arm of ours that obeys a program. It keeps where its joints and its tool have been, and what happened where. */
export class Machine {
  time = 0
  joints: number[] | undefined
  /** The joints at the end of each joint move. */
  readonly stops: number[][] = []
  /** The tool's poses along each row of straight and circular moves that do not stop, from the mounting face. */
  readonly strokes: Pose[][] = []
  readonly events: { text: string; joints: number[] }[] = []
  private readonly robot: Robot
  private readonly habits

  constructor(
    private readonly arm: Arm,
    { steps, override }: Run,
  ) {
    this.robot = new Robot(arm)
    this.habits = HABITS[arm.maker!] ?? { coupling: 0, height: 0 }
    let row: Move[] = []
    for (const step of steps) {
      if (step.kind === 'move') row.push(step)
      else if (row.length > 0) throw new Error('Something else follows a move that does not stop.')
      if (step.kind === 'move' && step.blend === 0) this.time += this.follow(row) / override
      if (step.kind === 'move' && step.blend === 0) row = []
      if (step.kind === 'joint') this.time += this.turnTo(step) / override
      if (step.kind === 'wait') this.time += step.seconds
      if (step.kind === 'signal' || step.kind === 'stop')
        this.events.push({ text: step.text, joints: this.joints! })
    }
  }

  private jointsOf(axes: number[]): number[] {
    return axes.with(2, axes[2] - this.habits.coupling * axes[1])
  }

  /** The first move takes no time here, as nobody knows from where. */
  private turnTo({ axes, speed, acceleration = OWN_ACCELERATION.joint, share, seconds }): number {
    const from = this.joints
    this.stops.push((this.joints = this.jointsOf(axes)))
    if (!from) return 0
    if (seconds !== undefined) return seconds
    const steps = this.joints.map((value, i) => Math.abs(value - from[i]))
    const bySpeed = Math.max(...steps.map((step, i) => step / (speed ?? share * this.arm.speeds[i])))
    const byAcceleration = Math.max(...steps) / acceleration
    return bySpeed ** 2 > byAcceleration ? bySpeed + byAcceleration / bySpeed : 2 * Math.sqrt(byAcceleration)
  }

  private follow(row: Move[]): number {
    const { robot } = this
    const [{ tool, acceleration = OWN_ACCELERATION.tool }] = row
    const poseOf = (place: Move['to']) =>
      Array.isArray(place)
        ? compose(robot.forward(this.jointsOf(place)), tool)
        : compose(shift(0, 0, this.habits.height), place)
    let from = compose(robot.forward(this.joints!), tool)
    const curves = row.map(({ to, via }) => curveOf(from, (from = poseOf(to)), via && poseOf(via)))
    const blends = row.map(({ blend }, i) =>
      Math.min(blend, curves[i].length / 2, (curves[i + 1]?.length ?? 0) / 2),
    )
    // A UR skips a move whose blends overlap. Only FANUC's are no distances.
    if (row[0].acceleration && blends.some((blend, i) => blend < row[i].blend))
      throw new Error('A blend is over half a move.')

    const points = [{ pose: curves[0].at(0), speed: 0 }]
    curves.forEach(({ length, at }, i) => {
      const { speed } = row[i]
      const [first, last] = [(blends[i - 1] ?? 0) / length || 0, 1 - (blends[i] / length || 0)]
      const count = Math.max(
        8,
        Math.ceil(((last - first) * length) / GRAIN),
        Math.ceil(turnBetween(at(0), at(1))),
      )
      for (let k = 1; k <= count && last > first + 1e-9; k++)
        points.push({ pose: at(first + ((last - first) * k) / count), speed })
      if (blends[i] === 0) return
      const [before, corner, after] = [at(last), at(1), curves[i + 1].at(blends[i] / curves[i + 1].length)]
      for (const share of [0.25, 0.5, 0.75, 1]) {
        const origin = mix(
          mix(before.origin, corner.origin, share),
          mix(corner.origin, after.origin, share),
          share,
        )
        points.push({ pose: { ...interpolate(before, after, share), origin }, speed })
      }
    })
    this.strokes.push(points.map(({ pose }) => pose))
    for (const { pose } of points) this.reach(compose(pose, invert(tool)))
    const turning = turnBetween(points[0].pose, points.at(-1)!.pose) / (row[0].turnSpeed ?? Infinity)
    return row[0].seconds ?? Math.max(row.length === 1 ? turning : 0, timeAlong(points, acceleration))
  }

  /** In the configuration that the arm is in. */
  private reach(flange: Pose): void {
    const near = this.joints!
    const away = (joints: number[]) => Math.max(...joints.map((value, i) => Math.abs(value - near[i])))
    const [next] = this.robot
      .inverse(flange, near)
      .map((branch) => branch.map((value, i) => value + 360 * Math.round((near[i] - value) / 360)))
      .sort((a, b) => away(a) - away(b))
    if (!next || away(next) > 5) throw new Error('The arm cannot follow.')
    this.joints = next
  }
}

/** From rest to rest, slowing for every bend as much as the acceleration demands. */
function timeAlong(points: { pose: Pose; speed: number }[], acceleration: number): number {
  const steps = points.slice(1).map(({ pose }, i) => minus(pose.origin, points[i].pose.origin))
  const lengths = steps.map(size)
  if (Math.max(...lengths) < 1e-3) return 0
  const speeds = points.map(({ speed }, i) => {
    if (i === 0 || i === steps.length) return 0
    const radius = (lengths[i - 1] + lengths[i]) / 2 / size(minus(unit(steps[i]), unit(steps[i - 1])))
    return Math.min(speed, Math.sqrt(acceleration * radius))
  })
  const limit = (from: number, to: number) =>
    (speeds[to] = Math.min(
      speeds[to],
      Math.sqrt(speeds[from] ** 2 + 2 * acceleration * lengths[Math.min(from, to)]),
    ))
  lengths.forEach((_, i) => limit(i, i + 1))
  lengths.forEach((_, i) => limit(lengths.length - i, lengths.length - i - 1))
  return lengths.reduce((sum, length, i) => sum + (2 * length) / (speeds[i] + speeds[i + 1]), 0)
}
