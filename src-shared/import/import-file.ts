import { stemOf } from '../formats/lines'
import { InputError, type Diagnostic } from '../input/diagnostic'
import { boxOf, lengthOf } from '../formats/drawings/geometry'
import { ImportLog } from '../formats/import-log'
import { findArm } from '../robot/arms'
import { Robot } from '../robot/robot'
import type { Task } from '../task/model'
import { buildTask, dimensionsOf, type Work } from './build-task'
import { groupsOf, includedOperations } from './groups'
import { isStroke, movedToOrigin, nounOf, pointsOf, waypointsOf, type Operation } from './operation'
import type { ImportReport } from './report'
import { importSettingsSchema, type ImportChoices, type ImportSettings, type Settled } from './settings'
import { readSource } from './source'

export interface Imported {
  /** Null if the report holds an error. */
  task: Task | null
  report: ImportReport
  /** The same work as plain points and strokes, light enough to draw at every change of a setting. */
  sketch(): Task | null
}

type Progress = Omit<ImportReport, 'units' | 'found' | 'skipped' | 'diagnostics'>

/** Long lists of poses keep fewer configurations each, so that the task stays about this size. */
const USUAL_CONFIGURATIONS = 100_000

function settle(settings: ImportSettings, operations: Operation[], { format, table }: Progress): Settled {
  const { robot, entryPoints, resources, changeover, maxConfigurations } = settings
  // A robot's stroke is stored once for each entry point and configuration, so it gets fewer of both.
  const perPose = Math.max(8, Math.min(256, Math.floor(USUAL_CONFIGURATIONS / waypointsOf(operations, 1))))
  return {
    entryPoints: entryPoints ?? (robot ? 2 : 8),
    maxConfigurations: maxConfigurations ?? (operations.some(isStroke) ? 4 : perPose),
    resources: resources ?? (format === 'excellon' || (table?.columns.includes('tool') ?? false)),
    changeover: changeover ?? (robot ? 10 : 1000),
  }
}

async function readJob(
  bytes: Uint8Array,
  settings: ImportSettings,
  progress: Progress,
  log: ImportLog,
): Promise<Work> {
  const arm = typeof settings.robot === 'string' ? findArm(settings.robot) : settings.robot
  const robot = arm ? new Robot(arm, settings.toolFrame, settings.workFrame) : null
  const source = await readSource(bytes, settings, progress, log)
  const groups = (progress.groups = groupsOf(source, settings, log))
  const operations = includedOperations(source.operations, groups, log)
  if (operations.length === 0) {
    throw log.error(
      'There is nothing to import.',
      'The file needs points or curves; turn text into outlines first.',
    )
  }
  if (!robot && operations[0].paths[0][0].length > 3) {
    log.warn(
      'Without a robot, only the positions of the poses are used.',
      'Choose one to use their orientations (--robot).',
    )
  }
  progress.settled = settle(settings, operations, progress)
  progress.robot = arm && { name: arm.name, acceleration: settings.acceleration }
  return {
    operations: settings.toOrigin ? movedToOrigin(operations) : operations,
    groups,
    robot,
    settings: { ...settings, ...progress.settled },
  }
}

function summarize(task: Task, operations: Operation[]): ImportReport['made'] {
  const { min, max } = boxOf(pointsOf(operations), dimensionsOf(operations))
  return {
    operations: Object.fromEntries(
      [...Map.groupBy(operations, nounOf)].map(([noun, all]) => [noun, all.length]),
    ),
    size: max.map((value, axis) => value - min[axis]),
    length: operations.reduce((sum, { paths }) => sum + lengthOf(paths[0]), 0),
    motions: task.motions.length,
    precedences: task.processPrecedences.length,
  }
}

function sketchOf(work: Work, file: string): Task {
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
  const finish = (task: Task | null, work: Work | null, errors: Diagnostic[]): Imported => ({
    task,
    sketch: () => work && sketchOf(work, file),
    report: {
      ...progress,
      units: log.units,
      found: Object.fromEntries(log.found),
      skipped: [...log.skipped.values()],
      diagnostics: [...errors, ...log.warnings],
    },
  })
  try {
    const work = await readJob(bytes, settings, progress, log)
    const { task, operations } = buildTask(work, log)
    if (operations.length === 0) {
      throw log.error(
        `The ${work.robot!.arm.name} can reach none of it.`,
        'Check the units, and set the work frame (--work-frame).',
      )
    }
    progress.made = summarize(task, operations)
    return finish(
      { ...task, annotations: { Title: stemOf(file), ...task.annotations } },
      { ...work, operations },
      [],
    )
  } catch (error) {
    if (error instanceof InputError) return finish(null, null, error.diagnostics)
    throw error
  }
}
