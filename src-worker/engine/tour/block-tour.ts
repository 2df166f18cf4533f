import type { Tour } from './tour'

/**
 * A tour for many nodes, on which a reversal costs about √n. Nodes lie in slots, the slots are cut into
 * blocks, and the tour is a cycle of blocks, each read forwards or backwards. A long reversal splits two
 * blocks and reverses the blocks between; when splits have made too many, all are laid out afresh.
 */
export class BlockTour implements Tour {
  private readonly nodeAt: Int32Array
  private readonly slotOf: Int32Array
  private readonly blockOf: Int32Array
  /** The slots at which the tour enters and leaves each block, and the stride from one slot to the next: 1 or −1. */
  private readonly head: Int32Array
  private readonly tail: Int32Array
  private readonly stride: Int32Array
  private readonly blockAt: Int32Array
  private readonly turnOf: Int32Array
  private readonly laidOut: Int32Array
  private readonly blockSize: number
  private blocks = 0

  constructor(private readonly size: number) {
    this.blockSize = Math.ceil(3 * Math.sqrt(size))
    const capacity = Math.ceil(size / this.blockSize) + Math.ceil(1.5 * Math.sqrt(size)) + 2
    this.nodeAt = new Int32Array(size)
    this.slotOf = new Int32Array(size)
    this.blockOf = new Int32Array(size)
    this.laidOut = new Int32Array(size)
    this.head = new Int32Array(capacity)
    this.tail = new Int32Array(capacity)
    this.stride = new Int32Array(capacity)
    this.blockAt = new Int32Array(capacity)
    this.turnOf = new Int32Array(capacity)
  }

  next(node: number): number {
    const slot = this.slotOf[node]
    const block = this.blockOf[slot]
    if (slot !== this.tail[block]) return this.nodeAt[slot + this.stride[block]]
    const turn = this.turnOf[block] + 1
    return this.nodeAt[this.head[this.blockAt[turn === this.blocks ? 0 : turn]]]
  }

  previous(node: number): number {
    const slot = this.slotOf[node]
    const block = this.blockOf[slot]
    if (slot !== this.head[block]) return this.nodeAt[slot - this.stride[block]]
    const turn = this.turnOf[block]
    return this.nodeAt[this.tail[this.blockAt[(turn === 0 ? this.blocks : turn) - 1]]]
  }

  rank(node: number): number {
    const slot = this.slotOf[node]
    const block = this.blockOf[slot]
    return this.turnOf[block] * this.blockSize + (slot - this.head[block]) * this.stride[block]
  }

  reverse(first: number, last: number): void {
    const after = this.next(last)
    if (
      after === first ||
      this.reverseInBlock(first, last) ||
      this.reverseInBlock(after, this.previous(first))
    )
      return
    if (this.blocks + 2 > this.head.length) this.load(this.nodes())
    this.splitBefore(first)
    this.splitBefore(after)
    const from = this.turnOf[this.blockOf[this.slotOf[first]]]
    const to = this.turnOf[this.blockOf[this.slotOf[after]]]
    const count = (to - from + this.blocks) % this.blocks
    if (2 * count <= this.blocks) this.reverseBlocks(from, count)
    else this.reverseBlocks(to, this.blocks - count)
  }

  load(nodes: Int32Array): void {
    const { size, blockSize } = this
    this.nodeAt.set(nodes)
    for (let slot = 0; slot < size; slot++) this.slotOf[nodes[slot]] = slot
    this.blocks = Math.ceil(size / blockSize)
    for (let block = 0; block < this.blocks; block++) {
      this.head[block] = block * blockSize
      this.tail[block] = Math.min(size, (block + 1) * blockSize) - 1
      this.stride[block] = 1
      this.blockAt[block] = this.turnOf[block] = block
      this.blockOf.fill(block, this.head[block], this.tail[block] + 1)
    }
  }

  nodes(): Int32Array {
    let count = 0
    for (let turn = 0; turn < this.blocks; turn++) {
      const block = this.blockAt[turn]
      const stride = this.stride[block]
      for (let slot = this.head[block], end = this.tail[block] + stride; slot !== end; slot += stride)
        this.laidOut[count++] = this.nodeAt[slot]
    }
    return this.laidOut
  }

  private reverseInBlock(first: number, last: number): boolean {
    const { nodeAt, slotOf } = this
    const block = this.blockOf[slotOf[first]]
    if (block !== this.blockOf[slotOf[last]] || (slotOf[last] - slotOf[first]) * this.stride[block] < 0)
      return false
    for (
      let i = Math.min(slotOf[first], slotOf[last]), j = Math.max(slotOf[first], slotOf[last]);
      i < j;
      i++, j--
    ) {
      const node = nodeAt[i]
      slotOf[(nodeAt[i] = nodeAt[j])] = i
      slotOf[(nodeAt[j] = node)] = j
    }
    return true
  }

  /** Makes the node the head of a block. The shorter part gets the new number, since its slots must be told. */
  private splitBefore(node: number): void {
    const { head, tail, blockAt, turnOf } = this
    const slot = this.slotOf[node]
    const block = this.blockOf[slot]
    if (slot === head[block]) return
    const part = this.blocks++
    const stride = (this.stride[part] = this.stride[block])
    const frontIsShorter = Math.abs(slot - head[block]) < Math.abs(tail[block] - slot)
    const front = frontIsShorter ? part : block
    const back = frontIsShorter ? block : part
    head[front] = head[block]
    tail[back] = tail[block]
    tail[front] = slot - stride
    head[back] = slot
    this.blockOf.fill(part, Math.min(head[part], tail[part]), Math.max(head[part], tail[part]) + 1)
    const turn = turnOf[block]
    for (let later = part; later > turn + 1; later--) turnOf[(blockAt[later] = blockAt[later - 1])] = later
    turnOf[(blockAt[turn] = front)] = turn
    turnOf[(blockAt[turn + 1] = back)] = turn + 1
  }

  private reverseBlocks(from: number, count: number): void {
    const { blockAt, turnOf, blocks } = this
    for (let i = from, j = (from + count - 1) % blocks, left = count; left > 0; left -= 2) {
      const a = blockAt[i]
      const b = blockAt[j]
      this.turnRound(a)
      if (a !== b) this.turnRound(b)
      turnOf[(blockAt[i] = b)] = i
      turnOf[(blockAt[j] = a)] = j
      if (++i === blocks) i = 0
      if (--j < 0) j = blocks - 1
    }
  }

  private turnRound(block: number): void {
    const head = this.head[block]
    this.head[block] = this.tail[block]
    this.tail[block] = head
    this.stride[block] = -this.stride[block]
  }
}
