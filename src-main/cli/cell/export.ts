import { writeSamples, writeStops } from '@shared/cell/samples'
import { plural } from '@shared/display'
import { extensionOf } from '@shared/formats/lines'
import { InputError, quote } from '@shared/input/diagnostic'
import { openCell, openCycle } from '../../cell/open-cell'
import { writeWholeFile } from '../../files/write'
import { printDiagnostics } from '../output'
import { skippedWarnings } from './output'

export interface CellExportFlags {
  output: string
  sample?: number
  allowSkipped?: boolean
}

export async function exportCell(
  file: string,
  bytes: Uint8Array,
  resultFile: string,
  { output, sample, allowSkipped }: CellExportFlags,
): Promise<void> {
  const isCsv = extensionOf(output) === '.csv'
  if (sample !== undefined && !isCsv)
    throw new InputError('Samples are written only as CSV.', { file: output, hint: 'Name a .csv file.' })
  const { workplace } = await openCell(file, bytes)
  const cycle = await openCycle(workplace, resultFile)
  const { skipped, trajectory } = cycle
  if (sample === undefined && skipped.length > 0 && !allowSkipped) {
    throw new InputError(
      `The cycle leaves out ${plural(skipped.length, 'operation')}, such as ${quote(skipped[0].name)}: ${skipped[0].reason}.`,
      { file: resultFile, hint: 'Mend the cell, or add --allow-skipped to export the rest.' },
    )
  }
  if (!isCsv) {
    throw new InputError("A cell's cycle cannot be written in this format.", {
      file: output,
      hint: 'Name a .csv file for its stops, and add --sample MS for its whole course.',
    })
  }
  const { cell } = workplace
  await writeWholeFile(
    output,
    sample === undefined ? writeStops(cell, trajectory) : writeSamples(cell, trajectory, sample),
  )
  printDiagnostics(skippedWarnings(skipped, file))
}
