import { z } from 'zod'
import type { Diagnostic } from '../input/diagnostic'
import type { Slice } from '../problems/slice'
import { returns, type FileData } from './contract'
import { fileSchema, idSchema, problemSchema } from './schemas'
import type { TaskSummary } from './tasks'

/** A project keeps problems among its tasks, so the calls for tasks list, save and delete them. */
export const problemCalls = {
  /** A JSON or QAPLIB file. One with mistakes in its formulas is still imported, to be mended in the window. */
  'problems/import': returns<{ task: TaskSummary; diagnostics: Diagnostic[] }>()(
    z.object({ file: fileSchema }),
  ),
  /** Only an assignment can be written as QAPLIB's `dat`. */
  'problems/export': returns<FileData>()(z.object({ id: idSchema, format: z.enum(['json', 'dat']) })),
  /** A cut through a formula problem or a BBOB function along two coordinates. Null if there is none to draw. */
  'problems/slice': returns<Slice | null>()(
    z.object({
      problem: problemSchema,
      axes: z.tuple([z.int().min(0), z.int().min(0)]),
      /** Where the other coordinates stay. By default, in the middle of their ranges. */
      through: z.array(z.number()).nullable().default(null),
    }),
  ),
}

export type ProblemEvents = object
