import type { Cycle } from '@shared/cell/cycle'
import { cellNameOf } from '@shared/cell/detect'
import { createCellResult, writeCellResult, type CellResult } from '@shared/cell/result'
import { extensionOf } from '@shared/formats/lines'
import { InputError } from '@shared/input/diagnostic'
import type { Job, Outcome } from '@shared/search/job'
import { cycleOf } from '@worker/cell/cycle'
import type { Workplace } from '@worker/cell/workplace'
import { openCell } from '../../cell/open-cell'
import { writeWholeFile } from '../../files/write'
import { boundRows } from '../cost-rows'
import type { SolveFlags } from '../flags'
import { print, printDiagnostics, printTable } from '../output'
import { describeRun, runFromFlags } from '../run'
import { cycleRows, seconds, skippedWarnings } from './output'

const SHOWN_OPERATIONS = 12

function printSummary(
  job: Job,
  outcome: Outcome,
  cycle: Cycle | null,
  { Operations: names, Skipped, LowerBound: bound, Optimal }: CellResult,
): void {
  const search = ['Search', describeRun(job, outcome)]
  if (!cycle) {
    print(
      outcome.stopReason === 'infeasible'
        ? 'None of the operations can be done.'
        : 'No cycle was found before the search stopped.',
    )
    return printTable([search])
  }
  const more = names.length > SHOWN_OPERATIONS ? ', …' : ''
  printTable([
    ...cycleRows(cycle),
    ...boundRows(cycle.time, Optimal ? null : bound, seconds),
    [
      'Operations',
      `${names.length} of ${names.length + Skipped.length}: ${names.slice(0, SHOWN_OPERATIONS).join(', ')}${more}`,
    ],
    search,
  ])
}

export async function solveCell(
  file: string,
  bytes: Uint8Array,
  flags: SolveFlags & { quiet?: boolean },
): Promise<void> {
  const { output, json, quiet } = flags
  if (output !== undefined && extensionOf(output) !== '.json')
    throw new InputError("A cell's result is written only as JSON.", {
      file: output,
      hint: 'Name a .json file.',
    })
  let workplace!: Workplace
  const { job, outcome } = await runFromFlags(flags, file, async () => {
    const opened = await openCell(file, bytes)
    workplace = opened.workplace
    if (!quiet) printDiagnostics(opened.diagnostics)
    return { name: cellNameOf(file), problem: opened.spec }
  })
  const cycle = outcome.solution && cycleOf(workplace, outcome.solution)
  const result = createCellResult(workplace.cell, cycle, outcome, { ...job, created: Date.now() })
  const text = writeCellResult(result)
  // The answer is printed even if it cannot be written.
  try {
    if (output !== undefined) await writeWholeFile(output, text)
  } finally {
    if (!quiet) printDiagnostics(skippedWarnings(cycle?.skipped ?? outcome.skipped ?? [], file))
    if (json) process.stdout.write(text)
    else if (!quiet) printSummary(job, outcome, cycle, result)
  }
}
