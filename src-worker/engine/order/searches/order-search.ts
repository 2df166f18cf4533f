import type { Engine } from '../../engine'
import type { Heuristic } from '../../rounds'
import { BeamSearch } from './beam'
import { Breeding } from './breeding'
import type { Contender } from './contender'
import { RuinAndRecreate } from './ruin-and-recreate/ruin-and-recreate'
import { LocalSearch } from '../local-search'
import { Starts } from '../starts/starts'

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
const BREEDING_WEIGHT = { free: 3, ruled: 0.5 }
/** Breeding and the beam keep the choices that rules depend on, so they see only a part of such a task. */
const CONDITIONAL_TRUST = 0.1

/** For tasks with choices or rules: shares a lane among the searches on an order, favouring those that do well. */
export class OrderSearch implements Heuristic {
  private readonly entries: Entry[] = []

  constructor(private readonly engine: Engine) {
    const { size, inner, rules } = engine.compiled
    const local = new LocalSearch(engine)
    const starts = new Starts(local)
    const ruins = new RuinAndRecreate(local, starts)
    const trust = rules.conditional ? CONDITIONAL_TRUST : 1
    this.enter(() => ruins, 1, 0)
    this.enter(
      () => new Breeding(local, starts, ruins),
      trust * BREEDING_WEIGHT[rules.any && !starts.tourLike ? 'ruled' : 'free'],
      40 * size * size,
    )
    // The beam has no randomness, so one lane is enough.
    if (rules.any && !starts.tourLike && engine.search.team.lane === 0)
      this.enter(() => new BeamSearch(local, ruins), trust, 8 * size * inner.length)
  }

  round(): void {
    const { search, incumbent } = this.engine
    const next = this.entries.reduce((a, b) => (b.spent / claimOf(b) < a.spent / claimOf(a) ? b : a))
    const before = search.evaluations
    next.gap = (next.search().round() - incumbent.cost) / (incumbent.cost - Math.max(0, incumbent.bound))
    next.spent += search.evaluations - before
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
