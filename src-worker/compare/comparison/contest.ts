import type { ComparisonSettings, Finite } from '@shared/compare/comparison'
import { DataSet } from '../measures/data-set'
import { powers, SLACK, Yardstick } from '../measures/targets'
import type { RunHistory } from '../run-history'
import { sorted } from '../statistics/quantiles'

/** One algorithm's runs on one problem. */
export interface Entrant {
  set: DataSet
  /** For each run, a number that is lower the better it did. */
  scores: number[]
  ascendingScores: Float64Array
}

/** The algorithms that ran one problem, by name. */
export interface Contest {
  yardstick: Yardstick
  /** The value that counts as a success. */
  target: number
  entrants: Map<string, Entrant>
}

export const finite = (value: number): Finite => (Number.isFinite(value) ? value : null)

/** A run is scored by its error. Runs that solved the problem score below all others, the sooner the lower. */
function score(set: DataSet, yardstick: Yardstick): number[] {
  const { finalLevel } = yardstick
  const solveTimes = set.hittingTimes(yardstick.target(finalLevel))
  return set.valuesAt().map((value, run) => {
    if (solveTimes[run] < Infinity) return finalLevel - 1 / (1 + solveTimes[run])
    const error = yardstick.error(value)
    // Equal costs that were summed in another order must tie.
    return set.problem.scale === 'gap' ? Math.round(error / SLACK) * SLACK : error
  })
}

/** The indices of runs, by their scores. */
export const bestFirst = (scores: number[]): number[] =>
  scores.map((_, run) => run).sort((a, b) => scores[a] - scores[b] || 0)

const naturally = new Intl.Collator('en', { numeric: true }).compare

export function holdContests(runs: readonly RunHistory[], settings: ComparisonSettings): Contest[] {
  const options = {
    clock: settings.clock,
    convention: settings.convention,
    budget: settings.budget ?? undefined,
  }
  const groups = [...Map.groupBy(runs, (run) => run.problem.key).values()]
  groups.sort(([a], [b]) => naturally(a.problem.title, b.problem.title))
  return groups.map((group) => {
    const yardstick = new Yardstick(group)
    const entrants = new Map<string, Entrant>()
    for (const [name, own] of Map.groupBy(group, (run) => run.algorithm)) {
      const set = new DataSet(own, options)
      const scores = score(set, yardstick)
      entrants.set(name, { set, scores, ascendingScores: sorted(scores) })
    }
    return { yardstick, target: yardstick.target(settings[yardstick.problem.scale]), entrants }
  })
}

/** About `count` times from `first` to `last`, evenly spaced on a logarithmic axis and with every power of ten. */
export function timeGrid(first: number, last: number, count: number, whole: boolean): number[] {
  const end = Math.max(last, whole ? 1 : 1e-6)
  // A logarithmic axis has no zero, and the first microseconds of a timed run say nothing.
  const start = Math.min(end, Math.max(first, whole ? 1 : end / 1e5))
  const perDecade = Math.ceil(count / Math.max(1, Math.log10(end / start)))
  const [from, to] = [start, end].map((time) => Math.floor(perDecade * Math.log10(time)))
  const times = powers(to, from, perDecade).map((time) => (whole ? Math.round(time) : time))
  return [...new Set([start, ...times.filter((time) => time > start && time < end).reverse(), end])]
}
