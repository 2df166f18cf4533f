import type { Lists } from '../compile/arrays'
import { costOf, type CompiledTask, type Plan } from '../compile/compiled-task'
import type { Rules } from '../compile/rules'
import type { LegCosts } from '../compile/leg-costs'
import { arrivingEnd, leavingEnd, legOf, sideOf } from './ends'

/** A change takes time in proportion to the positions that it spans, so on huge tasks none may span more. */
export const LONGEST_CHANGE = 5000

/**
 * A valid plan that moves can change, and roll back to the last `commit`. Position 0 never moves.
 * `ends.ts` shows how its legs and their ends are numbered.
 */
export class Order {
  readonly size: number
  /** The option and the process at each position. */
  readonly plan: Plan
  readonly processAt: Int32Array
  /** By process. */
  readonly position: Int32Array
  readonly optionOf: Int32Array
  readonly placeAtEnd: Int32Array
  readonly legCost: Float64Array
  /** Which marks of the rules are set. */
  readonly marked: Uint8Array
  cost = 0

  private readonly rules: Rules
  private readonly committed: Plan
  private committedCost = 0
  private changedFrom: number
  private changedTo = -1

  constructor(
    readonly compiled: CompiledTask,
    readonly costs: LegCosts,
    plan: Plan,
  ) {
    const size = (this.size = this.changedFrom = compiled.size)
    this.rules = compiled.rules
    this.plan = plan.slice()
    this.committed = plan.slice()
    this.processAt = new Int32Array(size)
    this.position = new Int32Array(size)
    this.optionOf = compiled.firstOption.slice(0, size)
    this.placeAtEnd = new Int32Array(2 * size)
    this.legCost = new Float64Array(size)
    this.marked = new Uint8Array(this.rules.owner.length).fill(1, 0, size)
    for (const option of this.optionOf) this.mark(option, 1)
    this.load(plan)
  }

  /** Changes smaller than this are rounding. */
  get epsilon(): number {
    return 1e-12 * Math.abs(this.cost) + Number.MIN_VALUE
  }

  /** Replaces the plan, commits it, and sums its cost afresh. */
  load(plan: Plan): void {
    this.plan.set(plan)
    this.refresh(0, this.size - 1)
    this.sumCost()
    this.commit()
  }

  /** Brings everything in line after `plan` was rewritten from one position to another, both included. */
  refresh(from: number, to: number): void {
    const { plan, placeAtEnd, legCost, size } = this
    const { processOf, entry, exit, inner } = this.compiled
    let change = 0
    for (let i = from; i <= to; i++) {
      const option = plan[i]
      const process = processOf[option]
      this.processAt[i] = process
      this.position[process] = i
      placeAtEnd[arrivingEnd(this.legBefore(i))] = entry[option]
      placeAtEnd[leavingEnd(i)] = exit[option]
      if (this.optionOf[process] === option) continue
      change += inner[option] - inner[this.optionOf[process]]
      this.mark(this.optionOf[process], 0)
      this.mark(option, 1)
      this.optionOf[process] = option
    }
    for (let i = from - 1; i <= to; i++) {
      const leg = i < 0 ? size - 1 : i
      const cost = this.costs.between(placeAtEnd[leavingEnd(leg)], placeAtEnd[arrivingEnd(leg)])
      change += cost - legCost[leg]
      legCost[leg] = cost
    }
    this.cost += change
    // Losing a forbidding leg leaves the running total with none of its digits.
    if (-change > 1000 * Math.abs(this.cost)) this.sumCost()
    if (from < this.changedFrom) this.changedFrom = from
    if (to > this.changedTo) this.changedTo = to
  }

  commit(): void {
    for (let i = this.changedFrom; i <= this.changedTo; i++) this.committed[i] = this.plan[i]
    this.committedCost = this.cost
    this.changedFrom = this.size
    this.changedTo = -1
  }

  rollBack(): void {
    if (this.changedTo < 0) return
    for (let i = this.changedFrom; i <= this.changedTo; i++) this.plan[i] = this.committed[i]
    this.refresh(this.changedFrom, this.changedTo)
    this.cost = this.committedCost
    this.changedFrom = this.size
    this.changedTo = -1
  }

  /** After costs have changed under it. Tells of each leg whose cost has. */
  reprice(changed?: (leg: number) => void): void {
    const { placeAtEnd, legCost, costs } = this
    for (let leg = 0; leg < this.size; leg++) {
      const cost = costs.between(placeAtEnd[leavingEnd(leg)], placeAtEnd[arrivingEnd(leg)])
      if (cost !== legCost[leg]) changed?.(leg)
      legCost[leg] = cost
    }
    this.sumCost()
    this.committedCost = costOf(this.compiled, costs, this.committed)
  }

  legBefore(position: number): number {
    return (position === 0 ? this.size : position) - 1
  }

  processAtEnd(end: number): number {
    const position = legOf(end) + sideOf(end)
    return this.processAt[position === this.size ? 0 : position]
  }

  mark(option: number, value: 0 | 1): void {
    const { start, items } = this.rules.marks
    for (let i = start[option]; i < start[option + 1]; i++) this.marked[items[i]] = value
  }

  /** Whether `edges` (earlier or later) tie this option to a process between two positions, both included. */
  isTied(option: number, edges: Lists, from: number, to: number): boolean {
    if (this.isMarkTied(this.compiled.processOf[option], edges, from, to)) return true
    const { start, items } = this.rules.marks
    for (let i = start[option]; i < start[option + 1]; i++)
      if (this.isMarkTied(items[i], edges, from, to)) return true
    return false
  }

  /** Whether the rules would let this option run in a leg, if all other processes stay as they are. */
  fits(option: number, leg: number): boolean {
    const { any, earlier, later } = this.rules
    return !any || !(this.isTied(option, earlier, leg + 1, this.size) || this.isTied(option, later, 0, leg))
  }

  private sumCost(): void {
    this.cost = 0
    for (let i = 0; i < this.size; i++) this.cost += this.legCost[i] + this.compiled.inner[this.plan[i]]
  }

  private isMarkTied(mark: number, { start, items }: Lists, from: number, to: number): boolean {
    for (let i = start[mark]; i < start[mark + 1]; i++) {
      const position = this.position[this.rules.owner[items[i]]]
      if (position >= from && position <= to && this.marked[items[i]]) return true
    }
    return false
  }
}
