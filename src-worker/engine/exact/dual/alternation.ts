import type { CompiledTask, Plan } from '../../compile/compiled-task'
import { BEFORE, precedenceTable } from '../../compile/rules'
import { listsByKey, type Lists } from '../../compile/arrays'

/** Where a process lies with respect to a border. */
export const [OUTSIDE, INSIDE, ASTRIDE] = [0, 1, 2]

/** Counts how often the rules force a plan across a border, as when they make it go back and forth between two tools. */
export class Alternation {
  /** By process. */
  readonly side: Uint8Array
  /** What one count takes. */
  readonly work: number
  private readonly order: Int32Array
  /** By process, as indices into `firsts`: its direct predecessors. */
  private readonly rulesInto: Lists
  private readonly firsts: number[] = []
  /** At 2 × process + side: the most crossings of a chain of rules that is last on that side, at or before the process. */
  private readonly most: Int32Array

  /** `plan` is any valid one. */
  constructor({ size, rules, processOf }: CompiledTask, plan: Plan) {
    const table = precedenceTable(rules, size)!
    const seconds: number[] = []
    table.forEach((relation, pair) => {
      if (relation !== BEFORE) return
      this.firsts.push(Math.floor(pair / size))
      seconds.push(pair % size)
    })
    this.rulesInto = listsByKey(seconds, size)
    this.order = plan.map((option) => processOf[option])
    this.side = new Uint8Array(size)
    this.most = new Int32Array(2 * size)
    this.work = 3 * (size + seconds.length)
  }

  /** The plan leaves the anchor on the given side. A closed walk crosses an even number of times. */
  crossings(start: number): number {
    const { order, side, most, firsts } = this
    const { start: from, items } = this.rulesInto
    let crossings = 0
    for (let i = 1; i < order.length; i++) {
      const process = order[i]
      let outside = start === OUTSIDE ? 0 : -1
      let inside = start === INSIDE ? 0 : -1
      for (let k = from[process]; k < from[process + 1]; k++) {
        outside = Math.max(outside, most[2 * firsts[items[k]] + OUTSIDE])
        inside = Math.max(inside, most[2 * firsts[items[k]] + INSIDE])
      }
      if (side[process] === OUTSIDE) outside = Math.max(outside, inside + 1)
      if (side[process] === INSIDE) inside = Math.max(inside, outside + 1)
      most[2 * process + OUTSIDE] = outside
      most[2 * process + INSIDE] = inside
      crossings = Math.max(crossings, outside, inside)
    }
    return crossings + (crossings & 1)
  }
}
