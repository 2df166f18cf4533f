import type {
  AlgorithmDetail,
  Band,
  ComparisonSettings,
  Ecdf,
  ProblemDetail,
  ProblemResults,
  RunResult,
} from '@shared/compare/comparison'
import { Random } from '../../search/random'
import type { DataSet } from '../measures/data-set'
import { attainment, runtimeEcdf } from '../measures/ecdf'
import { ertInterval } from '../measures/restarts'
import { lastWithin, type RunHistory } from '../run-history'
import { extent, quantile, sorted } from '../statistics/quantiles'
import { bestFirst, finite, timeGrid, type Contest, type Entrant } from './contest'

const CURVE_POINTS = 100
const MAP_COLUMNS = 40
/** Simulated restarts per problem and target. */
const SAMPLES = 100
/** With restarts, a distribution goes on past the longest run by this factor. */
const RESTART_REACH = 100

const setsOf = (contests: Contest[]): DataSet[] =>
  contests.flatMap(({ entrants }) => [...entrants.values()].map(({ set }) => set))

function timesOf(
  contests: Contest[],
  { clock, budget }: ComparisonSettings,
  count: number,
  reach = 1,
): number[] {
  const runs = setsOf(contests).flatMap((set) => set.runs)
  const [first] = extent(runs.map(({ trace }) => trace[clock]![0] ?? Infinity))
  const [, last] = extent(runs.map(({ length }) => length[clock]!))
  return timeGrid(first, Math.min(last, budget ?? Infinity) * reach, count, clock === 'evaluations')
}

function band(valuesByTime: number[][]): Band {
  const columns = valuesByTime.map(sorted)
  const [lower, median, upper] = [0.25, 0.5, 0.75].map((share) =>
    columns.map((values) => finite(quantile(values, share))),
  )
  return { lower, median, upper }
}

/** The runtime distributions of the named algorithms over the given problems, all of which each has run. */
export function pooledEcdf(
  title: string,
  contests: Contest[],
  names: string[],
  settings: ComparisonSettings,
): Ecdf {
  const times = timesOf(contests, settings, CURVE_POINTS, settings.restarts ? RESTART_REACH : 1)
  const targets = new Map(
    contests.map(({ yardstick }) => [
      yardstick.problem.key,
      yardstick.levels.map((level) => yardstick.target(level)),
    ]),
  )
  const curves = names.flatMap((name, algorithm) => {
    if (!contests[0].entrants.has(name)) return []
    const sets = contests.map(({ entrants }) => entrants.get(name)!.set)
    const restarts = settings.restarts ? { random: new Random(1), samples: SAMPLES } : undefined
    return [{ algorithm, shares: runtimeEcdf(sets, (set) => targets.get(set.problem.key)!, times, restarts) }]
  })
  return { title, problems: [...targets.keys()], times, curves }
}

/** The standard levels, without those that every run starts below or that none comes near. */
function levelsInPlay({ yardstick }: Contest, runs: RunHistory[]): number[] {
  const { levels } = yardstick
  const [, worstStart] = extent(runs.map(({ trace }) => yardstick.error(trace.values[0])))
  const least = yardstick.error(yardstick.best ?? NaN)
  const first = Math.max(
    0,
    levels.findLastIndex((level) => level >= worstStart),
  )
  const last = levels.findIndex((level) => level < least)
  return levels.slice(
    Math.min(first, levels.length - 2),
    last < 0 ? undefined : Math.max(last + 1, first + 2),
  )
}

function varyingParameters(runs: RunHistory[]): string[] {
  const seen = new Map<string, unknown>()
  const varying = new Set<string>()
  for (const { parameters } of runs) {
    for (const [name, value] of Object.entries(parameters)) {
      if (!seen.has(name)) seen.set(name, value)
      else if (seen.get(name) !== value) varying.add(name)
    }
  }
  return [...varying].sort()
}

function runResults({ set, scores }: Entrant, varying: string[]): RunResult[] {
  const values = set.valuesAt()
  return bestFirst(scores).map((run) => {
    const { ref, parameters } = set.runs[run]
    const own = Object.entries(parameters).filter(([name]) => varying.includes(name))
    return { ref, value: finite(values[run]), ...(own.length > 0 && { parameters: Object.fromEntries(own) }) }
  })
}

/** A parameter has a value from its first record until its run ends. */
function trackedBands(runs: readonly RunHistory[], times: number[]): Record<string, Band> {
  const records = runs.flatMap(({ tracked, length }) =>
    Object.entries(tracked).map(([name, log]) => ({ name, log, length })),
  )
  const bands = [...Map.groupBy(records, ({ name }) => name)].map(([name, own]) => {
    const valuesAt = (time: number): number[] =>
      own
        .map(({ log, length }) =>
          time <= length.evaluations ? log.values[lastWithin(log.evaluations, time)] : NaN,
        )
        .filter(Number.isFinite)
    return [name, band(times.map(valuesAt))] as const
  })
  return Object.fromEntries(bands)
}

export function problemDetail(
  contest: Contest,
  problem: ProblemResults,
  names: string[],
  settings: ComparisonSettings,
): ProblemDetail {
  const runs = setsOf([contest]).flatMap((set) => set.runs)
  const times = timesOf([contest], settings, CURVE_POINTS)
  const coarseTimes = timesOf([contest], settings, MAP_COLUMNS)
  const trackedTimes = timesOf([contest], { ...settings, clock: 'evaluations', budget: null }, CURVE_POINTS)
  const levels = levelsInPlay(contest, runs)
  const targets = levels.map((level) => contest.yardstick.target(level))
  const parameters = varyingParameters(runs)

  const algorithms = problem.results.map(({ algorithm }): AlgorithmDetail => {
    const entrant = contest.entrants.get(names[algorithm])!
    const { set } = entrant
    const found = sorted(set.valuesAt().filter(Number.isFinite))
    const [low, high] = set.runs.length > 1 ? ertInterval(set, contest.target, new Random(1)) : [NaN, NaN]
    return {
      algorithm,
      runs: runResults(entrant, parameters),
      box: [0, 0.25, 0.5, 0.75, 1].map((share) => finite(quantile(found, share))),
      convergence: band(set.alignByBudgets(times)),
      ert: set.measureEach(targets).map(({ ert }) => finite(ert)),
      ertBounds: [finite(low), finite(high)],
      attainment: attainment(set, targets, coarseTimes),
      tracked: trackedBands(set.runs, trackedTimes),
    }
  })
  const ecdf = pooledEcdf(problem.title, [contest], names, settings)
  return { problem, times, coarseTimes, trackedTimes, levels, parameters, ecdf, algorithms }
}
