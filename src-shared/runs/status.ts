import type { RunStatus, RunSummary } from '../api/runs'
import type { StopReason } from '../search/job'

export const STATUS_TITLES: Record<RunStatus, string> = {
  queued: 'Queued',
  running: 'Running',
  finished: 'Finished',
  cancelled: 'Cancelled',
  failed: 'Failed',
  interrupted: 'Interrupted',
}

export const STOP_REASON_TITLES: Record<StopReason, string> = {
  optimal: 'Proven optimal',
  infeasible: 'Proven to have no solution',
  target: 'Reached the target',
  time: 'Reached the time limit',
  evaluations: 'Used all evaluations',
  iterations: 'Used all iterations',
  stall: 'Stopped improving',
  cancelled: 'Cancelled',
  completed: 'The algorithm came to its end',
  fault: 'Ended by a fault in Seqwright',
}

export const isActive = ({ status }: Pick<RunSummary, 'status'>): boolean =>
  status === 'queued' || status === 'running'

/** A run's state in a word or two. "Optimal" and "No solution" are said only when proven. */
export function statusTitleOf({ status, stopReason, best }: RunSummary): string {
  if (status !== 'finished') return STATUS_TITLES[status]
  if (stopReason === 'optimal') return 'Optimal'
  if (stopReason === 'infeasible') return 'No solution'
  return best === null ? 'None found' : 'Finished'
}

/** How much of the budget is spent, from 0 to 1, or null if it does not tell when the run will end. */
export function spentOf({ budget, elapsed, evaluations, iterations }: RunSummary): number | null {
  const shares = [
    budget.timeLimit && elapsed / budget.timeLimit,
    budget.evaluations && evaluations / budget.evaluations,
    budget.iterations && iterations / budget.iterations,
  ].filter((share) => share !== undefined)
  return shares.length > 0 ? Math.min(1, Math.max(...shares)) : null
}
