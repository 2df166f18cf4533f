import { requireCutHolds, requireRowHolds, walkOf } from '../checked/cuts'
import { requireThat } from '../checked/require'
import type { Plan } from '../compile/compiled-task'
import type { Engine } from '../engine'
import { highsRuntime } from '../highs'
import { Branching, WHOLE } from './branching'
import { Separator, type Cut } from './cuts'
import { Network } from './network'
import { Relaxation, type Limit } from './relaxation'

const CUTS_PER_ROUND = 40
/** A fractional node is split once three rounds of cuts have closed less than this share of its gap. */
const TAILING_OFF = 0.01

interface Branch {
  limits: Limit[]
  bound: number
  /** The bound after each round of cuts. */
  history: number[]
}

/** Branch and cut over HiGHS's simplex. It can be paused, so that it shares a lane with a heuristic. */
export class BranchAndCut {
  private readonly separator: Separator
  private readonly branching: Branching
  /** Ordered so that the last has the least bound. */
  private readonly open: Branch[] = []
  private current: Branch | undefined = { limits: [], bound: -Infinity, history: [] }
  /** From the root: no plan that uses an arc costs less than this. */
  private readonly boundWith: Float64Array
  private prunedAt = Infinity
  private gaveUp = false

  private constructor(
    private readonly engine: Engine,
    private readonly network: Network,
    private readonly relaxation: Relaxation,
  ) {
    this.separator = new Separator(engine.compiled, network)
    this.branching = new Branching(network, relaxation, (limits) => this.valueUnder(limits))
    this.boundWith = new Float64Array(network.cost.length).fill(-Infinity)
  }

  /** Null if the network would have more legs than this. The caller disposes of the result. */
  static async create(engine: Engine, mostLegs: number): Promise<BranchAndCut | null> {
    const { compiled, costs, incumbent, search } = engine
    const network = Network.of(compiled, mostLegs)
    if (!network) return null
    const highs = await highsRuntime()
    if (!search.poll()) return null
    network.addLegs(costs)
    return new BranchAndCut(
      engine,
      network,
      new Relaxation(highs, compiled, network, Math.abs(incumbent.cost)),
    )
  }

  /** Whether the incumbent has since become so much cheaper that the solver's tolerances are too coarse for it. */
  get outdated(): boolean {
    return 4 * Math.abs(this.engine.incumbent.cost) < this.relaxation.magnitude
  }

  /** Works for about so many evaluations. */
  advance(effort: number): void {
    const { search, incumbent } = this.engine
    const deadline = search.evaluations + effort
    while (this.current && !this.gaveUp && search.evaluations < deadline && incumbent.sync()) {
      if (this.refine(this.current)) this.moveOn()
      if (this.outdated) return
      const least = Math.min(this.current?.bound ?? Infinity, this.open.at(-1)?.bound ?? Infinity)
      incumbent.raiseBound(Math.min(least, incumbent.cost))
    }
  }

  dispose(): void {
    this.relaxation.dispose()
  }

  private isHopeless(bound: number): boolean {
    const { incumbent, compiled } = this.engine
    const margin = 1e-9 * Math.abs(incumbent.cost)
    return bound + (compiled.integral ? Math.max(0, 1 - 1e-5 - margin) : margin) >= incumbent.cost
  }

  /** One solve and one round of cuts. Returns whether the branch is dealt with. */
  private refine(branch: Branch): boolean {
    const { relaxation } = this
    const { search, incumbent } = this.engine
    const status = this.solve()
    this.gaveUp = status === 'unfinished'
    if (this.gaveUp && search.unlimited) incumbent.stall()
    if (status !== 'solved') return status === 'infeasible'
    branch.bound = Math.max(branch.bound, relaxation.value)
    if (this.isHopeless(branch.bound)) return true
    if (branch.limits.length === 0) this.learnFromRoot()

    const candidates = this.branching.candidates()
    const earlier = branch.history.at(-3) ?? -Infinity
    branch.history.push(branch.bound)
    const stalling =
      candidates.length > 0 &&
      branch.bound - earlier <
        TAILING_OFF * (incumbent.cost - branch.bound) * (branch.limits.length === 0 ? 0.1 : 1)
    const cuts = stalling
      ? []
      : this.separator.separate(relaxation.flowByArc(), CUTS_PER_ROUND, (work) => search.spend(work))
    if (search.stopped) return false
    if (this.engine.checker?.best) this.check(cuts, this.engine.checker.best)
    if (cuts.length > 0) {
      if (branch.bound > earlier) relaxation.dropSlackRows()
      if (branch.limits.length === 0) this.pruneArcs()
      relaxation.addCuts(cuts)
      search.spend(cuts.length * relaxation.arcs.length)
      return false
    }
    if (candidates.length === 0) incumbent.offer(this.network.planOf(relaxation.arcs, relaxation.flow))
    else {
      if (branch.limits.length === 0) this.pruneArcs()
      const { limits, bound } = branch
      const halves = this.branching.split(limits, candidates, incumbent.cost - bound)
      const slot = this.open.findLastIndex((other) => other.bound >= bound) + 1
      this.open.splice(slot, 0, ...halves.map((half) => ({ limits: half, bound, history: [] })))
    }
    return true
  }

  /** Checked mode: the best known plan keeps every cut, and loses no arc while it is the better one. */
  private check(cuts: Cut[], best: { plan: Plan; cost: number }): void {
    const { network, relaxation } = this
    const walk = walkOf(network, best.plan)
    const whole = walk.every((arc) => relaxation.arcs.includes(arc))
    requireThat(whole || this.isHopeless(best.cost), 'an arc of a better plan was deleted')
    for (const cut of cuts) {
      requireCutHolds(network, cut, walk)
      if (whole) requireRowHolds(relaxation.rowOf(cut), relaxation.arcs, walk)
    }
  }

  private solve(): ReturnType<Relaxation['solve']> {
    const { search } = this.engine
    const status = this.relaxation.solve(() => search.poll())
    search.spend(Math.ceil(this.relaxation.work))
    return status
  }

  private valueUnder(limits: Limit[]): number {
    const status = this.relaxation.restrict(limits) ? this.solve() : 'infeasible'
    return { solved: this.relaxation.value, infeasible: Infinity, unfinished: NaN }[status]
  }

  private learnFromRoot(): void {
    const { arcs, value, reducedCosts, flow } = this.relaxation
    arcs.forEach((arc, column) => {
      if (flow[column] < WHOLE)
        this.boundWith[arc] = Math.max(this.boundWith[arc], value + reducedCosts[column])
    })
  }

  private pruneArcs(): void {
    this.prunedAt = this.engine.incumbent.cost
    this.relaxation.deleteArcs((arc) => this.isHopeless(this.boundWith[arc]))
  }

  private moveOn(): void {
    if (this.current?.limits.length === 0 || this.engine.incumbent.cost < this.prunedAt) this.pruneArcs()
    do this.current = this.open.pop()
    while (
      this.current &&
      (this.isHopeless(this.current.bound) || !this.relaxation.restrict(this.current.limits))
    )
  }
}
