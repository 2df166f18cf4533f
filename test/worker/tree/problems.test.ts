import { afterAll, expect, it } from 'vitest'
import { Pool } from '@main/threads/pool'
import { createProblem } from '@worker/problems/create'
import { resolveJob } from '@worker/lane'
import { cancel, createSeats, Team } from '@worker/search/team'
import { TREE_ALGORITHMS } from '@worker/tree/algorithms'
import { count, enumerate, pointsTask, randomTask, scatter } from '../../support/random-tasks'
import { PROBLEMS, randomAssignment, run } from '../search/run'
import { COMPLETE, CUT } from './trees'

const pool = new Pool(3)
afterAll(() => pool.close())

const onThreads = (problem, algorithm, parameters = {}, threads = 3, budget = {}) =>
  pool.run(resolveJob({ problem, algorithm, parameters, seed: 1, threads, budget }))
const sequencing = (task): any => ({ kind: 'sequencing', task })
const isParallel = ([id]) => TREE_ALGORITHMS.find((algorithm) => algorithm.id === id)!.parallel

async function bestOrder(problem) {
  const created: any = await createProblem(problem)
  const permutations = (left) =>
    left.length < 2
      ? [left]
      : left.flatMap((item, i) => permutations(left.toSpliced(i, 1)).map((rest) => [item, ...rest]))
  return Math[problem.maximize ? 'max' : 'min'](
    ...permutations(count(created.dimension)).map((order) => created.evaluate(order)),
  )
}

const signed = ({ flows, ...problem }) => ({
  ...problem,
  flows: flows.map((row) => row.map((flow) => flow / 3 - 1)),
})
const ORDERS = [
  ...count(7).flatMap((i) => [randomAssignment(i + 1, i), signed(randomAssignment(i + 1, i))]),
  ...count(6).map((i) => ({
    kind: 'ordering',
    items: scatter(i + 1, i).map(([x, y]) => ({ x, y })),
    [i % 2 ? 'maximize' : 'minimize']: 'abs(x - next.x) + y * before.x / 1000 - i * previous.y',
  })),
]

const CASES = [
  ...count(150)
    .map((seed) => randomTask(seed, { processes: 1 + (seed % 4), branching: 0.25 }))
    .map((task) => [sequencing(task), enumerate(task)]),
  ...(await Promise.all(ORDERS.map(async (problem) => [problem, await bestOrder(problem)]))),
]

function expectProven(outcome, optimum) {
  expect(outcome.stopReason).toBe(optimum === null ? 'infeasible' : 'optimal')
  if (optimum !== null) expect(outcome.value).toBeCloseTo(optimum, 7)
}

it.each(COMPLETE)('%s with %j equals enumeration', async (id, parameters) => {
  for (const [problem, optimum] of CASES) expectProven(await run(problem, id, { parameters }), optimum)
})

it.each(COMPLETE.filter(isParallel))('%s equals enumeration on three threads', async (id, parameters) => {
  for (const [problem, optimum] of CASES.filter((_, i) => i % 3 === 2))
    expectProven(await onThreads(problem, id, parameters), optimum)
})

it('on tasks with many conditional precedences, branch and bound agrees with the exact algorithm', async () => {
  for (const seed of count(60)) {
    const problem = sequencing(randomTask(seed, { processes: 7, branching: 0.4, rules: 2 }))
    const { value } = await run(problem, 'exact')
    expectProven(await run(problem, 'depth-first-search'), value)
    expectProven(await onThreads(problem, 'depth-first-search'), value)
  }
})

it.each(CUT)('%s with %j gives true bounds', async (id, parameters) => {
  for (const [problem, optimum] of CASES.filter(([{ maximize }, optimum]) => !maximize && optimum !== null)) {
    const { bound } = await run(problem, id, { parameters })
    expect(bound ?? -Infinity).toBeLessThanOrEqual(optimum + 1e-7)
  }
})

it.each(CUT.filter(isParallel))(
  '%s with %j repeats itself on three threads, within its budget',
  async (id, parameters) => {
    const once = async (budget) => {
      const { solution, evaluations, stopReason } = await onThreads(
        PROBLEMS.sequencing,
        id,
        parameters,
        3,
        budget,
      )
      expect(evaluations).toBeLessThanOrEqual(budget.evaluations)
      expect(stopReason).toMatch(/evaluations|completed/)
      return [solution, evaluations]
    }
    expect(await once({ evaluations: 20_000 })).toEqual(await once({ evaluations: 20_000 }))
  },
)

it('a beam finds the same on any number of threads, and more than the greedy dive', async () => {
  const problem = sequencing(pointsTask(scatter(25), { cyclic: true }))
  const greedy = await run(problem, 'depth-first-search', { parameters: { filterWidth: 1 } })
  const alone = await run(problem, 'beam-search')
  expect((await onThreads(problem, 'beam-search')).solution).toEqual(alone.solution)
  expect(alone.value).toBeLessThan(greedy.value!)
})

it('a wider monotonic beam is never worse on a task', async () => {
  for (const seed of count(15)) {
    const problem = sequencing(randomTask(seed, { processes: 14 }))
    let narrower = Infinity
    for (const beamWidth of [1, 2, 3, 4, 7, 20]) {
      const { value } = await run(problem, 'monotonic-beam-search', { parameters: { beamWidth } })
      expect(value ?? Infinity).toBeLessThanOrEqual(narrower + 1e-9)
      narrower = value ?? Infinity
    }
  }
})

it.each(TREE_ALGORITHMS)('$id heeds Cancel in the midst of a large task', async ({ id }) => {
  const [seat] = createSeats(1)
  // The greedy dive takes one evaluation for each process.
  const onProgress = ({ evaluations }) => evaluations > 1100 && cancel(seat)
  const problem = sequencing(pointsTask(scatter(1000)))
  const outcome = await run(problem, id, { budget: { evaluations: 1e12 }, team: new Team(seat), onProgress })
  expect([outcome.stopReason, outcome.solution!.length]).toEqual(['cancelled', 1000])
})
