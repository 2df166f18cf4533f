import type { Clock, ComparedProblem, RunRef } from '@shared/compare/comparison'
import type { Parameters } from '@shared/search/description'

/** The best value so far, at each moment when it improved. The lists are equally long. */
export interface Trace {
  evaluations: ArrayLike<number>
  /** Null in logs that keep no time. */
  seconds: ArrayLike<number> | null
  values: ArrayLike<number>
}

/** One run as the analysis sees it, whether it was made here or read from another tool's log. */
export interface RunHistory {
  /** Null for a run that is in no project. */
  ref: RunRef | null
  format: 'seqwright' | 'coco' | 'ioh'
  algorithm: string
  problem: ComparedProblem
  instance: number
  seed: number | null
  parameters: Parameters
  trace: Trace
  /** COCO takes hitting times from the rows of its .dat file alone; `trace` also has those of .tdat. */
  targetTrace?: Trace
  /** How long the run went on, which is usually past its last improvement. */
  length: { evaluations: number; seconds: number | null }
  /** Set if the algorithm is known to have stopped of its own accord, before any limit. */
  completed?: boolean
  /** What it was allowed. Logs do not tell. */
  allowance?: { seconds: number | null; threads: number }
  /** The best value on its problem of any run in its project, also of those that are not compared. */
  bestKnown?: number
  /** The number of evaluations that a COCO index states. It is only cross-checked. */
  statedEvaluations?: number
  /** Parameters of the algorithm that changed during the run, by name. */
  tracked: Record<string, { evaluations: number[]; values: number[] }>
  /** The data file and the line on which the run starts. */
  origin?: { file: string; line: number }
}

/** Keeps the rows that improve on all before them. `evaluations` must not fall. */
export function improvements(evaluations: number[], values: number[], maximize: boolean): Trace {
  const trace = { evaluations: [] as number[], seconds: null, values: [] as number[] }
  let best = maximize ? -Infinity : Infinity
  values.forEach((value, row) => {
    if (!Number.isFinite(value) || !(maximize ? value > best : value < best)) return
    best = value
    trace.evaluations.push(evaluations[row])
    trace.values.push(value)
  })
  return trace
}

/** When the trace first has a value as good as the target, or infinity if it never has. */
export function hittingTime(trace: Trace, clock: Clock, target: number, maximize: boolean): number {
  const { values } = trace
  let low = 0
  let high = values.length
  while (low < high) {
    const middle = (low + high) >>> 1
    if (maximize ? values[middle] >= target : values[middle] <= target) high = middle
    else low = middle + 1
  }
  return low < values.length ? trace[clock]![low] : Infinity
}

/** The index of the last time that is within the budget, or −1. */
export function lastWithin(times: ArrayLike<number>, budget: number): number {
  let low = 0
  let high = times.length
  while (low < high) {
    const middle = (low + high) >>> 1
    if (times[middle] > budget) high = middle
    else low = middle + 1
  }
  return low - 1
}

/** The best value within the budget. A run that has ended keeps its last; one without any has the worst. */
export function valueAt(trace: Trace, clock: Clock, budget: number, maximize: boolean): number {
  const row = lastWithin(trace[clock]!, budget)
  if (row >= 0) return trace.values[row]
  return maximize ? -Infinity : Infinity
}
