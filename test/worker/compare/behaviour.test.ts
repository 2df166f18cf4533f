import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { InputError } from '@shared/input/diagnostic'
import { fitBrokenLine } from '@worker/compare/behaviour/broken-line'
import { describeBehaviour } from '@worker/compare/behaviour/describe-behaviour'
import { readBehaviourFolder } from '@worker/compare/readers/behaviour-folder'
import { inMemory } from './logs'

const FOLDER = {
  'metadata.json': '{"total_iterations": "5", "global_best_fitness": -Infinity, "solution_index": 0}',
  'diversity.csv': 'iteration,diversity\n0,10\n1,7\n2,4\n3,2.25\n4,1.75\n5,nan\n',
  'f_percent.csv': 'f_percent,iteration\n10,0\n,1\n30,2\n',
  'stn.csv': 'Run,Fitness1,Solution1,Fitness2,Solution2\n0,5,001,4,002\n0,4,002,5,001\n1,6,003,4,2\n',
  'interaction_network.txt': 'ig:#0 0 0 0 0 0 0 0 0 0\nig:#1 1 2 0 4 0 0 0 1 0\n',
}

const indicatorsOf = (files) =>
  describeBehaviour(readBehaviourFolder(inMemory(files), 'metadata.json').records).indicators

/** The squared residuals of the best broken line with a given knee, by Gram–Schmidt. */
function residualAt(points, knee) {
  const dot = (a, b) => a.reduce((sum, x, i) => sum + x * b[i], 0)
  const without = (vector, basis) =>
    dot(basis, basis) < 1e-12
      ? vector
      : vector.map((x, i) => x - (basis[i] * dot(vector, basis)) / dot(basis, basis))
  const bases: number[][] = []
  for (const column of [() => 1, ([t]) => t, ([t]) => Math.max(0, t - knee), ([, y]) => y])
    bases.push(bases.reduce(without, points.map(column)))
  return dot(bases[3], bases[3])
}

describe('behaviour indicators', () => {
  it('come from whichever files are there', () => {
    const expected = {
      DRoC_A: -3,
      ERT_Diversity: 2.5,
      Critical_Diversity: 2.5,
      ntotal_star: 3,
      nshared_star: 1,
      EXPLORE_percent: 50,
      INFEASIBLE_percent: 20,
    }
    // The edges weigh 0.6 and 0.1 and the loop 0.3, so the thresholds leave 1, 2, 2 and 3 components.
    const network = { MID: 2, MGC: 2 / 3, SNID: 0.6 + 2 * 0.3 }
    const close = Object.entries({ ...expected, ...network }).map(([key, value]) => [
      key,
      expect.closeTo(value, 10),
    ])
    expect(indicatorsOf(FOLDER)).toEqual({
      ...Object.fromEntries(close),
      Critical_Fitness: null,
      MRoC_B: null,
      Critical_Mobility: null,
    })
    expect(
      new Set(Object.values(indicatorsOf({ 'metadata.json': '{}', 'mobility.csv': 'iteration,mobility' }))),
    ).toEqual(new Set([null]))
  })

  it('are the same for a table as a spreadsheet saves it', () => {
    const saved =
      '\ufeffMy run;\r\n\r\nIteration;Diversity \r\n0;10\r\n1;7\r\n;\r\n2;4\r\n3;2,25\r\n4;1,75\r\n'
    expect(indicatorsOf({ ...FOLDER, 'diversity.csv': saved })).toEqual(indicatorsOf(FOLDER))
  })

  it.each([
    ['diversity.csv', 'iteration,diversity\n0,1\n1,high', /diversity.csv:3: .*"high" is not a number/],
    ['diversity.csv', 'iteration,diversity\n0,1,5', /:2: .*more fields than the header/],
    ['diversity.csv', 'step,spread\n0,1', /columns iteration, diversity/],
    ['interaction_network.txt', 'ig:#1 1 2 3', /3 counts do not make a square/],
    ['metadata.json', '{"total_iterations": 0}', /total_iterations must be a whole number from 1/],
    ['metadata.json', '{"total_iterations": 5, "solution_index": 3}', /individuals are 0 to 2/],
    ['metadata.json', '{', /json:1:2: .*not valid/],
  ])('refuse a bad %s', (file, text, message) => {
    expect(() => indicatorsOf({ ...FOLDER, [file]: text })).toThrow(message)
  })

  it('are finite, missing or refused after any edit', () => {
    fc.assert(
      fc.property(
        fc.constantFrom(...Object.keys(FOLDER)),
        fc.nat(90),
        fc.nat(9),
        fc.string(),
        (file, at, cut, text) => {
          try {
            const values = Object.values(
              indicatorsOf({
                ...FOLDER,
                [file]: FOLDER[file].slice(0, at) + text + FOLDER[file].slice(at + cut),
              }),
            )
            expect(values.every((value) => value === null || Number.isFinite(value))).toBe(true)
          } catch (error) {
            if (!(error instanceof InputError)) throw error
          }
        },
      ),
      { seed: 2, numRuns: 400 },
    )
  })
})

it('no knee on a fine grid fits better than the exact one', () => {
  const points = fc
    .array(fc.tuple(fc.nat(12), fc.nat(50)), { minLength: 2, maxLength: 14 })
    .map((list) => list.sort(([a], [b]) => a - b))
  fc.assert(
    fc.property(points, (sorted) => {
      const fit = fitBrokenLine(sorted)
      if (!fit) return void expect(sorted[0][0]).toBe(sorted.at(-1)![0])
      const fitted = (t) => fit.height + (t - fit.knee) * (t < fit.knee ? fit.slopeBefore : fit.slopeAfter)
      const residual = sorted.reduce((sum, [t, y]) => sum + (y - fitted(t)) ** 2, 0)
      const tried = Array.from({ length: 121 }, (_, step) => residualAt(sorted, step / 10))
      expect(residual).toBeLessThanOrEqual(Math.min(...tried) + 1e-6)
    }),
    { seed: 3, numRuns: 200 },
  )
})
