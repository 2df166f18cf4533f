import { twoSidedNormal, Z_95 } from './distributions'
import type { Interval } from './intervals'
import { sorted, sum } from './quantiles'

/** Up to this many values in all, the p-value is counted exactly. */
const EXACT_UP_TO = 20
/** The normal quantile for a power of 80%. */
const Z_POWER = 0.8416212335729143

/** Two samples ranked together. */
export interface Ranking {
  sizes: [number, number]
  /** Mann and Whitney's U: the pairs in which the first sample has the lower value, ties counting half. */
  wins: number
  /** The size of each group of equal values, lowest first. */
  ties: number[]
}

export interface RankSumTest {
  /** Two-sided. */
  p: number
  /** Vargha and Delaney's A: the chance that a value of the first sample is the lower, ties counting half. */
  effect: number
  effectInterval: Interval
}

/** Both samples must be ascending. */
export function rankTogether(a: ArrayLike<number>, b: ArrayLike<number>): Ranking {
  const ties: number[] = []
  let [i, j, wins] = [0, 0, 0]
  while (i < a.length || j < b.length) {
    const value = j === b.length || a[i] <= b[j] ? a[i] : b[j]
    const [fromA, fromB] = [i, j]
    while (a[i] === value) i++
    while (b[j] === value) j++
    wins += (i - fromA) * (b.length - (j + fromB) / 2)
    ties.push(i - fromA + j - fromB)
  }
  return { sizes: [a.length, b.length], wins, ties }
}

/** Counts all ways to deal the ranks, tied ones included, to the smaller sample. */
function exactP({ sizes: [m, n], wins, ties }: Ranking): number {
  const [dealt, total] = [Math.min(m, n), m + n]
  // Ranks are doubled, which makes the mean rank of a tie whole.
  const width = 2 * dealt * total + 1
  const ways = new Float64Array((dealt + 1) * width)
  ways[0] = 1
  let seen = 0
  for (const tie of ties) {
    const rank = 2 * seen + tie + 1
    for (let copy = 0; copy < tie; copy++, seen++) {
      for (let count = Math.min(seen, dealt - 1); count >= 0; count--) {
        const row = count * width
        for (let ranks = count * (count + 1); ranks <= count * rank; ranks++) {
          ways[row + width + ranks + rank] += ways[row + ranks]
        }
      }
    }
  }
  const outcomes = ways.subarray(dealt * width)
  const observed = Math.abs(2 * wins - m * n)
  return sum(outcomes.filter((_, ranks) => Math.abs(ranks - dealt * (total + 1)) >= observed)) / sum(outcomes)
}

/** van Elteren's sum over the strata, corrected for ties and for continuity. */
function normalP(strata: Ranking[]): number {
  let [shift, variance, step] = [0, 0, Infinity]
  for (const { sizes, wins, ties } of strata) {
    const [pairs, total] = [sizes[0] * sizes[1], sizes[0] + sizes[1]]
    const tied = sum(ties.map((tie) => tie ** 3 - tie)) / (total ** 3 - total)
    shift += (wins - pairs / 2) / (total + 1)
    variance += (pairs * (1 - tied)) / (12 * (total + 1))
    step = Math.min(step, 1 / (total + 1))
  }
  return variance > 0 ? twoSidedNormal(Math.max(0, Math.abs(shift) - step / 2) / Math.sqrt(variance)) : 1
}

/** Newcombe's score interval (2006, method 5), which keeps its width when one sample wins every pair. */
function effectInterval(effect: number, strata: Ranking[], weights: number[]): Interval {
  const shares = strata.map(({ sizes: [m, n] }, i) => weights[i] ** 2 / (m * n))
  const base = sum(shares)
  const growth = sum(strata.map(({ sizes: [m, n] }, i) => shares[i] * ((m + n) / 2 - 1)))
  const variance = (a: number): number => a * (1 - a) * (base + growth * ((1 - a) / (2 - a) + a / (1 + a)))
  const limit = (outside: number): number => {
    let inside = effect
    for (let step = 0; step < 40; step++) {
      const middle = (inside + outside) / 2
      if ((middle - effect) ** 2 <= Z_95 ** 2 * variance(middle)) inside = middle
      else outside = middle
    }
    return inside
  }
  return [limit(0), limit(1)]
}

const rankSumP = (strata: Ranking[]): number =>
  strata.length === 1 && sum(strata[0].sizes) <= EXACT_UP_TO ? exactP(strata[0]) : normalP(strata)

/** The rank-sum test over several problems at once. Values are only ever ranked within their problem. */
export function stratifiedRankSumTest(strata: Ranking[]): RankSumTest {
  const sizes = strata.map(({ sizes: [m, n] }) => (m * n) / (m + n + 1))
  const total = sum(sizes)
  const weights = sizes.map((size) => size / total)
  const effect = sum(strata.map(({ sizes: [m, n], wins }) => wins / (m + n + 1))) / total
  return { p: rankSumP(strata), effect, effectInterval: effectInterval(effect, strata, weights) }
}

/** The Wilcoxon–Mann–Whitney test of two independent samples. */
export function rankSumTest(a: readonly number[], b: readonly number[]): RankSumTest {
  if ([a, b].some((sample) => sample.length === 0 || sample.some(Number.isNaN))) {
    throw new RangeError('Each sample needs at least one value, and none may be NaN.')
  }
  return stratifiedRankSumTest([rankTogether(sorted(a), sorted(b))])
}

/** Noether's estimate of the size that each sample needs to show an effect at the 5% level, four times in five. */
export const sampleSizeFor = (effect: number): number =>
  Math.ceil((Z_95 + Z_POWER) ** 2 / (6 * (effect - 0.5) ** 2))
