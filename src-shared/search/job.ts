import type { Skipped } from '../cell/cycle'
import type { LogRequest, RunLog } from '../logging/run-log'
import type { Parameters } from './description'
import type { Fault } from './fault'
import type { ProblemSpec } from './problem-spec'

/** A run ends at the first limit that it meets. With none, the algorithm's own stall rule ends it. */
export interface Budget {
  /** Milliseconds, set-up included. */
  timeLimit?: number
  /** Over all threads together. */
  evaluations?: number
  iterations?: number
  /** Iterations in a row without improvement. */
  stall?: number
  /** Stop at a value this good or better. */
  target?: number
}

/** Every kind of solution is a list of numbers: a `Sequence`, a position, a permutation or bits. */
export type Solution = readonly number[]

/** All that decides a run. Without a time limit, the same job gives the same outcome. */
export interface Job {
  problem: ProblemSpec
  algorithm: string
  parameters: Parameters
  seed: number
  threads: number
  budget: Budget
  /** A solution to continue from. */
  start?: Solution
  /** What to record beyond the improvements. It has no effect on the search. */
  log?: LogRequest
}

/** One improvement of the best value. */
export interface TracePoint {
  /** Milliseconds since the run began. */
  elapsed: number
  evaluations: number
  value: number
}

/** Values here and in `Outcome` are in the problem's own sense, so larger is better when it maximises. */
export interface Progress {
  elapsed: number
  evaluations: number
  iterations: number
  /** No solution can be better than this. */
  bound: number | null
  /** The improvements since the last report. */
  trace: TracePoint[]
  /** Present when there is a new best solution, which has been verified. */
  best?: { value: number; solution: Solution }
}

export type StopReason =
  | 'optimal'
  | 'infeasible'
  | 'target'
  | 'time'
  | 'evaluations'
  | 'iterations'
  | 'stall'
  | 'cancelled'
  | 'completed'
  | 'fault'

export interface Outcome {
  /** `optimal` and `infeasible` are proofs. `fault` means that no lane got to its end. */
  stopReason: StopReason
  /** Null when nothing was found; `stopReason` tells whether something could exist. */
  value: number | null
  solution: Solution | null
  bound: number | null
  /** For an infeasible task, the rules that conflict, a sentence each. */
  conflict: string[]
  elapsed: number
  evaluations: number
  iterations: number
  trace: TracePoint[]
  /** Of a cell: the operations that cannot be done, and that the solution leaves out. */
  skipped?: Skipped[]
  /** Present if parts of the run broke down. It then has its best checked solution, and no bound or proof. */
  faults?: Fault[]
  /** What the job's `log` asked for, from the first lane. */
  log?: RunLog
}
