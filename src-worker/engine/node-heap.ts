/** A binary heap of nodes by `key`, least first, in which a node's key can be lowered. */
export class NodeHeap {
  readonly key: Float64Array
  size = 0
  /** From index 1, and each node's index in it or 0. */
  private readonly heap: Int32Array
  private readonly slot: Int32Array

  constructor(nodes: number) {
    this.key = new Float64Array(nodes)
    this.heap = new Int32Array(nodes + 1)
    this.slot = new Int32Array(nodes)
  }

  /** Puts a node in, or moves it up. */
  lower(node: number, value: number): void {
    const { heap, slot, key } = this
    key[node] = value
    let at = slot[node] || ++this.size
    for (; at > 1 && key[heap[at >> 1]] > value; at >>= 1) slot[(heap[at] = heap[at >> 1])] = at
    slot[(heap[at] = node)] = at
  }

  take(): number {
    const { heap, slot, key } = this
    const least = heap[1]
    const last = heap[this.size--]
    let at = 1
    for (let child = 2; child <= this.size; at = child, child *= 2) {
      if (child < this.size && key[heap[child + 1]] < key[heap[child]]) child++
      if (key[heap[child]] >= key[last]) break
      slot[(heap[at] = heap[child])] = at
    }
    slot[(heap[at] = last)] = at
    slot[least] = 0
    return least
  }

  clear(): void {
    for (; this.size > 0; this.size--) this.slot[this.heap[this.size]] = 0
  }
}
