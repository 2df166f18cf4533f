import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { chiSquareTail, twoSidedNormal } from '@worker/compare/statistics/distributions'
import { friedmanTest } from '@worker/compare/statistics/friedman'
import { holm } from '@worker/compare/statistics/holm'
import { medianInterval, wilsonInterval } from '@worker/compare/statistics/intervals'
import {
  rankSumTest,
  rankTogether,
  sampleSizeFor,
  stratifiedRankSumTest,
} from '@worker/compare/statistics/rank-sum'
import { Random } from '@worker/search/random'

const numbers = (text: string) => text.trim().split(/\s+/).map(Number)
const upTo = (count: number) => Array.from({ length: count }, (_, i) => i + 1)
const wins = (a, b) =>
  a.reduce((sum, x) => sum + b.reduce((won, y) => won + (x < y ? 1 : x === y ? 0.5 : 0), 0), 0)

describe('published examples', () => {
  it("Hollander and Wolfe's permeability data, for which R gives W = 35 and a one-sided p of 0.1272", () => {
    const { p, effect } = rankSumTest(
      numbers('1.15 0.88 0.90 0.74 1.21'),
      numbers('0.80 0.83 1.89 1.04 1.45 1.38 1.91 1.64 0.73 1.46'),
    )
    expect(effect * 50).toBeCloseTo(35, 10)
    expect(p / 2).toBeCloseTo(0.1272, 4)
  })

  it("Woodward's times to round first base, for which R gives χ² = 11.143 and p = 0.003805", () => {
    const times = numbers(`
      540 550 555  585 570 575  520 560 550  555 550 540  590 585 570  545 555 560  540 540 535  545 550 535
      525 515 500  585 580 570  525 520 510  565 555 545  560 535 545  505 500 495  550 550 540  545 555 550
      555 555 535  545 550 555  550 545 525  565 560 540  570 565 555  630 630 625`)
    const test = friedmanTest(upTo(22).map((player) => times.slice(3 * player - 3, 3 * player)))
    expect(test.statistic).toBeCloseTo(11.143, 3)
    expect(test.p).toBeCloseTo(0.003805, 6)
    expect(test.meanRanks.map((rank) => Math.round(22 * rank))).toEqual([53, 47, 32])
    expect(test.againstBest).toEqual([
      expect.closeTo(2 * twoSidedNormal(21 / Math.sqrt(44)), 12),
      expect.closeTo(twoSidedNormal(15 / Math.sqrt(44)), 12),
      1,
    ])
  })

  it.each([
    [81, 263, 0.2553, 0.3662],
    [15, 148, 0.0624, 0.1605],
    [0, 20, 0, 0.1611],
    [1, 29, 0.0061, 0.1718],
  ])("Newcombe's (1998) score interval for %i of %i", (successes, trials, low, high) => {
    expect(wilsonInterval(successes, trials)).toEqual([expect.closeTo(low, 4), expect.closeTo(high, 4)])
  })

  it('the tables of χ² and of the normal distribution', () => {
    for (const [value, degrees, tail] of [
      [3.841, 1, 0.05],
      [9.21, 2, 0.01],
      [1.145, 5, 0.95],
      [18.307, 10, 0.05],
      [124.342, 100, 0.05],
    ]) {
      expect(chiSquareTail(value, degrees)).toBeCloseTo(tail, 4)
    }
    expect(twoSidedNormal(6) / 1.973175e-9).toBeCloseTo(1, 5)
  })

  it("the sign test's intervals for a median", () => {
    expect([5, 6, 10, 20, 100].map((n) => medianInterval(upTo(n)))).toEqual([
      null,
      [1, 6],
      [2, 9],
      [6, 15],
      [40, 61],
    ])
  })
})

describe('the rank-sum test', () => {
  it('equals an enumeration of all relabellings, ties included', () => {
    const sample = fc.array(fc.nat(4), { minLength: 1, maxLength: 5 })
    fc.assert(
      fc.property(sample, sample, (a, b) => {
        const all = [...a, ...b]
        const distance = (x, y) => Math.abs(wins(x, y) - (a.length * b.length) / 2)
        const splits = upTo(2 ** all.length)
          .map((mask) => [0, 1].map((side) => all.filter((_, i) => ((mask >> i) & 1) === side)))
          .filter(([first]) => first.length === a.length)
        const { p, effect } = rankSumTest(a, b)
        expect(p).toBeCloseTo(
          splits.filter(([x, y]) => distance(x, y) >= distance(a, b)).length / splits.length,
          12,
        )
        expect(effect).toBeCloseTo(wins(a, b) / (a.length * b.length), 12)
      }),
      { seed: 1, numRuns: 60 },
    )
  })

  it('approximates larger samples with the corrections for ties and continuity', () => {
    // The first wins 350 of 400 pairs; the ties are 10, 20 and 10 values.
    const [a, b] = [0, 1].map((low) => upTo(20).map((i) => low + (i % 2)))
    const variance = (400 / 12) * (41 - (990 + 7980 + 990) / (40 * 39))
    expect(wins(a, b)).toBe(350)
    expect(rankSumTest(a, b).p / twoSidedNormal(149.5 / Math.sqrt(variance))).toBeCloseTo(1, 10)
    expect(rankSumTest(Array(30).fill(1), Array(30).fill(1))).toMatchObject({ p: 1, effect: 0.5 })
  })

  it('keeps its level, its coverage and its power over several problems', () => {
    const random = new Random(3)
    const trial = (problems, runs, shift) =>
      stratifiedRankSumTest(
        upTo(problems).map((scale) => {
          const [a, b] = [0, shift].map((mean) =>
            Float64Array.from(upTo(runs), () => scale * (mean + random.normal())).sort(),
          )
          return rankTogether(a, b)
        }),
      )
    const share = (holds) => upTo(1000).filter(holds).length / 1000
    // Normal samples that are 0.7416 apart have a win chance of 70%.
    const covers = ({ effectInterval: [low, high] }) => low < 0.7 && high > 0.7
    expect(share(() => trial(4, 6, 0).p <= 0.05)).toBeCloseTo(0.05, 1.4)
    expect(share(() => covers(trial(4, 6, 0.7416)))).toBeCloseTo(0.95, 1.3)
    const powerOf = (runs) => share(() => trial(1, runs, 0.7416).p <= 0.05)
    expect(powerOf(sampleSizeFor(0.7))).toBeGreaterThan(0.8)
    expect(powerOf(Math.round(0.75 * sampleSizeFor(0.7)))).toBeLessThan(0.8)
  })

  it('refuses an empty sample or NaN', () => {
    expect(() => rankSumTest([], [1])).toThrow(RangeError)
    expect(() => rankSumTest([NaN], [1])).toThrow(RangeError)
  })
})

it("Holm's correction steps down, never falls and stops at 1", () => {
  expect(holm([0.01, 0.04, 0.03, 0.005])).toEqual([0.03, 0.06, 0.06, 0.02])
  expect(holm([0.6, 0.7])).toEqual([1, 1])
})
