import { detailsOf } from '@shared/search/fault'
import type { Job, Outcome, Progress, StopReason } from '@shared/search/job'
import { isMaximized } from '@shared/search/problem-spec'
import { pluginOf } from '@worker/registry'
import { now } from '@worker/search/search'
import { cancel, createSeats, markLost, Team, type Seat } from '@worker/search/team'
import { Tally } from './tally'
import { ThreadLostError, type Thread } from './thread'

/** How long a lane may ignore Cancel or the time limit before its thread is terminated. */
const GRACE_MS = 1000
/** What a task gets on top, for each motion, to reach its threads and have its listed order checked. */
const GRACE_MS_PER_MOTION = 0.1
/** The same as GRACE_MS once another lane has brought an answer, with a share of the time limit on top. */
const STRAGGLER_MS = 30
const STRAGGLER_SHARE = 0.03
const PROGRESS_MS = 100
/** Node fires a timer at once if it is set for longer than this. */
const LONGEST_TIMER_MS = 2 ** 31 - 1

export interface RunOptions {
  /** Cancels the run, which then gives its best so far. */
  signal?: AbortSignal
  /** When the time limit began, by `now()`. By default, when the run gets its threads. */
  startedAt?: number
  /** A CSV file for every evaluation of a one-thread run. It is no part of a Job, which may come from a cluster. */
  history?: string
  onStart?: () => void
  onProgress?: (progress: Progress) => void
}

/** One run on its threads: starts the lanes, merges what they report, and ends those that will not stop. */
export class TeamRun {
  private readonly seats: Seat[]
  private readonly tally: Tally
  private readonly startedAt: number
  private readonly active = new Set<number>()
  private readonly timers = new Set<NodeJS.Timeout>()
  private nextProgress = 0
  private progressDue = false
  private failure: unknown

  constructor(
    private readonly job: Job,
    private readonly threads: Thread[],
    private readonly options: RunOptions,
  ) {
    this.seats = createSeats(threads.length)
    this.tally = new Tally(threads.length, isMaximized(job.problem))
    this.startedAt = options.startedAt ?? now()
  }

  async run(): Promise<Outcome> {
    const { signal } = this.options
    const stop = (): void => this.cancel()
    const { timeLimit = Infinity } = this.job.budget
    const { problem } = this.job
    const grace =
      GRACE_MS + (problem.kind === 'sequencing' ? GRACE_MS_PER_MOTION * problem.task.motions.length : 0)
    // Loading a cell and judging its operations cannot be cut short, so its clock starts with the first report.
    if (problem.kind !== 'cell')
      this.after(this.startedAt + timeLimit + grace - now(), () => this.abandon('time'))
    if (signal?.aborted) stop()
    signal?.addEventListener('abort', stop)
    await Promise.all(this.threads.map((_, lane) => this.runLane(lane)))
    signal?.removeEventListener('abort', stop)
    for (const timer of this.timers) clearTimeout(timer)
    if (this.failure) throw this.failure
    return this.tally.outcome()
  }

  private async runLane(lane: number): Promise<void> {
    this.active.add(lane)
    try {
      const options = { seat: this.seats[lane], startedAt: this.startedAt, history: this.options.history }
      const outcome = await this.threads[lane].runLane(this.job, options, (progress) =>
        this.report(lane, progress),
      )
      this.active.delete(lane)
      this.tally.lanes[lane] = outcome
      if (this.active.size > 0) this.hurryOthers(outcome)
    } catch (error) {
      // An abandoned lane is no longer active, and its loss is no failure.
      if (!this.active.delete(lane)) return
      // A user's algorithm can end its thread in ways that are no fault of ours.
      if (error instanceof ThreadLostError && !pluginOf(this.job.algorithm)) return this.lose(lane, error)
      this.failure ??= error
      this.cancel()
    }
  }

  /** The lane counts with what it last reported, and the others go on. */
  private lose(lane: number, error: ThreadLostError): void {
    const faults: Outcome['faults'] = [{ part: 'thread', details: detailsOf(error.cause ?? error) }]
    Object.assign(this.tally.lanes[lane], { stopReason: 'fault', faults })
    markLost(this.seats[lane])
  }

  private hurryOthers({ stopReason, solution }: Outcome): void {
    const over = stopReason === 'time' || new Team(this.seats[0]).halted
    if (!over || (solution === null && stopReason !== 'infeasible')) return
    const share = STRAGGLER_SHARE * (this.job.budget.timeLimit ?? 0)
    this.after(Math.min(GRACE_MS, STRAGGLER_MS + share), () => this.abandon('completed'))
  }

  private cancel(): void {
    cancel(this.seats[0])
    this.after(GRACE_MS, () => this.abandon('cancelled'))
  }

  private abandon(stopReason: StopReason): void {
    for (const lane of this.active) {
      Object.assign(this.tally.lanes[lane], { stopReason, elapsed: now() - this.startedAt })
      void this.threads[lane].terminate()
    }
    this.active.clear()
  }

  private report(lane: number, progress: Progress): void {
    const first = this.tally.lanes.every(({ value }) => value === null) && progress.best !== undefined
    this.tally.add(lane, progress)
    if (first && this.job.problem.kind === 'cell')
      this.after((this.job.budget.timeLimit ?? Infinity) + GRACE_MS, () => this.abandon('time'))
    if (!this.options.onProgress) return
    if (first || now() >= this.nextProgress) return this.sendProgress()
    if (!this.progressDue)
      this.after(this.nextProgress - now(), () => this.progressDue && this.sendProgress())
    this.progressDue = true
  }

  private sendProgress(): void {
    this.progressDue = false
    this.nextProgress = now() + PROGRESS_MS
    this.options.onProgress?.(this.tally.takeProgress())
  }

  private after(delay: number, action: () => void): void {
    if (delay > LONGEST_TIMER_MS) return
    const timer = setTimeout(
      () => {
        this.timers.delete(timer)
        // If this thread was held up, answers may be waiting; they are read before an immediate runs.
        setImmediate(() => this.active.size > 0 && action())
      },
      Math.max(0, delay),
    )
    this.timers.add(timer)
  }
}
