import type { WorkQueue } from '../../../work-queue'
import { arrivingEnd } from '../../ends'
import type { Order } from '../../order'

/** Each insertion halves the room between two ranks, and a double has bits for this many halvings at any size. */
export const MOST_REMOVED = 32
export const NONE = -1
const ABSENT = -1

/**
 * An order with some processes taken out and put back elsewhere. It is a linked list laid over the order, so a trial
 * that is discarded costs nothing for the rest of the plan. A process's rank is its position, or lies between two.
 */
export class Overlay {
  /** The change of cost so far. */
  delta = 0
  readonly removed = new Int32Array(MOST_REMOVED)
  removedCount = 0

  /** Each holds only for the processes listed in `changed`, and NONE or NaN otherwise. */
  private readonly next: Int32Array
  private readonly previous: Int32Array
  private readonly newRank: Float64Array
  private readonly newOption: Int32Array
  private readonly changed = new Int32Array(6 * MOST_REMOVED)
  private changedCount = 0

  private readonly buffer: Int32Array

  constructor(private readonly order: Order) {
    const { size } = order
    this.next = new Int32Array(size).fill(NONE)
    this.previous = new Int32Array(size).fill(NONE)
    this.newRank = new Float64Array(size).fill(NaN)
    this.newOption = new Int32Array(size).fill(NONE)
    this.buffer = new Int32Array(size)
  }

  isAbsent(process: number): boolean {
    return this.newRank[process] === ABSENT
  }

  /** Does nothing for the process at position 0, for one that is out already, or when MOST_REMOVED are out. */
  remove(process: number): void {
    if (this.order.position[process] === 0 || this.isAbsent(process) || this.removedCount === MOST_REMOVED)
      return
    const before = this.before(process)
    const after = this.after(process)
    this.delta -= this.detour(before, this.option(process), after)
    this.join(before, after)
    this.order.mark(this.option(process), 0)
    this.newRank[process] = ABSENT
    this.changed[this.changedCount++] = this.removed[this.removedCount++] = process
  }

  /** Puts an absent process back, just after another. `detour` is what that adds to the cost. */
  insert(process: number, option: number, before: number, detour: number): void {
    const after = this.after(before)
    const low = this.rank(before)
    this.newRank[process] = (low + Math.min(Math.floor(low) + 1, this.rank(after) || this.order.size)) / 2
    this.newOption[process] = option
    this.order.mark(option, 1)
    this.join(before, process)
    this.join(process, after)
    this.delta += detour
  }

  /** Writes a complete trial into the order, and queues the processes whose legs changed. */
  keep(queue: WorkQueue): void {
    const { order, buffer } = this
    let from = order.size
    let to = 0
    for (let i = 0; i < this.removedCount; i++) {
      const process = this.removed[i]
      from = Math.min(from, order.position[process], Math.floor(this.newRank[process]) + 1)
      to = Math.max(to, order.position[process], Math.floor(this.newRank[process]))
    }
    for (let i = from, process = order.processAt[from - 1]; i <= to; i++)
      buffer[i] = this.option((process = this.after(process)))
    for (let i = 0; i < this.changedCount; i++) {
      const process = this.changed[i]
      const position = order.position[process]
      const same =
        this.after(process) === order.processAtEnd(arrivingEnd(position)) &&
        this.before(process) === order.processAt[order.legBefore(position)]
      if (!same || this.option(process) !== order.optionOf[process]) queue.push(process)
    }
    this.discard()
    for (let i = from; i <= to; i++) order.plan[i] = buffer[i]
    if (from <= to) order.refresh(from, to)
  }

  discard(): void {
    for (let i = 0; i < this.removedCount; i++) {
      const process = this.removed[i]
      this.order.mark(this.option(process), 0)
      this.order.mark(this.order.optionOf[process], 1)
    }
    for (let i = 0; i < this.changedCount; i++) {
      const process = this.changed[i]
      this.next[process] = this.previous[process] = this.newOption[process] = NONE
      this.newRank[process] = NaN
    }
    this.delta = this.changedCount = this.removedCount = 0
  }

  after(process: number): number {
    const next = this.next[process]
    return next === NONE ? this.order.processAtEnd(arrivingEnd(this.order.position[process])) : next
  }

  before(process: number): number {
    const previous = this.previous[process]
    return previous === NONE
      ? this.order.processAt[this.order.legBefore(this.order.position[process])]
      : previous
  }

  option(process: number): number {
    const option = this.newOption[process]
    return option === NONE ? this.order.optionOf[process] : option
  }

  rank(process: number): number {
    const rank = this.newRank[process]
    return Number.isNaN(rank) ? this.order.position[process] : rank
  }

  private join(before: number, after: number): void {
    if (this.next[before] === NONE) this.changed[this.changedCount++] = before
    if (this.previous[after] === NONE) this.changed[this.changedCount++] = after
    this.next[before] = after
    this.previous[after] = before
  }

  private detour(before: number, option: number, after: number): number {
    const { costs, compiled } = this.order
    const from = compiled.exit[this.option(before)]
    const to = compiled.entry[this.option(after)]
    return (
      costs.between(from, compiled.entry[option]) +
      compiled.inner[option] +
      costs.between(compiled.exit[option], to) -
      costs.between(from, to)
    )
  }
}
