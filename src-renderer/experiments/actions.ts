import type { RunFilter } from '@shared/api/runs'
import type { ExperimentSpec } from '@shared/experiments/spec'
import { call } from '../app/api'
import { openDialog } from '../app/dialogs'
import { showDiagnostics } from '../app/feedback'
import { pickFiles, saveFile, toFileData } from '../app/files'
import { router } from '../app/router'
import { useDraftStore } from './draft-store'
import ExportLogsDialog from './ExportLogsDialog.vue'

/** Without `runs`, the dialog asks which. */
export const exportLogs = (runs?: RunFilter): Promise<void> => openDialog(ExportLogsDialog, { runs })

export async function editDescription(spec: ExperimentSpec): Promise<void> {
  useDraftStore().load(spec)
  await router.push('/experiments/new')
}

export async function openExperimentFile(file: File): Promise<void> {
  const { spec, warnings } = await call('experiments/read', { file: await toFileData(file) })
  await editDescription(spec)
  if (warnings.length > 0) await showDiagnostics(`${file.name} was opened with warnings`, warnings)
}

export async function pickExperimentFile(): Promise<void> {
  const [file] = await pickFiles(['json'])
  if (file) await openExperimentFile(file)
}

export const saveDescription = (spec: ExperimentSpec): Promise<boolean> =>
  saveFile(new File([`${JSON.stringify(spec, null, 2)}\n`], `${spec.name || 'experiment'}.json`))
