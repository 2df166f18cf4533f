import { call, unwrap } from '../app/api'
import { openDialog } from '../app/dialogs'
import { pickFiles, saveFile, toFileData } from '../app/files'
import { mayLeave } from '../app/leaving'
import { desktop } from '../app/transport'
import NewProjectDialog from './NewProjectDialog.vue'

export async function newProject(): Promise<void> {
  if (desktop) unwrap(await desktop.chooseProject('new'))
  else await openDialog(NewProjectDialog)
}

export async function openProjectFile(file: File): Promise<void> {
  if (desktop) unwrap(await desktop.openDroppedProject(file))
  else if (await mayLeave()) await call('project/upload', { file: await toFileData(file) })
}

export async function openProject(): Promise<void> {
  if (desktop) return void unwrap(await desktop.chooseProject('open'))
  const [file] = await pickFiles(['seqw'])
  if (file) await openProjectFile(file)
}

export async function openRecentProject(path: string): Promise<void> {
  if (await mayLeave()) await call('project/open-recent', { path })
}

export async function recoverProject(): Promise<void> {
  if (await mayLeave()) await call('project/recover', {})
}

export async function saveProjectCopy(): Promise<void> {
  if (desktop) unwrap(await desktop.chooseProject('copy'))
  else await saveFile(await call('project/download', {}))
}
