import { IMPORT_EXTENSIONS } from '@shared/import/formats'
import { openDialog } from '../app/dialogs'
import { defineFeature } from '../app/feature'
import { pickFiles, toFileData } from '../app/files'

async function openImport(file: File, asCell = false): Promise<void> {
  const dialog = await import('./ImportDialog.vue')
  await openDialog(dialog.default, { file: await toFileData(file), asCell })
}

async function startCell(): Promise<void> {
  const [file] = await pickFiles(Object.values(IMPORT_EXTENSIONS).flat())
  if (file) await openImport(file, true)
}

/** A .txt file may also be a task, which always has lines of the form `Key: value`. */
async function isNoTask(file: File): Promise<boolean> {
  const head = (await file.slice(0, 20_000).text()).replaceAll('\0', '')
  return /^ *M48/m.test(head) || !/^[ \t]*\w+ *:/m.test(head)
}

async function isImportable(file: File): Promise<boolean> {
  const { formatByContent } = await import('@shared/import/sniff')
  return (
    formatByContent(
      await file
        .slice(0, 4000)
        .text()
        .then((head) => head.replaceAll('\r', '')),
      '',
    ) !== undefined
  )
}

export default defineFeature({
  commands: [
    { id: 'import.cell', title: 'New cell from a drawing or poses…', menu: 'File', order: 3, run: startCell },
  ],
  fileHandlers: [
    {
      title: 'A drawing, drill file or table of points',
      extensions: Object.values(IMPORT_EXTENSIONS)
        .flat()
        .filter((extension) => extension !== 'txt'),
      recognises: isImportable,
      open: openImport,
    },
    { title: 'A drill file or table of points', extensions: ['txt'], accepts: isNoTask, open: openImport },
  ],
})
