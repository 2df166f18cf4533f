import { exportProgram } from '@shared/programs'
import { exportSettingsSchema, SAFETY_NOTICE } from '@shared/programs/settings'
import { readResult } from '@shared/formats/result-file'
import { loadTask } from '@shared/formats/task-file'
import { readUserFile } from '../../files/read'
import { checkOutput, writeWholeFile } from '../../files/write'
import { note, printDiagnostics } from '../output'
import { settingsFromFlags } from '../settings-from-flags'

export async function exportCommand(
  taskFile: string,
  resultFile: string,
  { output, ...flags }: { output: string },
): Promise<void> {
  checkOutput(output, [taskFile, resultFile])
  const settings = settingsFromFlags(exportSettingsSchema, flags)
  const { task } = await loadTask(await readUserFile(taskFile), taskFile)
  const { sequence } = await readResult(await readUserFile(resultFile), resultFile, task)
  const { text, warnings } = exportProgram(task, sequence, output, settings)
  await writeWholeFile(output, text)
  printDiagnostics(warnings)
  note(SAFETY_NOTICE.join(' '))
}
