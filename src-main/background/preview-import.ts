import type { ImportPreview, ImportRequest } from '@shared/api/import'
import { importFile } from '@shared/import/import-file'
import { bytesOf } from '../files/file-data'

export default async function previewImport({ file, settings }: ImportRequest): Promise<ImportPreview> {
  const { report, sketch } = await importFile(bytesOf(file), file.name, settings)
  return { report, sketch: sketch() }
}
