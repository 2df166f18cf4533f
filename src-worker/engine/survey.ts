import type { Task } from '@shared/task/model'
import type { Search } from '../search/search'
import { listAt } from './compile/arrays'
import { costOf, type CompiledTask, type Plan } from './compile/compiled-task'
import { LegCosts } from './compile/leg-costs'
import { surchargeOf, type Stop, type Surveyor } from './surveyor'

/** The leg from one option to another or, if `to` is INSIDE, the legs inside one. */
interface Stretch {
  from: number
  to: number
}
const INSIDE = -1

/** More tries at one surcharge seldom lower it. */
const MOST_REFINEMENTS = 8

/** What one lane's survey tells the others. */
export interface SurveyNews {
  stretches: (Stretch & { impassable: boolean })[]
  surveyor: unknown
}

/**
 * A lane's own copy of the costs, to which surcharges are added as plans come to need them. Searches work on these.
 * Proofs cannot, since a surcharge is that of the way that was found, and there may be a better one.
 */
export class Survey {
  readonly compiled: CompiledTask
  readonly costs: LegCosts
  /** Counts the changes of costs. */
  revision = 0

  /** By key: what has been added so far, and whether that is final. */
  private readonly charged = new Map<number, number>()
  private readonly settled = new Set<number>()
  private readonly refinements = new Map<number, number>()
  private readonly listeners: (() => void)[] = []
  private unsent: SurveyNews['stretches'] = []

  constructor(
    task: Task,
    stated: CompiledTask,
    private readonly surveyor: Surveyor,
    private readonly search: Search,
    /** A surcharge that rules a plan out. Infinity would spoil the differences that moves are priced by. */
    private readonly prohibitive: number,
  ) {
    const places = { ...stated.places, matrix: stated.places.matrix?.slice() ?? null }
    this.compiled = { ...stated, places, inner: stated.inner.slice(), integral: false }
    this.costs = new LegCosts(task, places)
  }

  onChange(listener: () => void): void {
    this.listeners.push(listener)
  }

  /**
   * Finds out what a plan really costs, quick looks first, for as long as that may be under `ceiling`. Returns whether
   * it is, and all of it is known. A caller that will come back may be `lazy`: it then gets the chance to avoid what the
   * quick looks found, before anything slow is done.
   */
  certify(plan: Plan, ceiling: number, lazy = false): boolean {
    const { revision } = this
    let cost = costOf(this.compiled, this.costs, plan)
    if (cost >= ceiling) return false
    const open = this.stretchesOf(plan).filter((stretch) => !this.isSettled(stretch))
    for (const stretch of open) cost += this.glance(stretch)
    if (lazy && this.revision > revision && !open.every((stretch) => this.isSettled(stretch))) cost = Infinity
    for (const stretch of open) {
      if (cost >= ceiling) break
      if (this.isSettled(stretch)) continue
      this.search.poll()
      cost += this.survey(stretch)
      if (!this.isSettled(stretch)) cost = Infinity
    }
    if (this.revision > revision) this.announce()
    return cost < ceiling
  }

  /** Tries to lower one surcharge of a certified plan: the greatest among those that have had the fewest tries. */
  refine(plan: Plan): void {
    const triesOf = (stretch: Stretch): number => this.refinements.get(this.keyOf(stretch)) ?? 0
    const [stretch] = this.surchargedIn(plan)
      .filter((stretch) => triesOf(stretch) < MOST_REFINEMENTS)
      .sort((a, b) => triesOf(a) - triesOf(b) || this.chargeOf(b) - this.chargeOf(a))
    if (!stretch) return
    this.refinements.set(this.keyOf(stretch), triesOf(stretch) + 1)
    const stops = this.stopsOf(stretch)
    for (let i = 1; i < stops.length; i++) this.surveyor.refine(stops[i - 1], stops[i])
  }

  /** Takes up what has lowered the surcharges of a certified plan. */
  review(plan: Plan): void {
    const changes = this.surchargedIn(plan).map((stretch) => this.glance(stretch))
    if (changes.some((change) => change !== 0)) this.announce()
  }

  news(): SurveyNews {
    const stretches = this.unsent
    this.unsent = []
    return { stretches, surveyor: this.surveyor.news() }
  }

  learn({ stretches, surveyor }: SurveyNews): void {
    this.surveyor.learn(surveyor)
    const { length } = this.unsent
    for (const stretch of stretches) {
      if (stretch.impassable && !this.isSettled(stretch)) this.settle(stretch, Infinity)
      else if (!stretch.impassable) this.glance(stretch)
    }
    this.unsent.length = length
    if (stretches.length > 0) this.announce()
  }

  private stretchesOf(plan: Plan): Stretch[] {
    const { steps, anchored } = this.compiled
    const stretches: Stretch[] = []
    plan.forEach((from, i) => {
      stretches.push({ from, to: plan[(i + 1) % plan.length] })
      if ((anchored && i === 0) || steps.start[from + 1] - steps.start[from] > 1)
        stretches.push({ from, to: INSIDE })
    })
    return stretches
  }

  private surchargedIn(plan: Plan): Stretch[] {
    return this.stretchesOf(plan).filter((stretch) => this.chargeOf(stretch) > 0)
  }

  private chargeOf(stretch: Stretch): number {
    return this.charged.get(this.keyOf(stretch)) ?? 0
  }

  /** This and the next two return by how much the stretch's cost has changed. */
  private glance(stretch: Stretch): number {
    const surcharge = surchargeOf(this.stopsOf(stretch), (from, to) => this.surveyor.glance(from, to))
    if (surcharge !== undefined) return this.settle(stretch, surcharge)
    if (this.charged.has(this.keyOf(stretch))) return 0
    this.unsent.push({ ...stretch, impassable: false })
    return this.charge(
      stretch,
      surchargeOf(this.stopsOf(stretch), (from, to) => this.surveyor.guess(from, to))!,
    )
  }

  private survey(stretch: Stretch): number {
    const surcharge = surchargeOf(this.stopsOf(stretch), (from, to) => this.surveyor.survey(from, to))
    if (surcharge === undefined) return 0
    if (surcharge === Infinity) {
      for (const from of [stretch.from, stretch.to].filter((option) => option !== INSIDE))
        if (listAt(this.compiled.steps, from).some((step) => this.surveyor.isCutOff(step)))
          this.settle({ from, to: INSIDE }, Infinity)
    }
    return this.settle(stretch, surcharge)
  }

  private settle(stretch: Stretch, surcharge: number): number {
    this.settled.add(this.keyOf(stretch))
    if (surcharge > 0 && surcharge !== this.chargeOf(stretch))
      this.unsent.push({ ...stretch, impassable: surcharge === Infinity })
    return this.charge(stretch, surcharge === Infinity ? this.prohibitive : surcharge)
  }

  private charge(stretch: Stretch, surcharge: number): number {
    const { inner, mirror, entry, exit } = this.compiled
    const { from, to } = stretch
    const key = this.keyOf(stretch)
    const change = surcharge - this.chargeOf(stretch)
    if (surcharge > 0 || this.charged.has(key) || !this.settled.has(key)) this.charged.set(key, surcharge)
    if (change === 0) return 0
    this.revision++
    if (to !== INSIDE) this.costs.surcharge(exit[from], entry[to], change)
    else for (const option of new Set([from, mirror[from]])) if (option >= 0) inner[option] += change
    return change
  }

  /** Options that share their places share their legs, and an option shares its inside with its mirror. */
  private keyOf({ from, to }: Stretch): number {
    const { entry, exit, mirror, places } = this.compiled
    if (to === INSIDE) return -1 - Math.max(from, mirror[from])
    return Math.min(exit[from], entry[to]) * places.count + Math.max(exit[from], entry[to])
  }

  private isSettled(stretch: Stretch): boolean {
    return this.settled.has(this.keyOf(stretch))
  }

  private stopsOf({ from, to }: Stretch): Stop[] {
    const { steps, closingSteps, anchored } = this.compiled
    const within = (option: number): Stop[] =>
      anchored && option === 0 ? [...closingSteps, null, ...listAt(steps, 0)] : [...listAt(steps, option)]
    return to === INSIDE ? within(from) : [within(from).at(-1)!, within(to)[0]]
  }

  private announce(): void {
    for (const listener of this.listeners) listener()
  }
}
