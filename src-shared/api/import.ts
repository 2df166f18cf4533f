import { z } from 'zod'
import { cellSchema, type Cell } from '../cell/model'
import type { ImportReport } from '../import/report'
import { importSettingsSchema } from '../import/settings'
import type { Diagnostic } from '../input/diagnostic'
import type { Task } from '../task/model'
import { returns } from './contract'
import { fileSchema, idSchema } from './schemas'
import { nameSchema } from '../search/schemas'
import type { TaskSummary } from './tasks'

export interface ImportPreview {
  report: ImportReport
  /** The points and strokes to draw; null if the report holds an error. */
  sketch: Task | null
}

export interface ImportedCell {
  report: ImportReport
  /** Null if the report holds an error. */
  cell: Cell | null
}

const importRequest = z.object({ file: fileSchema, settings: importSettingsSchema })
const newRobot = cellSchema.shape.robot.pick({
  model: true,
  urdf: true,
  tip: true,
  srdf: true,
  packages: true,
})
/** As `cells/add-files` gives them. */
const files = z.record(z.string(), z.string()).default({})
/** The arm of a new cell, or a cell that is there. That one is validated as it loads, which words its faults. */
const destination = z.union([
  z.strictObject({ robot: newRobot }),
  z.strictObject({ cell: z.custom<Cell>((cell) => Array.isArray(Object(cell).operations)) }),
])
const cellRequest = importRequest.extend({ destination, files })

export type ImportRequest = z.output<typeof importRequest>
export type CellRequest = z.output<typeof cellRequest>
export type NewRobot = z.output<typeof newRobot>
export type Destination = z.output<typeof destination>

export const importCalls = {
  'import/preview': returns<ImportPreview>()(importRequest),
  'import/create': returns<TaskSummary>()(importRequest.extend({ name: nameSchema })),
  /** An arm on a table or the floor, at a sensible home, without operations. Nothing is stored. */
  'import/new-cell': returns<Cell>()(z.object({ robot: newRobot, files })),
  /** The whole cell, with the reach of a sample of its new operations. Nothing is stored. */
  'import/preview-cell': returns<ImportedCell>()(cellRequest),
  'import/create-cell': returns<TaskSummary>()(cellRequest.extend({ name: nameSchema })),
  /** The poses that a robot task's joints were computed for, in a new cell with the set-up that it names now. */
  'import/cell-of-task': returns<{ task: TaskSummary; diagnostics: Diagnostic[] }>()(
    z.object({ taskId: idSchema, revisionId: idSchema.optional() }),
  ),
}
