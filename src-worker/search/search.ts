import { InputError } from '@shared/input/diagnostic'
import { FINAL_PRECISION } from '@shared/runs/basis'
import type { Parameters } from '@shared/search/description'
import { detailsOf, type Fault } from '@shared/search/fault'
import type { Budget, Job, Outcome, Progress, Solution, StopReason, TracePoint } from '@shared/search/job'
import { Finds } from './finds'
import type { Evaluation, Observer } from './observer'
import type { Problem } from './problem'
import { deriveSeed, Random } from './random'
import { Team } from './team'

/** Milliseconds on a clock that all threads share. */
export const now = (): number => performance.timeOrigin + performance.now()

const POLL_MS = 1
const REPORT_MS = 80
/** Verifying solutions for progress reports may take one part in this many of the time. */
const REPORT_SHARE = 12
/** Sums of real costs differ by rounding, so values this close, relatively, count as equal. */
const TOLERANCE = 1e-9
const NONE: readonly number[] = []

export type SearchSettings = Pick<Job, 'seed' | 'budget' | 'parameters' | 'start'>

export interface SearchOptions {
  team?: Team
  /** When the time limit began, by `now()`. */
  startedAt?: number
  onProgress?: (progress: Progress) => void
  observer?: Observer
  /** Checked mode: the engine recomputes all that it works out incrementally, and throws at a difference. */
  checked?: Checked
}

export interface Checked {
  /** The best solution known from elsewhere, which no cut may exclude and no bound exceed. */
  known?: Solution
}

/**
 * The one contract of all algorithms: seed, budget, progress and cancellation, for one lane of a run.
 * Algorithms always minimise; the sign of a maximising problem is turned here, on the way in and out.
 */
export class Search {
  readonly random: Random
  readonly team: Team
  readonly budget: Budget
  readonly parameters: Parameters
  readonly start: Solution | undefined
  /** This lane's share of the evaluation budget. */
  evaluationLimit: number
  /** Without a time limit the outcome must not depend on the clock, nor on the pace of other lanes. */
  readonly repeatable: boolean
  readonly observer: Observer | undefined
  readonly checked: Checked | undefined
  /** Where an algorithm keeps what its description lists under `tracked`. */
  readonly tracked: Record<string, number> = {}
  /** −1 if the problem maximises, else 1. */
  readonly sign: number

  evaluations = 0
  iterations = 0
  bestValue = Infinity
  stopped = false

  private readonly target: number
  private readonly startedAt: number
  private readonly onProgress: SearchOptions['onProgress']
  private stopReason: StopReason = 'completed'
  private readonly finds: Finds
  private readonly faults: Fault[] = []
  /** Calls of the caller's observer or listener that have not returned, as one that has thrown never does. */
  private callsOut = 0
  private lowerBound = -Infinity
  private conflict: string[] = []
  private improvedAt = 0
  private readonly trace: TracePoint[] = []
  private reportedPoints = 0
  private nextReport = 0
  private nextVerify = 0
  /** What verifying a solution takes, in milliseconds. The search ends that much before its time limit. */
  private verifyTime = 0
  private lastPoll = 0
  private pollStride = 1
  private nextPoll = 0
  private starting = false
  private individual = 0
  /** The count of the latest evaluation that the observer was not shown. */
  private passedBy = 0
  /** One object serves every evaluation: making one each time would cost more than most loggers do. */
  private readonly shown: Evaluation = {
    evaluations: 0,
    iteration: 0,
    individual: 0,
    value: NaN,
    raw: NaN,
    transformed: NaN,
    improved: false,
    feasible: true,
    position: NONE,
    violations: NONE,
    penalties: NONE,
    tracked: this.tracked,
  }

  constructor(
    readonly problem: Problem,
    job: SearchSettings,
    options: SearchOptions = {},
  ) {
    this.team = options.team ?? new Team()
    this.startedAt = options.startedAt ?? now()
    this.onProgress = options.onProgress
    this.random = new Random(deriveSeed(job.seed, this.team.lane))
    this.budget = job.budget
    this.parameters = job.parameters
    this.start = job.start
    this.sign = problem.maximize ? -1 : 1
    this.observer = options.observer
    this.checked = options.checked
    this.finds = new Finds(problem)
    const solved = this.sign * (problem.benchmark?.optimum ?? -this.sign * Infinity) + FINAL_PRECISION
    this.target = job.budget.target === undefined ? solved : this.sign * job.budget.target
    this.repeatable = job.budget.timeLimit === undefined || job.budget.evaluations !== undefined
    this.evaluationLimit = Math.ceil(((job.budget.evaluations ?? Infinity) - this.team.lane) / this.team.size)
  }

  get elapsed(): number {
    return now() - this.startedAt
  }

  /** True when no limit is set, so that the algorithm must decide when it has stalled. */
  get unlimited(): boolean {
    const { timeLimit, evaluations, iterations, stall } = this.budget
    return (timeLimit ?? evaluations ?? iterations ?? stall) === undefined
  }

  /** The share of the budget that is used, from 0 to 1. The clock counts only if the run is not repeatable. */
  get share(): number {
    const { timeLimit = Infinity, iterations = Infinity } = this.budget
    const ofTime = this.repeatable ? 0 : this.elapsed / timeLimit
    return Math.min(
      1,
      Math.max(ofTime, this.evaluations / this.evaluationLimit, this.iterations / iterations),
    )
  }

  /** Sets an algorithm's own number of evaluations, if the user has set no limit. */
  limitByDefault(evaluations: number): void {
    if (this.unlimited) this.evaluationLimit = evaluations
  }

  /** Counts evaluations, and returns whether to go on. Cheap enough for every evaluation. */
  spend(count = 1): boolean {
    this.evaluations += count
    if (this.evaluations >= this.nextPoll) this.pace()
    return !this.stopped
  }

  /**
   * Counts, shows and offers one whole evaluation, given in the problem's own sense. Returns the value to
   * minimise, which is Infinity where the objective is undefined.
   */
  record(value: number, solution: ArrayLike<number>): number {
    const cost = Number.isFinite(value) ? this.sign * value : Infinity
    this.evaluations++
    const improved = cost < this.bestValue
    if (this.observer) this.watch(this.observer, value, solution, improved)
    if (improved) this.keep(cost, solution)
    if (this.evaluations >= this.nextPoll) this.pace()
    return cost
  }

  /** Evaluates an algorithm's start, which belongs to no iteration. */
  initialize<T>(create: () => T): T {
    this.starting = true
    const start = create()
    this.starting = false
    this.individual = 0
    this.improvedAt = this.iterations - 1
    return start
  }

  /** Counts an iteration, and returns whether to go on. */
  iterate(): boolean {
    this.iterations++
    this.individual = 0
    if (this.iterations >= (this.budget.iterations ?? Infinity)) this.stop('iterations')
    else if (this.iterations - this.improvedAt > (this.budget.stall ?? Infinity)) this.stop('stall')
    return !this.stopped
  }

  /** Looks at the clock and at Cancel, for phases that evaluate nothing. Returns whether to go on. */
  poll(): boolean {
    const elapsed = this.elapsed
    if (this.team.halted) this.stop(this.team.cancelled ? 'cancelled' : 'completed')
    else if (elapsed + this.verifyTime >= (this.budget.timeLimit ?? Infinity)) this.stop('time')
    else if (this.onProgress && elapsed >= this.nextReport) this.report(this.onProgress, elapsed)
    return !this.stopped
  }

  /**
   * Offers a solution, and returns whether it is the best so far. A list is copied. A function is called
   * only if and when it is needed, so what it reads must stay unchanged until the next improvement.
   */
  improve(value: number, solution: ArrayLike<number> | (() => Solution)): boolean {
    if (!(value < this.bestValue)) return false
    if (this.observer) {
      this.show({
        ...this.describe(this.sign * value, NONE, true),
        get position(): ArrayLike<number> {
          return typeof solution === 'function' ? solution() : solution
        },
      })
    }
    this.keep(value, solution)
    return true
  }

  /** Offers a solution whose value is not known yet. */
  verifyAndImprove(solution: Solution): void {
    const value = this.problem.verify(solution)
    if (this.improve(this.sign * value, solution)) this.finds.vouch({ value, solution })
  }

  /** Announces that verifying a solution is slow, before any has been timed. */
  expectVerifyTime(milliseconds: number): void {
    this.verifyTime = Math.min(milliseconds, (this.budget.timeLimit ?? Infinity) / 3)
    this.nextVerify = this.elapsed + (REPORT_SHARE / 2) * milliseconds
  }

  /** Records a proof that no solution is better than `bound`. */
  raiseBound(bound: number): void {
    if (bound > this.lowerBound) this.lowerBound = bound
    if (this.meetsBound()) this.decide('optimal')
  }

  proveOptimal(): void {
    this.raiseBound(this.bestValue)
  }

  proveInfeasible(conflict: string[]): void {
    this.conflict = conflict
    this.decide('infeasible')
  }

  /**
   * Records that a part of the run has thrown, after which no lane's bound counts. Throws the error on if it is
   * not Seqwright's own, and in checked mode.
   */
  survive(part: Fault['part'], error: unknown): void {
    if (error instanceof InputError || this.callsOut > 0 || this.checked) throw error
    this.faults.push({ part, details: detailsOf(error) })
    this.team.distrustBounds()
    if (part === 'prover') return
    this.stopped = true
    this.stopReason = 'fault'
    if (this.finds.dropInvalid()) this.trimTrace()
  }

  /** Ends this lane. The first reason stands. */
  stop(reason: StopReason): void {
    if (this.stopped) return
    this.stopped = true
    this.stopReason = reason
  }

  outcome(): Outcome {
    const { passedBy, shown } = this
    if (passedBy > shown.evaluations) this.show(this.describe(shown.value, shown.position, false))
    const best = this.finds.best()
    return {
      stopReason: this.stopReason,
      value: best?.value ?? null,
      solution: best?.solution ?? null,
      bound: this.stopReason === 'optimal' ? (best?.value ?? null) : this.bound(),
      conflict: this.conflict,
      elapsed: this.elapsed,
      evaluations: Math.min(this.evaluations, this.evaluationLimit),
      iterations: this.iterations,
      trace: this.trace,
      ...(this.faults.length > 0 && { faults: this.faults }),
    }
  }

  /** Takes out the improvements that were no valid solutions. */
  private trimTrace(): void {
    const reached = this.sign * (this.finds.best()?.value ?? this.sign * Infinity)
    const isFalse = ({ value }: TracePoint): boolean =>
      this.sign * value + TOLERANCE * Math.abs(value) < reached
    while (this.trace.length > 0 && isFalse(this.trace.at(-1)!)) this.trace.pop()
  }

  private keep(value: number, solution: ArrayLike<number> | (() => Solution)): void {
    this.bestValue = value
    this.finds.add(typeof solution === 'function' ? solution : Array.from(solution))
    this.improvedAt = this.iterations
    const evaluations = Math.min(this.evaluations, this.evaluationLimit) * this.team.size
    this.trace.push({ elapsed: this.elapsed, evaluations, value: this.sign * value })
    if (this.meetsBound()) this.decide('optimal')
    else if (value <= this.target) this.decide('target')
  }

  private watch(observer: Observer, value: number, position: ArrayLike<number>, improved: boolean): void {
    if (improved || this.evaluations >= (observer.quietUntil ?? 0))
      this.show(this.describe(value, position, improved))
    else {
      // It may turn out to be the last, which is shown even so.
      this.shown.value = value
      this.shown.position = position
      this.passedBy = this.evaluations
    }
  }

  private show(evaluation: Evaluation): void {
    this.callsOut++
    this.observer?.evaluation?.(evaluation)
    this.callsOut--
  }

  private describe(value: number, position: ArrayLike<number>, improved: boolean): Evaluation {
    const { reading } = this.problem
    const { shown } = this
    shown.evaluations = Math.max(1, Math.min(this.evaluations, this.evaluationLimit))
    shown.iteration = this.starting ? 0 : this.iterations + 1
    shown.individual = this.individual++
    shown.value = shown.raw = shown.transformed = value
    shown.improved = improved
    shown.position = position
    if (reading) {
      shown.raw = reading.raw
      shown.transformed = reading.transformed
      shown.violations = reading.violations
      shown.penalties = reading.penalties
      shown.feasible = reading.feasible
    }
    return shown
  }

  private meetsBound(): boolean {
    const meets = this.bestValue - this.lowerBound <= TOLERANCE * Math.abs(this.bestValue)
    return meets && this.finds.any && this.team.trustsBounds
  }

  private bound(): number | null {
    return Number.isFinite(this.lowerBound) && this.team.trustsBounds ? this.sign * this.lowerBound : null
  }

  /** A proof or a hit target outranks a limit met at the same moment, and ends the other lanes too. */
  private decide(reason: StopReason): void {
    this.stopped = true
    this.stopReason = reason
    if (!this.repeatable) this.team.halt()
  }

  /** Reading the clock costs more than a cheap evaluation, so the stride adapts to about one read per POLL_MS. */
  private pace(): void {
    if (this.evaluations >= this.evaluationLimit) return this.stop('evaluations')
    const time = now()
    const quick = time - this.lastPoll < POLL_MS
    this.pollStride = quick ? Math.min(this.pollStride * 2, 1 << 14) : Math.ceil(this.pollStride / 4)
    this.lastPoll = time
    this.nextPoll = Math.min(this.evaluations + this.pollStride, this.evaluationLimit)
    this.poll()
  }

  private report(onProgress: (progress: Progress) => void, elapsed: number): void {
    // Just before the limit, verifying would only delay the final answer, which is verified anyway.
    const due =
      elapsed >= this.nextVerify && elapsed + 3 * this.verifyTime < (this.budget.timeLimit ?? Infinity)
    const trace = due ? this.trace.slice(this.reportedPoints) : []
    this.reportedPoints += trace.length
    const best = trace.length > 0 ? this.finds.best() : undefined
    this.callsOut++
    onProgress({
      elapsed,
      evaluations: this.evaluations,
      iterations: this.iterations,
      bound: this.bound(),
      trace,
      best,
    })
    this.callsOut--
    if (best) this.nextVerify = elapsed + REPORT_SHARE * (this.elapsed - elapsed)
    this.nextReport = elapsed + (this.reportedPoints > 0 ? REPORT_MS : REPORT_MS / 4)
  }
}
