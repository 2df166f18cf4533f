/** A cycle of nodes whose stretches can be reversed. Which way round it runs may change with any reversal. */
export interface Tour {
  next(node: number): number
  previous(node: number): number
  /** Grows along `next`, wrapping round once. It holds until the next reversal. */
  rank(node: number): number
  /** Reverses the stretch that leads from one node, along `next`, to another. */
  reverse(first: number, last: number): void
  load(nodes: Int32Array): void
  /** The nodes in order, valid until the next change. */
  nodes(): Int32Array
}

/** The quickest for small tours: a reversal takes time in proportion to its length. */
export class ArrayTour implements Tour {
  private readonly order: Int32Array
  private readonly position: Int32Array

  constructor(private readonly size: number) {
    this.order = new Int32Array(size)
    this.position = new Int32Array(size)
  }

  next(node: number): number {
    const position = this.position[node] + 1
    return this.order[position === this.size ? 0 : position]
  }

  previous(node: number): number {
    const position = this.position[node]
    return this.order[(position === 0 ? this.size : position) - 1]
  }

  rank(node: number): number {
    return this.position[node]
  }

  reverse(first: number, last: number): void {
    const { order, position, size } = this
    let i = position[first]
    let j = position[last]
    let length = j - i + (j < i ? size + 1 : 1)
    // Reversing the rest instead gives the same cycle.
    if (2 * length > size) {
      i = position[this.next(last)]
      j = position[this.previous(first)]
      length = size - length
    }
    for (let swaps = length >> 1; swaps > 0; swaps--) {
      const a = order[i]
      const b = order[j]
      order[i] = b
      position[b] = i
      order[j] = a
      position[a] = j
      if (++i === size) i = 0
      if (--j < 0) j = size - 1
    }
  }

  load(nodes: Int32Array): void {
    this.order.set(nodes)
    for (let i = 0; i < this.size; i++) this.position[nodes[i]] = i
  }

  nodes(): Int32Array {
    return this.order
  }
}
