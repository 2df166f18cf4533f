import type { NewRobot } from '@shared/api/import'
import type { Cell } from '@shared/cell/model'
import { validateCell } from '@shared/cell/validate'
import { ImportLog } from '@shared/formats/import-log'
import { checkRoom } from '@shared/import/add-work'
import { workOfTask } from '@shared/import/task-work'
import { refuseErrors, type Diagnostic } from '@shared/input/diagnostic'
import { originalRobotOf, robotOf } from '@shared/robot/annotations'
import type { Task } from '@shared/task/model'
import { validateTask } from '@shared/task/validate'
import type { CellFiles } from '../cell/load/cell-files'
import { Fitting } from './fitting'
import { layOut } from './layout'
import { siteOf } from './site'

/** A cell in which the set-up that a task names does the task's work. `robot` and `files` describe that arm. */
export async function cellOfTask(
  task: Task,
  name: string,
  robot: NewRobot,
  files: CellFiles,
): Promise<{ cell: Cell; diagnostics: Diagnostic[] }> {
  refuseErrors(validateTask(task))
  const log = new ImportLog(name)
  if (task.motions.length === 0 || task.configs.some(({ position }) => position.length !== 6))
    throw log.error('This task holds no joint values of a six-axis arm.', 'Import its source as a cell.')
  const { work, processes } = workOfTask(task, originalRobotOf(task)!, robotOf(task)!, log)
  checkRoom([], work, log)
  const site = await siteOf({ robot }, files, work.settings, log)
  const layout = layOut(site, work, { groups: work.groups }, log)
  const fitted = new Fitting(site).add(layout.cell, layout.work, layout.frame, log)
  const names = new Map(processes.map((id, i) => [id, fitted.operations[i].name]))
  const precedences = task.processPrecedences.map(({ before, after }) => [
    names.get(before)!,
    names.get(after)!,
  ])
  const cell = precedences.length > 0 ? { ...fitted, precedences } : fitted
  refuseErrors(validateCell(cell, site.inventory))
  return { cell, diagnostics: log.warnings }
}
