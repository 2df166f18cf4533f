import type { Cycle } from '@shared/cell/cycle'
import type { CellSpec } from '@shared/cell/model'
import { readCellResult, requireSameCycle } from '@shared/cell/read-result'
import { InputError, type Diagnostic } from '@shared/input/diagnostic'
import { cycleOf } from '@worker/cell/cycle'
import { Workplace } from '@worker/cell/workplace'
import { readUserFile } from '../files/read'
import { readCellFile } from './read-cell'

/** Says which file an error is about, where it does not say so itself. */
function about<T>(file: string, work: () => T): T {
  try {
    return work()
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(error.diagnostics.map((found) => ({ file, ...found })))
      : error
  }
}

export async function openCell(
  file: string,
  bytes: Uint8Array,
): Promise<{ spec: CellSpec; workplace: Workplace; diagnostics: Diagnostic[] }> {
  const { spec, loaded, diagnostics } = await readCellFile(file, bytes)
  const workplace = about(file, () => new Workplace(loaded))
  return {
    spec,
    workplace,
    diagnostics: [...diagnostics, ...workplace.diagnostics.map((found) => ({ file, ...found }))],
  }
}

/** The cycle of a result file, once all of it has been checked against the cell. */
export async function openCycle(workplace: Workplace, file: string): Promise<Cycle> {
  const stated = readCellResult(await readUserFile(file), file, workplace.cell)
  const cycle = about(file, () => cycleOf(workplace, stated.solution))
  requireSameCycle(stated, workplace.cell, cycle, file)
  return cycle
}
