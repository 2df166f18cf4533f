import type { Cell, CellSpec } from '@shared/cell/model'
import { openDialog } from '../app/dialogs'
import { toFileData } from '../app/files'

/**
 * Opens the import dialog for a drawing, a drill file or a table, and gives the cell with that work added, or
 * nothing if the user cancels. `files` are those of the cell's spec, and stay as they are.
 */
export async function addOperationsFrom(
  file: File,
  cell: Cell,
  files: CellSpec['files'],
): Promise<Cell | undefined> {
  const dialog = await import('./ImportDialog.vue')
  return openDialog<Cell>(dialog.default, { file: await toFileData(file), into: { cell, files } })
}
