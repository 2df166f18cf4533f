/** A whole number for each leg between two places, 0 at first. It is an open hash table that grows as needed. */
export class LegTable {
  private keys = new Float64Array(1024).fill(-1)
  private values = new Int32Array(1024)
  private used = 0
  /** Lets most look-ups end at once: whether any leg at this place has an entry. */
  private readonly listed: Uint8Array

  constructor(
    private readonly places: number,
    private readonly symmetric: boolean,
  ) {
    this.listed = new Uint8Array(places)
  }

  get(from: number, to: number): number {
    return this.listed[from] & this.listed[to] ? this.values[this.slotOf(this.keyOf(from, to))] : 0
  }

  set(from: number, to: number, value: number): void {
    this.listed[from] = this.listed[to] = 1
    this.put(this.keyOf(from, to), value)
    if (2 * this.used < this.keys.length) return
    const { keys, values } = this
    this.keys = new Float64Array(2 * keys.length).fill(-1)
    this.values = new Int32Array(2 * keys.length)
    this.used = 0
    keys.forEach((key, slot) => key >= 0 && this.put(key, values[slot]))
  }

  private keyOf(from: number, to: number): number {
    return this.symmetric && to < from ? to * this.places + from : from * this.places + to
  }

  private put(key: number, value: number): void {
    const slot = this.slotOf(key)
    if (this.keys[slot] < 0) this.used++
    this.keys[slot] = key
    this.values[slot] = value
  }

  private slotOf(key: number): number {
    const { keys } = this
    let slot = Math.imul(key, 0x9e3779b1) >>> (Math.clz32(keys.length) + 1)
    while (keys[slot] !== key && keys[slot] >= 0) slot = (slot + 1) & (keys.length - 1)
    return slot
  }
}
