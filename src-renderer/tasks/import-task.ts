import { checkFileSize } from '@shared/input/limits'
import { call } from '../app/api'
import { showDiagnostics } from '../app/feedback'
import { toFileData } from '../app/files'
import { router } from '../app/router'
import { pageOf } from './task-actions'

export async function importTask(file: File): Promise<void> {
  checkFileSize(file.size, file.name)
  // The editor loads while the file is being read.
  void import('./TaskPage.vue')
  const { task, diagnostics } = await call('tasks/import', { file: await toFileData(file) })
  await router.push(pageOf(task))
  // The problems panel lists what is wrong with the task, but cannot know what happened while reading.
  const isText = /\.(seq|txt)$/i.test(file.name)
  const notes = diagnostics.filter(({ at, line }) => !at && !(isText && line))
  if (notes.length > 0) void showDiagnostics(`Notes on ${file.name}`, notes)
}
