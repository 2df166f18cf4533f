import type { Outcome, Progress, TracePoint } from '@shared/search/job'
import { conclude, emptyOutcome, mergeOutcomes, mergeTraces } from '@worker/search/merge'

/** Brings an outcome so far up to date, in place. */
export function applyProgress(outcome: Outcome, { trace, best, ...counts }: Progress): void {
  Object.assign(outcome, counts, best)
  for (const point of trace) outcome.trace.push(point)
}

/** What the lanes of a run have reported so far, and the same as one stream of progress. */
export class Tally {
  /** A lane that never returns is represented by what it last reported. */
  readonly lanes: Outcome[]
  private unreported: TracePoint[] = []
  private lastPoint: TracePoint | undefined
  private lastValue: number | null = null

  constructor(
    threads: number,
    private readonly maximize: boolean,
  ) {
    this.lanes = Array.from({ length: threads }, () => emptyOutcome('completed'))
  }

  add(lane: number, progress: Progress): void {
    applyProgress(this.lanes[lane], progress)
    this.unreported = this.unreported.concat(progress.trace)
  }

  /** What has happened since the last call. */
  takeProgress(): Progress {
    const { elapsed, evaluations, iterations, bound, value, solution } = mergeOutcomes(
      this.lanes.map((lane) => ({ ...lane, trace: [] })),
      this.maximize,
    )
    const improved = value !== this.lastValue
    this.lastValue = value
    const best = improved && value !== null && solution ? { value, solution } : undefined
    return { elapsed, evaluations, iterations, bound, trace: this.takeTrace(), best }
  }

  outcome(): Outcome {
    return conclude(this.lanes, this.maximize)
  }

  /** One lane's report can come after another's later one; its points are moved up so time never runs back. */
  private takeTrace(): TracePoint[] {
    const known = this.lastPoint ? [this.lastPoint] : []
    const since = this.lastPoint?.elapsed ?? 0
    const fresh = this.unreported.map((point) => ({ ...point, elapsed: Math.max(point.elapsed, since) }))
    const trace = mergeTraces([known, fresh], this.maximize)
    this.unreported = []
    this.lastPoint = trace.at(-1)
    return trace.slice(known.length)
  }
}
