import { stemOf } from '../formats/lines'
import { InputError, type Diagnostic } from '../input/diagnostic'
import { OTHER_SET_UP_HINT, otherSetUpOf } from '../robot/annotations'
import type { Task } from '../task/model'
import { omissionsOf } from '../task/omissions'
import type { Sequence } from '../task/sequence'
import { couplingOf } from './axes'
import { filesOf, programFormatOf, warningInto, type Exported } from './files'
import { skippedLines } from './header'
import { exportSettingsSchema, type ExportChoices } from './settings'
import { itineraryOf, scaled } from './task/itinerary'
import { writeOrderedSvg } from './task/ordered-svg'
import { taskProgram } from './task/task-program'
import { writeWaypoints } from './task/waypoints'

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
  const otherSetUp = otherSetUpOf(task)
  if (otherSetUp) throw new InputError(otherSetUp, { hint: OTHER_SET_UP_HINT })
  const warnings: Diagnostic[] = []
  const warn = warningInto(warnings)
  const listing = (text: string): Exported => {
    skippedLines(omissionsOf(task), warn)
    return { text, more: [], lines: [], seconds: null, warnings }
  }
  if (format === 'csv') {
    const arm = itinerary.robot?.arm
    if (!settings.coupling && (arm?.coupled || (arm?.coupling ?? 'none') !== 'none'))
      warn(
        "The joint values are the model's. The controller counts axis 3 differently.",
        `For its values, add --coupling ${arm?.coupling ?? 'RULE'}.`,
      )
    return listing(writeWaypoints(itinerary, settings.coupling && couplingOf(arm, settings.coupling, warn)))
  }
  const sized = scaled(itinerary, warnings)
  if (format === 'svg') return listing(writeOrderedSvg(sized))
  const { program, seconds } = taskProgram(sized, format, stemOf(file), settings, warn)
  return { ...filesOf(program, file, warn), seconds, warnings }
}
