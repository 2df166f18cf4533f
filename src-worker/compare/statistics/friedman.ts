import { chiSquareTail, twoSidedNormal } from './distributions'
import { holm } from './holm'
import { mean, sum } from './quantiles'

export interface FriedmanTest {
  /** χ², corrected for ties. */
  statistic: number
  degrees: number
  p: number
  /** Kendall's W: 0 when the blocks do not agree on an order at all, 1 when they agree fully. */
  concordance: number
  /** For each treatment; the lowest value has rank 1. */
  meanRanks: number[]
  /** For each treatment, the p-value of its difference from the best-ranked one, with Holm's correction. */
  againstBest: number[]
}

/** Ranks from 1, the lowest first. Equal values share the mean of their ranks. */
export function ranks(values: ArrayLike<number>): number[] {
  const order = Array.from(values, (_, index) => index).sort((a, b) => values[a] - values[b] || 0)
  const result = new Array<number>(order.length)
  for (let start = 0, end = 1; start < order.length; start = end++) {
    while (end < order.length && values[order[end]] === values[order[start]]) end++
    for (let i = start; i < end; i++) result[order[i]] = (start + end + 1) / 2
  }
  return result
}

/** Friedman's test. Each block, such as a problem, has one value for each treatment, such as an algorithm. */
export function friedmanTest(blocks: readonly (readonly number[])[]): FriedmanTest {
  const [n, k] = [blocks.length, blocks[0]?.length ?? 0]
  if (k < 2 || blocks.some((block) => block.length !== k)) {
    throw new RangeError('Every block needs one value for each of at least two treatments.')
  }
  const ranked = blocks.map(ranks)
  const meanRanks = ranked[0].map((_, treatment) => mean(ranked.map((block) => block[treatment])))
  const spread = (values: number[]): number => sum(values.map((rank) => (rank - (k + 1) / 2) ** 2))
  const total = sum(ranked.map(spread))
  const concordance = total > 0 ? (n * spread(meanRanks)) / total : 0
  const statistic = n * (k - 1) * concordance

  const best = meanRanks.indexOf(Math.min(...meanRanks))
  const error = Math.sqrt((k * (k + 1)) / (6 * n))
  const others = meanRanks.toSpliced(best, 1).map((rank) => twoSidedNormal((rank - meanRanks[best]) / error))
  const againstBest = holm(others).toSpliced(best, 0, 1)
  return {
    statistic,
    degrees: k - 1,
    p: chiSquareTail(statistic, k - 1),
    concordance,
    meanRanks,
    againstBest,
  }
}
