import { z } from 'zod'
import type { Diagnostic } from '../input/diagnostic'
import { exportSettingsSchema } from '../programs/settings'
import { returns, type FileData } from './contract'
import { idSchema } from './schemas'

/** A refusal comes as an error among the diagnostics, without text. */
export interface ProgramPreview {
  /** The first lines. */
  text: string | null
  lines: number
  diagnostics: Diagnostic[]
  /** Several are saved as a zip. */
  files: number
  /** What the program takes, if it is one. */
  seconds: number | null
  /** For each of a cell's first lines: the moment of the cycle at which it runs, if it has one. */
  times: (number | null)[]
}

/** The extension of `name` picks the format. */
const programRequest = z.object({
  runId: idSchema,
  name: z.string().max(300),
  settings: exportSettingsSchema,
})

export type ProgramRequest = z.output<typeof programRequest>

export const programCalls = {
  'programs/preview': returns<ProgramPreview>()(programRequest),
  'programs/export': returns<FileData>()(programRequest),
}
