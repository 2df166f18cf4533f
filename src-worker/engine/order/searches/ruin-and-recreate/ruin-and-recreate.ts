import type { Search } from '../../../../search/search'
import { Thermostat } from '../../../thermostat'
import { Chain } from './chain'
import type { LocalSearch } from '../../local-search'
import type { Contender } from '../contender'
import { Roulette } from './roulette'
import { removeRelated, removeString } from './ruin'
import { Overlay } from './overlay'
import { Recreator } from './recreate'
import type { Starts } from '../../starts/starts'

/** The share of worsening trials accepted at the start of a cooling lies between these, and falls to a part of that. */
const WARM = 0.08
const MILD = 0.3
const HOT = 0.6
const COOLING = 0.03
/** Trials for each process in the first cooling and at most, and by how much each is longer than the last. */
const FIRST_TRIALS = 5
const MOST_TRIALS = 1000
const GROWTH = 1.5
/** An arm's postures lie in basins that no cooling leaves, so it begins with shorter ones. So does a task that is soon bred. */
const FEW_FIRST_TRIALS = 1
/** How often a cooling starts afresh instead of from the best plan. */
const AFRESH = 0.4
/** The kinds of trial: a chain of exchanges, a random reconnection mended at its cuts, and ruins of up to so many processes. */
const CHAIN = -1
const KICK = 0
const KINDS = [CHAIN, KICK, 5, 15, 30]
/** A recreated order gets a descent if it misses acceptance by fewer temperatures than this. */
const REPRIEVE = 4

/** What a trial takes besides its evaluations, counted in evaluations. */
const TRIAL_OVERHEAD = 60

/** A kick is always much worse at first, so any that could be mended gets its chance. */
const deservesDescent = (kind: number, delta: number, limit: number): boolean =>
  kind === KICK ? delta < Infinity : delta <= limit

/** A cooling ends just before the budget does, to leave time for a descent. */
const progressSince = ({ share }: Search, begun: number): number => (share - begun) / (0.98 * (1 - begun))

/** Adaptive ruin and recreate, with annealing and restarts. */
export class RuinAndRecreate implements Contender {
  /** For each process, how many trials the rest of the budget affords. NaN before the first round, and without a limit. */
  trialsLeft = NaN

  private readonly overlay: Overlay
  private readonly recreator: Recreator
  private readonly chain: Chain
  private readonly kinds = new Roulette(KINDS.length)
  private readonly thermostat: Thermostat
  private readonly firstTrials: number
  private trials: number

  constructor(
    private readonly local: LocalSearch,
    private readonly starts: Starts,
    isSoonBred: boolean,
  ) {
    this.overlay = new Overlay(local.order)
    this.recreator = new Recreator(local.order, this.overlay, local.neighbours, local.engine.search.random)
    this.thermostat = new Thermostat(local.engine.search.random)
    this.chain = new Chain(local)
    this.firstTrials = local.hasPostures || isSoonBred ? FEW_FIRST_TRIALS : FIRST_TRIALS
    this.trials = this.firstTrials * local.order.size
  }

  round(): number {
    const { order, engine } = this.local
    const { search, compiled } = engine
    const first = this.trials === this.firstTrials * order.size
    // Where rules depend on choices, each lane begins with its own. Late in a run a fresh start cannot catch up.
    const afresh = first
      ? search.team.lane > 0 && compiled.rules.conditional
      : search.share < 0.5 && search.random.next() < AFRESH
    if (afresh) this.starts.restart()
    else order.load(engine.incumbent.plan)
    const begun = search.share
    this.cool(WARM * (HOT / WARM) ** search.random.next(), this.trials)
    this.trialsLeft = ((this.trials / order.size) * (1 - search.share)) / (search.share - begun)
    this.trials = Math.min(this.trials * GROWTH, MOST_TRIALS * order.size)
    return NaN
  }

  /** Takes so many trials from the present order, and keeps only those that are no worse. */
  quench(trials: number): void {
    const { local } = this
    this.thermostat.rate = 0
    for (let i = 0; i < trials && local.engine.incumbent.sync(); i++) this.trial()
    local.insist()
  }

  /** A short, mild cooling from the present order. */
  temper(trials: number): void {
    this.cool(MILD, trials)
  }

  /** Goes on with one cooling that lasts from the share `begun` of the budget to its end, until the share `until`. */
  coolToEnd(begun: number, until: number): void {
    const { search } = this.local.engine
    this.anneal(HOT, (done) => (done === 0 || search.share < until ? progressSince(search, begun) : 1))
    if (progressSince(search, begun) >= 1) this.local.descendFully()
  }

  private cool(hot: number, trials: number): void {
    const { search } = this.local.engine
    const begun = search.share
    this.anneal(hot, (done) => Math.max(done / trials, progressSince(search, begun)))
    this.local.descendFully()
  }

  /** Until `progressAt` reaches 1. */
  private anneal(hot: number, progressAt: (trials: number) => number): void {
    const { local } = this
    const { search, incumbent } = local.engine
    // Offering copies the whole plan, so large ones are offered less often.
    const trialsPerOffer = 1 + (local.order.size >> 6)
    for (let i = 0; search.iterate() && incumbent.sync(); i++) {
      if (i % 64 === 0) {
        const progress = progressAt(i)
        if (progress >= 1 && i > 0) break
        this.thermostat.rate = hot * COOLING ** Math.min(1, progress)
      }
      if (i % (4 * local.order.size) === 0) local.rotate()
      this.trial()
      if (i % trialsPerOffer === 0) local.offer()
    }
  }

  private trial(): void {
    const { local, thermostat } = this
    const { order } = local
    const { search } = local.engine
    const before = order.cost
    const spent = search.evaluations
    const allowance = thermostat.allowance() + order.epsilon
    const limit = allowance + (thermostat.rate > 0 ? REPRIEVE * thermostat.temperature : 0)
    const kind = this.kinds.spin(search.random)

    let delta = Infinity
    if (KINDS[kind] !== CHAIN) delta = this.ruinAndRecreate(KINDS[kind], limit)
    else if (this.chain.run(before + allowance)) delta = order.cost - before
    if (deservesDescent(KINDS[kind], delta, limit)) {
      local.settle()
      delta = order.cost - before
    } else local.queue.clear()
    if (delta <= allowance) order.commit()
    else order.rollBack()
    local.check('the cost after a overlay')

    local.spend(TRIAL_OVERHEAD)
    this.kinds.score(kind, delta < -order.epsilon, search.evaluations - spent)
    if (delta > order.epsilon && delta < Infinity) thermostat.observe(delta, delta <= allowance)
  }

  /** Changes the order if the result deserves a descent. Returns the change of cost, or Infinity. */
  private ruinAndRecreate(size: number, limit: number): number {
    const { local, overlay, recreator } = this
    const { random } = local.engine.search
    if (size !== KICK) removeRelated(local, overlay, size)
    else this.kick()
    random.shuffle(overlay.removed, overlay.removedCount)
    const delta = recreator.recreate() ? overlay.delta : Infinity
    local.spend(recreator.evaluations)
    recreator.evaluations = 0
    if (deservesDescent(size, delta, limit)) {
      const predicted = local.order.cost + delta
      overlay.keep(local.queue)
      local.check('the price of a recreated order', predicted)
    } else overlay.discard()
    return delta
  }

  /** Makes a random reconnection, and ruins the order around its cuts. */
  private kick(): void {
    const { local, overlay } = this
    const move = local.proposeReconnection()
    if (move === null) return
    local.apply(move)
    for (const process of local.touched)
      removeString(local, overlay, process, 1 + local.engine.search.random.int(3))
  }
}
