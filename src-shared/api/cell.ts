import { z } from 'zod'
import type { Cycle, OperationReach } from '../cell/cycle'
import type { Inventory } from '../cell/scene'
import type { Diagnostic } from '../input/diagnostic'
import { returns, type FileData } from './contract'
import { byId, cellSpecSchema, fileSchema } from './schemas'
import type { TaskSummary } from './tasks'

/** A `Mesh` as base64 of its little-endian arrays: 32-bit floats, and 32-bit unsigned integers. */
export interface MeshData {
  positions: string
  indices: string
}

/** Each name may be a relative path. An archive stands for the files in it. */
const withFiles = z.object({
  files: z.array(fileSchema.extend({ name: z.string().min(1).max(1000) })).min(1),
})

const withCell = z.object({ problem: cellSpecSchema })

/** A cell is saved, listed and run by the calls for tasks. A `problem` names its files, and the project has them. */
export const cellCalls = {
  /** Stores files, each once, and gives their hashes by path, for a cell's `files`. */
  'cells/add-files': returns<Record<string, string>>()(withFiles),
  /** Null, with the errors, if the arm or a file cannot be read. The rest of the cell need not be valid. */
  'cells/inventory': returns<{ inventory: Inventory | null; diagnostics: Diagnostic[] }>()(withCell),
  /** `mesh` is a key from the inventory. */
  'cells/mesh': returns<MeshData>()(withCell.extend({ mesh: z.string() })),
  /** A quick look. A cell with errors gets those, and no operations. */
  'cells/reach': returns<{ operations: OperationReach[]; diagnostics: Diagnostic[] }>()(withCell),
  /** Of a run's best solution so far, if it has one. */
  'cells/cycle': returns<Cycle | null>()(byId),
  /** The seconds that the operations of an ended run take in listed order. Null if no way is found. */
  'cells/listed-time': returns<number | null>()(byId),
  /** One cell file, and the files that it names. */
  'cells/import': returns<{ task: TaskSummary; diagnostics: Diagnostic[] }>()(withFiles),
  /** A zip of the working copy and its files. */
  'cells/export': returns<FileData>()(byId),
}
