import { z } from 'zod'
import type { Diagnostic } from '../input/diagnostic'
import { exportSettingsSchema } from '../programs/settings'
import type { ImportReport } from '../import/report'
import { importSettingsSchema } from '../import/settings'
import type { Task } from '../task/model'
import { returns, type FileData } from './contract'
import { fileSchema, idSchema, nameSchema } from './schemas'
import type { TaskSummary } from './tasks'

export interface ImportPreview {
  report: ImportReport
  /** The points and strokes to draw; null if the report holds an error. */
  sketch: Task | null
}

/** A refusal comes as an error among the diagnostics, without text. */
export interface ProgramPreview {
  /** The first lines. */
  text: string | null
  lines: number
  diagnostics: Diagnostic[]
}

const importRequest = z.object({ file: fileSchema, settings: importSettingsSchema })
/** The extension of `name` picks the format. */
const programRequest = z.object({
  runId: idSchema,
  name: z.string().max(300),
  settings: exportSettingsSchema,
})

export type ImportRequest = z.output<typeof importRequest>
export type ProgramRequest = z.output<typeof programRequest>

export const exchangeCalls = {
  'import/preview': returns<ImportPreview>()(importRequest),
  'import/create': returns<TaskSummary>()(importRequest.extend({ name: nameSchema })),
  'programs/preview': returns<ProgramPreview>()(programRequest),
  'programs/export': returns<FileData>()(programRequest),
}

export type ExchangeEvents = object
