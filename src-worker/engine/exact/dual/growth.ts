import { listsByKey, type Lists } from '../../compile/arrays'
import { NodeHeap } from '../../node-heap'

/** An edge with less than this share of the flow at both of its ends is left out. */
const FAINT = 0.003

/**
 * Grows a set of sites through a flow, always by the site that has the greatest share of its flow to the set. Sets that
 * little flow leaves turn up on the way, far sooner than by minimum cuts.
 */
export class Growth {
  /** The set, in the order in which it grew. */
  readonly members: Int32Array
  count = 0
  /** The flow across its border. */
  border = 0
  /** All flow at its sites. */
  mass = 0
  /** Edges visited since this was last cleared. */
  work = 0
  readonly flowAt: Float64Array

  /** Edge e and edge e ^ 1 are opposites. */
  private readonly edgesAt: Lists
  private readonly from: number[] = []
  private readonly amounts: number[] = []
  private readonly tied: Float64Array
  /** By site: the number of the growth that last reached it, or minus that if it is a member. */
  private readonly reached: Int32Array
  private growths = 0
  private readonly heap: NodeHeap

  /** Arc i joins the sites `tails[i]` and `heads[i]`. */
  constructor(sites: number, tails: Int32Array, heads: Int32Array, flow: Float64Array) {
    const flowAt = (this.flowAt = new Float64Array(sites))
    for (let arc = 0; arc < flow.length; arc++) {
      if (tails[arc] === heads[arc]) continue
      flowAt[tails[arc]] += flow[arc]
      flowAt[heads[arc]] += flow[arc]
    }
    for (let arc = 0; arc < flow.length; arc++) {
      if (tails[arc] === heads[arc] || flow[arc] <= FAINT * Math.min(flowAt[tails[arc]], flowAt[heads[arc]]))
        continue
      this.from.push(tails[arc], heads[arc])
      this.amounts.push(flow[arc])
    }
    this.edgesAt = listsByKey(this.from, sites)
    this.members = new Int32Array(sites)
    this.tied = new Float64Array(sites)
    this.reached = new Int32Array(sites)
    this.heap = new NodeHeap(sites)
    this.work = 10 * flow.length
  }

  begin(): void {
    this.heap.clear()
    this.growths++
    this.count = this.border = this.mass = 0
  }

  /** The site to add next, or −1 if no flow leaves the set. */
  next(): number {
    while (this.heap.size > 0) {
      const site = this.heap.take()
      if (this.reached[site] > 0) return site
    }
    return -1
  }

  add(site: number): void {
    const { tied, reached, growths, flowAt } = this
    const { start, items } = this.edgesAt
    this.border += flowAt[site] - (reached[site] === growths ? 2 * tied[site] : 0)
    this.mass += flowAt[site]
    this.members[this.count++] = site
    reached[site] = -growths
    for (let i = start[site]; i < start[site + 1]; i++) {
      const other = this.from[items[i] ^ 1]
      if (reached[other] === -growths) continue
      tied[other] = this.amounts[items[i] >> 1] + (reached[other] === growths ? tied[other] : 0)
      reached[other] = growths
      this.heap.lower(other, -tied[other] / flowAt[other])
    }
    this.work += 30 + 6 * (start[site + 1] - start[site])
  }
}
