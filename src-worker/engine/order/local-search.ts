import type { Plan } from '../compile/compiled-task'
import type { Engine } from '../engine'
import { WorkQueue } from '../work-queue'
import { ChoiceOptimiser, NARROW, WIDE } from './choices'
import type { Move } from './moves/move'
import { Neighbourhood } from './moves/neighbourhood'
import { Neighbours } from './neighbours'
import { Order } from './order'

/** How far to each side of a change `settle` chooses anew. */
const WINDOW = 1
/** With more options than this to a process on average, a shortest path is too dear to run after every change. */
const RECHOSEN_OPTIONS = 24
/** The wide beam over the choices is exact but dear, so it gets this share of all evaluations. */
const WIDE_SHARE = 0.2

/** An order with its moves, and descent by them. The named strategies and the engine's own search build on it. */
export class LocalSearch {
  readonly order: Order
  readonly neighbours: Neighbours
  readonly neighbourhood: Neighbourhood
  readonly choices: ChoiceOptimiser
  /** The processes around which an improving move may exist. */
  readonly queue: WorkQueue
  readonly hasChoices: boolean
  private readonly rechooses: boolean
  private readonly positions: Int32Array
  private spentOnWide = 0

  constructor(
    readonly engine: Engine,
    plan: Plan = engine.incumbent.plan,
  ) {
    const { compiled, costs } = engine
    this.order = new Order(compiled, costs, plan)
    this.neighbours = new Neighbours(compiled, costs)
    this.neighbourhood = new Neighbourhood(this.order, this.neighbours)
    this.choices = new ChoiceOptimiser(this.order, () => this.spend())
    this.queue = new WorkQueue(compiled.size)
    this.hasChoices = compiled.inner.length > compiled.size
    this.rechooses = this.hasChoices && compiled.inner.length <= RECHOSEN_OPTIONS * compiled.size
    this.positions = new Int32Array(compiled.size)
  }

  /** Charges the moves priced since the last call to the budget, and returns whether to go on. */
  spend(extra = 1): boolean {
    const count = extra + this.neighbourhood.evaluations + this.choices.evaluations
    this.neighbourhood.evaluations = this.choices.evaluations = 0
    return this.engine.search.spend(count)
  }

  apply(move: Move): void {
    this.make(move)
    for (let i = 0; i < move.touched.length; i++) this.queue.push(move.touched[i])
  }

  /** Applies a move without queueing the processes that it touches. */
  make(move: Move): void {
    const { checker } = this.engine
    if (checker === null) return move.apply()
    const predicted = this.neighbourhood.surchargedCost() + move.delta
    move.apply()
    this.check('the cost after a move')
    checker.cost('the price of a move', predicted, this.neighbourhood.surchargedCost())
  }

  /** In checked mode, the order must be valid and have this cost. */
  check(what: string, cost = this.order.cost): void {
    this.engine.checker?.plan(what, this.order.plan, cost)
  }

  /** Makes `neighbourhood.best` a random valid reconnection, if a few draws find one. */
  proposeReconnection(): boolean {
    const { neighbourhood, engine } = this
    for (let tries = 0; tries < 20; tries++) {
      if (neighbourhood.propose(engine.search.random, Infinity) && neighbourhood.best.option < 0) return true
    }
    return false
  }

  /** Applies improving moves around the queued processes until there are none. */
  descend(): void {
    const { queue, neighbourhood, order } = this
    this.check('the cost before a descent')
    while (queue.length > 0) {
      if (neighbourhood.findBest(queue.pop(), -order.epsilon)) this.apply(neighbourhood.best)
      if (!this.spend()) queue.clear()
    }
  }

  /** Chooses anew in short windows around the queued processes, and then descends. */
  settle(): void {
    const { queue, order, positions } = this
    const count = this.rechooses ? queue.length : 0
    for (let i = 0; i < count; i++) positions[i] = order.position[queue.at(i)]
    if (count > 1) positions.subarray(0, count).sort()
    for (let i = 0; i < count; i++) {
      const from = Math.max(1, positions[i] - WINDOW)
      while (i + 1 < count && positions[i + 1] - positions[i] <= 2 * WINDOW + 1) i++
      this.choices.optimise(from, Math.min(order.size - 1, positions[i] + WINDOW))
    }
    this.descend()
  }

  descendEverywhere(): void {
    for (const process of this.order.processAt) this.queue.push(process)
    this.descend()
    this.offer()
  }

  /** Descends in turn with the shortest path over the choices, until neither helps. */
  descendFully(): void {
    do this.descendEverywhere()
    while (
      this.optimiseChoices(this.spentOnWide <= WIDE_SHARE * this.engine.search.evaluations ? WIDE : NARROW)
    )
    this.order.commit()
  }

  /** Returns whether the cost fell. */
  optimiseChoices(width: number): boolean {
    const { search } = this.engine
    if (!this.hasChoices || !this.spend()) return false
    const before = search.evaluations
    const improved = this.choices.optimise(1, this.order.size - 1, width)
    this.spend()
    this.check('the cost after choosing anew')
    if (width === WIDE) this.spentOnWide += search.evaluations - before
    return improved
  }

  /** A closed loop has no first process, so this lets another one be the one that stays put. */
  rotate(): void {
    const { plan, size, compiled } = this.order
    const shift = compiled.anchored ? 0 : this.engine.search.random.int(size)
    this.order.load(plan.map((_, i) => plan[(i + shift) % size]))
  }

  offer(): void {
    const { incumbent } = this.engine
    if (incumbent.isBeatenBy(this.order.cost)) incumbent.offer(this.order.plan)
  }
}
