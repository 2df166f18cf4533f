import { NO_MATE } from '../crossover/adjacency'
import type { TourGraph } from '../tour/graph'
import { requireCost, requireThat } from './require'

/** Checked mode for a search on tours, which may be of another task than the lane's: an outline's is. */
export class TourChecker {
  /** The longest tour met so far. Running lengths have lost digits in proportion to it. */
  private scale: number

  constructor(private readonly graph: TourGraph) {
    this.scale = Math.abs(graph.offset)
  }

  /** A tour must visit each node once, keep its strokes whole, and have the stated length. */
  tour(what: string, nodes: Int32Array, length: number): void {
    const { size, mate } = this.graph
    const seen = new Uint8Array(size)
    for (let i = 0; i < size; i++) {
      const node = nodes[i]
      requireThat(seen[node]++ === 0, 'a tour visits a node twice')
      const whole = [NO_MATE, nodes[(i + 1) % size], nodes.at(i - 1)].includes(mate[node])
      requireThat(whole, 'a tour tears a stroke apart')
    }
    const recomputed = this.graph.lengthOf(nodes)
    this.scale = Math.max(this.scale, Math.abs(recomputed))
    requireCost(what, length, recomputed, this.scale)
  }
}
