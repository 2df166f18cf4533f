import { capitalize, formatDuration, formatNumber, formatPercent, plural } from '../display'
import type { Bounds, Clock, ComparedProblem, Comparison, Finite } from './comparison'

/** A time in a table, whose heading gives the unit. Null stands for never. */
export const formatTime = (time: Finite): string => formatNumber(time ?? Infinity, 3)

/** A time in a sentence. */
export const describeTime = (time: number, clock: Clock): string =>
  clock === 'seconds' ? formatDuration(time * 1000) : plural(Math.round(time), 'evaluation')

export const clockUnit = (clock: Clock): string => (clock === 'seconds' ? 's' : 'evaluations')

export const valueTitle = ({ quantity, unit }: ComparedProblem): string =>
  capitalize(unit ? `${quantity} (${unit})` : quantity)

export const errorTitle = ({ scale }: ComparedProblem): string =>
  scale === 'gap' ? 'Behind the best known' : 'Distance to the optimum'

export const formatError = (error: Finite, { scale }: ComparedProblem): string =>
  scale === 'gap' ? formatPercent(error) : formatNumber(error, 2)

export const formatP = (p: number): string => (p < 0.001 ? '< 0.001' : formatNumber(p, 2))

export const formatBounds = ([low, high]: Bounds, format: (value: Finite) => string): string =>
  low === null && high === null ? '–' : `${format(low)} to ${format(high)}`

/** Whole numbers in ascending stretches, such as "1–15" and "20". */
export function rangesOf(numbers: number[]): string[] {
  const present = new Set(numbers)
  const ascending = [...present].sort((a, b) => a - b)
  const lasts = ascending.filter((number) => !present.has(number + 1))
  const firsts = ascending.filter((number) => !present.has(number - 1))
  return firsts.map((first, i) => (first === lasts[i] ? String(first) : `${first}–${lasts[i]}`))
}

/** What counts as a success, such as "within 1% of the best known". */
export function describeTarget({ settings, problems }: Pick<Comparison, 'settings' | 'problems'>): string {
  const { gap, precision } = settings
  const phrases = problems.map(({ scale }) => {
    if (scale === 'precision') return `within ${formatNumber(precision)} of the optimum`
    return gap > 0 ? `within ${formatPercent(gap)} of the best known` : 'at the best known'
  })
  return [...new Set(phrases)].join(' or ')
}

export const ERT_NOTE =
  'ERT is the expected running time to a success: the effort of all runs, divided by their successes.'

/** How the figures were computed, a paragraph each. */
export function describeMethod(comparison: Comparison): string[] {
  const { settings, problems, friedman } = comparison
  const end =
    settings.budget === null ? 'at its end' : `after ${describeTime(settings.budget, settings.clock)}`
  const failures =
    settings.convention === 'coco'
      ? 'As in COCO, a failed run is charged its own length and every instance weighs the same.'
      : 'As in IOHanalyzer, a failed run is charged the budget, or else the length of the longest run.'
  return [
    `Each run is judged by its best value ${end}. Of two runs that both reach the optimum or the best known value, the one that gets there sooner wins. The best known value of a problem is the best of any run of its revision in the project, or of any run compared here.`,
    `Algorithms are ordered by the share of their rivals that they mostly beat, and then by their win chance: how often a run beats one of a rival on the same problem, ties counting half (Vargha and Delaney's A). Each pair is put to a two-sided rank-sum test${problems.length > 1 ? ", stratified by problem (van Elteren's test)" : ''}, with Holm's correction over all pairs, at the 5% level. The result holds for these problems and this budget.`,
    ...(friedman
      ? [
          "Friedman's test asks whether the order would hold on other problems of the kind, with each problem counting once.",
        ]
      : []),
    `A run succeeds when it is ${describeTarget(comparison)}. The expected running time (ERT) is the time spent in all runs, divided by the number of successes. ${failures}${settings.restarts ? ' The runtime distributions simulate restarts of failed runs.' : ''}`,
    "Intervals are at 95%: Newcombe's for win chances, Wilson's for success rates, order statistics for medians (from six runs on), and a percentile bootstrap for the ERT.",
  ]
}
