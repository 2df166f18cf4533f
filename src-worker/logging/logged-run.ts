import { InputError } from '@shared/input/diagnostic'
import type { RunState, LoggedProblem, Logger, RunLogger } from './logger'

/** How a value came about, for problems that transform or penalise it. */
export interface ValueParts {
  readonly raw: number
  readonly transformed: number
  readonly violations?: ArrayLike<number>
  readonly penalties?: ArrayLike<number>
}

const PROBLEM_KEYS = ['suite', 'id', 'name', 'instance', 'dimension'] as const

export const NOTHING: ArrayLike<number> = []

/** One run as a logger sees it: tell it each evaluation, and it keeps the count and the bests. */
export class LoggedRun implements RunState {
  evaluations = 0
  previous = 0
  rawY = NaN
  transformedY = NaN
  currentY = NaN
  rawYBest = NaN
  transformedYBest = NaN
  currentYBest = NaN
  improved = false
  restarted = false
  position = NOTHING
  violations = NOTHING
  penalties = NOTHING
  tracked: Readonly<Record<string, number>> = {}

  private readonly sign: number
  private run: RunLogger | null = null
  private bestCost = Infinity
  private restartAfter = -1

  constructor(
    private readonly logger: Logger,
    private readonly problem: LoggedProblem,
  ) {
    if (typeof logger?.open !== 'function')
      throw new InputError('This is not a logger.', { hint: 'Give one such as new Store().' })
    const missing = PROBLEM_KEYS.find((key) => problem?.[key] === undefined)
    if (missing)
      throw new InputError(`The problem of a logged run has no ${missing}.`, {
        hint: `Give its ${PROBLEM_KEYS.join(', ')}.`,
      })
    this.sign = problem.maximize ? -1 : 1
  }

  get quietUntil(): number {
    return this.run?.quietUntil?.() ?? 0
  }

  /** `count` is the run's total so far, for callers that do not report every evaluation. */
  evaluated(
    position: ArrayLike<number>,
    value: number,
    parts?: ValueParts,
    count = this.evaluations + 1,
  ): void {
    const cost = Number.isFinite(value) ? this.sign * value : Infinity
    this.improved = cost < this.bestCost || this.run === null
    this.restarted = this.restartAfter === this.evaluations
    this.previous = this.evaluations
    this.evaluations = count
    this.position = position
    this.currentY = value
    this.rawY = parts ? parts.raw : value
    this.transformedY = parts ? parts.transformed : value
    this.violations = parts?.violations ?? NOTHING
    this.penalties = parts?.penalties ?? NOTHING
    if (this.improved) {
      this.bestCost = cost
      this.rawYBest = this.rawY
      this.transformedYBest = this.transformedY
      this.currentYBest = value
    }
    this.run ??= this.logger.open(this.problem)
    this.run.log(this)
  }

  /** Moves on to a count by which nothing better was found, and shows the best value in its place. */
  skipTo(count: number): void {
    if (this.run === null || count <= this.evaluations) return
    this.evaluated(
      NOTHING,
      this.currentYBest,
      { raw: this.rawYBest, transformed: this.transformedYBest },
      count,
    )
  }

  /** Marks the next evaluation as the first of a restart. */
  restart(): void {
    if (this.evaluations > 0) this.restartAfter = this.evaluations
  }

  end(): void {
    this.run?.end(this)
    this.run = null
  }
}
