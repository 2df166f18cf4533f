import type { ImportRequest } from '@shared/api/import'
import { InputError } from '@shared/input/diagnostic'
import { importFile } from '@shared/import/import-file'
import type { Task } from '@shared/task/model'
import { bytesOf } from '../files/file-data'

export default async function importAsTask({ file, settings }: ImportRequest): Promise<Task> {
  const { task, report } = await importFile(bytesOf(file), file.name, settings)
  if (!task) throw new InputError(report.diagnostics)
  return task
}
