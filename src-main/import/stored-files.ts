import type { CellFiles } from '@worker/cell/load/cell-files'
import { storedFiles } from '../cell/stored-cell'
import { withProject } from '../store/project'

/** Lends files that a project holds, by their hashes, before there is a cell that names them. */
export function withStoredFiles<Result>(
  { project, files }: { project: string; files: Record<string, string> },
  use: (files: CellFiles) => Promise<Result>,
): Promise<Result> {
  const cell = { robot: { home: [] }, operations: [] }
  return withProject(project, async (open) => use(await storedFiles(open, { kind: 'cell', cell, files })), {
    readonly: true,
  })
}
