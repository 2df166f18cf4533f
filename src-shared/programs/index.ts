import { InputError, type Diagnostic } from '../input/diagnostic'
import { NO_OFFSET } from '../robot/robot'
import type { Task } from '../task/model'
import type { Sequence } from '../task/sequence'
import { extensionOf, stemOf } from '../formats/lines'
import { cartesianMoves } from './cartesian-moves'
import { writeGcode } from './gcode'
import { checkController, jointMoves } from './joint-moves'
import { krlName, writeKrl } from './krl'
import { writeOrderedSvg } from './ordered-svg'
import type { Program } from './program'
import { writeRapid } from './rapid'
import { itineraryOf, scaled, type ScaledItinerary } from './itinerary'
import { defaultApproach, exportSettingsSchema, PROGRAM_FORMATS, SAFETY_NOTICE } from './settings'
import type { ExportChoices, ExportSettings, ProgramFormat } from './settings'
import { decimal, list, plain } from './text'
import { writeUrScript } from './urscript'
import { writeWaypoints } from './waypoints'

export interface Exported {
  text: string
  warnings: Diagnostic[]
}

const WRITERS = { urscript: writeUrScript, rapid: writeRapid, krl: writeKrl, gcode: writeGcode }
/** Degrees a second, for an arm that the task does not name. */
const USUAL_TOP_SPEED = 120

function programFormatOf(file: string): ProgramFormat {
  const formats = Object.entries(PROGRAM_FORMATS)
  const found = formats.find(([, { extensions }]) =>
    extensions.some((known) => `.${known}` === extensionOf(file)),
  )
  if (found) return found[0] as ProgramFormat
  const known = formats.map(([, { title, extensions }]) => `.${extensions[0]} (${title})`)
  throw new InputError('The extension does not name a format to export.', {
    file,
    hint: `Use ${known.join(', ')}.`,
  })
}

function programOf(
  itinerary: ScaledItinerary,
  format: ProgramFormat,
  name: string,
  settings: ExportSettings,
): Program {
  const { task, robot, inJoints } = itinerary
  if (task.distanceFunction.startsWith('Geographic')) {
    throw new InputError('The coordinates are places on the globe, not on a machine.', {
      hint: 'Export a CSV of waypoints instead.',
    })
  }
  if (inJoints) checkController(robot, format, settings)
  if (inJoints && (settings.toolFrame || settings.workFrame || settings.depth > 0)) {
    throw new InputError('Joint values are fixed, so frames and depth cannot change them.', {
      hint: 'Set the frames when you import.',
    })
  }
  const approach = settings.approach ?? defaultApproach(inJoints)
  if (approach === 0 && !inJoints && (format === 'gcode' || settings.depth > 0)) {
    throw new InputError('With an approach height of 0 the tool would travel on the work.', {
      hint: 'Set one above 0.',
    })
  }
  const instructions = (inJoints ? jointMoves : cartesianMoves)(itinerary, settings, approach)
  const toolFrame = settings.toolFrame ?? robot?.toolFrame ?? NO_OFFSET
  const workFrame = settings.workFrame ?? robot?.workFrame ?? NO_OFFSET
  const header = [
    `Made by Seqwright from ${plain(task.annotations.Title ?? name)}`,
    ...SAFETY_NOTICE,
    `Task units ${itinerary.units}${robot ? `, for the ${plain(robot.arm.name)}` : ''}. Approach ${decimal(approach)} mm.`,
    ...(format === 'gcode'
      ? [
          `Feed ${decimal(settings.workSpeed)} mm/s, depth ${decimal(settings.depth)} mm, spindle ${settings.spindle || 'off'}.`,
        ]
      : [
          `Work ${decimal(settings.workSpeed)} mm/s, travel ${decimal(settings.travelSpeed)} mm/s, joints ${settings.jointSpeed} percent.`,
          `Tool frame ${list(toolFrame)}. Work frame ${list(workFrame)}.`,
        ]),
    ...(settings.coupling && inJoints
      ? [`Coupling of axis 3 as stated by the user - ${settings.coupling}.`]
      : []),
  ]
  const topSpeed = robot ? Math.min(...robot.arm.speeds) : USUAL_TOP_SPEED
  const turnSpeed = (topSpeed * settings.jointSpeed) / 100
  return { name, header, instructions, toolFrame, workFrame, turnSpeed, settings }
}

function adviceOn(
  { name, settings }: Program,
  { robot, inJoints }: ScaledItinerary,
  format: ProgramFormat,
): string[] {
  const onRobot = format !== 'gcode'
  const advice = [
    inJoints &&
      !robot?.arm.maker &&
      'The task does not name the maker of its arm, so its joint values are written as they are.',
    onRobot &&
      !inJoints &&
      !settings.workFrame &&
      "No work frame is set, so the points are measured from the robot's base.",
    onRobot &&
      !inJoints &&
      !settings.toolFrame &&
      'No tool frame is set, so the flange itself goes to the points.',
    !onRobot && settings.spindle === 0 && 'The program does not start the spindle or laser.',
    format === 'krl' &&
      krlName(name) !== name &&
      `KRL wants the file named as its program: rename it to ${krlName(name)}.src.`,
  ]
  return advice.filter((text) => typeof text === 'string')
}

/** Writes a solution in the format that the file's extension names. Throws InputError if that cannot be done safely. */
export function exportProgram(
  task: Task,
  sequence: Sequence,
  file: string,
  choices: ExportChoices = {},
): Exported {
  const settings = exportSettingsSchema.parse(choices)
  const format = programFormatOf(file)
  const itinerary = itineraryOf(task, sequence, settings.units)
  const warnings: Diagnostic[] = []
  const warn = (message: string): number => warnings.push({ severity: 'warning', message })
  if (format === 'csv') {
    if (itinerary.robot?.arm.coupled)
      warn("The joint values are the model's. The controller counts axis 3 differently.")
    return { text: writeWaypoints(itinerary), warnings }
  }
  const sized = scaled(itinerary, warnings)
  if (format === 'svg') return { text: writeOrderedSvg(sized), warnings }
  const program = programOf(sized, format, stemOf(file), settings)
  adviceOn(program, sized, format).forEach(warn)
  return { text: WRITERS[format](program), warnings }
}
