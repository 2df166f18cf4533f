import { IMPORT_EXTENSIONS } from '@shared/import/formats'
import { nextTick } from 'vue'
import { runCommand } from '../../app/commands'
import { pickFiles } from '../../app/files'
import { addOperationsFrom } from '../../import/add-operations'
import type { CellDocument } from '../cell-document'

export async function addWorkFromFile(document: CellDocument, given?: File): Promise<void> {
  const [file] = given ? [given] : await pickFiles(Object.values(IMPORT_EXTENSIONS).flat())
  if (!file) return
  const cell = await addOperationsFrom(file, document.cell, document.spec.files)
  if (!cell) return
  document.edit('add operations', () => cell)
  document.select('workFrame')
  await nextTick()
  runCommand('cell.fit')
}
