import type { Plan } from '../compile/compiled-task'
import type { Engine } from '../engine'
import { WorkQueue } from '../work-queue'
import { ChoiceOptimiser, NARROW, WIDE } from './choices'
import { arrivingEnd, leavingEnd } from './ends'
import type { Move } from './moves/move'
import { Neighbourhood } from './moves/neighbourhood'
import { Reconnection } from './moves/reconnection'
import { Neighbours } from './neighbours'
import { Order } from './order'

/** How far to each side of a change `settle` chooses anew. */
const WINDOW = 1
/**
 * With more options than this to a process on average, a shortest path is too dear to run after every change. An arm
 * gains so much from it, as its posture can seldom change at one process alone, that it may have more.
 */
const RECHOSEN_OPTIONS = { usual: 24, inJointSpace: 300 }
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
  /** The processes next to the cuts of the move that was last applied. */
  readonly touched = new Int32Array(6)
  readonly hasChoices: boolean
  /** Whether the choices are configurations of an arm. */
  readonly hasPostures: boolean
  private readonly rechooses: boolean
  private readonly positions: Int32Array
  private spentOnWide = 0

  constructor(
    readonly engine: Engine,
    plan: Plan = engine.incumbent.plan,
  ) {
    const { compiled, costs } = engine
    this.order = new Order(compiled, costs, plan)
    engine.survey?.onChange(() => this.order.reprice((leg) => this.queueEnds(leg)))
    this.neighbours = new Neighbours(compiled, costs)
    this.neighbourhood = new Neighbourhood(this.order, this.neighbours)
    this.choices = new ChoiceOptimiser(this.order, () => this.spend())
    this.queue = new WorkQueue(compiled.size)
    this.hasChoices = compiled.inner.length > compiled.size
    this.hasPostures = this.hasChoices && compiled.places.dimensions > 3
    const mostOptions = RECHOSEN_OPTIONS[this.hasPostures ? 'inJointSpace' : 'usual']
    this.rechooses = this.hasChoices && compiled.inner.length <= mostOptions * compiled.size
    this.positions = new Int32Array(compiled.size)
  }

  /** Charges the moves priced since the last call to the budget, and returns whether to go on. */
  spend(extra = 1): boolean {
    const { selection } = this.neighbourhood
    const count = extra + selection.evaluations + this.choices.evaluations
    selection.evaluations = this.choices.evaluations = 0
    return this.engine.search.spend(count)
  }

  /** Makes a move that was chosen at these prices, and queues the processes that it touches. */
  apply(move: Move, prices = this.neighbourhood.plain.prices): void {
    this.touch(0, move.firstCut)
    this.touch(2, move.secondCut)
    this.touch(4, move.thirdCut)
    this.make(move, prices)
    for (let i = 0; i < this.touched.length; i++) this.queue.push(this.touched[i])
  }

  /** The same without the queue, for a walk that does not descend. */
  make(move: Move, prices = this.neighbourhood.plain.prices): void {
    const { checker } = this.engine
    if (checker === null) return move.apply()
    const before = prices.total()
    const price = move.price(prices)
    move.apply()
    this.check('the cost after a move')
    checker.cost('the price of a move', before + price, prices.total())
    checker.cost('the gain that led to a move', before + move.delta, prices.total())
  }

  /** In checked mode, the order must be valid and have this cost. */
  check(what: string, cost = this.order.cost): void {
    this.engine.checker?.plan(what, this.order.plan, cost)
  }

  /** A random valid reconnection, if a few draws find one. */
  proposeReconnection(): Reconnection | null {
    for (let tries = 0; tries < 20; tries++) {
      const move = this.neighbourhood.propose(this.engine.search.random, Infinity)
      if (move instanceof Reconnection) return move
    }
    return null
  }

  /** Applies improving moves around the queued processes until there are none. */
  descend(): void {
    const { queue, neighbourhood, order } = this
    this.check('the cost before a descent')
    while (queue.length > 0) {
      const move = neighbourhood.findBest(queue.pop(), -order.epsilon)
      if (move) this.apply(move)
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
    this.insist()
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
    if (incumbent.isBeatenBy(this.order.cost)) incumbent.offer(this.order.plan, !this.engine.search.stopped)
  }

  /** Offering may show legs to be dearer than they seemed. This mends the order and offers again, until none is. */
  insist(): void {
    const { survey, search } = this.engine
    for (let revision = survey?.revision; ; revision = survey?.revision) {
      this.offer()
      if (revision === survey?.revision) return
      if (search.stopped) return this.offer()
      this.settle()
      this.order.commit()
    }
  }

  private queueEnds(leg: number): void {
    this.queue.push(this.order.processAtEnd(leavingEnd(leg)))
    this.queue.push(this.order.processAtEnd(arrivingEnd(leg)))
  }

  private touch(slot: number, leg: number): void {
    this.touched[slot] = this.order.processAtEnd(leavingEnd(leg))
    this.touched[slot + 1] = this.order.processAtEnd(arrivingEnd(leg))
  }
}
