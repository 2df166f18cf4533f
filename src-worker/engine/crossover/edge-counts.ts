import type { Adjacency } from './adjacency'

/** A node rarely has more different neighbours than this in one population; further ones count as unseen. */
const SLOTS = 24

/** How many tours of a population hold each edge, and what a change would do to the entropy of those counts. */
export class EdgeCounts {
  private readonly other: Int32Array
  private readonly count: Int32Array
  private readonly entropyOf: Float64Array

  constructor(size: number, tours: number) {
    this.other = new Int32Array(size * SLOTS).fill(-1)
    this.count = new Int32Array(size * SLOTS)
    this.entropyOf = new Float64Array(tours + 3).map((_, count) =>
      count > 0 ? -(count / tours) * Math.log(count / tours) : 0,
    )
  }

  /** Counts an edge in or out, and returns the change of entropy. */
  change(a: number, b: number, by: 1 | -1): number {
    const slot = this.slotOf(Math.min(a, b), Math.max(a, b))
    if (slot < 0) return 0
    const before = this.count[slot]
    const after = (this.count[slot] = Math.min(this.entropyOf.length - 1, Math.max(0, before + by)))
    return this.entropyOf[after] - this.entropyOf[before]
  }

  /** Counts one tour out and another in, and returns the change of entropy. */
  replace(old: Adjacency | null, adjacency: Adjacency): number {
    let change = 0
    for (let i = 0; i < adjacency.length; i++) {
      const node = i >> 1
      if (node < adjacency[i] && adjacency[i] !== old?.[i] && adjacency[i] !== old?.[i ^ 1])
        change += this.change(node, adjacency[i], 1)
      if (old && node < old[i] && old[i] !== adjacency[i] && old[i] !== adjacency[i ^ 1])
        change += this.change(node, old[i], -1)
    }
    return change
  }

  private slotOf(low: number, high: number): number {
    let vacant = -1
    for (let slot = low * SLOTS, end = slot + SLOTS; slot < end; slot++) {
      if (this.other[slot] === high) return slot
      if (vacant < 0 && this.count[slot] === 0) vacant = slot
      if (this.other[slot] < 0) break
    }
    if (vacant >= 0) this.other[vacant] = high
    return vacant
  }
}
