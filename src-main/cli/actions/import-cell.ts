import { dirname, relative, resolve } from 'node:path'
import type { Destination } from '@shared/api/import'
import { writeCell } from '@shared/cell/cell-file'
import { isArmFile } from '@shared/cell/validation/robot'
import { extensionOf } from '@shared/formats/lines'
import { describeUnreached } from '@shared/import/cell-report'
import { isUrdf } from '@shared/import/formats'
import { describeReport, describeSkipped } from '@shared/import/report'
import { importSettingsSchema } from '@shared/import/settings'
import { InputError } from '@shared/input/diagnostic'
import { ARMS, findArm } from '@shared/robot/arms'
import { importCell } from '@worker/import/import-cell'
import { FolderFiles, readCellFile } from '../../cell/read-cell'
import { relocateCell } from '../../cell/relocate'
import { readUserFile } from '../../files/read'
import { checkOutput, writeWholeFile } from '../../files/write'
import { note, printDiagnostics, printTable } from '../output'
import { settingsFromFlags } from '../settings-from-flags'

interface Flags {
  output?: string
  cell?: boolean
  addTo?: string
  robot?: string
  tip?: string
}

async function destinationOf({ addTo, robot, tip }: Flags): Promise<Destination> {
  if (addTo !== undefined) {
    if (robot === undefined && tip === undefined) {
      return { cell: (await readCellFile(addTo, await readUserFile(addTo))).loaded.cell }
    }
    throw new InputError('The cell already has its arm.', {
      file: addTo,
      hint: 'Leave out --robot and --tip.',
    })
  }
  if (robot === undefined) {
    throw new InputError('A cell needs an arm.', { hint: 'Name a model or a URDF, as in --robot ur5e.' })
  }
  if (!isUrdf(robot) && tip !== undefined) {
    throw new InputError('Only a URDF has links to choose from.', {
      hint: 'Leave out --tip, or use --tool-frame.',
    })
  }
  if (!isUrdf(robot) && !isArmFile(robot)) {
    const arm = findArm(robot)
    return { robot: { model: Object.keys(ARMS).find((id) => ARMS[id] === arm) } }
  }
  // A file that is not there is the flag's fault, and not that of a cell which does not exist yet.
  await readUserFile(robot)
  const path = relative('.', robot)
  return { robot: isUrdf(robot) ? { urdf: path, ...(tip !== undefined && { tip }) } : { model: path } }
}

export async function importCellCommand(file: string, flags: Flags): Promise<void> {
  const { addTo, output = addTo!, robot, tip, cell: _, ...choices } = flags
  if (extensionOf(output) !== '.json') {
    throw new InputError('A cell is a JSON file.', { file: output, hint: 'Name it NAME.cell.json.' })
  }
  checkOutput(output, [file, robot])
  const settings = settingsFromFlags(importSettingsSchema, choices)
  const destination = await destinationOf(flags)
  const [from, to] = [resolve(addTo === undefined ? '.' : dirname(addTo)), resolve(dirname(output))]
  const bytes = await readUserFile(file)
  const { cell, report } = await importCell({
    bytes,
    file,
    choices: settings,
    destination,
    files: new FolderFiles(from),
  })
  for (const skipped of report.skipped) note(`${file}: skipped ${describeSkipped(skipped, report.format)}`)
  if (!cell) throw new InputError(report.diagnostics)
  printDiagnostics(report.diagnostics)

  await writeWholeFile(output, writeCell(relocateCell(cell, from, to)))
  const reasons = describeUnreached(report.cell!).map((line, i) => [i === 0 ? 'Not done' : '', line])
  printTable([...describeReport(report), ...reasons])
}
