import { createHash } from 'node:crypto'
import type { Diagnostic } from '@shared/input/diagnostic'
import type { BehaviourFolder } from '@worker/compare/readers/behaviour-folder'
import type { Logs } from '@worker/compare/readers/read-logs'

/** Logs as the store keeps them. Packing is the slow part, so it can be done on another thread. */
export interface PackedImport {
  name: string
  /** Equal for the same runs, wherever they were read from. */
  hash: string
  runs: { algorithm: string; history: string }[]
  behaviours: { name: string; records: string }[]
  diagnostics: Diagnostic[]
}

export function packImport({ name, runs, diagnostics }: Logs, folders: BehaviourFolder[] = []): PackedImport {
  const behaviours = folders.map((folder) => ({ name: folder.name, records: JSON.stringify(folder.records) }))
  const hash = createHash('sha256')
  for (const { origin, ...run } of runs) hash.update(JSON.stringify(run))
  for (const { records } of behaviours) hash.update(records)
  return {
    name,
    hash: hash.digest('hex'),
    runs: runs.map((run) => ({ algorithm: run.algorithm, history: JSON.stringify(run) })),
    behaviours,
    diagnostics: [...diagnostics, ...folders.flatMap((folder) => folder.diagnostics)],
  }
}
