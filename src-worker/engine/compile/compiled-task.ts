import type { Sequence } from '@shared/task/sequence'
import type { Lists } from './arrays'
import type { Places } from './places'
import type { Rules } from './rules'
import type { LegCosts } from './leg-costs'

/**
 * A task as the engine sees it: a cycle of processes, each run by one of its options. An option is a whole
 * path through one alternative, reduced to the place where it enters, the place where it leaves, and its
 * inner cost. All arrays are on shared memory.
 */
export interface CompiledTask {
  /** The number of processes, the anchor included. */
  size: number
  /** Process 0 is the anchor: it enters at the finish depot and leaves at the start depot. Closed loops have none. */
  anchored: boolean
  /** False if some options were left out for their number, so that nothing can be proven. */
  complete: boolean
  /** Process p owns the options from `firstOption[p]` up to `firstOption[p + 1]`. */
  firstOption: Int32Array

  processOf: Int32Array
  entry: Int32Array
  exit: Int32Array
  inner: Float64Array
  /** The option that does the same work backwards at the same cost, or −1. */
  mirror: Int32Array
  steps: Lists
  /** The steps of the processes that are pinned to the end. Those pinned to the start are the anchor's. */
  closingSteps: Int32Array

  places: Places
  rules: Rules
  /** Whether every leg costs the same in both directions. */
  symmetric: boolean
  /** Whether every sequence costs a whole number, so that bounds may be rounded up. */
  integral: boolean
  /** No sequence costs less. */
  bound: number
}

/** A solution of a compiled task: the chosen options in running order, starting with the anchor's. */
export type Plan = Int32Array

/** Whether all processes can be entered wherever they can be left, and legs cost the same both ways. */
export const isReversible = ({ symmetric, mirror, anchored }: CompiledTask): boolean =>
  symmetric && mirror.subarray(anchored ? 1 : 0).every((option) => option >= 0)

export function costOf({ entry, exit, inner }: CompiledTask, costs: LegCosts, plan: Plan): number {
  let sum = 0
  for (let i = 0, previous = plan[plan.length - 1]; i < plan.length; previous = plan[i++]) {
    sum += costs.between(exit[previous], entry[plan[i]]) + inner[plan[i]]
  }
  return sum
}

export function sequenceOf({ steps, closingSteps }: CompiledTask, plan: Plan): Sequence {
  const sequence: number[] = []
  for (const option of plan) {
    for (let i = steps.start[option]; i < steps.start[option + 1]; i++) sequence.push(steps.items[i])
  }
  for (const step of closingSteps) sequence.push(step)
  return sequence
}
