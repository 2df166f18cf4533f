import type { CompiledTask, Plan } from '../../engine/compile/compiled-task'
import { asStated, type Engine } from '../../engine/engine'
import { leastFirst, type Tree } from '../tree'
import { potentialsOf, type Potentials } from './potentials'
import { RuleKeeper } from './rule-keeper'

/** Sums of real costs differ by this share through rounding alone, and such ties are not worth searching. */
const ROUNDING = 1e-12

/**
 * A task as a tree of plans that grow at the end; a choice is an option. Every plan begins with process 0, which
 * is the anchor or, in a closed loop, as good a start as any. The bound is the cost so far, plus the least
 * that each remaining process must add by its potentials, plus the least that closing the cycle can.
 */
export class TaskTree implements Tree<number> {
  readonly ranked = true
  private readonly engine: Engine
  private readonly isSurveyed: boolean
  private readonly compiled: CompiledTask
  private readonly potentials: Potentials
  private readonly keeper: RuleKeeper | null
  private readonly plan: Plan
  private length = 0
  private readonly done: Uint8Array
  /** By length of the plan: its cost, and the least that the processes not in it add. */
  private readonly spent: Float64Array
  private readonly rest: Float64Array
  /** The least that the legs from the plan's first option and back to it cost, beyond the potentials. */
  private opening = 0
  private closing = 0
  private readonly keys: Float64Array
  private readonly listed: Int32Array

  constructor(given: Engine) {
    const engine = (this.engine = asStated(given))
    const potentials = (this.potentials = potentialsOf(engine))
    const { size, inner, rules, firstOption } = (this.compiled = engine.compiled)
    this.isSurveyed = given.survey !== null
    this.keeper = rules.any ? new RuleKeeper(this.compiled) : null
    this.plan = new Int32Array(size)
    this.done = new Uint8Array(size)
    this.spent = new Float64Array(size + 1)
    this.rest = new Float64Array(size + 1).fill(potentials.total, 0, 1)
    this.keys = new Float64Array(inner.length)
    this.listed = new Int32Array(inner.length)
    if (firstOption[1] === 1) this.apply(0)
  }

  get terminal(): boolean {
    return this.length === this.plan.length
  }

  get rank(): number {
    const { length } = this
    if (length === 0) return this.choices(1).map((first) => this.rankAfter(first))[0]
    const option = this.plan[length - 1]
    if (this.terminal) return this.spent[length] + this.legCost(option, this.plan[0])
    const leaving = length === 1 ? this.opening : this.potentials.leaving[option]
    return this.spent[length] + leaving + this.rest[length] + this.closing
  }

  get bound(): number {
    const { rank } = this
    if (this.compiled.integral) return rank
    return rank * (rank > 0 ? 1 + ROUNDING : 1 - ROUNDING)
  }

  get quality(): number {
    return this.terminal ? this.rank : Infinity
  }

  choicesInAnyOrder(): Int32Array {
    const { size, firstOption } = this.compiled
    const { keeper, done, listed } = this
    let count = 0
    for (let process = 0, end = this.length === 0 ? 1 : size; process < end; process++) {
      if (done[process]) continue
      for (let option = firstOption[process]; option < firstOption[process + 1]; option++)
        if (keeper === null || keeper.allows(option)) listed[count++] = option
    }
    return listed.subarray(0, count)
  }

  choices(most: number): number[] {
    const { processOf, inner } = this.compiled
    const { keys, length, plan } = this
    const { leaving, least } = this.potentials
    const options = this.choicesInAnyOrder()
    const last = length === plan.length - 1
    for (let i = 0; i < options.length; i++) {
      const option = options[i]
      if (length === 0) keys[option] = this.rankAfter(option)
      else {
        const onward = last ? this.legCost(option, plan[0]) : leaving[option]
        keys[option] =
          this.legCost(plan[length - 1], option) + inner[option] + onward - least[processOf[option]]
      }
    }
    return leastFirst(options, keys, most)
  }

  apply(option: number): void {
    const process = this.compiled.processOf[option]
    const at = this.length++
    const leg = at === 0 ? 0 : this.legCost(this.plan[at - 1], option)
    this.plan[at] = option
    this.spent[at + 1] = this.spent[at] + leg + this.compiled.inner[option]
    this.rest[at + 1] = this.rest[at] - this.potentials.least[process]
    this.done[process] = 1
    this.keeper?.update(option, 1)
    if (at === 0) this.beginWith(option)
  }

  undo(): void {
    const option = this.plan[--this.length]
    this.done[this.compiled.processOf[option]] = 0
    this.keeper?.update(option, -1)
  }

  offer(): number | undefined {
    const { incumbent } = this.engine
    incumbent.offer(this.plan)
    return this.isSurveyed ? incumbent.cost : undefined
  }

  raiseBound(bound: number): void {
    this.engine.incumbent.raiseBound(bound)
  }

  private legCost(from: number, to: number): number {
    return this.engine.costs.between(this.compiled.exit[from], this.compiled.entry[to])
  }

  private rankAfter(option: number): number {
    if (!this.engine.search.poll()) return -Infinity
    this.apply(option)
    const { rank } = this
    this.undo()
    return rank
  }

  private beginWith(first: number): void {
    const { arriving, leaving } = this.potentials
    this.opening = this.closing = Infinity
    for (let option = this.compiled.firstOption[1]; option < arriving.length; option++) {
      this.opening = Math.min(this.opening, this.legCost(first, option) - arriving[option])
      this.closing = Math.min(this.closing, this.legCost(option, first) - leaving[option])
    }
  }
}
