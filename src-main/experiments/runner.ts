import type { ExperimentStatus, ExperimentSummary, StopRequest } from '@shared/api/experiments'
import type { ProblemSpec } from '@shared/search/problem-spec'
import { withContents } from '../cell/stored-cell'
import { toFailure } from '../failure'
import type { Project } from '../store/project'
import { emptyOutcome } from '@worker/search/merge'
import type { Ending, Executor } from './executor'
import { Pace } from './pace'
import { pairingsOf, hasRun, jobAt, locate } from './schedule'
import { Experiments, type StoredSchedule } from './table'

/** A write waits for the disk, so runs that end within this time of the last one share the next. */
const BATCH_MS = 50
const RENEW_MS = 500
/** How often a run may be lost with its thread or worker before it counts as failed. */
const ATTEMPTS = 3
/** While the project is locked, no more results than this pile up. */
const UNSTORED = 10_000
const PAGE = 1024
const CACHED_PROBLEMS = 64
/** Of the files that cached cells carry, as base64. */
const CACHED_BYTES = 256 * 2 ** 20

const weightOf = (problem: ProblemSpec): number =>
  problem.kind === 'cell'
    ? Object.values(problem.contents ?? {}).reduce((sum, { length }) => sum + length, 0)
    : 0

type Halt = Extract<ExperimentStatus, 'paused' | 'cancelled' | 'interrupted'>

/** Does the runs that an experiment lacks, and stores them as they end. It keeps nothing per run. */
export class Runner {
  /** Rejects only if the project cannot be written. */
  readonly ended: Promise<void>
  private readonly schedule: StoredSchedule
  private readonly pace: Pace
  private readonly problems = new Map<number, ProblemSpec>()
  private readonly unstored: { place: number; ending: Ending }[] = []
  private underWay = 0
  private wake = (): void => {}
  private halt: Halt | null = null
  private failure: unknown
  private timer: NodeJS.Timeout | undefined
  private dueAt = Infinity
  private savedAt = 0

  /** Gives null if the experiment is being run already, here or by another process. */
  static start(
    project: Project,
    id: number,
    executor: Executor,
    onChange: Runner['onChange'],
  ): Runner | null {
    const experiments = new Experiments(project.db)
    const claim = experiments.claim(id, executor.queue)
    return claim === null ? null : new Runner(project, experiments, id, claim, executor, onChange)
  }

  private constructor(
    private readonly project: Project,
    private readonly experiments: Experiments,
    private readonly id: number,
    private readonly claim: string,
    private readonly executor: Executor,
    private readonly onChange: (summary: ExperimentSummary) => void,
  ) {
    this.schedule = experiments.schedule(id)
    this.pace = new Pace(performance.now(), this.schedule.budget.timeLimit ?? null)
    this.ended = this.run()
  }

  stop(how: StopRequest, status: Halt = how === 'pause' ? 'paused' : 'cancelled'): void {
    if (this.halt === null || (this.halt === 'paused' && how === 'cancel')) {
      this.halt = status
      this.executor.stop(how)
      this.wake()
    }
  }

  private async run(): Promise<void> {
    try {
      this.saveWithin(0)
      for (let released = false; !released;) {
        const begun = await this.pass()
        released = await this.onceUnlocked(() => this.release(begun))
      }
    } catch (error) {
      this.fail(error)
    } finally {
      clearTimeout(this.timer)
      this.experiments.abandon(this.claim)
    }
    if (this.failure) throw this.failure
  }

  /** Goes through all places once, and returns how many runs it began. */
  private async pass(): Promise<number> {
    let begun = 0
    const until = async (ready: () => boolean): Promise<void> => {
      while (!ready()) await new Promise<void>((resolve) => (this.wake = resolve))
    }
    for (const place of this.freePlaces()) {
      await until(
        () =>
          this.halt !== null || (this.underWay < this.executor.capacity && this.unstored.length < UNSTORED),
      )
      if (this.halt) break
      begun++
      this.underWay++
      void this.runPlace(place)
        .catch((error) => this.fail(error))
        .finally(() => {
          this.underWay--
          this.wake()
        })
    }
    await until(() => this.underWay === 0)
    this.save()
    return begun
  }

  /** Waits for as long as the project is locked, unless it is being closed. */
  private async onceUnlocked<T>(write: () => T): Promise<T> {
    for (;;) {
      try {
        return await this.project.lock.retry(write)
      } catch (error) {
        if (this.halt !== null || !this.project.lock.met(error)) throw error
      }
    }
  }

  /** Ends the claim, unless repetitions were added or failures retried behind the last pass. */
  private release(begun: number): boolean {
    if (this.unstored.length > 0) this.store()
    return this.project.write(() => {
      const { runs, finished, failed } = this.experiments.summary(this.id)
      const complete = finished + failed >= runs
      if (!complete && !this.halt && begun > 0) return false
      const notice = this.failure ? toFailure(this.failure).message : null
      this.experiments.release(this.claim, complete ? 'finished' : (this.halt ?? 'finished'), notice)
      return true
    })
  }

  private *freePlaces(): Generator<number> {
    const places = (): number => pairingsOf(this.schedule) * this.experiments.summary(this.id).repetitions
    for (let place = 0; place < places();) {
      const end = Math.min(place + PAGE, places())
      const taken = this.experiments.takenPlaces(this.id, place, end)
      for (; place < end; place++) if (!taken.has(place) && hasRun(this.schedule, place)) yield place
    }
  }

  private async runPlace(place: number): Promise<void> {
    const job = { ...jobAt(this.schedule, place), problem: this.problemAt(place) }
    for (let attempt = 1; !this.halt; attempt++) {
      const ending = await this.executor.run(`${this.schedule.key}-${place}`, job)
      if (ending === null) return
      if ('lost' in ending && ending.lost && attempt < ATTEMPTS) continue
      this.unstored.push({ place, ending })
      this.pace.count(performance.now())
      return this.saveWithin(this.savedAt + BATCH_MS - performance.now())
    }
  }

  private revisionAt(place: number): number {
    return this.schedule.problems[locate(this.schedule, place).problem].revisionId
  }

  private problemAt(place: number): ProblemSpec {
    const revisionId = this.revisionAt(place)
    if (!this.problems.has(revisionId)) {
      const weight = [...this.problems.values()].reduce((sum, problem) => sum + weightOf(problem), 0)
      if (this.problems.size >= CACHED_PROBLEMS || weight > CACHED_BYTES) this.problems.clear()
      const { problem } = this.project.revisions.get(revisionId)
      this.problems.set(revisionId, withContents(this.project, problem))
    }
    return this.problems.get(revisionId)!
  }

  private saveWithin(delay: number): void {
    const dueAt = performance.now() + Math.max(0, delay)
    if (dueAt >= this.dueAt - 1) return
    clearTimeout(this.timer)
    this.dueAt = dueAt
    this.timer = setTimeout(() => this.save(), Math.max(0, delay))
  }

  /** Stores the runs that have ended, renews the claim, and obeys what other processes have asked. */
  private save(): void {
    try {
      const request = this.store()
      if (request === undefined) this.stop('cancel', 'interrupted')
      else if (request) this.stop(request)
      this.onChange(this.experiments.summary(this.id))
    } catch (error) {
      if (!this.project.lock.met(error)) this.fail(error)
    }
    this.savedAt = performance.now()
    this.dueAt = Infinity
    this.saveWithin(RENEW_MS)
    this.wake()
  }

  /** The endings wait here until the project has taken them. */
  private store(): ReturnType<Experiments['renew']> {
    const request = this.project.write(() => this.insert(this.unstored))
    this.unstored.length = 0
    return request
  }

  private insert(endings: Runner['unstored']): ReturnType<Experiments['renew']> {
    const { experiments, executor, id } = this
    const { runs, finished, failed } = experiments.summary(id)
    const left = this.pace.timeLeft(
      runs - finished - failed - endings.length,
      executor.threads,
      performance.now(),
    )
    const request = experiments.renew(
      this.claim,
      executor.notice ? null : left,
      executor.notice ?? executor.warning ?? null,
    )
    // The claim lapsed, as in a laptop's sleep, and these places now belong to another process.
    if (request === undefined) return request

    for (const { place, ending } of endings) {
      this.project.runs.insert({
        ...{ place, experimentId: id, revisionId: this.revisionAt(place), job: jobAt(this.schedule, place) },
        ...('outcome' in ending
          ? { status: 'finished', outcome: ending.outcome }
          : { status: 'failed', outcome: ending.kept ?? emptyOutcome('cancelled'), error: ending.error }),
      })
    }
    const failures = endings.filter(({ ending }) => 'error' in ending).length
    experiments.count(id, endings.length - failures, failures)
    return request
  }

  private fail(error: unknown): void {
    this.unstored.length = 0
    this.failure ??= this.project.explain(error)
    this.stop('cancel', 'interrupted')
  }
}
