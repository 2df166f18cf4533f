import { LIGHT } from '@shared/charts/palette'
import type { Comparison, ComparisonSettings, Convention, Ecdf } from '@shared/compare/comparison'
import { InputError } from '@shared/input/diagnostic'
import { FINAL_PRECISION } from '@shared/runs/basis'
import { checkConsistency } from '../measures/consistency'
import type { RunHistory } from '../run-history'
import { extent } from '../statistics/quantiles'
import { finite, holdContests, type Contest } from './contest'
import { pooledEcdf, problemDetail } from './detail'
import { checkFairness } from './fairness'
import { duelRecords, holdDuels, problemResults, rankAgreement, reorderDuels, tally } from './standings'
import { reachVerdict } from './verdict'

export interface ComparisonOptions extends Partial<ComparisonSettings> {
  /** The keys of the problems to work out charts for, or how many of the first. The default is one. */
  details?: string[] | number
  /** Algorithm names in the order in which they take their colours, so that each keeps its own. */
  colorOrder?: string[]
  /** By name, where people know an algorithm by another. */
  titles?: ReadonlyMap<string, string>
}

/** Every pair is tested, so the work grows with the square of this. */
const MOST_ALGORITHMS = 200

export const defaultConvention = (runs: readonly RunHistory[]): Convention =>
  runs.every((run) => run.format === 'ioh') ? 'ioh' : 'coco'

/** Algorithms count evaluations each in their own way on a sequencing task, so those are compared by time. */
function resolveSettings(runs: readonly RunHistory[], options: ComparisonOptions): ComparisonSettings {
  const byTime =
    runs.every(({ length }) => length.seconds !== null) &&
    runs.some(({ problem }) => problem.quantity === 'cost' || problem.quantity === 'cycle time')
  return {
    clock: options.clock ?? (byTime ? 'seconds' : 'evaluations'),
    budget: options.budget ?? null,
    convention: options.convention ?? defaultConvention(runs),
    precision: options.precision ?? FINAL_PRECISION,
    gap: options.gap ?? 0.01,
    restarts: options.restarts ?? false,
  }
}

/** An algorithm gives up its usual colour only if an earlier one of this comparison has it and another is free. */
function assignColors(names: string[], order: string[]): Map<string, number> {
  const hues = LIGHT.series.length
  const present = new Set(names)
  const usual = [...new Set([...order, ...names.toSorted()])].flatMap((name, index) =>
    present.has(name) ? [{ name, hue: index % hues }] : [],
  )
  const colors = new Map<string, number>()
  for (const [hue, [{ name }]] of Map.groupBy(usual, (entry) => entry.hue)) colors.set(name, hue)
  const taken = new Set(colors.values())
  let free = 0
  for (const { name } of usual.filter((entry) => !colors.has(entry.name))) {
    while (taken.has(free)) free++
    colors.set(name, free++)
  }
  return colors
}

/** Problems are pooled within a suite and dimension, and only those that all of their algorithms ran. */
function pooledEcdfs(contests: Contest[], names: string[], settings: ComparisonSettings): Ecdf[] {
  const groups = Map.groupBy(contests, ({ yardstick: { problem } }) =>
    problem.suite ? `${problem.suite.toUpperCase()} functions in ${problem.dimension}-D` : 'problems',
  )
  return [...groups].flatMap(([kind, group]) => {
    const entered = new Set(group.flatMap(({ entrants }) => [...entrants.keys()]))
    const complete = group.filter(({ entrants }) => entrants.size === entered.size)
    return complete.length > 1 ? [pooledEcdf(`${complete.length} ${kind}`, complete, names, settings)] : []
  })
}

/** Works out who is ahead, how sure that is, and all that the charts draw. The same runs give the same result. */
export function compareRuns(runs: readonly RunHistory[], options: ComparisonOptions = {}): Comparison {
  if (runs.length === 0) throw new InputError('There are no runs to compare.')
  const settings = resolveSettings(runs, options)
  const entered = [...new Set(runs.map((run) => run.algorithm))].sort()
  if (entered.length > MOST_ALGORITHMS) {
    throw new InputError(`These runs are of ${entered.length} algorithms and settings.`, {
      hint: `Choose at most ${MOST_ALGORITHMS}.`,
    })
  }
  const contests = holdContests(runs, settings)

  const unordered = holdDuels(contests, entered)
  const records = duelRecords(unordered, entered.length)
  const lead = (key: 'beaten' | 'winChance', a: number, b: number): number =>
    (finite(records[b][key]) ?? -1) - (finite(records[a][key]) ?? -1)
  const order = entered
    .map((_, index) => index)
    .sort((a, b) => lead('beaten', a, b) || lead('winChance', a, b))
  const names = order.map((index) => entered[index])
  const duels = reorderDuels(
    unordered,
    entered.map((name) => names.indexOf(name)),
  )

  const problems = contests.map((contest) => problemResults(contest, names))
  const colors = assignColors(names, options.colorOrder ?? [])
  const titleOf = (name: string): string => options.titles?.get(name) ?? name
  const algorithms = names.map((name, index) => ({
    name,
    title: titleOf(name),
    color: colors.get(name)!,
    winChance: finite(records[order[index]].winChance),
    ...tally(problems, index),
  }))
  const [, longest] = extent(runs.map((run) => run.length[settings.clock]!))
  const verdict = reachVerdict({ settings, algorithms, duels, problems }, contests)

  const { details = 1 } = options
  const asked = problems.flatMap(({ key }, index) =>
    (typeof details === 'number' ? index < details : details.includes(key)) ? [index] : [],
  )
  // A saved choice may name a problem whose runs are gone.
  if (asked.length === 0 && details !== 0) asked.push(0)
  const sets = contests.flatMap(({ entrants }) => [...entrants.values()].map(({ set }) => set))
  return {
    settings,
    runs: runs.length,
    timed: runs.every((run) => run.length.seconds !== null),
    longest,
    verdict,
    algorithms,
    duels,
    friedman: rankAgreement(problems, names.length),
    problems,
    ecdfs: pooledEcdfs(contests, names, settings),
    details: asked.map((index) => problemDetail(contests[index], problems[index], names, settings)),
    diagnostics: [...checkFairness(contests, verdict.leader, settings, titleOf), ...checkConsistency(sets)],
  }
}
