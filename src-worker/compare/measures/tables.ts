import type { ChartTable } from '@shared/charts/chart'
import { Random } from '../../search/random'
import type { RunHistory } from '../run-history'
import { extent, mean, quantile, sorted } from '../statistics/quantiles'
import { groupRuns, type DataSet, type DataSetOptions } from './data-set'
import { runtimeEcdf } from './ecdf'
import { appendRestarts, ertInterval } from './restarts'
import { formatSummary } from './summary'
import { SLACK, Yardstick } from './targets'

/** A value, or a gap as a share of the best known value. */
export type Target = { value: number } | { gap: number }

/** What the tables are made of. Without targets or budgets, standard ones are used. */
export interface Measurement {
  sets: DataSet[]
  /** By the key of the problem. */
  yardsticks: Map<string, Yardstick>
  targets?: Target[]
  budgets?: number[]
}

type Row = ChartTable['rows'][number]

/** Enough for the simulated distribution to be good to about 0.002. */
const RESTART_SAMPLES = 1000

/** With `append`, the runs of each instance are joined end to end. */
export function measurementOf(
  runs: readonly RunHistory[],
  {
    append,
    targets,
    budgets,
    ...options
  }: DataSetOptions & Pick<Measurement, 'targets' | 'budgets'> & { append?: boolean },
): Measurement {
  const sets = groupRuns(runs, options).map((set) => (append ? appendRestarts(set, 1) : set))
  const byProblem = [...Map.groupBy(runs, (run) => run.problem.key)]
  return {
    sets,
    yardsticks: new Map(byProblem.map(([key, own]) => [key, new Yardstick(own)])),
    targets,
    budgets,
  }
}

function targetsOf({ yardsticks, targets }: Measurement, set: DataSet): number[] {
  const yardstick = yardsticks.get(set.problem.key)!
  if (!targets) return yardstick.levels.map((level) => yardstick.target(level))
  return targets.map((target) => ('gap' in target ? yardstick.atGap(target.gap) : target.value))
}

/** 1, 2, 5, 10, … up to the longest run, and that. */
function standardBudgets(sets: DataSet[]): number[] {
  const [, longest] = extent(sets.flatMap((set) => set.lengths))
  const budgets: number[] = []
  for (let exponent = sets[0].clock === 'seconds' ? -3 : 0; 10 ** exponent < longest; exponent++) {
    budgets.push(...[1, 2, 5].map((digit) => Number(`${digit}e${exponent}`)))
  }
  return [...budgets.filter((budget) => budget < longest), longest]
}

/** Functions go by their numbers, or as in pbo:1 if a number would stand for several functions. */
function perSet({ sets }: Measurement, columns: string[], rowsOf: (set: DataSet) => Row[]): ChartTable {
  const inFull = ({ problem }: DataSet): string =>
    problem.suite ? `${problem.suite}:${problem.function}` : problem.title
  const namesakes = [...Map.groupBy(sets, ({ problem }) => problem.function).values()]
  const isClear = namesakes.every(([{ problem: first }, ...rest]) =>
    rest.every(({ problem }) => (problem.suite || problem.family) === (first.suite || first.family)),
  )
  const nameOf = (set: DataSet): string => (isClear ? set.problem.function : inFull(set))
  return {
    columns: ['algorithm', 'function', 'dimension', ...columns],
    rows: sets.flatMap((set) => {
      const start = [set.algorithm, nameOf(set), set.problem.dimension]
      return rowsOf(set).map((row) => [...start, ...row])
    }),
  }
}

const ertRows = (set: DataSet, targets: number[]): Row[] =>
  targets.map((target) => {
    const { successes, ert } = set.measure(target)
    return [target, set.runs.length, successes, ert]
  })

const ert = (data: Measurement): ChartTable =>
  perSet(data, ['target', 'runs', 'successes', 'ert'], (set) => ertRows(set, targetsOf(data, set)))

const instances = (data: Measurement): ChartTable =>
  perSet(data, ['instance', 'target', 'runs', 'successes', 'ert'], (set) =>
    [...set.byInstance()].flatMap(([instance, own]) =>
      ertRows(own, targetsOf(data, set)).map((row) => [instance, ...row]),
    ),
  )

function times(data: Measurement): ChartTable {
  const columns = [
    'weighted_runs',
    'weighted_successes',
    'success_rate',
    'average_time',
    'median_time',
    'mean_hitting_time',
    'ert',
    'ert_low',
    'ert_high',
  ]
  return perSet(data, ['target', ...columns], (set) =>
    targetsOf(data, set).map((target) => {
      const { weightedSuccesses, successRate, averageTime, meanHittingTime, ert } = set.measure(target)
      const counts = [set.weightedRuns, weightedSuccesses, successRate]
      return [
        target,
        ...counts,
        averageTime,
        set.medianTime(target),
        meanHittingTime,
        ert,
        ...ertInterval(set, target, new Random(1)),
      ]
    }),
  )
}

const fixedBudget = (data: Measurement): ChartTable =>
  perSet(data, ['budget', 'runs', 'mean', 'median', 'min', 'max'], (set) =>
    (data.budgets ?? standardBudgets([set])).map((budget) => {
      const values = sorted(set.valuesAt(budget))
      return [budget, values.length, mean(values), ...[0.5, 0, 1].map((share) => quantile(values, share))]
    }),
  )

const runs = (data: Measurement): ChartTable =>
  perSet(
    data,
    ['run', 'instance', 'weight', 'length', 'best', ...(data.targets ? ['target', 'hitting_time'] : [])],
    (set) => {
      const best = set.valuesAt()
      const rows = set.runs.map(({ instance }, run) => [
        run + 1,
        instance,
        set.weights[run],
        set.lengths[run],
        best[run],
      ])
      if (!data.targets) return rows
      return targetsOf(data, set).flatMap((target) =>
        set.hittingTimes(target).map((time, run) => [...rows[run], target, time]),
      )
    },
  )

function ecdf(data: Measurement): ChartTable {
  const groups = Map.groupBy(
    data.sets,
    ({ algorithm, problem }) => `${algorithm}\n${problem.suite}\n${problem.dimension}`,
  )
  const rows = [...groups.values()].flatMap((sets) => {
    const [{ algorithm, problem, options }] = sets
    const budgets = data.budgets?.toSorted((a, b) => a - b) ?? standardBudgets(sets)
    // IOHanalyzer counts a target only once a run is strictly better than it.
    const margin = options.convention === 'ioh' ? (problem.maximize ? 2 : -2) * SLACK : 0
    const targets = (set: DataSet): number[] =>
      targetsOf(data, set).map((target) => target + margin * (Math.abs(target) || SLACK))
    const plain = runtimeEcdf(sets, targets, budgets)
    const restarted = runtimeEcdf(sets, targets, budgets, { random: new Random(1), samples: RESTART_SAMPLES })
    return budgets.map((budget, i) => [
      algorithm,
      problem.suite,
      problem.dimension,
      budget,
      plain[i],
      restarted[i],
    ])
  })
  return { columns: ['algorithm', 'suite', 'dimension', 'budget', 'share', 'share_with_restarts'], rows }
}

/** The measures at full precision. An infinite time is one that never came, and NaN is undefined. */
export const MEASURE_TABLES = { ert, times, instances, runs, 'fixed-budget': fixedBudget, ecdf }

export const summariesOf = ({ sets, yardsticks }: Measurement): string =>
  sets.map((set) => formatSummary(set, yardsticks.get(set.problem.key))).join('\n\n')

/** Spells out what neither CSV nor JSON has a number for. */
export function spelledOut({ columns, rows }: ChartTable): ChartTable {
  const spell = (field: Row[number]): Row[number] => {
    if (field === null || Number.isNaN(field) || field === -Infinity) return 'NA'
    return field === Infinity ? 'inf' : field
  }
  return { columns, rows: rows.map((row) => row.map(spell)) }
}
