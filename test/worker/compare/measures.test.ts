import { describe, expect, it } from 'vitest'
import { resolveParameters } from '@shared/search/parameters'
import { checkConsistency } from '@worker/compare/measures/consistency'
import { DataSet, groupRuns } from '@worker/compare/measures/data-set'
import { runtimeEcdf } from '@worker/compare/measures/ecdf'
import { appendRestarts, bootstrap, ertInterval, simulatedRestarts } from '@worker/compare/measures/restarts'
import { MEASURE_TABLES } from '@worker/compare/measures/tables'
import { Yardstick } from '@worker/compare/measures/targets'
import { historyOf } from '@worker/compare/own-runs'
import { mean } from '@worker/compare/statistics/quantiles'
import { runLane } from '@worker/lane'
import { Random } from '@worker/search/random'
import { findAlgorithm } from '@worker/registry'
import { taskProblem, ending, iohFiles, read, run, SPHERE } from './logs'

/** Instance 1 fails after 40 and succeeds after 10; instance 2 succeeds after 30 and goes on to 100. */
const RUNS = [
  run(
    'a',
    [
      [1, 9],
      [40, 5],
    ],
    { problem: SPHERE },
  ),
  run(
    'a',
    [
      [1, 9],
      [10, 1],
    ],
    { problem: SPHERE },
  ),
  run(
    'a',
    [
      [1, 9],
      [30, 1],
      [100, 0.5],
    ],
    { problem: SPHERE, instance: 2 },
  ),
]

describe('a data set', () => {
  it('has the ERT of either convention', () => {
    expect(new DataSet(RUNS).measure(1)).toMatchObject({
      ert: (40 + 10 + 2 * 30) / 3,
      successes: 2,
      successRate: 0.75,
    })
    expect(new DataSet(RUNS, { balance: false }).measure(1).ert).toBe((40 + 10 + 30) / 2)
    expect(new DataSet(RUNS, { convention: 'ioh' }).measure(1).ert).toBe((100 + 10 + 30) / 2)
    expect(new DataSet(RUNS, { convention: 'ioh', budget: 20 }).measure(1).ert).toBe(20 + 10 + 20)
    expect(new DataSet(RUNS).measure(0.1).ert).toBe(Infinity)
  })

  it("answers a target with the next lower one of COCO's grid, and only in that convention", () => {
    expect(new DataSet(RUNS).hittingTimes(5)).toEqual([Infinity, 10, 30])
    expect(new DataSet(RUNS, { convention: 'ioh' }).hittingTimes(5)).toEqual([40, 10, 30])
    expect(new DataSet([run('a', [[1, 0]], { problem: SPHERE })]).hittingTimes(1e-9)).toEqual([Infinity])
  })

  it('counts in seconds, unless a log keeps no time', () => {
    expect(new DataSet(RUNS, { clock: 'seconds' }).measure(1).ert).toBeCloseTo(0.11 / 3, 12)
    expect(() => new DataSet(read(iohFiles([[[1, 8]]])).runs, { clock: 'seconds' })).toThrow(/keep no time/)
  })

  it('carries the best so far forward when one run has a single record and another five', () => {
    const set = new DataSet(
      read(
        iohFiles([
          [[1, 9]],
          [
            [1, 5],
            [2, 7],
            [4, 8],
            [8, 12],
            [16, 13],
          ],
        ]),
      ).runs,
    )
    const budgets = [1, 2, 3, 8, 16, 100]
    expect(budgets.map((budget) => set.valuesAt(budget))).toEqual([
      [9, 5],
      [9, 7],
      [9, 7],
      [9, 12],
      [9, 13],
      [9, 13],
    ])
  })

  it('has medians in which failures count, and views by instance', () => {
    const set = new DataSet(RUNS)
    expect([set.medianTime(1), set.medianTime(0.7)]).toEqual([30, Infinity])
    expect([...set.byInstance()].map(([instance, own]) => [instance, own.measure(1).ert])).toEqual([
      [1, 50],
      [2, 30],
    ])
  })

  it('appends the runs of an instance as restarts, if enough instances remain', () => {
    const set = new DataSet(RUNS)
    expect(appendRestarts(set)).toBe(set)
    expect(appendRestarts(set, 2).hittingTimes(1)).toEqual([50, 30])
    expect(appendRestarts(set, 2).lengths).toEqual([50, 100])
  })

  it('simulates restarts whose mean is the ERT', () => {
    const set = new DataSet(RUNS)
    expect(mean(simulatedRestarts(set, 1, new Random(1), 20_000)) / set.measure(1).ert).toBeCloseTo(1, 1.5)
    expect(simulatedRestarts(set, 0.1, new Random(1))).toEqual(Array(15).fill(Infinity))
  })

  it('resamples runs by their weight, and has an interval around the ERT', () => {
    const [set, random] = [new DataSet(RUNS), new Random(1)]
    const rates = Array.from({ length: 2000 }, () => bootstrap(set, random).measure(1).successRate)
    expect(mean(rates)).toBeCloseTo(0.75, 1.5)
    const steady = new DataSet(Array.from({ length: 100 }, (_, i) => run('a', [[i + 1, 1]])))
    // The mean of 100 uniform draws from 1 to 100 has a standard error of 2.89.
    expect(ertInterval(steady, 1, random)).toEqual([expect.closeTo(44.8, -0.3), expect.closeTo(56.2, -0.3)])
  })
})

it('measures gaps from the best known value, in either direction and from zero', () => {
  const yardstickOf = (values, maximize = false) =>
    new Yardstick(values.map((value) => run('a', [[1, value]], { problem: { ...taskProblem(), maximize } })))
  expect([
    yardstickOf([50, 60]).error(60),
    yardstickOf([-50, -40]).error(-40),
    yardstickOf([40, 50], true).error(40),
  ]).toEqual([0.2, 0.2, 0.2])
  expect([
    yardstickOf([50]).target(0.1),
    yardstickOf([50], true).target(0.1),
    yardstickOf([0]).target(0.1),
  ]).toEqual([55, 45, 0.1])
})

it("counts a target in IOHanalyzer's ECDF only once it is beaten", () => {
  const shareAt30 = (convention) => {
    const data = {
      sets: groupRuns(RUNS, { convention }),
      yardsticks: new Map([[SPHERE.key, new Yardstick(RUNS)]]),
    }
    return MEASURE_TABLES.ecdf({ ...data, targets: [{ value: 1 }], budgets: [30] }).rows[0][4]
  }
  expect([shareAt30('coco'), shareAt30('ioh')]).toEqual([0.75, 0])
  expect(runtimeEcdf([new DataSet(RUNS)], () => [10, 1], [1, 10, 30])).toEqual([0.5, 0.625, 0.875])
})

it('finds what makes runs unfit to compare', () => {
  const messages = (runs) => checkConsistency(groupRuns(runs)).map(({ message }) => message)
  expect(messages(RUNS)).toEqual([])
  expect(messages(ending('a', [1], { statedEvaluations: 99 }))).toEqual([
    expect.stringMatching(/99 evaluations.*end at 100/),
  ])
  expect(messages(ending('a', [1, 2], { seed: 4 }))).toEqual([expect.stringContaining('repeats a seed')])
  expect(messages([...RUNS, { ...RUNS[0], algorithm: 'b' }])).toEqual([
    expect.stringContaining('a ran instances 1–2, but b ran 1'),
  ])
})

it('turns a search made through the library into a run to compare', async () => {
  const problem = { kind: 'bbob', function: 1, instance: 3, dimension: 2 } as const
  const job = {
    problem,
    algorithm: 'cma-es',
    parameters: resolveParameters(findAlgorithm('cma-es'), {}),
    seed: 1,
    threads: 1,
    budget: { evaluations: 2000 },
  }
  const outcome = await runLane(job)
  const set = new DataSet([historyOf(job, outcome, 'sphere')])
  expect([set.algorithm, set.problem.key, set.runs[0].instance]).toEqual(['cma-es', SPHERE.key, 3])
  expect(set.measure(1e-8).ert).toBe(outcome.trace.at(-1)!.evaluations)
})
