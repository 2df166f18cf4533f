/**
 * Collects the cheapest `width` children of a layer, one for each key. Keys are hashes: the rare collision only
 * loses a state. It holds up to twice the width, and then drops the dearer half.
 */
export class BeamPool {
  /** Children that cost this much have no chance. */
  threshold = Infinity
  readonly cost: Float64Array
  readonly parent: Int32Array
  readonly option: Int32Array

  private readonly key: Int32Array
  /** Open addressing: the number of a child plus one, or 0. */
  private readonly table: Int32Array
  private readonly sample = new Float64Array(256)
  private count = 0

  constructor(private readonly width: number) {
    this.cost = new Float64Array(2 * width)
    this.parent = new Int32Array(2 * width)
    this.option = new Int32Array(2 * width)
    this.key = new Int32Array(2 * width)
    this.table = new Int32Array(2 ** Math.ceil(Math.log2(4 * width)))
  }

  add(key: number, cost: number, parent: number, option: number): void {
    const slot = this.slotOf(key)
    if (this.table[slot] === 0) this.table[slot] = ++this.count
    else if (this.cost[this.table[slot] - 1] <= cost) return
    this.put(this.table[slot] - 1, key, cost, parent, option)
    if (this.count < this.cost.length) return
    this.trim()
    this.table.fill(0)
    for (let child = 0; child < this.count; child++) this.table[this.slotOf(this.key[child])] = child + 1
  }

  /** Keeps at most `width` children, cut off at a cost judged from a sample, and returns how many. */
  trim(): number {
    const { cost, width, count } = this
    if (count <= width) return count
    const sample = this.sample.subarray(0, Math.min(count, this.sample.length))
    for (let i = 0; i < sample.length; i++) sample[i] = cost[Math.floor((i * count) / sample.length)]
    const threshold = (this.threshold = sample.sort()[Math.floor((0.95 * sample.length * width) / count)])
    let ties = width
    for (let child = 0; child < count; child++) if (cost[child] < threshold) ties--
    this.count = 0
    for (let child = 0; child < count && this.count < width; child++) {
      if (cost[child] > threshold || (cost[child] === threshold && ties-- <= 0)) continue
      this.put(this.count++, this.key[child], cost[child], this.parent[child], this.option[child])
    }
    return this.count
  }

  clear(): void {
    this.table.fill(0)
    this.count = 0
    this.threshold = Infinity
  }

  private put(child: number, key: number, cost: number, parent: number, option: number): void {
    this.key[child] = key
    this.cost[child] = cost
    this.parent[child] = parent
    this.option[child] = option
  }

  private slotOf(key: number): number {
    const { table } = this
    let slot = key & (table.length - 1)
    while (table[slot] !== 0 && this.key[table[slot] - 1] !== key) slot = (slot + 1) & (table.length - 1)
    return slot
  }
}
