import type { RunRecord } from '../api/runs'
import { detourTimeOf, type Cycle, type Skipped } from '../cell/cycle'
import { unitOf } from '../charts/sequence'
import { formatCount, formatDuration, formatNumber, formatPercent, plural } from '../display'
import { gapOf, STOP_REASON_TITLES } from './status'
import { isMaximized, type ProblemSpec } from '../search/problem-spec'
import { omissionsOf } from '../task/omissions'
import type { PricedSequence } from '../task/check'
import type { Task } from '../task/model'

export interface Figure {
  label: string
  value: string
  detail: string
}

/** A run with what it solved. `task`, `priced` and `listed` are null for other problems than tasks. */
export interface SolvedRun {
  run: RunRecord
  problem: ProblemSpec
  task: Task | null
  priced: PricedSequence | null
  /** The task in its author's order. */
  listed: PricedSequence | null
  /** Of a cell that has a solution. */
  cycle: Cycle | null
}

export function amountOf({ problem, task }: SolvedRun, value: number | null): string {
  const unit = problem.kind === 'cell' ? 's' : task ? unitOf(task) : ''
  return `${formatNumber(value)} ${value === null ? '' : unit}`.trim()
}

/** What a run's value is called. */
export const quantityOf = ({ problem, task }: SolvedRun): string =>
  problem.kind === 'cell' ? 'cycle time' : task ? 'cost' : 'value'

/** The work that a run's result leaves out. A task lost it when it was imported. */
export const skippedIn = ({ cycle, task }: SolvedRun): Skipped[] =>
  cycle?.skipped ?? (task ? omissionsOf(task) : [])

export function omissionOf(solved: SolvedRun): string | null {
  const { length } = skippedIn(solved)
  const whole = solved.cycle ? 'cycle' : 'task'
  return length > 0
    ? `${plural(length, 'operation')} cannot be done, and ${length === 1 ? 'is' : 'are'} left out of the ${whole}.`
    : null
}

function bestFigure(solved: SolvedRun): Figure {
  const { stopReason, best } = solved.run
  const detail = stopReason ? STOP_REASON_TITLES[stopReason] : best === null ? 'None yet' : 'Best so far'
  const label = solved.problem.kind === 'cell' ? 'Cycle time' : solved.task ? 'Cost' : 'Best value'
  return { label, value: amountOf(solved, best), detail }
}

/** The share of the listed order's cost that the run saves. */
export const savingOf = ({ run: { best }, listed }: SolvedRun): number | null =>
  listed && best !== null ? (listed.cost - best) / Math.abs(listed.cost) || 0 : null

function savingFigure(solved: SolvedRun): Figure {
  const { listed } = solved
  const detail = listed ? `Listed order: ${amountOf(solved, listed.cost)}` : 'The listed order breaks a rule'
  return { label: 'Saving', value: formatPercent(savingOf(solved)), detail }
}

function operationsFigure({ operations, skipped }: Cycle): Figure {
  const detail = skipped.length > 0 ? `${formatNumber(skipped.length)} skipped` : 'None skipped'
  return { label: 'Operations', value: formatNumber(operations.length), detail }
}

function detourFigure(cycle: Cycle): Figure {
  const { length } = cycle.detours
  const detail = length > 0 ? plural(length, 'detour') : 'No detour is needed'
  return { label: 'Avoiding collisions', value: `${detourTimeOf(cycle).toFixed(2)} s`, detail }
}

function gapFigure(solved: SolvedRun): Figure {
  const detail = `${isMaximized(solved.problem) ? 'Upper' : 'Lower'} bound: ${amountOf(solved, solved.run.bound)}`
  return { label: 'Gap', value: formatPercent(gapOf(solved.run)), detail }
}

/** The figures that head a run's page and its report. */
export function figuresOf(solved: SolvedRun, algorithm: string, brief = false): Figure[] {
  const { run, problem, task, cycle } = solved
  return [
    bestFigure(solved),
    ...(task && !brief ? [savingFigure(solved)] : []),
    ...(cycle && !brief ? [operationsFigure(cycle), detourFigure(cycle)] : []),
    ...(gapOf(run) !== null && !brief ? [gapFigure(solved)] : []),
    {
      label: problem.kind === 'cell' ? 'Search time' : 'Time',
      value: formatDuration(run.elapsed),
      detail: `${formatCount(run.evaluations)} evaluations`,
    },
    { label: 'Algorithm', value: algorithm, detail: `Seed ${run.seed}, ${plural(run.threads, 'thread')}` },
  ]
}
