import assert from 'node:assert/strict'
import type { Job, Solution } from '@shared/search/job'
import type { Task } from '@shared/task/model'
import { resolveJob, runLane } from '@worker/lane'
import { Search } from '@worker/search/search'
import { startEngine } from '@worker/engine/engine'
import { SequencingProblem } from '@worker/engine/problem'

export const STRATEGIES = [
  'greedy-descent',
  'guided-local-search',
  'simulated-annealing',
  'tabu-search',
  'objective-tabu-search',
]

export const jobOf = (task: Task, fields: Partial<Job> = {}) =>
  resolveJob({
    problem: { kind: 'sequencing', task },
    algorithm: 'automatic',
    parameters: {},
    seed: 1,
    threads: 1,
    budget: {},
    ...fields,
  })

/** In checked mode, which throws at any fault. */
export const solve = (task: Task, fields: Partial<Job> = {}) => runLane(jobOf(task, fields), { checked: {} })

/** As users run it, for tasks too large to check after every move. */
export async function solveUnchecked(task: Task, fields: Partial<Job> = {}) {
  const outcome = await runLane(jobOf(task, fields))
  if (outcome.faults) throw new Error(outcome.faults[0].details)
  return outcome
}

export const searchOn = (task: Task, seed = 1, known?: Solution) =>
  new Search(
    new SequencingProblem(task),
    { seed, budget: { evaluations: 1e12 }, parameters: {} },
    { checked: { known } },
  )

/** An engine that has only its first valid sequence, or null if the task has none. */
export const engineOn = (task: Task, seed = 1, known?: Solution) =>
  startEngine(new SequencingProblem(task), searchOn(task, seed, known))

export function expectSameCost(actual: number | null, expected: number | null, context = '') {
  const same =
    actual === null || expected === null
      ? actual === expected
      : Math.abs(actual - expected) <= 1e-8 * Math.abs(expected) + 1e-12
  assert(same, `${context}: ${actual} against ${expected}`)
}
