import { writeSamples, writeStops } from '@shared/cell/samples'
import { extensionOf } from '@shared/formats/lines'
import { InputError } from '@shared/input/diagnostic'
import { exportCellProgram, requireWhole } from '@shared/programs/cell/cell-program'
import { CELL_NOTICE, type ExportSettings } from '@shared/programs/settings'
import { openCell, openCycle } from '../../cell/open-cell'
import { writeWholeFile } from '../../files/write'
import { note, printDiagnostics } from '../output'
import { saveProgram } from '../program-files'
import { seconds, skippedWarnings } from './output'

interface CellExport {
  output: string
  sample?: number
  settings: ExportSettings
  inputs: (string | undefined)[]
}

export async function exportCell(
  file: string,
  bytes: Uint8Array,
  resultFile: string,
  { output, sample, settings, inputs }: CellExport,
): Promise<void> {
  const isCsv = extensionOf(output) === '.csv'
  if (sample !== undefined && !isCsv)
    throw new InputError('Samples are written only as CSV.', { file: output, hint: 'Name a .csv file.' })
  if (isCsv && (settings.override < 100 || settings.coupling || settings.template || settings.maxLines)) {
    throw new InputError('A CSV holds the trajectory as it was planned, in the joints of the cell.', {
      hint: 'Leave out the flags for programs, or name a program file.',
    })
  }
  const { workplace } = await openCell(file, bytes)
  const cycle = await openCycle(workplace, resultFile)
  const { cell } = workplace
  if (!isCsv) {
    const exported = exportCellProgram(workplace, cycle, output, settings)
    await saveProgram(exported, output, inputs)
    note(
      `The cycle takes ${seconds(exported.seconds!)} at an override of ${settings.override}%. ${CELL_NOTICE.join(' ')}`,
    )
  } else if (sample === undefined) {
    requireWhole(cycle, settings.allowSkipped)
    await writeWholeFile(output, writeStops(cell, cycle.trajectory))
  } else await writeWholeFile(output, writeSamples(cell, cycle.trajectory, sample))
  printDiagnostics(skippedWarnings(cycle.skipped, file))
}
