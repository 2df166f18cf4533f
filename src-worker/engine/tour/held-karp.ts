import type { Engine } from '../engine'
import { NO_MATE } from '../crossover/adjacency'
import { NodeHeap } from '../node-heap'
import type { TourGraph } from './graph'

const ROUNDS = 4
const ITERATIONS_PER_ROUND = 80
/** What a sparse tree takes for each node, counted in evaluations. */
const SPARSE_WORK = 12

/** The evaluations that one round takes on a graph. */
export const heldKarpWork = ({ size }: TourGraph): number =>
  size * (ITERATIONS_PER_ROUND * SPARSE_WORK + size / 2)

/**
 * The Held–Karp bound: the cheapest spanning tree without node 0, plus two edges at node 0, under node
 * penalties that push every degree towards two. The penalties are tuned on a sparse graph; each round ends
 * with a tree over all edges, which is what makes the bound valid, and whose edges join the sparse graph.
 */
export class HeldKarp {
  private readonly penalty: Float64Array
  private readonly degree: Int32Array
  private readonly parent: Int32Array
  private readonly inTree: Uint8Array
  private readonly heap: NodeHeap
  rounds = 0
  private readonly edges: { node: number; cost: number }[][]

  constructor(
    private readonly engine: Engine,
    private readonly graph: TourGraph,
  ) {
    const { size, candidates, width } = graph
    this.penalty = new Float64Array(size)
    this.degree = new Int32Array(size)
    this.parent = new Int32Array(size)
    this.inTree = new Uint8Array(size)
    this.heap = new NodeHeap(size)
    this.edges = Array.from({ length: size }, () => [])
    candidates.forEach((other, i) => other >= 0 && this.addEdge(Math.floor(i / width), other))
    const tour = graph.nodesOf(engine.incumbent.plan)
    tour.forEach((node, i) => this.addEdge(node, tour.at(i - 1)!))
  }

  round(): void {
    const { incumbent, search } = this.engine
    this.ascend(2 ** -this.rounds++)
    const bound = this.oneTree(true)
    if (search.stopped) return
    incumbent.raiseBound(bound + this.graph.offset)
    for (let node = 2; node < this.graph.size; node++) this.addEdge(node, this.parent[node])
  }

  get finished(): boolean {
    return this.rounds === ROUNDS
  }

  private addEdge(a: number, b: number): void {
    if (this.graph.mate[a] === b || this.edges[a].some(({ node }) => node === b)) return
    const cost = this.graph.cost(a, b)
    this.edges[a].push({ node: b, cost })
    this.edges[b].push({ node: a, cost })
  }

  /** Subgradient iterations of Polyak's length, smoothed over the last directions. Keeps the best penalties. */
  private ascend(pace: number): void {
    const { penalty, degree, graph } = this
    const { search, incumbent } = this.engine
    const direction = new Float64Array(graph.size)
    const best = penalty.slice()
    let bestBound = -Infinity
    for (
      let iteration = 0;
      iteration < ITERATIONS_PER_ROUND && search.spend(SPARSE_WORK * graph.size);
      iteration++
    ) {
      const bound = this.oneTree(false)
      if (bound > bestBound) {
        bestBound = bound
        best.set(penalty)
      } else pace *= 0.93
      let norm = 0
      for (let node = 0; node < graph.size; node++) {
        direction[node] = degree[node] - 2 + 0.6 * direction[node]
        norm += direction[node] ** 2
      }
      const length = (pace * (incumbent.cost - graph.offset - bestBound)) / norm
      if (!(length > 0 && length < Infinity)) break
      for (let node = 0; node < graph.size; node++) penalty[node] += length * direction[node]
    }
    penalty.set(best)
  }

  /** Prim's method. A node's mate is taken in right after it, which forces the edge between them. */
  private oneTree(dense: boolean): number {
    const { heap, parent, degree, penalty, inTree, graph } = this
    heap.key.fill(Infinity)
    degree.fill(0)
    inTree.fill(0)
    inTree[0] = 1
    let bound = this.edgesAtZero()
    this.reach(1, 1, 0)
    while (heap.size > 0) {
      const node = heap.take()
      inTree[node] = 1
      if (node !== 1) bound += this.take(node, parent[node])
      if (graph.mate[node] !== NO_MATE && !inTree[graph.mate[node]])
        this.reach(graph.mate[node], node, -Infinity)
      if (!dense)
        for (const edge of this.edges[node])
          this.reach(edge.node, node, edge.cost + penalty[node] + penalty[edge.node])
      else if (this.engine.search.spend(graph.size >> 1)) {
        for (let other = 2; other < graph.size; other++) {
          if (!inTree[other])
            this.reach(other, node, graph.cost(node, other) + penalty[node] + penalty[other])
        }
      }
    }
    for (let node = 0; node < graph.size; node++) bound += penalty[node] * (degree[node] - 2)
    return bound
  }

  private edgesAtZero(): number {
    const { graph, penalty } = this
    const cheapest = (except: number): number => {
      let best = -1
      let least = Infinity
      for (let node = 1; node < graph.size; node++) {
        const cost = graph.cost(0, node) + penalty[node]
        if (node !== except && cost < least) [best, least] = [node, cost]
      }
      return best
    }
    const first = graph.mate[0] === NO_MATE ? cheapest(0) : graph.mate[0]
    return this.take(0, first) + this.take(0, cheapest(first))
  }

  private take(a: number, b: number): number {
    this.degree[a]++
    this.degree[b]++
    return this.graph.mate[a] === b ? 0 : this.graph.cost(a, b)
  }

  private reach(node: number, from: number, cost: number): void {
    if (this.inTree[node] || cost >= this.heap.key[node]) return
    this.parent[node] = from
    this.heap.lower(node, cost)
  }
}
