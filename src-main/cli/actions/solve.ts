import { existsSync } from 'node:fs'
import { InputError } from '@shared/input/diagnostic'
import { layOutInPieces } from '@shared/formats/document/json-layout'
import type { Data } from '@shared/formats/document/node'
import { extensionOf, stemOf } from '@shared/formats/lines'
import {
  checkResultFile,
  createResult,
  invalidTaskResult,
  writeLooseResult,
  writeResult,
  type TaskResult,
} from '@shared/formats/result-file'
import { loadTask } from '@shared/formats/task-file'
import type { Job, Outcome } from '@shared/search/job'
import { checkSequence } from '@shared/task/check'
import type { Task } from '@shared/task/model'
import { omissionsOf } from '@shared/task/omissions'
import { costUnitOf } from '@shared/task/units'
import { readUserFile } from '../../files/read'
import { seqTextOf } from '../../files/seq-text'
import { writeWholeFile } from '../../files/write'
import { cellBytesOf } from '../cell/detect'
import { amount, boundRows, costRows } from '../cost-rows'
import type { SolveFlags } from '../flags'
import { skippedWarnings } from '../cell/output'
import { print, printDiagnostics, printTable } from '../output'
import { describeRun, runFromFlags } from '../run'

const SHOWN_MOTIONS = 40
/** In motions. */
const LARGE_TASK = 20_000

/** V8 lets a heap grow fourfold between collections, and every thread holds a copy of the task. */
async function collectGarbageSooner(): Promise<void> {
  const { setFlagsFromString } = await import('node:v8')
  setFlagsFromString('--heap-growing-percent=40')
}

function printResult(result: Data): void {
  for (const piece of layOutInPieces(result)) process.stdout.write(piece)
}

function sequenceText({ MotionIDs }: TaskResult, written: boolean): string {
  const motions = MotionIDs.slice(1, -1)
  const shown = motions.slice(0, SHOWN_MOTIONS).join(' ')
  if (motions.length <= SHOWN_MOTIONS) return shown
  return `${shown} … (${motions.length} motions${written ? '' : '; -o or --json gives all'})`
}

function printSummary(task: Task, job: Job, outcome: Outcome, result: TaskResult, written: boolean): void {
  const priced = outcome.solution && checkSequence(task, outcome.solution)
  const rows = [['Search', describeRun(job, outcome)]]
  if (!priced?.valid) {
    const exists = outcome.stopReason === 'infeasible' ? 'No solution exists.' : result.StatusMessage
    print([exists, ...outcome.conflict.map((rule) => `  ${rule}`)].join('\n'))
    return printTable(rows)
  }
  printTable([
    ...costRows(task, priced),
    ...boundRows(priced.cost, result.Optimal ? null : result.LowerBound, (bound) =>
      amount(bound, costUnitOf(task)),
    ),
    ['Sequence', sequenceText(result, written)],
    ...rows,
  ])
}

/** Programs that read only the result learn of an invalid task from its StatusCode. A typo must not cost an earlier result. */
async function reportInvalid(error: unknown, { output, json }: SolveFlags): Promise<never> {
  if (!(error instanceof InputError)) throw error
  const result = invalidTaskResult(error.diagnostics, Date.now())
  if (json) printResult(result)
  if (output !== undefined && extensionOf(output) !== '.tour' && !existsSync(output)) {
    await writeWholeFile(output, await writeLooseResult(result, output))
  }
  throw error
}

export async function solve(file: string, flags: SolveFlags & { quiet?: boolean }): Promise<void> {
  const cell = await cellBytesOf(file)
  if (cell) return (await import('../cell/solve')).solveCell(file, cell, flags)
  const { output, project } = flags
  if (output !== undefined) checkResultFile(output)
  let task!: Task
  const { job, outcome } = await runFromFlags(flags, file, async () => {
    const bytes = await readUserFile(file)
    const loaded = await loadTask(bytes, file).catch((error) => reportInvalid(error, flags))
    if (!flags.quiet) printDiagnostics(loaded.diagnostics)
    task = loaded.task
    if (!flags.quiet) printDiagnostics(skippedWarnings(omissionsOf(task), file))
    if (task.motions.length > LARGE_TASK) await collectGarbageSooner()
    return {
      name: stemOf(file),
      problem: { kind: 'sequencing', task },
      text: project ? seqTextOf(bytes, file) : null,
    }
  })
  const result = createResult(task, outcome, { ...job, created: Date.now() })
  // The answer is printed even if it cannot be written.
  try {
    if (output !== undefined) {
      const isJson = extensionOf(output) === '.json'
      await writeWholeFile(output, isJson ? layOutInPieces(result) : await writeResult(task, result, output))
    }
  } finally {
    if (flags.json) printResult(result)
    else if (!flags.quiet) printSummary(task, job, outcome, result, output !== undefined)
  }
}
