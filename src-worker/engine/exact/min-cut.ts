const EMPTY = 1e-9

/** Minimum cuts in the support of a fractional flow, by shortest augmenting paths. */
export class MinCut {
  /** After `find`: the nodes on the sink's side. */
  readonly inside: Uint8Array
  /** Arcs visited since this was last cleared. */
  work = 0

  /** Edge e and edge e ^ 1 are opposites. */
  private readonly to: number[] = []
  private readonly capacity: number[] = []
  private readonly edgesAt: number[][]
  private readonly via: Int32Array
  private readonly queue: Int32Array

  constructor(nodes: number) {
    this.edgesAt = Array.from({ length: nodes }, () => [])
    this.inside = new Uint8Array(nodes)
    this.via = new Int32Array(nodes)
    this.queue = new Int32Array(nodes)
  }

  addArc(tail: number, head: number, capacity: number): void {
    this.edgesAt[tail].push(this.to.push(head) - 1)
    this.edgesAt[head].push(this.to.push(tail) - 1)
    this.capacity.push(capacity, 0)
  }

  /** Whether less than `needed` can flow from the sources to the sinks without passing a closed node. */
  find(sources: number[], sinks: number[], closed: number[], needed: number): boolean {
    const { to, via } = this
    const residual = this.capacity.slice()
    const isSource = new Set(sources)
    for (let flow = 0; flow < needed;) {
      const source = this.searchBack(sinks, closed, isSource, residual)
      if (source < 0) {
        for (const node of closed) this.inside[node] = 0
        return true
      }
      let amount = Infinity
      for (let node = source; via[node] >= 0; node = to[via[node]])
        amount = Math.min(amount, residual[via[node]])
      for (let node = source; via[node] >= 0; node = to[via[node]]) {
        residual[via[node]] -= amount
        residual[via[node] ^ 1] += amount
      }
      flow += amount
    }
    return false
  }

  /** Searching from the sinks gives the smallest side, and so the sparsest cut. Returns a source reached, or −1. */
  private searchBack(sinks: number[], closed: number[], sources: Set<number>, residual: number[]): number {
    const { inside, queue, via } = this
    inside.fill(0)
    for (const node of closed) inside[node] = 1
    let length = 0
    for (const node of sinks) {
      // Options that share a place name the same node, and the queue has room for each only once.
      if (inside[node]) continue
      inside[(queue[length++] = node)] = 1
      via[node] = -1
    }
    for (let i = 0; i < length; i++) {
      if (sources.has(queue[i])) return queue[i]
      for (const edge of this.edgesAt[queue[i]]) {
        const node = this.to[edge]
        this.work++
        if (inside[node] || residual[edge ^ 1] < EMPTY) continue
        inside[(queue[length++] = node)] = 1
        via[node] = edge ^ 1
      }
    }
    return -1
  }
}
