import { z } from 'zod'
import type { ImportReport } from '../import/report'
import { importSettingsSchema } from '../import/settings'
import type { Task } from '../task/model'
import { returns } from './contract'
import { fileSchema } from './schemas'
import { nameSchema } from '../search/schemas'
import type { TaskSummary } from './tasks'

export interface ImportPreview {
  report: ImportReport
  /** The points and strokes to draw; null if the report holds an error. */
  sketch: Task | null
}

const importRequest = z.object({ file: fileSchema, settings: importSettingsSchema })

export type ImportRequest = z.output<typeof importRequest>

export const importCalls = {
  'import/preview': returns<ImportPreview>()(importRequest),
  'import/create': returns<TaskSummary>()(importRequest.extend({ name: nameSchema })),
}
