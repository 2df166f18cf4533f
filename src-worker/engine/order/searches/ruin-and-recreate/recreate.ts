import type { Random } from '../../../../search/random'
import type { Lists } from '../../../compile/arrays'
import type { WorkQueue } from '../../../work-queue'
import { ARRIVING, LEAVING, type Neighbours } from '../../neighbours'
import { LONGEST_CHANGE, type Order } from '../../order'

/** Each insertion halves a leg between two ranks, and a double has bits for this many halvings at any size. */
export const MOST_REMOVED = 32
/** Windows up to this long are scanned whole; in longer ones only the legs beside neighbours are tried. */
const SHORT_WINDOW = 16
/** The chance of overlooking a leg, so that the same ruin can be mended in different ways. */
const BLINK = 0.02
const NONE = -1
const ABSENT = -1

/**
 * Takes processes out of an order and puts each back where it is cheapest, by whichever option. It works on
 * a linked list laid over the order, so a trial that is discarded costs nothing for the rest of the plan.
 */
export class RuinRecreate {
  /** The change of cost so far. */
  delta = 0
  evaluations = 0
  readonly removed = new Int32Array(MOST_REMOVED)
  removedCount = 0

  /** The overlay: each holds only for the processes listed in `changed`, and NONE or NaN otherwise. */
  private readonly next: Int32Array
  private readonly previous: Int32Array
  private readonly newRank: Float64Array
  private readonly newOption: Int32Array
  private readonly changed = new Int32Array(6 * MOST_REMOVED)
  private changedCount = 0

  private readonly seen: Int32Array
  private stamp = 0
  /** For the process being inserted: the ranks after which, and before which, each of its options may go. */
  private readonly low: Float64Array
  private readonly high: Float64Array
  private bestCost = 0
  private bestAfter = NONE
  private bestOption = NONE
  private readonly buffer: Int32Array

  constructor(
    private readonly order: Order,
    private readonly neighbours: Neighbours,
    private readonly random: Random,
  ) {
    const { size, compiled } = order
    this.next = new Int32Array(size).fill(NONE)
    this.previous = new Int32Array(size).fill(NONE)
    this.newRank = new Float64Array(size).fill(NaN)
    this.newOption = new Int32Array(size).fill(NONE)
    this.seen = new Int32Array(size)
    this.low = new Float64Array(compiled.inner.length)
    this.high = new Float64Array(compiled.inner.length)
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
    this.link(before, after)
    this.order.mark(this.option(process), 0)
    this.newRank[process] = ABSENT
    this.changed[this.changedCount++] = this.removed[this.removedCount++] = process
  }

  /** Puts all removed processes back, in the order of `removed`. False if the rules leave one of them no leg. */
  recreate(): boolean {
    for (let i = 0; i < this.removedCount; i++) if (!this.insert(this.removed[i])) return false
    return true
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
        this.after(process) === order.processAtEnd(2 * position + 1) &&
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

  private after(process: number): number {
    const next = this.next[process]
    return next === NONE ? this.order.processAtEnd(2 * this.order.position[process] + 1) : next
  }

  private before(process: number): number {
    const previous = this.previous[process]
    return previous === NONE
      ? this.order.processAt[this.order.legBefore(this.order.position[process])]
      : previous
  }

  private option(process: number): number {
    const option = this.newOption[process]
    return option === NONE ? this.order.optionOf[process] : option
  }

  private rank(process: number): number {
    const rank = this.newRank[process]
    return Number.isNaN(rank) ? this.order.position[process] : rank
  }

  private link(before: number, after: number): void {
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

  private insert(process: number): boolean {
    this.bestCost = Infinity
    const { rules, firstOption } = this.order.compiled
    if (!rules.any) this.tryWindow(process, this.order.processAt[0], this.order.size)
    else {
      const first = this.limit(process, rules.earlier, true)
      const last = this.limit(process, rules.later, false)
      const high = last === NONE ? this.order.size : this.rank(last)
      const low = first === NONE ? 0 : this.rank(first)
      for (let option = firstOption[process]; option < firstOption[process + 1]; option++)
        this.narrow(option, low, high)
      this.tryWindow(process, first === NONE ? 0 : first, high)
      if (last !== NONE) this.tryLeg(process, this.before(last), false)
    }
    if (this.bestCost === Infinity) return false

    const before = this.bestAfter
    const after = this.after(before)
    const low = this.rank(before)
    this.newRank[process] = (low + Math.min(Math.floor(low) + 1, this.rank(after) || this.order.size)) / 2
    this.newOption[process] = this.bestOption
    this.order.mark(this.bestOption, 1)
    this.link(before, process)
    this.link(process, after)
    this.delta += this.bestCost
    return true
  }

  private narrow(option: number, low: number, high: number): void {
    const { marks, earlier, later } = this.order.compiled.rules
    for (let i = marks.start[option]; i < marks.start[option + 1]; i++) {
      const first = this.limit(marks.items[i], earlier, true)
      const last = this.limit(marks.items[i], later, false)
      if (first !== NONE) low = Math.max(low, this.rank(first))
      if (last !== NONE) high = Math.min(high, this.rank(last))
    }
    this.low[option] = low
    this.high[option] = high
  }

  /** The present process that binds a mark most tightly on one side, also by way of absent ones; or NONE. */
  private limit(mark: number, edges: Lists, latest: boolean): number {
    this.stamp++
    return this.tightest(mark, edges, latest, NONE)
  }

  private tightest(mark: number, edges: Lists, latest: boolean, best: number): number {
    const { marked, compiled } = this.order
    for (let i = edges.start[mark]; i < edges.start[mark + 1]; i++) {
      if (!marked[edges.items[i]]) continue
      const process = compiled.rules.owner[edges.items[i]]
      if (!this.isAbsent(process)) {
        if (best === NONE || this.rank(process) > this.rank(best) === latest) best = process
      } else if (this.seen[process] !== this.stamp) {
        this.seen[process] = this.stamp
        best = this.tightest(process, edges, latest, best)
      }
    }
    return best
  }

  /** Tries legs from the one after `first` up to the rank `high`. */
  private tryWindow(process: number, first: number, high: number): void {
    const { order } = this
    const length = high - this.rank(first)
    this.stamp++
    if (length > SHORT_WINDOW) {
      this.tryNeighbours(process, ARRIVING)
      this.tryNeighbours(process, LEAVING)
      let home = order.position[process] - 1
      while (this.isAbsent(order.processAt[home])) home--
      this.tryLeg(process, order.processAt[home], true)
      if (order.compiled.rules.any) this.tryLeg(process, first, true)
      if (this.bestCost < Infinity) return
    }
    for (let before = first; this.rank(before) < high;) {
      this.tryLeg(process, before, this.bestCost < Infinity)
      before = this.after(before)
      if (this.rank(before) === 0) break
    }
  }

  private tryNeighbours(process: number, side: number): void {
    const { processes, length, width } = this.neighbours.ofProcess
    const { position } = this.order
    const row = this.neighbours.processRow(process, side)
    for (let i = row * width, end = i + length[row]; i < end; i++) {
      const other = processes[i]
      if (this.isAbsent(other) || Math.abs(position[other] - position[process]) > LONGEST_CHANGE) continue
      this.tryLeg(process, side === ARRIVING ? other : this.before(other), true)
    }
  }

  private tryLeg(process: number, before: number, mayBlink: boolean): void {
    if (this.seen[before] === this.stamp || (mayBlink && this.random.next() < BLINK)) return
    this.seen[before] = this.stamp
    const { costs, compiled } = this.order
    const { entry, exit, inner, firstOption } = compiled
    const from = exit[this.option(before)]
    const to = entry[this.option(this.after(before))]
    const rank = this.rank(before)
    const direct = costs.between(from, to)
    const ruled = compiled.rules.any
    for (let option = firstOption[process]; option < firstOption[process + 1]; option++) {
      if (ruled && (rank < this.low[option] || rank >= this.high[option])) continue
      const cost =
        costs.between(from, entry[option]) + inner[option] + costs.between(exit[option], to) - direct
      // Ties are common where options differ only in their rules, and must not always fall the same way.
      if (cost > this.bestCost || (cost === this.bestCost && this.random.next() < 0.5)) continue
      this.bestCost = cost
      this.bestAfter = before
      this.bestOption = option
    }
    this.evaluations += firstOption[process + 1] - firstOption[process]
  }
}
