import type { Lists } from '../../../compile/arrays'
import type { Order } from '../../order'
import { NONE, type Overlay } from './overlay'

/** Where the rules let an absent process go back into an overlay. */
export class Window {
  /** The present processes that it must follow and precede by any option, or NONE. */
  first = NONE
  last = NONE
  /** By option: the ranks after which, and before which, it may go. */
  readonly low: Float64Array
  readonly high: Float64Array

  private readonly seen: Int32Array
  private stamp = 0

  constructor(
    private readonly order: Order,
    private readonly overlay: Overlay,
  ) {
    this.low = new Float64Array(order.compiled.inner.length)
    this.high = new Float64Array(order.compiled.inner.length)
    this.seen = new Int32Array(order.size)
  }

  /** The rank that all options must stay before. */
  get end(): number {
    return this.last === NONE ? this.order.size : this.overlay.rank(this.last)
  }

  open(process: number): void {
    const { rules, firstOption } = this.order.compiled
    this.first = this.limit(process, rules.earlier, true)
    this.last = this.limit(process, rules.later, false)
    const low = this.first === NONE ? 0 : this.overlay.rank(this.first)
    const { end } = this
    for (let option = firstOption[process]; option < firstOption[process + 1]; option++)
      this.narrow(option, low, end)
  }

  private narrow(option: number, low: number, high: number): void {
    const { marks, earlier, later } = this.order.compiled.rules
    for (let i = marks.start[option]; i < marks.start[option + 1]; i++) {
      const first = this.limit(marks.items[i], earlier, true)
      const last = this.limit(marks.items[i], later, false)
      if (first !== NONE) low = Math.max(low, this.overlay.rank(first))
      if (last !== NONE) high = Math.min(high, this.overlay.rank(last))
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
      if (!this.overlay.isAbsent(process)) {
        if (best === NONE || this.overlay.rank(process) > this.overlay.rank(best) === latest) best = process
      } else if (this.seen[process] !== this.stamp) {
        this.seen[process] = this.stamp
        best = this.tightest(process, edges, latest, best)
      }
    }
    return best
  }
}
