import { formatNumber } from '@shared/display'
import { readResult } from '@shared/formats/result-file'
import { loadTask } from '@shared/formats/task-file'
import { flagOf } from '@shared/import/cell-settings'
import { InputError } from '@shared/input/diagnostic'
import { exportProgram } from '@shared/programs'
import { CELL_EXPORT_SETTINGS, exportSettingsSchema, SAFETY_NOTICE } from '@shared/programs/settings'
import { readTemplate } from '@shared/programs/template'
import { checkSequence } from '@shared/task/check'
import { readUserFile } from '../../files/read'
import { checkOutput } from '../../files/write'
import { cellBytesOf } from '../cell/detect'
import { note } from '../output'
import { saveProgram } from '../program-files'
import { settingsFromFlags } from '../settings-from-flags'

interface ExportFlags {
  output: string
  sample?: number
  template?: string
  toolChanges: boolean
}

function refuseTaskFlags({ toolChanges, ...flags }: Pick<ExportFlags, 'toolChanges'>): void {
  // Commander gives a negated flag its default whether or not it was typed.
  const given = [...Object.keys(flags), ...(toolChanges ? [] : ['noToolChanges'])]
  const key = given.find((key) => !CELL_EXPORT_SETTINGS.some((own) => own === key))
  if (key === undefined) return
  throw new InputError(`${flagOf(key)} is for tasks.`, {
    hint: 'A cell says that itself, so change it there and solve again.',
  })
}

export async function exportCommand(
  taskFile: string,
  resultFile: string,
  { output, sample, template: templateFile, ...flags }: ExportFlags,
): Promise<void> {
  const inputs = [taskFile, resultFile, templateFile]
  checkOutput(output, inputs)
  const cell = await cellBytesOf(taskFile)
  if (cell) refuseTaskFlags(flags)
  const template =
    templateFile === undefined ? undefined : readTemplate(await readUserFile(templateFile), templateFile)
  const settings = settingsFromFlags(exportSettingsSchema, { ...flags, template })
  if (cell)
    return (await import('../cell/export')).exportCell(taskFile, cell, resultFile, {
      output,
      sample,
      settings,
      inputs,
    })
  if (sample !== undefined)
    throw new InputError('Only a cell has a trajectory to sample.', {
      file: taskFile,
      hint: 'Import the job with --cell.',
    })

  const { task } = await loadTask(await readUserFile(taskFile), taskFile)
  const { sequence } = await readResult(await readUserFile(resultFile), resultFile, task)
  const exported = exportProgram(task, sequence, output, settings)
  await saveProgram(exported, output, inputs)
  const verdict = checkSequence(task, sequence)
  if (exported.seconds !== null && verdict.valid)
    note(
      `The program takes about ${exported.seconds.toFixed(1)} s. The cost of the sequence is ${formatNumber(verdict.cost)}.`,
    )
  note(SAFETY_NOTICE.join(' '))
}
