import { exportProgram } from '@shared/programs'
import { exportSettingsSchema, SAFETY_NOTICE } from '@shared/programs/settings'
import { readResult } from '@shared/formats/result-file'
import { loadTask } from '@shared/formats/task-file'
import { InputError } from '@shared/input/diagnostic'
import { readUserFile } from '../../files/read'
import { checkOutput, writeWholeFile } from '../../files/write'
import { cellBytesOf } from '../cell/detect'
import type { CellExportFlags } from '../cell/export'
import { note, printDiagnostics } from '../output'
import { settingsFromFlags } from '../settings-from-flags'

export async function exportCommand(
  taskFile: string,
  resultFile: string,
  { output, sample, allowSkipped, ...flags }: CellExportFlags,
): Promise<void> {
  checkOutput(output, [taskFile, resultFile])
  const cell = await cellBytesOf(taskFile)
  if (cell) {
    // Commander gives a negated flag its default whether or not it was typed.
    const [given] = Object.entries(flags).find(([key, value]) => key !== 'toolChanges' || !value) ?? []
    if (given !== undefined) {
      const flag =
        given === 'toolChanges'
          ? 'no-tool-changes'
          : given.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)
      throw new InputError(`--${flag} is for tasks.`, {
        hint: 'A cell says that itself, so change it there and solve again.',
      })
    }
    return (await import('../cell/export')).exportCell(taskFile, cell, resultFile, {
      output,
      sample,
      allowSkipped,
    })
  }
  if (sample !== undefined) {
    throw new InputError('Only a cell has a trajectory to sample.', {
      file: taskFile,
      hint: 'Import the job with --cell.',
    })
  }
  const settings = settingsFromFlags(exportSettingsSchema, flags)
  const { task } = await loadTask(await readUserFile(taskFile), taskFile)
  const { sequence } = await readResult(await readUserFile(resultFile), resultFile, task)
  const { text, warnings } = exportProgram(task, sequence, output, settings)
  await writeWholeFile(output, text)
  printDiagnostics(warnings)
  note(SAFETY_NOTICE.join(' '))
}
