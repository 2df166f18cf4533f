import type { Plan } from '../../compile/compiled-task'
import type { Engine } from '../../engine'
import type { Heuristic } from '../../rounds'
import { isTourWithChoices } from '../../tour/choices'
import { LocalSearch } from '../local-search'
import { Starts } from '../starts/starts'
import { BeamSearch } from './beam'
import { Breeding } from './breeding'
import type { Contender } from './contender'
import { Recombination } from './recombination'
import { RuinAndRecreate } from './ruin-and-recreate/ruin-and-recreate'
import { TourBreeding } from './tour-breeding'

interface Entry {
  search(): Contender
  /** Its claim on the lane, against 1 for ruin-and-recreate, before its results count. */
  weight: number
  /** Evaluations. It starts at about what a first round takes, so a large task gets to it only in a long run. */
  spent: number
  /** By what share its last round missed the incumbent. */
  gap: number
}

/** Crossover breaks rules, and mending them undoes much of what it gained. */
const BREEDING_WEIGHT = { tour: 30, free: 3, ruled: 0.5 }
/** Breeding and the beam keep the choices that rules depend on, so they see only a part of such a task. */
const CONDITIONAL_TRUST = 0.1
/** The tasks that are bred as tours. A first population takes as long as so many trials for each process, and more if they are many. */
const BRED_AS_TOUR = { leastProcesses: 400, mostOptions: 16, trials: 20, trialsPerProcess: 0.005 }
/** Another tour-like task with choices and so many processes does best in one long cooling, unless each gets more trials. */
const ONE_COOLING = { processes: 700, trials: 500 }
/** In that cooling, lanes take over each other's gains after each such share of the budget. */
const SLICE = 0.025

/** For tasks with choices or rules: shares a lane among the searches on an order, favouring those that do well. */
export class OrderSearch implements Heuristic {
  private readonly entries: Entry[] = []
  private readonly local: LocalSearch
  private readonly ruins: RuinAndRecreate
  private made: Recombination | undefined
  /** With fewer trials left after the first round, the rest is one cooling. */
  private leastTrials = 0
  /** The share of the budget at which that began. */
  private coolingSince: number | null = null

  constructor(private readonly engine: Engine) {
    const { compiled, search, survey } = engine
    const { size, inner, rules } = compiled
    const local = (this.local = new LocalSearch(engine))
    const starts = new Starts(local)
    const isTour =
      size >= BRED_AS_TOUR.leastProcesses &&
      inner.length <= BRED_AS_TOUR.mostOptions * size &&
      !survey &&
      !local.hasPostures &&
      isTourWithChoices(compiled)
    const ruins = (this.ruins = new RuinAndRecreate(local, starts, isTour))
    const trust = rules.conditional ? CONDITIONAL_TRUST : 1
    this.enter(() => ruins, 1, 0)
    if (isTour) {
      this.enter(() => new TourBreeding(local, ruins), BREEDING_WEIGHT.tour, 1)
      this.leastTrials = BRED_AS_TOUR.trials + BRED_AS_TOUR.trialsPerProcess * size
      return
    }
    if (size >= ONE_COOLING.processes && starts.tourLike && local.hasChoices)
      this.leastTrials = ONE_COOLING.trials
    this.enter(
      () => new Breeding(local, starts, ruins, this.recombination),
      trust * BREEDING_WEIGHT[rules.any && !starts.tourLike ? 'ruled' : 'free'],
      40 * size * size,
    )
    // The beam has no randomness, so one lane is enough.
    if (rules.any && !starts.tourLike && search.team.lane === 0)
      this.enter(() => new BeamSearch(local, ruins), trust, 8 * size * inner.length)
  }

  round(): void {
    const { search, incumbent } = this.engine
    if (this.coolingSince !== null) return this.coolOn(this.coolingSince)
    const next = this.entries.reduce((a, b) => (b.spent / claimOf(b) < a.spent / claimOf(a) ? b : a))
    const before = search.evaluations
    const earlier = incumbent.plan
    next.gap = (next.search().round() - incumbent.cost) / (incumbent.cost - Math.max(0, incumbent.bound))
    next.spent += search.evaluations - before
    if (this.ruins.trialsLeft < this.leastTrials) {
      this.local.order.load(incumbent.plan)
      this.coolingSince = search.share
      return
    }
    this.leastTrials = 0
    for (const plan of [this.local.order.plan.slice(), earlier, incumbent.takeReceived()]) this.absorb(plan)
  }

  /** Made when first needed, as that takes the neighbours of all processes. */
  private get recombination(): Recombination {
    return (this.made ??= new Recombination(this.local))
  }

  /** A plan that is worse than the best may still be better in parts. */
  private absorb(plan: Plan | null): void {
    const { incumbent, search } = this.engine
    if (!plan || plan === incumbent.plan || search.stopped) return
    this.local.order.load(incumbent.plan)
    this.recombination.absorb(plan)
    this.local.insist()
  }

  private coolOn(since: number): void {
    const { incumbent, search } = this.engine
    this.ruins.coolToEnd(since, search.share + SLICE)
    const received = incumbent.takeReceived()
    if (received && !search.stopped) this.recombination.absorb(received)
    this.local.offer()
  }

  private enter(create: () => Contender, weight: number, spent: number): void {
    let search: Contender | undefined
    this.entries.push({ search: () => (search ??= create()), weight, spent, gap: NaN })
  }
}

function claimOf({ weight, gap }: Entry): number {
  if (gap < 1e-6) return 3 * weight
  return gap > 0.1 ? weight / 5 : weight
}
