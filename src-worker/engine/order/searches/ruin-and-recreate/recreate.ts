import type { Random } from '../../../../search/random'
import { ARRIVING, LEAVING } from '../../ends'
import type { Neighbours } from '../../neighbours'
import { LONGEST_CHANGE, type Order } from '../../order'
import { NONE, type Overlay } from './overlay'
import { Window } from './window'

/** Windows up to this long are scanned whole; in longer ones only the legs beside neighbours are tried. */
const SHORT_WINDOW = 16
/** The chance of overlooking a leg, so that the same ruin can be mended in different ways. */
const BLINK = 0.02

/** Puts each absent process of an overlay back where it is cheapest, by whichever option. */
export class Recreator {
  /** Insertions priced since this was last cleared. */
  evaluations = 0

  private readonly window: Window
  /** By process: the stamp of the insertion for which the leg after it was last tried. */
  private readonly seen: Int32Array
  private stamp = 0
  private readonly floor: number
  private bestCost = 0
  private bestAfter = NONE
  private bestOption = NONE

  constructor(
    private readonly order: Order,
    private readonly overlay: Overlay,
    private readonly neighbours: Neighbours,
    private readonly random: Random,
  ) {
    this.window = new Window(order, overlay)
    this.floor = order.costs.least
    this.seen = new Int32Array(order.size)
  }

  /** Goes through them in the order of `removed`. False if the rules leave one of them no leg. */
  recreate(): boolean {
    const { removed, removedCount } = this.overlay
    for (let i = 0; i < removedCount; i++) if (!this.insert(removed[i])) return false
    return true
  }

  private insert(process: number): boolean {
    const { order, overlay, window } = this
    this.bestCost = Infinity
    if (!order.compiled.rules.any) this.tryWindow(process, order.processAt[0], order.size)
    else {
      window.open(process)
      this.tryWindow(process, window.first === NONE ? 0 : window.first, window.end)
      if (window.last !== NONE) this.tryLeg(process, overlay.before(window.last), false)
    }
    if (this.bestCost === Infinity) return false
    overlay.insert(process, this.bestOption, this.bestAfter, this.bestCost)
    return true
  }

  /** Tries legs from the one after `first` up to the rank `high`. */
  private tryWindow(process: number, first: number, high: number): void {
    const { order, overlay } = this
    const length = high - overlay.rank(first)
    this.stamp++
    if (length > SHORT_WINDOW) {
      this.tryNeighbours(process, ARRIVING)
      this.tryNeighbours(process, LEAVING)
      let home = order.position[process] - 1
      while (overlay.isAbsent(order.processAt[home])) home--
      this.tryLeg(process, order.processAt[home], true)
      if (order.compiled.rules.any) this.tryLeg(process, first, true)
      if (this.bestCost < Infinity) return
    }
    for (let before = first; overlay.rank(before) < high;) {
      this.tryLeg(process, before, this.bestCost < Infinity)
      before = overlay.after(before)
      if (overlay.rank(before) === 0) break
    }
  }

  private tryNeighbours(process: number, side: number): void {
    const { processes, length, width } = this.neighbours.ofProcess
    const { overlay } = this
    const { position } = this.order
    const row = this.neighbours.processRow(process, side)
    for (let i = row * width, end = i + length[row]; i < end; i++) {
      const other = processes[i]
      if (overlay.isAbsent(other) || Math.abs(position[other] - position[process]) > LONGEST_CHANGE) continue
      this.tryLeg(process, side === ARRIVING ? other : overlay.before(other), true)
    }
  }

  private tryLeg(process: number, before: number, mayBlink: boolean): void {
    if (this.seen[before] === this.stamp || (mayBlink && this.random.next() < BLINK)) return
    this.seen[before] = this.stamp
    const { overlay } = this
    const { low, high } = this.window
    const { costs, compiled } = this.order
    const { entry, exit, inner, firstOption } = compiled
    const from = exit[overlay.option(before)]
    const to = entry[overlay.option(overlay.after(before))]
    const rank = overlay.rank(before)
    const direct = costs.between(from, to)
    const ruled = compiled.rules.any
    for (let option = firstOption[process]; option < firstOption[process + 1]; option++) {
      if (ruled && (rank < low[option] || rank >= high[option])) continue
      const there = costs.between(from, entry[option]) + inner[option] - direct
      if (there + this.floor > this.bestCost) continue
      const cost = there + costs.between(exit[option], to)
      // Ties are common where options differ only in their rules, and must not always fall the same way.
      if (cost > this.bestCost || (cost === this.bestCost && this.random.next() < 0.5)) continue
      this.bestCost = cost
      this.bestAfter = before
      this.bestOption = option
    }
    this.evaluations += firstOption[process + 1] - firstOption[process]
  }
}
