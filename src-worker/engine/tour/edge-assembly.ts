import type { Search } from '../../search/search'
import { TourChecker } from '../checked/tours'
import { AlternatingCycles } from '../crossover/alternating-cycles'
import { EdgeCounts } from '../crossover/edge-counts'
import type { ChosenTour, TourChoices } from './choices'
import type { TourGraph } from './graph'
import { adjacencyOf, walk } from '../crossover/adjacency'
import { Offspring } from '../crossover/offspring'

export interface Member extends ChosenTour {
  length: number
}

/** Nagata's edge-assembly crossover, with selection that gives up as little of the population's variety as it can. */
export class EdgeAssembly {
  private readonly cycles: AlternatingCycles
  private readonly child: Offspring
  private readonly checker: TourChecker | null
  private members: Member[] = []
  private counts: EdgeCounts | null = null

  constructor(
    private readonly graph: TourGraph,
    private readonly search: Search,
    /** Of one mating. */
    private readonly children: number,
    /** If nodes have places to choose from. A member's length is then its whole cost. */
    private readonly choices: TourChoices | null = null,
  ) {
    this.cycles = new AlternatingCycles(graph.size, search.random)
    this.child = new Offspring(graph)
    this.checker = search.checked && !choices ? new TourChecker(graph) : null
  }

  populate(members: Member[]): void {
    const counts = (this.counts = new EdgeCounts(this.graph.size, members.length))
    this.members = members
    for (const { adjacency } of this.members) counts.replace(null, adjacency)
  }

  best(): Member {
    return this.members.reduce((a, b) => (b.length < a.length ? b : a))
  }

  /** Each member mates with the next, in random order, and gives way to its best child. Returns how many did. */
  breed(): number {
    const members = this.search.random.shuffle(this.members)
    let replaced = 0
    for (let i = 0; i < members.length && !this.search.stopped; i++) {
      if (this.mate(members[i], members[(i + 1) % members.length])) replaced++
    }
    return replaced
  }

  /**
   * Takes from another tour every region in which it is shorter, so that lanes which improved different parts
   * add up their gains. `touched` hears of the nodes at which loops had to be joined.
   */
  absorb(own: Int32Array, other: Int32Array, touched: (node: number) => void): Int32Array {
    const { cycles, child, graph } = this
    const adjacency = adjacencyOf(own)
    cycles.find(adjacency, adjacencyOf(other))
    const { nodes, start } = cycles
    const gainOf = (sum: number, cycle: number): number => {
      for (
        let i = start[cycle], previous = nodes[start[cycle + 1] - 1];
        i < start[cycle + 1];
        previous = nodes[i++]
      )
        sum += (i & 1 ? 1 : -1) * graph.cost(previous, nodes[i])
      return sum
    }
    child.setParent(adjacency)
    for (const region of cycles.regions())
      if (region.reduce(gainOf, 0) > 0) for (const cycle of region) child.swapCycle(cycles, cycle)
    const swapped = child.changed
    child.joinLoops()
    child.added.subarray(swapped, child.changed).forEach(touched)
    return walk(adjacency)
  }

  private mate(parent: Member, partner: Member): boolean {
    const { cycles, child, choices } = this
    cycles.find(parent.adjacency, partner.adjacency, this.children)
    if (cycles.count > 0) child.setParent(parent.adjacency)
    if (cycles.count > 0) choices?.load(parent)
    const epsilon = 1e-12 * Math.abs(parent.length)
    let best = -1
    let bestScore = 0
    for (let cycle = 0; cycle < Math.min(cycles.count, this.children); cycle++) {
      this.makeChild(cycle)
      if (child.delta < -epsilon && Math.abs(parent.length + child.delta - partner.length) > epsilon) {
        const lost = -this.count(child.removed, child.added)
        this.count(child.added, child.removed)
        const score = -child.delta / Math.max(lost, 1e-9)
        if (score > bestScore) [best, bestScore] = [cycle, score]
      }
      choices?.undo()
      child.undo()
    }
    if (best >= 0) {
      this.makeChild(best)
      this.count(child.removed, child.added)
      parent.length += child.delta
      this.checker?.tour('the length of a child', walk(parent.adjacency), parent.length)
    }
    this.search.spend(child.evaluations + (this.graph.size >> 2))
    child.evaluations = 0
    return best >= 0
  }

  private makeChild(cycle: number): void {
    this.child.swapCycle(this.cycles, cycle)
    this.child.joinLoops()
    if (!this.choices) return
    this.child.delta += this.choices.rechoose(this.child.added, this.child.changed)
    this.child.evaluations += this.choices.evaluations >> 2
    this.choices.evaluations = 0
  }

  /** Counts the child's edges in and out, and returns the change of entropy. */
  private count(out: Int32Array, into: Int32Array): number {
    let change = 0
    for (let i = 0; i < this.child.changed; i += 2) change += this.counts!.change(into[i], into[i + 1], 1)
    for (let i = 0; i < this.child.changed; i += 2) change += this.counts!.change(out[i], out[i + 1], -1)
    return change
  }
}
