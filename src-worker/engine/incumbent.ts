import type { Search } from '../search/search'
import type { Checker } from './checked/checker'
import { costOf, sequenceOf, type CompiledTask, type Plan } from './compile/compiled-task'
import type { LegCosts } from './compile/leg-costs'
import type { Survey, SurveyNews } from './survey'

/** Lanes compare notes after this many evaluations, or after this many for each process if that is more. */
const EPOCH = { least: 400_000, perProcess: 200 }
/** A run without limits ends after this many evaluations without progress, or as many as it took to get there. */
const PATIENCE = { least: 3_000_000, perProcess: 40_000, most: 100_000_000, progress: 1e-4 }
/** With a greater gap than this, a good sequence reads as a poor one. */
const FAR_BOUND = 0.05

/** A compiled task with its costs. */
export interface Pricing {
  compiled: CompiledTask
  costs: LegCosts
  /** Null unless the run is in checked mode. */
  checker: Checker | null
}

interface Note {
  /** Left out when the others have it already. */
  plan: Plan | null
  bound: number
  /** Set once the sender has stalled, which ends the run. */
  stalled: boolean
  survey: SurveyNews | undefined
}

/** The best plan that a lane knows, and its exchange with the other lanes. */
export class Incumbent {
  cost = Infinity
  bound = -Infinity
  /** The count of evaluations at which the best last got better. */
  improvedAt = 0

  /** For so many evaluations without progress, a run without limits waits for a proof. */
  awaitsProof = 0
  /** And for so many, for a bound that is worth showing. */
  awaitsBound = 0

  private readonly compiled: CompiledTask
  /** The least stated cost of all plans that were offered. A proof that none beats the best holds only up to this. */
  private leastStated = Infinity
  private received: Plan | null = null
  private unsent = false
  private stalled = false
  private nextEpoch: number
  private readonly epoch: number
  private readonly patience: number
  private milestone = { cost: Infinity, evaluations: 0 }

  constructor(
    readonly stated: Pricing,
    private readonly survey: Survey | null,
    private readonly search: Search,
    public plan: Plan,
  ) {
    const compiled = (this.compiled = stated.compiled)
    this.nextEpoch = this.epoch = Math.max(EPOCH.least, EPOCH.perProcess * compiled.size)
    this.patience = Math.min(PATIENCE.most, Math.max(PATIENCE.least, PATIENCE.perProcess * compiled.size))
    this.offer(plan)
    this.raiseBound(compiled.bound)
  }

  costOf(plan: Plan): number {
    const { compiled, costs } = this.survey ?? this.stated
    return costOf(compiled, costs, plan)
  }

  /** Whether a cost is below the best by more than rounding. */
  isBeatenBy(cost: number): boolean {
    return cost + 1e-11 * Math.abs(cost) < this.cost
  }

  /**
   * Prices a valid plan afresh, so that no drift of a running total gets out, and keeps a copy if it is the best.
   * `lazy` is for the survey.
   */
  offer(plan: Plan, lazy = false): boolean {
    let cost = costOf(this.compiled, this.stated.costs, plan)
    this.stated.checker?.offered(plan, cost)
    this.leastStated = Math.min(this.leastStated, cost)
    if (this.survey) cost = this.survey.certify(plan, this.cost, lazy) ? this.costOf(plan) : Infinity
    if (!this.isBeatenBy(cost)) return false
    const kept = (this.plan = plan.slice())
    this.cost = cost
    this.unsent = true
    this.improvedAt = this.search.evaluations
    this.search.improve(cost, () => sequenceOf(this.compiled, kept))
    if (!this.compiled.complete) this.stopAtBound()
    return true
  }

  /** The latest plan that another lane has sent since the last call, better or not. */
  takeReceived(): Plan | null {
    const { received } = this
    this.received = null
    return received
  }

  /** Takes a bound on the compiled task. It holds for the task only if no option was left out. */
  raiseBound(bound: number): void {
    if (this.survey) bound = Math.min(bound, this.leastStated)
    const rounded = this.compiled.integral ? Math.ceil(bound - 1e-6 - 1e-9 * Math.abs(bound)) : bound
    this.stated.checker?.bounded(rounded)
    if (!(rounded > this.bound)) return
    this.bound = Math.min(rounded, this.cost)
    if (this.compiled.complete) this.search.raiseBound(this.bound)
    else this.stopAtBound()
  }

  /** Call this often. Once an epoch, it trades plans and bounds and applies the stall rule. Returns whether to go on. */
  sync(): boolean {
    const { search } = this
    if (search.evaluations >= this.nextEpoch && !search.stopped) {
      this.nextEpoch = search.evaluations + this.epoch
      this.survey?.refine(this.plan)
      this.trade()
      this.review()
      if (search.unlimited && this.hasStalled()) this.stall()
    }
    return !search.stopped
  }

  stall(): void {
    this.stalled = true
    this.search.stop('stall')
  }

  /** Tells the other lanes how this one ended, so that a proof or a hit target ends them too. */
  close(): void {
    if (!this.search.repeatable) return
    this.trade()
    this.review()
  }

  /** A repeatable run waits for all lanes at each epoch; a timed one takes whatever has arrived. */
  private trade(): void {
    const { team, repeatable } = this.search
    if (team.size === 1) return
    const { bound, stalled, survey } = this
    const own: Note = { plan: this.unsent ? this.plan : null, bound, stalled, survey: survey?.news() }
    if (!repeatable) team.post(own)
    for (const note of repeatable ? team.gather(own) : team.poll<Note>()) {
      if (!note || note === own) continue
      if (note.survey) survey!.learn(note.survey)
      if (note.plan) this.offer((this.received = note.plan))
      this.raiseBound(note.bound)
      if (note.stalled) this.search.stop('stall')
    }
    this.unsent = false
  }

  /** The best plan gets cheaper when one of its surcharges does. */
  private review(): void {
    if (!this.survey) return
    this.survey.review(this.plan)
    this.offer(this.plan)
  }

  /** With options left out, meeting the bound proves nothing, but nothing better can be found either. */
  private stopAtBound(): void {
    const met = this.cost - this.bound <= 1e-9 * Math.abs(this.cost)
    if (met && this.search.team.trustsBounds) this.search.stop('completed')
  }

  private hasStalled(): boolean {
    const { evaluations } = this.search
    if (this.cost + PATIENCE.progress * Math.abs(this.cost) < this.milestone.cost)
      this.milestone = { cost: this.cost, evaluations }
    const provable = this.search.team.trustsBounds && this.bound < this.leastStated
    const isFar = this.cost - this.bound > FAR_BOUND * Math.abs(this.cost)
    const forProof = provable ? Math.max(this.awaitsProof, isFar ? this.awaitsBound : 0) : 0
    const patience = Math.max(this.patience, forProof, Math.min(PATIENCE.most, this.milestone.evaluations))
    return evaluations - this.milestone.evaluations > patience
  }
}
