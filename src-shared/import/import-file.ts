import { stemOf } from '../formats/lines'
import { InputError } from '../input/diagnostic'
import { ImportLog } from '../formats/import-log'
import { findArm } from '../robot/arms'
import { Robot } from '../robot/robot'
import type { Task } from '../task/model'
import { buildTask, type TaskWork } from './build-task'
import { fromOrigin } from './origin'
import type { ImportReport } from './report'
import { importSettingsSchema, type ImportChoices, type ImportSettings } from './settings'
import { readWork, reportOf, summarize, type Progress } from './work'

export interface Imported {
  /** Null if the report holds an error. */
  task: Task | null
  report: ImportReport
  /** The same work as plain points and strokes, light enough to draw at every change of a setting. */
  sketch(): Task | null
}

async function readTaskWork(
  bytes: Uint8Array,
  settings: ImportSettings,
  progress: Progress,
  log: ImportLog,
): Promise<TaskWork> {
  const arm = typeof settings.robot === 'string' ? findArm(settings.robot) : settings.robot
  const read = await readWork(bytes, { ...settings, forRobot: arm !== undefined }, progress, log)
  const work = fromOrigin(read, arm, progress, log)
  const robot = arm ? new Robot(arm, settings.toolFrame, work.settings.workFrame) : null
  if (!robot && work.operations[0].paths[0][0].length > 3) {
    log.warn(
      'Without a robot, only the positions of the poses are used.',
      'Choose one to use their orientations (--robot).',
    )
  }
  progress.robot = arm && { name: arm.name, acceleration: work.settings.acceleration }
  return { ...work, robot }
}

function sketchOf(work: TaskWork, file: string): Task {
  const start = work.robot ? undefined : work.settings.start
  const settings = { ...work.settings, start, entryPoints: 1, innerFirst: false, ordered: false }
  return buildTask({ ...work, robot: null, settings }, new ImportLog(file)).task
}

/** Makes a task from a drawing, a drill file or a table. Faults in the file end up in the report. */
export async function importFile(
  bytes: Uint8Array,
  file: string,
  choices: ImportChoices = {},
): Promise<Imported> {
  const settings = importSettingsSchema.parse(choices)
  const log = new ImportLog(file)
  const progress: Progress = { groups: [] }
  try {
    const work = await readTaskWork(bytes, settings, progress, log)
    const { task, operations } = buildTask(work, log)
    if (operations.length === 0) {
      throw log.error(
        `The ${work.robot!.arm.name} can reach none of it.`,
        'Check the units, and set the work frame (--work-frame).',
      )
    }
    progress.made = { ...summarize(operations, task.processPrecedences.length), motions: task.motions.length }
    return {
      task: { ...task, annotations: { Title: stemOf(file), ...task.annotations } },
      report: reportOf(progress, log),
      sketch: () => sketchOf({ ...work, operations }, file),
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    return { task: null, report: reportOf(progress, log, error.diagnostics), sketch: () => null }
  }
}
