import { InputError } from '@shared/input/diagnostic'
import { decodeText } from '@shared/formats/decode'
import { extensionOf } from '@shared/formats/lines'
import { writeTask } from '@shared/formats/task-file'
import { CELL_SETTINGS, flagOf } from '@shared/import/cell-settings'
import { isUrdf } from '@shared/import/formats'
import { importFile } from '@shared/import/import-file'
import { describeReport, describeSkipped } from '@shared/import/report'
import { importSettingsSchema } from '@shared/import/settings'
import type { Arm } from '@shared/robot/arm'
import { parseArm } from '@shared/robot/arms'
import { readUserFile } from '../../files/read'
import { checkOutput, writeWholeFile } from '../../files/write'
import { note, printDiagnostics, printTable } from '../output'
import { settingsFromFlags } from '../settings-from-flags'

async function armOf(model: string | undefined): Promise<Arm | string | undefined> {
  if (model === undefined || extensionOf(model) !== '.json') return model
  return parseArm(decodeText(await readUserFile(model), model).text, model)
}

function checkForTask(flags: { robot?: string }): void {
  if (flags.robot !== undefined && isUrdf(flags.robot)) {
    throw new InputError('An arm from a URDF needs a cell, and this would make a task.', {
      file: flags.robot,
      hint: 'Add --cell, and write to NAME.cell.json.',
    })
  }
  const key = [...CELL_SETTINGS, 'tip'].find((key) => key in flags)
  if (key === undefined) return
  throw new InputError(`A task has no place for ${flagOf(key)}.`, {
    hint: 'Add --cell to make a cell. A task gets its approach, depth and speed when it is exported.',
  })
}

export async function importCommand(
  file: string,
  { output, ...flags }: { output: string; robot?: string },
): Promise<void> {
  checkForTask(flags)
  checkOutput(output, [file, flags.robot])
  const settings = settingsFromFlags(importSettingsSchema, { ...flags, robot: await armOf(flags.robot) })
  const { task, report } = await importFile(await readUserFile(file), file, settings)
  for (const skipped of report.skipped) note(`${file}: skipped ${describeSkipped(skipped, report.format)}`)
  if (!task) throw new InputError(report.diagnostics)
  printDiagnostics(report.diagnostics)
  await writeWholeFile(output, await writeTask(task, output))
  printTable(describeReport(report))
}
