import { readFileSync } from 'node:fs'
import { parseSeq } from '@shared/formats/seq'
import { describe, expect, test } from 'vitest'
import { BranchAndCut } from '@worker/engine/exact/branch-and-cut'
import { raiseNearestBound } from '@worker/engine/exact/nearest-bound'
import { solveBySubsets } from '@worker/engine/exact/subsets'
import { TourGraph } from '@worker/engine/tour/graph'
import { HeldKarp } from '@worker/engine/tour/held-karp'
import { count, enumerate, pointsTask, randomTask, scatter, taskOf } from '../../support/random-tasks'
import { engineOn, expectSameCost, solve, solveUnchecked } from './support'

async function optimumBySubsets(task) {
  const engine = await engineOn(task)
  solveBySubsets(engine!, Infinity)
  const { stopReason, value } = engine!.search.outcome()
  expect(stopReason).toBe('optimal')
  return value
}

async function proveByCuts(engine) {
  for (let outdated = true; outdated && !engine.search.stopped;) {
    const cuts = (await BranchAndCut.create(engine, Infinity))!
    cuts.advance(Infinity)
    outdated = cuts.outdated
    cuts.dispose()
  }
}

describe('on small tasks that mix all features', () => {
  const tasks = count(240).map((seed) =>
    randomTask(seed, { processes: 1 + (seed % 4), rules: 1 + (seed % 3), branching: 0.25 }),
  )

  test('automatic proves the optimum found by enumeration, or names rules that conflict', async () => {
    let infeasible = 0
    for (const [seed, task] of tasks.entries()) {
      const outcome = await solve(task, { seed })
      expectSameCost(outcome.value, enumerate(task), `seed ${seed}`)
      expect(outcome.stopReason).toBe(outcome.value === null ? 'infeasible' : 'optimal')
      if (outcome.value !== null) continue
      infeasible++
      const named = (key, rules) =>
        rules.filter(({ before, after }) =>
          outcome.conflict.some((line) => line.startsWith(`${key} ${before};${after}:`)),
        )
      const processPrecedences = named('ProcessPrecedence', task.processPrecedences)
      expect(
        enumerate({
          ...task,
          processPrecedences,
          motionPrecedences: named('MotionPrecedence', task.motionPrecedences),
        }),
      ).toBeNull()
    }
    expect(infeasible).toBeGreaterThan(10)
  })
})

describe('on tasks too large to enumerate', () => {
  const tasks = count(120).map((seed) =>
    randomTask(1000 + seed, { processes: 3 + (seed % 7), rules: 0.7, branching: seed % 2 ? 0.3 : 0 }),
  )

  test('branch and cut reaches the optimum of dynamic programming from a poor start', async () => {
    let improved = 0
    for (const [seed, task] of tasks.entries()) {
      const engine = await engineOn(task)
      if (!engine || engine.search.stopped) continue
      const start = engine.incumbent.cost
      await proveByCuts(engine)
      const outcome = engine.search.outcome()
      expect(outcome.stopReason, `seed ${seed}`).toBe('optimal')
      expectSameCost(outcome.value, await optimumBySubsets(task), `seed ${seed}`)
      if (engine.incumbent.cost < start) improved++
    }
    expect(improved).toBeGreaterThan(60)
  })

  test('the assignment and nearest-step bounds never exceed the optimum', async () => {
    for (const [seed, task] of tasks.entries()) {
      const engine = await engineOn(task)
      if (!engine) continue
      raiseNearestBound(engine)
      expect(engine.incumbent.bound, `seed ${seed}`).toBeGreaterThan(-Infinity)
      expect(engine.incumbent.bound, `seed ${seed}`).toBeLessThanOrEqual(
        (await optimumBySubsets(task))! + 1e-9,
      )
    }
  })
})

test('the quick bound counts the changeovers that every plan needs, and no more', async () => {
  const ratios = []
  for (const seed of count(120)) {
    const ends = [{}, { cyclic: true }, { cyclic: true, startDepot: 1 }, { startDepot: 1 }][seed % 4]
    const places = scatter(14, seed + 1)
    const plain = taskOf(
      count(7).map((p) => (seed % 3 === 0 && p > 3 ? [[places[p]], [places[p + 7]]] : [[places[p]]])),
      {
        ...ends,
        changeover: 'Constant',
        changeoverConstant: seed % 5 === 0 ? 300 : 30_000,
        changeoverFunction: seed & 8 ? 'Add' : 'Max',
      },
    )
    const configs = plain.configs.map((config) => ({
      ...config,
      resource: Math.floor(config.position[0]) % 3,
    }))
    const task = { ...plain, configs }
    const engine = (await engineOn(task))!
    raiseNearestBound(engine)
    ratios.push(engine.incumbent.bound / (await optimumBySubsets(task))!)
  }
  expect(Math.max(...ratios)).toBeLessThanOrEqual(1 + 1e-9)
  expect(ratios.sort((a, b) => a - b)[60]).toBeGreaterThan(0.9)
})

test('a run without limits ends with a bound that is worth showing', async () => {
  const { bound, value } = await solveUnchecked(
    parseSeq(readFileSync('resources/examples/drilling.seq', 'utf8')).task,
    { budget: {} },
  )
  expect(bound! / value!).toBeGreaterThan(0.95)
})

test('the Held–Karp bound lies just below the optimum, for points and strokes, open and closed', async () => {
  const ratios: number[] = []
  for (const seed of count(24)) {
    const points = scatter(24, seed)
    const strokes = count(12).map((i) => [
      i % 3 === 0 || seed % 2 ? [points[i]] : [points[i], points[i + 12]],
    ])
    const task = taskOf(strokes, {
      bidirectionalByDefault: true,
      cyclic: seed % 3 === 0,
      startDepot: seed % 4 === 0 ? 1 : null,
    })
    const engine = (await engineOn(task))!
    const graph = new TourGraph(engine.compiled, engine.costs, false)
    graph.findCandidates(engine.search)
    for (const trees = new HeldKarp(engine, graph); !trees.finished;) trees.round()
    ratios.push(engine.incumbent.bound / (await optimumBySubsets(task))!)
  }
  expect(Math.max(...ratios)).toBeLessThanOrEqual(1 + 1e-9)
  expect(Math.min(...ratios)).toBeGreaterThan(0.85)
})

test.each([1e9, 1e40])(
  'branch and cut is not thrown by forbidding costs of %d, even in its start',
  async (cost) => {
    const overrides = count(11).map((i) => ({ from: i + 1, to: i + 2, cost, bidirectional: true }))
    const task = pointsTask(
      scatter(12).map((point) => point.map((value) => value / 1000)),
      { overrides },
    )
    const engine = (await engineOn(task))!
    await proveByCuts(engine)
    expect(engine.search.outcome().stopReason).toBe('optimal')
    expectSameCost(engine.search.outcome().value, (await solve(task)).value)
  },
)

test('branch and cut reaches the optimum of symmetric tasks, whose steps it decides in pairs', async () => {
  for (const seed of count(40)) {
    const points = scatter(48, seed)
    const ways = (i: number) =>
      [[[points[i]]], [[points[i], points[i + 16]]], [[points[i]], [points[i + 16]], [points[i + 32]]]][
        (i * seed) % 3
      ]
    const task = taskOf(count(14).map(ways), { bidirectionalByDefault: true, cyclic: seed % 4 > 0 })
    const engine = (await engineOn(task))!
    await proveByCuts(engine)
    expect(engine.search.outcome().stopReason, `seed ${seed}`).toBe('optimal')
    expectSameCost(engine.search.outcome().value, await optimumBySubsets(task), `seed ${seed}`)
  }
})

test('a few rules leave a large tour its close bound', async () => {
  const processPrecedences = count(4).map((i) => ({ before: 10 + i, after: 1 + i }))
  const task = pointsTask(scatter(200), { cyclic: false, processPrecedences })
  const { bound, value } = await solveUnchecked(task, { budget: { evaluations: 4_000_000 } })
  expect(bound! / value!).toBeGreaterThan(0.93)
  expect(bound).toBeLessThanOrEqual((await solveUnchecked({ ...task, processPrecedences: [] })).value!)
})

test('exact proves a tour of 50 points', async () => {
  const outcome = await solve(pointsTask(scatter(50), { cyclic: true }), { algorithm: 'exact' })
  expect(outcome).toMatchObject({ stopReason: 'optimal', bound: outcome.value })
})

test('nothing is called optimal once options had to be left out', async () => {
  const task = pointsTask(scatter(140))
  task.motions.forEach((motion, i) => Object.assign(motion, { process: 1, task: i % 2 }))
  const outcome = await solve(task, { budget: { evaluations: 500_000 } })
  expect(outcome).toMatchObject({ stopReason: 'completed', bound: null })
  expectSameCost(outcome.value, enumerate(task))
})
