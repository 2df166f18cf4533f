import { formatNumber } from '../../display'
import { InputError } from '../../input/diagnostic'
import { NO_OFFSET } from '../../robot/robot'
import { omissionsOf } from '../../task/omissions'
import { couplingOf, requireMaker } from '../axes'
import { durationOf } from '../duration'
import { skippedLines } from '../header'
import type { Instruction, Program, Warn } from '../program'
import { defaultApproach, SAFETY_NOTICE, type ExportSettings, type ProgramFormat } from '../settings'
import { decimal, list, plain } from '../text'
import { cartesianMoves } from './cartesian-moves'
import type { ScaledItinerary } from './itinerary'
import { ArmProgram, jointMovesOf } from './joint-moves'

const ASK_FOR_POSTURE = 'Jog the tool above the work, pointing down, then go on'

function refuseUnsafe(
  { task, inJoints }: ScaledItinerary,
  format: ProgramFormat,
  settings: ExportSettings,
  approach: number,
): void {
  const { toolFrame, workFrame, depth, mode, passes, home } = settings
  const refuse = (message: string, hint: string): never => {
    throw new InputError(message, { hint })
  }
  if (task.distanceFunction.startsWith('Geographic'))
    refuse('The coordinates are places on the globe, not on a machine.', 'Export a CSV of waypoints instead.')
  if (inJoints && (toolFrame || workFrame || depth > 0 || passes > 1 || home))
    refuse(
      'Joint values are fixed, so frames, depth, passes and a home cannot change them.',
      'Set the frames and the start when you import.',
    )
  if (approach === 0 && !inJoints && mode !== 'laser' && (format === 'gcode' || depth > 0))
    refuse('With an approach height of 0 the tool would travel on the work.', 'Set one above 0.')
  if (format !== 'gcode' && (mode !== 'spindle' || settings.dialect))
    refuse(
      'A mode and a dialect are for G-code.',
      'For a robot to switch its tool, import a cell and give its recipe actions.',
    )
  if (format === 'gcode' && settings.override < 100)
    refuse('G-code has no override.', "Use the machine's own, or lower the work speed.")
  if (mode === 'plasma' && approach < settings.pierceHeight)
    refuse('The torch would travel below its pierce height.', 'Raise the approach height.')
}

function adviseOnGcode(
  { passes }: ScaledItinerary,
  { mode, spindle, depth }: ExportSettings,
  warn: Warn,
): void {
  const hasHoles = passes.some(({ configs }) => configs.length === 1)
  if (mode === 'spindle' && spindle === 0)
    warn(
      'The program does not start the spindle or laser.',
      'Give its speed (--spindle), or choose another mode (--mode).',
    )
  if (mode === 'spindle' && hasHoles && depth === 0)
    warn('The holes have no depth, so the drill only touches each point.', 'Give one (--depth).')
  if (mode === 'laser' && hasHoles) warn('A laser marks nothing at a single point.')
  if (mode !== 'spindle' && spindle > 0)
    warn(`A ${mode} has no spindle, so its speed is not used.`, 'A laser or a torch takes --power.')
}

function adviseOnRobot(
  { robot, inJoints }: ScaledItinerary,
  { toolFrame, workFrame }: ExportSettings,
  warn: Warn,
): void {
  if (inJoints && !robot?.arm.maker)
    warn('The task does not name the maker of its arm, so its joint values are written as they are.')
  if (!inJoints && !workFrame) warn("No work frame is set, so the points are measured from the robot's base.")
  if (!inJoints && !toolFrame) warn('No tool frame is set, so the flange itself goes to the points.')
}

/** What a machine waits by itself, which no instruction shows. */
function waitsOf(
  instructions: Instruction[],
  { mode, spindle, spinUp, pierceDelay }: ExportSettings,
): number {
  if (mode === 'plasma')
    return pierceDelay * instructions.filter((it) => it.kind === 'move' && it.purpose === 'plunge').length
  if (mode !== 'spindle' || spindle === 0) return 0
  return spinUp * Math.max(1, instructions.filter((it) => it.kind === 'tool').length)
}

export function taskProgram(
  itinerary: ScaledItinerary,
  format: ProgramFormat,
  name: string,
  settings: ExportSettings,
  warn: Warn,
): { program: Program; seconds: number } {
  const { task, robot, inJoints, cost } = itinerary
  const isGcode = format === 'gcode'
  const approach = settings.approach ?? defaultApproach(!inJoints || robot !== null, settings.mode)
  if (inJoints) requireMaker(robot?.arm, format)
  refuseUnsafe(itinerary, format, settings, approach)
  const toolFrame = settings.toolFrame ?? robot?.toolFrame ?? NO_OFFSET
  const workFrame = settings.workFrame ?? robot?.workFrame ?? NO_OFFSET
  const coupling = inJoints ? couplingOf(robot?.arm, settings.coupling, warn) : 'none'
  const joints = jointMovesOf(itinerary, format, settings, coupling)
  const moves = inJoints
    ? new ArmProgram(itinerary, settings, joints).write(warn)
    : cartesianMoves(itinerary, settings, approach, isGcode)
  ;(isGcode ? adviseOnGcode : adviseOnRobot)(itinerary, settings, warn)

  const opening: Instruction[] = [
    { kind: 'tool', tool: { number: 1, name: '', slot: 1, frame: toolFrame }, fitted: true, seconds: 0 },
  ]
  if (!inJoints)
    opening.push(settings.home ? joints.toward(settings.home, 1) : { kind: 'stop', text: ASK_FOR_POSTURE })
  const seconds = durationOf(moves, settings.override) + (isGcode ? waitsOf(moves, settings) : 0)
  const [title, time] = [plain(task.annotations.Title ?? name), seconds.toFixed(1)]
  const { workSpeed, travelSpeed, jointSpeed, depth, spindle, mode, override } = settings
  const header = [
    `Made by Seqwright from ${title}`,
    ...SAFETY_NOTICE,
    `It takes about ${time} s${override < 100 ? ` at an override of ${override} percent` : ''}, without stops for the operator.`,
    `The cost of the sequence is ${formatNumber(cost).replaceAll(',', '')}.`,
    `Task units ${itinerary.units}${robot ? `, for the ${plain(robot.arm.name)}` : ''}. Approach ${decimal(approach)} mm.`,
    ...(isGcode
      ? [
          `Feed ${decimal(workSpeed)} mm/s, depth ${decimal(depth)} mm, ${mode === 'spindle' ? `spindle ${spindle || 'off'}` : mode}.`,
        ]
      : [
          `Work ${decimal(workSpeed)} mm/s, travel ${decimal(travelSpeed)} mm/s, joints ${jointSpeed} percent.`,
          `Tool frame ${list(toolFrame)}. Work frame ${list(workFrame)}.`,
        ]),
    ...(coupling !== 'none' || (inJoints && settings.coupling) ? [`Coupling of axis 3 - ${coupling}.`] : []),
    ...skippedLines(omissionsOf(task), warn),
  ]
  const facts = { title, time, override: String(override), clearance: '0' }
  const instructions = isGcode ? moves : [...opening, ...moves]
  return {
    program: { name, header, facts, instructions, workFrame, settings },
    seconds,
  }
}
