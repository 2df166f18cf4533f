import type { ChartTable } from '@shared/charts/chart'
import type { Comparison } from '@shared/compare/comparison'
import { InputError } from '@shared/input/diagnostic'

const leaderboard = ({ algorithms }: Comparison): ChartTable => ({
  columns: [
    'algorithm',
    'runs',
    'problems',
    'firsts',
    'win_chance',
    'success_rate',
    'success_low',
    'success_high',
  ],
  rows: algorithms.map((row) => [
    row.name,
    row.runs,
    row.problems,
    row.firsts,
    row.winChance,
    row.successRate,
    ...row.successBounds,
  ]),
})

const pairs = ({ algorithms, duels }: Comparison): ChartTable => ({
  columns: ['algorithm', 'against', 'problems', 'win_chance', 'win_low', 'win_high', 'p', 'corrected_p'],
  rows: duels.map(({ first, second, problems, effect, effectBounds, p, adjustedP }) => {
    return [algorithms[first].name, algorithms[second].name, problems, effect, ...effectBounds, p, adjustedP]
  }),
})

function friedman({ algorithms, friedman: test }: Comparison): ChartTable {
  if (!test)
    throw new InputError("Friedman's test needs two algorithms, and two problems that every algorithm ran.")
  const { meanRanks, againstBest, statistic, degrees, p, concordance } = test
  return {
    columns: [
      'algorithm',
      'mean_rank',
      'corrected_p_against_best',
      'chi_square',
      'degrees',
      'p',
      'kendall_w',
    ],
    rows: algorithms.map(({ name }, i) => [
      name,
      meanRanks[i],
      againstBest[i],
      statistic,
      degrees,
      p,
      concordance,
    ]),
  }
}

/** The rankings and tests at full precision. */
export const COMPARISON_TABLES = { leaderboard, pairs, friedman }
