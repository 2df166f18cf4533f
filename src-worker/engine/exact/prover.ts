import { Team } from '../../search/team'
import type { Engine } from '../engine'
import { discardHighs } from '../highs'
import { TourGraph, tourKindOf } from '../tour/graph'
import { HeldKarp, heldKarpWork } from '../tour/held-karp'
import type { BranchAndCut } from './branch-and-cut'
import { ascentWork, DualAscent } from './dual/ascent'
import { Network } from './network'
import { raiseNearestBound } from './nearest-bound'
import { FIRST_EFFORT, firstEffort, SUBSET_PROCESSES, solveBySubsets } from './subsets'

export interface Effort {
  /** Evaluations spent on proofs for each one that the lane spends on searching. */
  share: number
  /** Whether that holds from the start, and not only once the search has stalled. */
  eager: boolean
  /** Branch and cut is not tried on a network with more legs. */
  mostLegs: number
  /** On tasks of up to so many processes, a run without limits waits so many evaluations for a proof. */
  awaitedProcesses: number
  patience: number
}

/** The evaluations that dynamic programming gets at first and at most. Each try has four times those of the last. */
const SUBSETS = { first: FIRST_EFFORT, most: 64_000_000 }
/** Up to this many processes, anchor included, it usually finishes, so its second try is the longest. */
const FEW_PROCESSES = 17
/** Loading HiGHS takes about as long as this many evaluations, so a lane searches for as long first. */
const LOADING = 2_000_000
/** A search has stalled once it has gained nothing for so many evaluations, and for this share of its life. */
const STALL = { evaluations: 2_000_000, share: 0.4 }
/** Until then, proofs get this share of the lane's budget, as an advance once as much of it is gone. */
const ADVANCE = 0.15
/** With a greater gap after a round of trees, the ascent takes over. */
const TREE_GAP = 0.05
/** Branch and cut needs no ascent before it on plain tours, nor with choices and fewer legs than this. With rules it does. */
const FEW_LEGS = 2500

/** Raises the lower bound by ever dearer means, a little after each round of the search, up to a proof. */
export class Prover {
  private spent = 0
  private turns = 0
  private subsetEffort = SUBSETS.first
  private trees: HeldKarp | undefined
  private ascent: DualAscent | undefined
  private cuts: BranchAndCut | null | undefined

  constructor(
    private readonly engine: Engine,
    /** The graph that the search works on, if it has one. */
    private graph: TourGraph | null,
    private readonly effort: Effort,
  ) {}

  /** A fault in here costs the run its bound, and nothing else. */
  async advance(): Promise<void> {
    const { search } = this.engine
    if (!search.team.trustsBounds) return
    try {
      await this.takeTurn()
    } catch (error) {
      search.survive('prover', error)
      // HiGHS may be what broke, so it is not called again, even to free the model.
      this.cuts = null
      discardHighs()
    }
  }

  dispose(): void {
    this.cuts?.dispose()
  }

  private async takeTurn(): Promise<void> {
    const { search } = this.engine
    const before = search.evaluations
    const searched = before - this.spent
    if (this.turns++ === 0) this.begin()
    else await this.prove(this.creditAfter(searched) - this.spent, searched)
    this.spent += search.evaluations - before
  }

  /** The evaluations that proofs may have taken by now. */
  private creditAfter(searched: number): number {
    const { search, incumbent } = this.engine
    const idle = search.evaluations - incumbent.improvedAt
    const stalled = idle > Math.max(STALL.evaluations, STALL.share * search.evaluations)
    // Late rounds are long, and there may be no turn after the next one.
    const due = stalled ? this.effort.share / (1 + this.effort.share) : ADVANCE
    const advance =
      search.share >= ADVANCE && !this.effort.eager ? (due * search.evaluations) / search.share : 0
    return Math.max(advance, stalled || this.effort.eager ? this.effort.share * searched : 0)
  }

  private begin(): void {
    const { compiled, costs, search } = this.engine
    // No plan is cheaper than the best tour that ignores the rules.
    if (compiled.size > FEW_PROCESSES && tourKindOf(compiled) === 'undirected')
      this.graph ??= new TourGraph(compiled, costs, false)
    if (compiled.size <= SUBSET_PROCESSES) this.trySubsets(firstEffort(this.engine))
    if (!search.stopped) raiseNearestBound(this.engine)
  }

  private async prove(allowance: number, searched: number): Promise<void> {
    const { engine, graph } = this
    const { size, rules } = engine.compiled
    if (allowance <= 0 && size > FEW_PROCESSES) return
    if (this.subsetEffort <= SUBSETS.most && size <= FEW_PROCESSES) {
      this.subsetEffort = SUBSETS.most
      return this.trySubsets()
    }
    // Beyond a few processes, only rules keep the sets few enough; it then takes turns with branch and cut.
    const hopeful = rules.any && size <= SUBSET_PROCESSES && this.subsetEffort <= SUBSETS.most
    if (hopeful && this.subsetEffort < this.spent + allowance && (this.turns & 1) === 1)
      return this.trySubsets()
    if (graph && !graph.directed && !this.ascent) allowance = this.growTrees(graph, allowance)
    if (!engine.search.stopped && this.ascends(allowance)) allowance = this.ascend(allowance)
    if (engine.search.stopped || allowance <= 0 || searched * this.effort.share < LOADING / 2) return
    if (this.cuts === undefined || this.cuts?.outdated) {
      this.dispose()
      const { BranchAndCut } = await import('./branch-and-cut')
      this.cuts = await BranchAndCut.create(engine, this.effort.mostLegs)
    }
    this.cuts?.advance(allowance)
  }

  /** Runs the rounds that the allowance covers at least a third of, and returns what is left of it. */
  private growTrees(graph: TourGraph, allowance: number): number {
    const work = heldKarpWork(graph)
    for (; 3 * allowance > work && !this.trees?.finished && this.engine.incumbent.sync(); allowance -= work) {
      if (graph.width === 0 && !graph.findCandidates(this.engine.search, new Team())) break
      this.trees ??= new HeldKarp(this.engine, graph)
      if (this.treesFallShort(allowance)) break
      this.trees.round()
    }
    return allowance
  }

  /** Trees see neither rules nor where strokes meet, and are slow to see clusters. */
  private treesFallShort(allowance: number): boolean {
    const { cost, bound } = this.engine.incumbent
    return this.trees!.rounds > 0 && cost - bound > TREE_GAP * Math.abs(cost) && this.ascends(allowance)
  }

  private ascends(allowance: number): boolean {
    const { compiled } = this.engine
    if (this.ascent) return allowance > 0 && !this.ascent.finished
    if (compiled.size <= 3 || allowance < ascentWork(compiled)) return false
    const isPlain = !compiled.rules.any && compiled.inner.length === compiled.size
    return !Network.of(compiled, isPlain ? this.effort.mostLegs : compiled.rules.any ? 0 : FEW_LEGS)
  }

  /** Returns what is left of the allowance. */
  private ascend(allowance: number): number {
    const { search } = this.engine
    const end = search.evaluations + allowance
    this.ascent ??= new DualAscent(this.engine)
    this.ascent.advance(end - search.evaluations)
    return end - search.evaluations
  }

  private trySubsets(effort = this.subsetEffort): void {
    solveBySubsets(this.engine, effort)
    this.subsetEffort *= 4
  }
}
