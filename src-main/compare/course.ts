import type { Outcome } from '@shared/search/job'
import { unpackTrace } from '../store/trace'
import type { StoredRun, StoredRuns } from './stored-runs'

export interface Course extends Pick<Outcome, 'trace' | 'elapsed' | 'evaluations'> {
  /** Milliseconds that it was allowed, if it had a limit. */
  timeLimit: number | null
}

/**
 * How a run came to its result. One that continued another is charged with that one's work, or it would seem to
 * have found its start at once. Null if that work is no longer in the project.
 */
export function courseOf(runs: StoredRuns, row: StoredRun, maximize: boolean): Course | null {
  const { elapsed, evaluations } = row
  const own: Course = {
    elapsed,
    evaluations,
    trace: unpackTrace(row.trace),
    timeLimit: JSON.parse(row.budget).timeLimit || null,
  }
  if (!row.continued) return own
  const parent = runs.parentOf(row)
  const before = parent && courseOf(runs, parent, maximize)
  const start = before?.trace.at(-1)?.value
  if (!before || start === undefined) return null
  const gains = own.trace
    .filter(({ value }) => (maximize ? value > start : value < start))
    .map((point) => ({
      ...point,
      elapsed: before.elapsed + point.elapsed,
      evaluations: before.evaluations + point.evaluations,
    }))
  return {
    trace: [...before.trace, ...gains],
    elapsed: before.elapsed + elapsed,
    evaluations: before.evaluations + evaluations,
    timeLimit: own.timeLimit && own.timeLimit + Math.min(before.elapsed, before.timeLimit ?? Infinity),
  }
}
