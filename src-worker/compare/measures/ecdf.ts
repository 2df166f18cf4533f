import type { Random } from '../../search/random'
import { lastWithin } from '../run-history'
import { mean, sum } from '../statistics/quantiles'
import type { DataSet } from './data-set'
import { simulatedRestarts } from './restarts'
import { isBiobjective } from './targets'

/** Simulates restarts, with this many samples for each problem and target. */
export interface Restarts {
  random: Random
  samples: number
}

/** The share of the times that are within each of the ascending budgets. */
function distribution(times: number[], budgets: readonly number[], weights?: number[]): number[] {
  const descending = budgets.map((budget) => -budget).reverse()
  // Indexed by the number of budgets that are too small; the last entry takes what none covers.
  const counts = new Float64Array(budgets.length + 1)
  times.forEach(
    (time, i) => (counts[budgets.length - 1 - lastWithin(descending, -time)] += weights?.[i] ?? 1),
  )
  const total = sum(counts)
  let within = 0
  return budgets.map((_, index) => (within += counts[index]) / total)
}

const average = (curves: number[][]): number[] =>
  curves[0].map((_, i) => mean(curves.map((curve) => curve[i])))

/** For each target, the share of the runs that have reached it within each of the ascending budgets. */
export const attainment = (
  set: DataSet,
  targets: readonly number[],
  budgets: readonly number[],
): number[][] => set.alignByTargets(targets).map((times) => distribution(times, budgets, set.weights))

/**
 * The share of (problem, target, run) triples solved within each of the ascending budgets.
 * Every problem weighs the same, and so does every target of a problem.
 */
export function runtimeEcdf(
  sets: readonly DataSet[],
  targetsOf: (set: DataSet) => readonly number[],
  budgets: readonly number[],
  restarts?: Restarts,
): number[] {
  const curvesOf = (set: DataSet): number[][] => {
    if (!restarts || isBiobjective(set.problem)) return attainment(set, targetsOf(set), budgets)
    const { random, samples } = restarts
    return targetsOf(set).map((target) =>
      distribution(simulatedRestarts(set, target, random, samples), budgets),
    )
  }
  return average(sets.map((set) => average(curvesOf(set))))
}
