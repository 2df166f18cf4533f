import type { Plan } from '../../compile/compiled-task'
import { adjacencyOf, NO_MATE, walk, type Graph, type Adjacency } from '../../crossover/adjacency'
import type { LocalSearch } from '../local-search'
import { ARRIVING, LEAVING } from '../ends'

/**
 * The processes as a graph for edge assembly, priced by the order's present options. On a symmetric task each
 * is one node. Otherwise process p enters at node 2p and leaves at its mate, so that edges keep their direction.
 */
export class ProcessGraph implements Graph {
  readonly size: number
  readonly mate: Int32Array
  readonly candidates: Int32Array
  readonly width: number
  /** 1 if processes have two nodes, so that `node >> split` is a node's process. */
  private readonly split: number
  private readonly nodes: Int32Array

  constructor(private readonly local: LocalSearch) {
    const { order, neighbours, engine } = local
    const split = (this.split = order.compiled.symmetric ? 0 : 1)
    const { processes, length, width } = neighbours.ofProcess
    this.size = order.size << split
    this.width = width
    this.nodes = new Int32Array(this.size)
    this.mate = this.nodes.map((_, node) => (split ? node ^ 1 : NO_MATE))
    this.candidates = new Int32Array(this.size * width).fill(-1)
    for (let node = 0; node < this.size && engine.search.poll(); node++) {
      const arrives = split & ~node
      const row = neighbours.processRow(node >> split, arrives ? ARRIVING : LEAVING)
      for (let i = 0; i < length[row]; i++)
        this.candidates[node * width + i] = (processes[row * width + i] << split) + arrives
    }
  }

  cost(a: number, b: number): number {
    const { costs, compiled, optionOf } = this.local.order
    if (!this.split) return costs.between(compiled.exit[optionOf[a]], compiled.entry[optionOf[b]])
    if (((a ^ b) & 1) === 0) return Infinity
    return costs.between(
      compiled.exit[optionOf[(a & 1 ? a : b) >> 1]],
      compiled.entry[optionOf[(a & 1 ? b : a) >> 1]],
    )
  }

  adjacencyOf(plan: Plan): Adjacency {
    const { nodes, split } = this
    const { processOf } = this.local.order.compiled
    for (let i = 0; i < this.size; i++) nodes[i] = (processOf[plan[i >> split]] << split) + (i & split)
    return adjacencyOf(nodes)
  }

  /** Reads the processes off a cycle: from the order's first, and in the direction that keeps more of its legs. */
  read(adjacency: Adjacency, into: Int32Array): void {
    const { order } = this.local
    const { split, size } = this
    const nodes = walk(adjacency, this.nodes)
    let agreement = 0
    for (let i = 1; i < size; i++) {
      const leg = split ? nodes[i] - nodes[i - 1] : order.position[nodes[i]] - order.position[nodes[i - 1]]
      if (split ? nodes[i] >> 1 === nodes[i - 1] >> 1 : Math.abs(leg) === 1) agreement += leg
    }
    const stride = agreement >= 0 ? 1 << split : size - (1 << split)
    for (
      let i = 0, at = nodes.indexOf(order.processAt[0] << split);
      i < order.size;
      i++, at = (at + stride) % size
    )
      into[i] = nodes[at] >> split
  }
}
