import { InputError, quote } from '../input/diagnostic'
import type { Joints } from '../robot/arm'
import { followLine, withinLimits } from '../robot/configurations'
import { compose, shift } from '../robot/pose'
import type { Robot } from '../robot/robot'
import type { Config } from '../task/model'
import { commentOn, toolChangesOf, type Instruction } from './program'
import type { Pass, ScaledItinerary } from './itinerary'
import { PROGRAM_FORMATS, type ExportSettings, type ProgramFormat } from './settings'

const COUPLING_SIGNS = { none: 0, add: 1, subtract: -1 }

/** Refuses joint values that would mean something else on this controller. */
export function checkController(
  robot: Robot | null,
  format: ProgramFormat,
  { coupling }: ExportSettings,
): void {
  const { title, maker } = PROGRAM_FORMATS[format]
  if (!maker) {
    throw new InputError(`${title} cannot express joint values.`, {
      hint: 'Export a robot program, or import without a robot.',
    })
  }
  const arm = robot?.arm
  if (arm?.maker && arm.maker.toLowerCase() !== maker.toLowerCase()) {
    const own = Object.values(PROGRAM_FORMATS).find((other) => other.maker === arm.maker)?.title
    throw new InputError(
      `The joint values are those of the ${arm.name}, and ${title} is for arms by ${maker}.`,
      {
        hint: `Export ${own ?? 'a CSV of waypoints'}, or import again for the arm that will run it.`,
      },
    )
  }
  if (arm?.coupled && !coupling) {
    throw new InputError(`The ${arm.name} couples joints 2 and 3, and that coupling is not confirmed.`, {
      hint: "Find out in the maker's simulator how axis 3 is counted, then state it (--coupling none, add or subtract).",
    })
  }
}

/** Joint moves between motions, so that the controller keeps the chosen configurations, and straight moves within. */
export function jointMoves(
  itinerary: ScaledItinerary,
  settings: ExportSettings,
  approach: number,
): Instruction[] {
  const { robot } = itinerary
  if (approach > 0 && !robot) {
    throw new InputError('The task names no robot, so an approach cannot be worked out.', {
      hint: 'Set the approach to 0.',
    })
  }
  const jointsOf = (config: Config): Joints => {
    const joints = itinerary.positionOf(config)
    if (!robot || withinLimits(robot.arm, joints)) return joints
    throw new InputError(`Configuration ${config.id} is outside the joint limits of the ${robot.arm.name}.`, {
      hint: 'Check the units.',
    })
  }
  const sign = COUPLING_SIGNS[settings.coupling ?? 'none']
  const moveTo = (joints: Joints): Instruction => ({
    kind: 'joint',
    joints: joints.with(2, joints[2] + sign * joints[1]),
  })

  const work = (pass: Pass): Instruction[] => {
    const path = pass.configs.map(jointsOf)
    if (!robot) return path.map(moveTo)
    const stroke = path.map((joints): Instruction => ({ kind: 'work', pose: robot.forward(joints) }))
    if (approach === 0) return [moveTo(path[0]), ...stroke.slice(1)]
    const [before, after] = [path[0], path.at(-1)!].map((joints) => backedOff(robot, joints, approach, pass))
    return [moveTo(before), ...stroke, { kind: 'travel', pose: robot.forward(after) }]
  }
  const toolChanges = toolChangesOf(itinerary.task, itinerary.passes, settings)
  return [
    ...(itinerary.start ? [moveTo(jointsOf(itinerary.start))] : []),
    ...itinerary.passes.flatMap((pass, i) => [...toolChanges[i], commentOn(pass), ...work(pass)]),
    ...(itinerary.finish ? [moveTo(finishOf(itinerary, jointsOf(itinerary.finish), approach))] : []),
  ]
}

/** A closed loop ends at its first point, which has to be approached like any other. */
function finishOf({ robot, start, passes, task }: ScaledItinerary, joints: Joints, approach: number): Joints {
  return robot && approach > 0 && task.cyclic && !start
    ? backedOff(robot, joints, approach, passes[0])
    : joints
}

function backedOff(robot: Robot, joints: Joints, approach: number, { step, motion }: Pass): Joints {
  const found = followLine(robot, joints, compose(robot.forward(joints), shift(0, 0, -approach)))
  if (found) return found
  throw new InputError(
    `The arm cannot back off ${approach} mm in a straight line at step ${step}, ${quote(motion.name)}.`,
    {
      hint: 'Use a smaller approach.',
    },
  )
}
