import { checkSequence } from '@shared/task/check'
import { hierarchyOf } from '@shared/task/hierarchy'
import type { Task } from '@shared/task/model'
import type { Sequence } from '@shared/task/sequence'
import { compileTask } from '../compile/compile'
import { costOf, sequenceOf, type CompiledTask, type Plan } from '../compile/compiled-task'
import type { LegCosts } from '../compile/leg-costs'
import { requireAtMost, requireCost, requireThat } from './require'

/** Checked mode for one lane: holds what the engine works out against plain recomputation, and throws at a difference. */
export class Checker {
  /** The cheapest valid plan so far, from this lane or from the sequence that was known before. */
  best: { plan: Plan; cost: number } | null = null
  /** The dearest plan met so far. Running totals have lost digits in proportion to it. */
  private scale = 0
  private bound = -Infinity
  private readonly positionOfMark: Int32Array

  constructor(
    private readonly task: Task,
    private readonly compiled: CompiledTask,
    private readonly costs: LegCosts,
    known: Sequence | undefined,
  ) {
    this.positionOfMark = new Int32Array(compiled.rules.owner.length)
    // Compiling numbers the options in the same way for every sequence, unless it has to leave some out.
    if (!known || !compiled.complete) return
    const { plan } = compileTask(task, hierarchyOf(task), known, () => true)!
    this.offered(plan, costOf(compiled, costs, plan))
  }

  /** A plan that is offered as a solution goes through the task's own check. */
  offered(plan: Plan, cost: number): void {
    const verdict = checkSequence(this.task, sequenceOf(this.compiled, plan))
    requireThat(verdict.valid, `an invalid sequence was offered. ${verdict.valid || verdict.violations[0]}`)
    this.plan('the cost of an offered plan', plan, verdict.cost)
    if (cost < (this.best?.cost ?? Infinity)) this.best = { plan: plan.slice(), cost }
    this.bounded(this.bound)
  }

  bounded(bound: number): void {
    this.bound = Math.max(this.bound, bound)
    if (this.best) requireAtMost('a lower bound', this.bound, this.best.cost, this.scale)
  }

  /** A plan must run each process once, keep the rules, and have the stated cost. */
  plan(what: string, plan: Plan, cost: number): void {
    this.requireRules(plan)
    this.cost(what, cost, costOf(this.compiled, this.costs, plan))
  }

  cost(what: string, stated: number, recomputed: number): void {
    this.scale = Math.max(this.scale, Math.abs(recomputed))
    requireCost(what, stated, recomputed, this.scale)
  }

  private requireRules(plan: Plan): void {
    const { positionOfMark: position } = this
    const { size, processOf, anchored, rules } = this.compiled
    const { marks, later } = rules
    requireThat(
      plan.length === size && (!anchored || plan[0] === 0),
      'a plan has lost its anchor or a process',
    )
    position.fill(-1)
    for (let i = 0; i < size; i++) {
      requireThat(position[processOf[plan[i]]] === -1, 'a plan runs a process twice')
      position[processOf[plan[i]]] = i
      for (let k = marks.start[plan[i]]; k < marks.start[plan[i] + 1]; k++) position[marks.items[k]] = i
    }
    for (let mark = 0; mark < position.length; mark++) {
      for (let k = later.start[mark]; k < later.start[mark + 1]; k++) {
        const next = position[later.items[k]]
        requireThat(next === -1 || next > position[mark], 'a plan breaks a rule')
      }
    }
  }
}
