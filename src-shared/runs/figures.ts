import type { RunRecord } from '../api/runs'
import { detourTimeOf, type Cycle, type Skipped } from '../cell/cycle'
import { capitalize, formatCount, formatDuration, formatNumber, formatPercent, plural } from '../display'
import { isMaximized, type ProblemSpec } from '../search/problem-spec'
import type { PricedSequence } from '../task/check'
import type { Task } from '../task/model'
import { omissionsOf } from '../task/omissions'
import { unitOf } from '../task/units'
import { boundOf, describeBest, describeValue, formatValue, gapOf, type WithBasis } from './basis'
import { describeCost, otherSavings, savingsOf, shareSaved } from './saving'
import { STOP_REASON_TITLES } from './status'

export interface Figure {
  label: string
  value: string
  detail: string
}

/** A run with what it solved. `task`, `priced` and `listed` are null for other problems than tasks. */
export interface SolvedRun {
  run: WithBasis<RunRecord>
  problem: ProblemSpec
  task: Task | null
  priced: PricedSequence | null
  /** The task in its author's order. */
  listed: PricedSequence | null
  /** Of a cell that has a solution. */
  cycle: Cycle | null
  /** The seconds that the cycle's operations take in listed order. Null if no way was found, and absent until known. */
  listedTime?: number | null
}

/** What a run's value is called. */
export function quantityOf({ run, task }: SolvedRun): string {
  if (run.basis.optimum !== null) return 'distance to the optimum'
  return run.kind === 'cell' ? 'cycle time' : task ? 'cost' : 'best value'
}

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

export function bestFigure(solved: SolvedRun): Figure {
  const { run, task, priced } = solved
  const figure = (value: string, detail: string): Figure => ({
    label: capitalize(quantityOf(solved)),
    value,
    detail,
  })
  if (run.best === null) return figure(describeBest(run), run.stopReason ? 'None found' : 'None yet')
  if (run.basis.optimum !== null)
    return figure(formatValue(run.best, run.basis), `The optimum is ${formatNumber(run.basis.optimum)}`)
  if (run.kind === 'cell') return figure(describeBest(run), 'Every move, the work and the waits')
  if (task && priced) return figure(describeBest(run), capitalize(describeCost(task, priced)))
  return figure(describeBest(run), isMaximized(solved.problem) ? 'Greater is better' : 'Less is better')
}

function sequenceFigures({ task, priced, listed }: SolvedRun): Figure[] {
  if (!task || !priced) return []
  const travelOf = ({ split }: PricedSequence): string =>
    describeValue(split.travel, { unit: unitOf(task), optimum: null })
  const baseline = listed ? `Listed order: ${travelOf(listed)}` : 'The listed order breaks a rule'
  const isAllTravel = priced.cost === priced.split.travel
  const savings = listed && savingsOf(task, priced, listed)
  const bases = savings ? [['Of idle travel', ...otherSavings(savings)].join('; ')] : []
  return [
    ...(isAllTravel ? [] : [{ label: 'Idle travel', value: travelOf(priced), detail: baseline }]),
    {
      label: 'Saving',
      value: formatPercent(savings?.travel),
      detail: [...bases, ...(isAllTravel || !savings ? [baseline] : [])].join('. '),
    },
  ]
}

export function cycleSavingFigure({ time }: Cycle, listedTime: SolvedRun['listedTime']): Figure {
  if (typeof listedTime !== 'number') {
    const detail =
      listedTime === null ? 'No way was found in listed order' : 'The listed order is not timed yet'
    return { label: 'Saving', value: formatPercent(null), detail }
  }
  const detail = `Of the cycle time. Listed order: ${describeValue(listedTime, { unit: 's', optimum: null })}`
  return { label: 'Saving', value: formatPercent(shareSaved(listedTime, time)), detail }
}

export function operationsFigure({ operations, skipped }: Cycle): Figure {
  const detail = skipped.length > 0 ? `${formatNumber(skipped.length)} skipped` : 'None skipped'
  return { label: 'Operations', value: formatNumber(operations.length), detail }
}

function detourFigure(cycle: Cycle): Figure {
  const { length } = cycle.detours
  const detail = length > 0 ? plural(length, 'detour') : 'No detour is needed'
  return { label: 'Avoiding collisions', value: `${detourTimeOf(cycle).toFixed(2)} s`, detail }
}

function gapFigures({ run, problem }: SolvedRun): Figure[] {
  const bound = describeValue(boundOf(run), run.basis)
  const detail = `To the best ${isMaximized(problem) ? 'upper' : 'lower'} bound, ${bound}`
  return gapOf(run) === null ? [] : [{ label: 'Gap', value: formatPercent(gapOf(run)), detail }]
}

function searchFigure({ elapsed, evaluations, stopReason }: RunRecord): Figure {
  const count = `${formatCount(evaluations)} evaluations`
  const parts =
    stopReason === 'evaluations'
      ? [`Used all ${count}`]
      : [stopReason ? STOP_REASON_TITLES[stopReason] : 'So far', count]
  return { label: 'Search time', value: formatDuration(elapsed), detail: parts.join('; ') }
}

/** The figures that head a run's page and its report. */
export function figuresOf(solved: SolvedRun, algorithm: string, brief = false): Figure[] {
  const { run, cycle, listedTime } = solved
  const ofCycle = cycle
    ? [cycleSavingFigure(cycle, listedTime), operationsFigure(cycle), detourFigure(cycle)]
    : []
  return [
    bestFigure(solved),
    ...(brief ? [] : [...sequenceFigures(solved), ...ofCycle, ...gapFigures(solved)]),
    searchFigure(run),
    { label: 'Algorithm', value: algorithm, detail: `Seed ${run.seed}, ${plural(run.threads, 'thread')}` },
  ]
}
