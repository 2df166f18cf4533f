import type {
  Duel,
  ProblemResults,
  RankAgreement,
  AlgorithmScore,
  Standing,
} from '@shared/compare/comparison'
import { friedmanTest, ranks } from '../statistics/friedman'
import { holm } from '../statistics/holm'
import { medianInterval, wilsonInterval } from '../statistics/intervals'
import { extent, mean, quantile, sorted, sum } from '../statistics/quantiles'
import { rankTogether, stratifiedRankSumTest, type Ranking } from '../statistics/rank-sum'
import { bestFirst, finite, type Contest } from './contest'

function meet(contests: Contest[], first: string, second: string): Ranking[] {
  return contests.flatMap(({ entrants }) => {
    const [a, b] = [entrants.get(first), entrants.get(second)]
    return a && b ? [rankTogether(a.ascendingScores, b.ascendingScores)] : []
  })
}

/** Tests every pair of algorithms that have a problem in common. */
export function holdDuels(contests: Contest[], names: string[]): Duel[] {
  const duels = names.flatMap((name, first) =>
    names.flatMap((rival, second) => {
      const strata = second > first ? meet(contests, name, rival) : []
      if (strata.length === 0) return []
      const { p, effect, effectInterval } = stratifiedRankSumTest(strata)
      const leads = strata.map(({ wins, sizes }) => 2 * wins - sizes[0] * sizes[1])
      const [wins, losses] = [1, -1].map((side) => leads.filter((lead) => Math.sign(lead) === side).length)
      return [
        { first, second, effect, effectBounds: effectInterval, p, problems: strata.length, wins, losses },
      ]
    }),
  )
  const adjusted = holm(duels.map((duel) => duel.p))
  return duels.map((duel, index) => ({ ...duel, adjustedP: adjusted[index] }))
}

/** For each algorithm, the share of its rivals that it mostly beats and its mean chance; NaN without rivals. */
export function duelRecords(duels: Duel[], count: number): { beaten: number; winChance: number }[] {
  const chances = Array.from({ length: count }, (): number[] => [])
  for (const { first, second, effect } of duels) {
    chances[first].push(effect)
    chances[second].push(1 - effect)
  }
  const points = (chance: number): number => (Math.abs(chance - 0.5) < 1e-9 ? 0.5 : Math.round(chance))
  return chances.map((own) => ({ beaten: mean(own.map(points)), winChance: mean(own) }))
}

/** The same duels after the algorithms have been put in another order. `places` maps old indices to new. */
export function reorderDuels(duels: Duel[], places: number[]): Duel[] {
  const reordered = duels.map((duel): Duel => {
    const [first, second] = [places[duel.first], places[duel.second]]
    if (first < second) return { ...duel, first, second }
    const [low, high] = duel.effectBounds
    const { effect, wins, losses } = duel
    const effectBounds: Duel['effectBounds'] = [1 - high!, 1 - low!]
    return {
      ...duel,
      first: second,
      second: first,
      effect: 1 - effect,
      effectBounds,
      wins: losses,
      losses: wins,
    }
  })
  return reordered.sort((a, b) => a.first - b.first || a.second - b.second)
}

export function problemResults({ yardstick, target, entrants }: Contest, names: string[]): ProblemResults {
  const present = names.flatMap((name, algorithm) =>
    entrants.has(name) ? [{ algorithm, ...entrants.get(name)! }] : [],
  )
  // Algorithms are ranked by the mean rank of their runs among all runs, as the rank-sum test does.
  const pooled = ranks(present.flatMap(({ scores }) => scores))
  let taken = 0
  const places = ranks(present.map(({ scores }) => mean(pooled.slice(taken, (taken += scores.length)))))
  const results = present.map(({ algorithm, set, scores }, index): AlgorithmScore => {
    const values = sorted(set.valuesAt())
    const [low, high] = medianInterval(values) ?? [NaN, NaN]
    const median = quantile(values, 0.5)
    const { successes, ert } = set.measure(target)
    return {
      algorithm,
      runs: values.length,
      longest: extent(set.runs.map(({ length }) => length[set.clock]!))[1],
      rank: places[index],
      best: finite(values.at(set.problem.maximize ? -1 : 0)!),
      median: finite(median),
      medianBounds: [finite(low), finite(high)],
      medianRun: set.runs[bestFirst(scores)[(scores.length - 1) >> 1]].ref,
      medianError: finite(yardstick.error(median)),
      medianSolveTime: finite(set.medianTime(yardstick.target(yardstick.finalLevel))),
      successes,
      ert: finite(ert),
    }
  })
  return { ...yardstick.problem, bestKnown: yardstick.best, target, results }
}

export function tally(
  problems: ProblemResults[],
  algorithm: number,
): Omit<Standing, 'name' | 'title' | 'color' | 'winChance'> {
  const entered = problems.flatMap(({ results }) =>
    results
      .filter((result) => result.algorithm === algorithm)
      .map((own) => ({
        ...own,
        contested: results.length > 1,
        first: results.every(({ rank }) => rank >= own.rank),
      })),
  )
  const contested = entered.filter((result) => result.contested)
  const runs = sum(entered.map((result) => result.runs))
  const successes = sum(entered.map((result) => result.successes))
  return {
    runs,
    problems: contested.length,
    firsts: contested.filter((result) => result.first).length,
    successRate: successes / runs,
    successBounds: wilsonInterval(successes, runs),
  }
}

export function rankAgreement(problems: ProblemResults[], algorithms: number): RankAgreement | null {
  const complete = problems.filter(({ results }) => results.length === algorithms)
  if (algorithms < 2 || complete.length < 2) return null
  const blocks = complete.map(({ results }) => results.map((result) => result.rank))
  return { problems: complete.length, ...friedmanTest(blocks) }
}
