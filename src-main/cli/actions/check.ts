import { InputError, isError, type Diagnostic } from '@shared/input/diagnostic'
import { DiagnosticLog } from '@shared/input/diagnostic-log'
import { plural } from '@shared/display'
import { readResult } from '@shared/formats/result-file'
import { loadTask } from '@shared/formats/task-file'
import { checkSequence, type PricedSequence } from '@shared/task/check'
import type { Task } from '@shared/task/model'
import { readUserFile } from '../../files/read'
import { cellBytesOf } from '../cell/detect'
import { costRows } from '../cost-rows'
import { EXIT, formatValue, print, printDiagnostics, printJson, printTable, toJson } from '../output'

/** Results state their costs rounded, so this relative difference is no disagreement. */
const COST_TOLERANCE = 1e-6

interface Findings {
  diagnostics: Diagnostic[]
  task?: Task
  priced?: PricedSequence
}

async function checkResult(task: Task, file: string, findings: Findings): Promise<void> {
  const { sequence, statedCost } = await readResult(await readUserFile(file), file, task)
  const verdict = checkSequence(task, sequence)
  if (!verdict.valid) {
    const log = new DiagnosticLog()
    for (const message of verdict.violations) log.add({ severity: 'error', message, file })
    throw new InputError(log.list())
  }
  findings.priced = verdict
  if (statedCost !== null && Math.abs(statedCost - verdict.cost) > COST_TOLERANCE * Math.abs(verdict.cost)) {
    findings.diagnostics.push({
      severity: 'warning',
      message: `The result states a cost of ${formatValue(statedCost)}, but its sequence costs ${formatValue(verdict.cost)}.`,
      hint: 'It may be from another version of the task.',
      file,
    })
  }
}

async function examine(taskFile: string, resultFile: string | undefined): Promise<Findings> {
  const findings: Findings = { diagnostics: [] }
  try {
    Object.assign(findings, await loadTask(await readUserFile(taskFile), taskFile))
    if (resultFile !== undefined) await checkResult(findings.task!, resultFile, findings)
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    findings.diagnostics.push(...error.diagnostics)
  }
  return findings
}

function describeTask({ configs, motions }: Task): string {
  const processes = new Set(motions.map(({ process }) => process)).size
  const counts = [plural(processes, 'process', 'processes'), plural(motions.length, 'motion')]
  return `${counts.join(', ')} and ${plural(configs.length, 'configuration')}`
}

export async function check(
  taskFile: string,
  resultFile: string | undefined,
  flags: { json?: boolean },
): Promise<void> {
  const cell = await cellBytesOf(taskFile)
  if (cell) return (await import('../cell/check')).checkCell(taskFile, cell, resultFile, flags)
  const { diagnostics, task, priced } = await examine(taskFile, resultFile)
  const valid = !diagnostics.some(isError)
  if (!valid) process.exitCode = EXIT.badInput
  if (flags.json) {
    return printJson({ valid, cost: priced?.cost, diagnostics: diagnostics.map(toJson) })
  }
  printDiagnostics(diagnostics)
  if (task) print(`${taskFile} is a valid task of ${describeTask(task)}.`)
  if (!priced) return
  print(`${resultFile} is a valid sequence of ${plural(priced.steps.length, 'motion')}.`)
  printTable(costRows(task!, priced))
}
