/** The items whose don't-look bit is off, first in, first out. Each is in it at most once. */
export class WorkQueue {
  length = 0
  private head = 0
  private readonly ring: Int32Array
  private readonly queued: Uint8Array

  constructor(private readonly size: number) {
    this.ring = new Int32Array(size)
    this.queued = new Uint8Array(size)
  }

  push(item: number): void {
    if (this.queued[item]) return
    this.queued[item] = 1
    const slot = this.head + this.length++
    this.ring[slot < this.size ? slot : slot - this.size] = item
  }

  at(index: number): number {
    return this.ring[(this.head + index) % this.size]
  }

  pop(): number {
    const item = this.ring[this.head]
    this.head = this.head + 1 < this.size ? this.head + 1 : 0
    this.length--
    this.queued[item] = 0
    return item
  }

  clear(): void {
    while (this.length > 0) this.pop()
  }
}
