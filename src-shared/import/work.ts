import { CELL_DEFAULTS } from '../cell/defaults'
import { boxOf, lengthOf } from '../formats/drawings/geometry'
import type { ImportLog } from '../formats/import-log'
import type { Diagnostic } from '../input/diagnostic'
import type { Precedence } from '../task/model'
import { checkSize } from './clean-up/size'
import { groupsOf, includedOperations, type Group } from './groups'
import { innerFirst } from './inner-first'
import {
  dimensionsOf,
  isStroke,
  movedToOrigin,
  nounOf,
  pointsOf,
  shiftToOrigin,
  waypointsOf,
  type Operation,
} from './operation'
import type { ImportReport } from './report'
import type { ReadSettings, Settled, SettledSettings } from './settings'
import { readSource } from './source'

/** What a file asks for, before it becomes a task or a part of a cell. */
export interface Work {
  operations: Operation[]
  groups: Group[]
  settings: SettledSettings
}

/** The part of a report that is filled in on the way, so that it survives an error. */
export type Progress = Omit<ImportReport, 'units' | 'found' | 'skipped' | 'marks' | 'diagnostics'>

/** Long lists of poses keep fewer configurations each, so that the task stays about this size. */
const USUAL_CONFIGURATIONS = 100_000

function settle(settings: ReadSettings, operations: Operation[], { format, table }: Progress): Settled {
  const { forRobot, entryPoints, resources, changeover, maxConfigurations } = settings
  // A robot's stroke is stored once for each entry point and configuration, so it gets fewer of both.
  const perPose = Math.max(8, Math.min(256, Math.floor(USUAL_CONFIGURATIONS / waypointsOf(operations, 1))))
  return {
    entryPoints: entryPoints ?? (forRobot ? 2 : 8),
    maxConfigurations: maxConfigurations ?? (operations.some(isStroke) ? 4 : perPose),
    resources: resources ?? (format === 'excellon' || (table?.columns.includes('tool') ?? false)),
    changeover: changeover ?? (forRobot ? CELL_DEFAULTS.toolChangeTime : 1000),
    acceleration: settings.acceleration ?? CELL_DEFAULTS.acceleration,
    spinSteps: settings.spinSteps ?? 1,
    cyclic: settings.cyclic ?? false,
  }
}

export async function readWork(
  bytes: Uint8Array,
  settings: ReadSettings,
  progress: Progress,
  log: ImportLog,
): Promise<Work> {
  const source = await readSource(bytes, settings, progress, log)
  const groups = (progress.groups = groupsOf(source, settings, log))
  const operations = includedOperations(source.operations, groups, log)
  if (operations.length === 0) {
    throw log.error(
      'There is nothing to import.',
      progress.format === 'dxf' || progress.format === 'svg'
        ? 'The file needs points or curves; turn text into outlines first.'
        : progress.format === 'table'
          ? 'The table needs rows with x and y.'
          : 'The file needs holes, or slots between M15 and M16.',
    )
  }
  if (settings.scale === 1) checkSize(operations, progress, log)
  if (settings.toOrigin) {
    const moved = shiftToOrigin(operations)
    log.marks = log.marks.map((mark) => ({ ...mark, points: mark.points.map(moved) }))
  }
  progress.settled = settle(settings, operations, progress)
  return {
    operations: settings.toOrigin ? movedToOrigin(operations) : operations,
    groups,
    settings: { ...settings, ...progress.settled },
  }
}

/** The rules that put inner contours first, as pairs of indexes. */
export function nestingOf({ operations, settings }: Work, log: ImportLog): Precedence[] {
  const nests = settings.innerFirst && operations.some(({ closed }) => closed)
  return nests ? innerFirst(operations, Math.max(settings.join, 2 * settings.tolerance), log) : []
}

/** Each operation's place in the order of the groups. */
export function ranksOf({ operations, groups }: Work): number[] {
  const ranks = new Map(groups.map(({ name, rank }) => [name, rank]))
  return operations.map(({ group }) => ranks.get(group)!)
}

export function summarize(operations: Operation[], precedences: number): NonNullable<ImportReport['made']> {
  const { min, max } = boxOf(pointsOf(operations), dimensionsOf(operations))
  return {
    operations: Object.fromEntries(
      [...Map.groupBy(operations, nounOf)].map(([noun, all]) => [noun, all.length]),
    ),
    size: max.map((value, axis) => value - min[axis]),
    length: operations.reduce((sum, { paths }) => sum + lengthOf(paths[0]), 0),
    precedences,
  }
}

export const reportOf = (progress: Progress, log: ImportLog, errors: Diagnostic[] = []): ImportReport => ({
  ...progress,
  units: log.units,
  found: Object.fromEntries(log.found),
  skipped: [...log.skipped.values()],
  marks: log.marks,
  diagnostics: [...errors, ...log.warnings],
})
