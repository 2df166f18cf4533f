import { plural } from '../../display'
import { InputError, quote } from '../../input/diagnostic'
import type { Coupling, Joints } from '../../robot/arm'
import { crossesWristSingularity, followLine, withinLimits } from '../../robot/configurations'
import { compose, degrees, dot, minus, shift } from '../../robot/pose'
import { NO_OFFSET, type Robot } from '../../robot/robot'
import { turnBetween } from '../../robot/thin'
import type { Config } from '../../task/model'
import { coupled, JointMoves } from '../axes'
import type { Instruction, ToolMove, Warn } from '../program'
import { defaultApproach, type ExportSettings, type ProgramFormat } from '../settings'
import { strokeThrough } from '../stroke'
import type { Pass, ScaledItinerary } from './itinerary'
import { commentOn, TOOL_ACCELERATION, toolChangesOf } from './steps'

/** In °/s and °/s², for an arm that the task does not name. */
const USUAL = { speed: 120, acceleration: 360 }
/** In rad/s²: a UR's default. */
const UR_ACCELERATION = 1.4
/** Millimetres from the work at which a tool is changed, or as far as the arm can back off. */
const CHANGING = [100, 50, 20, 10]
const SWEEP_SAMPLES = 8

export function jointMovesOf(
  { robot, task, units }: ScaledItinerary,
  format: ProgramFormat,
  { jointSpeed }: ExportSettings,
  coupling: Coupling,
): JointMoves {
  const rated = robot?.arm.speeds ?? Array<number>(6).fill(USUAL.speed)
  // URScript has one speed, for whichever joint turns furthest.
  const isUr = format === 'urscript'
  const speeds = rated.map((speed) => ((isUr ? Math.min(...rated) : speed) * jointSpeed) / 100)
  const stated = task.trapezoidAcceleration.map((value) => (units === 'rad' ? degrees(value) : value))
  const accelerations = rated.map((_, i) =>
    isUr ? degrees(UR_ACCELERATION) : (stated[i] ?? USUAL.acceleration),
  )
  return new JointMoves({ speeds, accelerations }, rated, (joints) => coupled(joints, coupling))
}

/** Joint moves between motions, so that the controller keeps the chosen configurations, and straight moves within. */
export class ArmProgram {
  private readonly instructions: Instruction[] = []
  private readonly robot: Robot | null
  private readonly approach: number
  private at: Joints | null = null
  /** Where the tool last worked. */
  private worked: Joints | null = null
  /** The steps that a warning is about. */
  private readonly doubts = { unlifted: [] as Pass[], singular: [] as Pass[], sweeping: [] as Pass[] }

  constructor(
    private readonly itinerary: ScaledItinerary,
    private readonly settings: ExportSettings,
    private readonly moves: JointMoves,
  ) {
    this.robot = itinerary.robot
    this.approach = settings.approach ?? defaultApproach(this.robot !== null)
    if (this.approach > 0 && !this.robot)
      throw new InputError('The task names no robot, so an approach cannot be worked out.', {
        hint: 'Set the approach to 0.',
      })
  }

  write(warn: Warn): Instruction[] {
    const { task, start, passes, finish } = this.itinerary
    const toolChanges = toolChangesOf(task, passes, this.settings, this.robot?.toolFrame ?? NO_OFFSET)
    if (start) this.goTo(this.jointsOf(start))
    passes.forEach((pass, i) => {
      if (toolChanges[i].length > 0) this.leaveWork()
      this.instructions.push(...toolChanges[i], commentOn(pass))
      this.work(
        pass,
        toolChanges[i].length === 0 && passes[i - 1]?.configs.length > 1,
        passes[i + 1],
        toolChanges[i + 1]?.length > 0,
      )
    })
    // A closed loop ends at its first point, which has to be approached like any other.
    if (finish)
      this.goTo(
        task.cyclic && !start ? this.backedOff(this.jointsOf(finish), passes[0]) : this.jointsOf(finish),
      )
    this.report(warn)
    return this.instructions
  }

  private work(pass: Pass, afterStroke: boolean, next: Pass | undefined, thenChanges: boolean): void {
    const { robot } = this
    const path = pass.configs.map((config) => this.jointsOf(config))
    if (!robot) return path.forEach((joints) => this.goTo(joints))
    const [first, last] = [path[0], path.at(-1)!]
    const isStroke = path.length > 1
    if (!(isStroke && afterStroke && this.at && isSame(this.at, first))) {
      const before = this.backedOff(first, pass)
      if (this.worked && this.sweeps(robot, before, [this.worked, first])) this.doubts.sweeping.push(pass)
      this.goTo(before)
      this.line('plunge', [before, first])
    }
    if (path.some((joints, i) => i > 0 && crossesWristSingularity(robot.arm, path[i - 1], joints)))
      this.doubts.singular.push(pass)
    this.line('work', path)
    this.worked = last
    const goesOn =
      isStroke &&
      !thenChanges &&
      next &&
      next.configs.length > 1 &&
      isSame(last, this.jointsOf(next.configs[0]))
    if (!goesOn) this.line('travel', [last, this.backedOff(last, pass)])
  }

  private leaveWork(): void {
    const { robot, worked } = this
    if (!robot || !worked) return
    const away = CHANGING.filter((distance) => distance > this.approach)
      .map((distance) => liftOf(robot, worked, distance))
      .find((joints) => joints !== null)
    if (away) this.line('travel', [this.at!, away])
  }

  private goTo(joints: Joints): void {
    const { moves, at } = this
    this.instructions.push(...(at ? moves.between(at, joints) : [moves.toward(joints, 1)]))
    this.at = joints
  }

  private line(purpose: ToolMove['purpose'], path: Joints[]): void {
    const { travelSpeed, workSpeed, plungeSpeed = workSpeed, tolerance, arcs, jointSpeed } = this.settings
    const speed = { travel: travelSpeed, plunge: plungeSpeed, work: workSpeed }[purpose]
    const turnSpeed = (Math.min(...this.robot!.arm.speeds) * jointSpeed) / 100
    const targets = path
      .filter((joints, i) => i === 0 || !isSame(joints, path[i - 1]))
      .map((joints) => ({ pose: this.robot!.forward(joints), axes: this.moves.axesOf(joints) }))
    const paceOf = (first: number, last: number, length: number): Pick<ToolMove, 'speed' | 'turn'> => {
      const degrees = turnBetween(targets[first].pose, targets[last].pose)
      const turns = degrees / turnSpeed > length / speed
      return { speed, ...(turns && { turn: { degrees, seconds: degrees / turnSpeed } }) }
    }
    const manner = { purpose, acceleration: TOOL_ACCELERATION, tolerance, allowsArc: () => arcs, paceOf }
    for (const move of strokeThrough(targets, manner)) this.instructions.push(move)
    this.at = path.at(-1)!
  }

  /** Whether a joint move takes the tool deeper than the work at both of its ends. */
  private sweeps(robot: Robot, to: Joints, works: Joints[]): boolean {
    const poses = works.map((joints) => robot.forward(joints))
    return Array.from({ length: SWEEP_SAMPLES - 1 }, (_, i) => (i + 1) / SWEEP_SAMPLES).some((share) => {
      const { origin } = robot.forward(this.at!.map((value, joint) => value + share * (to[joint] - value)))
      return poses.every((pose) => dot(minus(origin, pose.origin), pose.z) > 1)
    })
  }

  private backedOff(joints: Joints, pass: Pass): Joints {
    const { robot, approach } = this
    const found = robot && approach > 0 ? liftOf(robot, joints, approach) : joints
    if (found) return found
    if (this.settings.approach !== undefined) {
      throw new InputError(
        `The arm cannot back off ${approach} mm in a straight line at step ${pass.step}, ${quote(pass.motion.name)}.`,
        {
          hint: 'Use a smaller approach.',
        },
      )
    }
    if (this.doubts.unlifted.at(-1) !== pass) this.doubts.unlifted.push(pass)
    return joints
  }

  private jointsOf(config: Config): Joints {
    const { robot } = this
    const joints = this.itinerary.positionOf(config)
    if (!robot || withinLimits(robot.arm, joints)) return joints
    throw new InputError(`Configuration ${config.id} is outside the joint limits of the ${robot.arm.name}.`, {
      hint: 'Check the units.',
    })
  }

  private report(warn: Warn): void {
    const tell = (passes: Pass[], what: string, hint: string): void => {
      if (passes.length > 0)
        warn(`At ${plural(passes.length, 'step')}, first at ${quote(passes[0].motion.name)}, ${what}.`, hint)
    }
    const { unlifted, singular, sweeping } = this.doubts
    tell(
      unlifted,
      'the arm cannot back off in a straight line, so the tool is not lifted',
      'Move the work away from limits and singularities.',
    )
    tell(singular, 'a straight move crosses the wrist singularity', 'Import the work again.')
    tell(
      sweeping,
      'the joint move there takes the tool below the work',
      'Raise the approach, or import a cell, which plans around it.',
    )
  }
}

const isSame = (a: Joints, b: Joints): boolean => a.every((value, i) => Math.abs(value - b[i]) < 1e-4)

const liftOf = (robot: Robot, joints: Joints, distance: number): Joints | null =>
  followLine(robot, joints, compose(robot.forward(joints), shift(0, 0, -distance)))
