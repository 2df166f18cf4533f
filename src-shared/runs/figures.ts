import type { RunRecord } from '../api/runs'
import { unitOf } from '../charts/sequence'
import { formatCount, formatDuration, formatNumber, formatPercent, plural } from '../display'
import { gapOf, STOP_REASON_TITLES } from './status'
import { isMaximized, type ProblemSpec } from '../search/problem-spec'
import type { PricedSequence } from '../task/check'
import type { Task } from '../task/model'

export interface Figure {
  label: string
  value: string
  detail: string
}

/** A run with what it solved. The last three are null for other problems than tasks. */
export interface SolvedRun {
  run: RunRecord
  problem: ProblemSpec
  task: Task | null
  priced: PricedSequence | null
  /** The task in its author's order. */
  listed: PricedSequence | null
}

export const amountOf = ({ task }: SolvedRun, value: number | null): string =>
  `${formatNumber(value)} ${task && value !== null ? unitOf(task) : ''}`.trim()

function bestFigure(solved: SolvedRun): Figure {
  const { stopReason, best } = solved.run
  const detail = stopReason ? STOP_REASON_TITLES[stopReason] : best === null ? 'None yet' : 'Best so far'
  return { label: solved.task ? 'Cost' : 'Best value', value: amountOf(solved, best), detail }
}

/** The share of the listed order's cost that the run saves. */
export const savingOf = ({ run: { best }, listed }: SolvedRun): number | null =>
  listed && best !== null ? (listed.cost - best) / Math.abs(listed.cost) || 0 : null

function savingFigure(solved: SolvedRun): Figure {
  const { listed } = solved
  const detail = listed ? `Listed order: ${amountOf(solved, listed.cost)}` : 'The listed order breaks a rule'
  return { label: 'Saving', value: formatPercent(savingOf(solved)), detail }
}

function gapFigure(solved: SolvedRun): Figure {
  const detail = `${isMaximized(solved.problem) ? 'Upper' : 'Lower'} bound: ${amountOf(solved, solved.run.bound)}`
  return { label: 'Gap', value: formatPercent(gapOf(solved.run)), detail }
}

/** The figures that head a run's page and its report. */
export function figuresOf(solved: SolvedRun, algorithm: string, brief = false): Figure[] {
  const { run, task } = solved
  return [
    bestFigure(solved),
    ...(task && !brief ? [savingFigure(solved)] : []),
    ...(gapOf(run) !== null && !brief ? [gapFigure(solved)] : []),
    {
      label: 'Time',
      value: formatDuration(run.elapsed),
      detail: `${formatCount(run.evaluations)} evaluations`,
    },
    { label: 'Algorithm', value: algorithm, detail: `Seed ${run.seed}, ${plural(run.threads, 'thread')}` },
  ]
}
