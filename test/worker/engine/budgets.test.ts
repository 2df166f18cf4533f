import { afterAll, describe, expect, test } from 'vitest'
import { Pool } from '@main/threads/pool'
import { checkSequence, listedSequence } from '@shared/task/check'
import { Search } from '@worker/search/search'
import { cancel, createSeats, Team } from '@worker/search/team'
import { automatic } from '@worker/engine/automatic'
import { SequencingProblem } from '@worker/engine/problem'
import { count, pointsTask, randomTask, scatter, taskOf } from '../../support/random-tasks'
import { expectSameCost, jobOf, solve, solveUnchecked, STRATEGIES } from './support'

const points = scatter(2000)
const TASKS = {
  points: pointsTask(points.slice(0, 400)),
  choices: taskOf(
    count(80).map((p) => count(3).map((i) => [points[3 * p + i]])),
    { cyclic: true },
  ),
  rules: {
    ...randomTask(5, { processes: 60, rules: 0 }),
    cyclic: false,
    processPrecedences: count(20).map((p) => ({ before: p + 30, after: p })),
  },
}

const pool = new Pool(2)
afterAll(() => pool.close())

describe.each(Object.entries(TASKS))('on a task of %s', (_, task) => {
  test('two threads give the same answer for the same seed and evaluations', async () => {
    const job = jobOf(task, { threads: 2, budget: { evaluations: 3_000_000 } })
    const [first, second] = [await pool.run(job), await pool.run(job)]
    expect(first.evaluations).toBeLessThanOrEqual(3_000_000)
    expect(second).toMatchObject({
      solution: first.solution,
      evaluations: first.evaluations,
      bound: first.bound,
    })
  })

  test('Cancel holds wherever it falls, and leaves a valid sequence', async () => {
    for (const polls of [0, 1, 50, 420, 830, 900, 1500]) {
      const [seat] = createSeats(1)
      const problem = new SequencingProblem(task)
      const search = new Search(problem, jobOf(task, { budget: { timeLimit: 1e9 } }), {
        team: new Team(seat),
      })
      const poll = search.poll.bind(search)
      let left = polls
      search.poll = () => {
        if (left-- === 0 || search.evaluations > 1_000_000) cancel(seat)
        return poll()
      }
      await automatic(problem, search)
      const { stopReason, solution } = search.outcome()
      expect(stopReason).toBe('cancelled')
      expect(checkSequence(task, solution!).valid).toBe(true)
    }
  })

  test.each(STRATEGIES.slice(1))('%s gets beyond the local optimum of greedy descent', async (algorithm) => {
    const greedy = await solve(task, { algorithm: 'greedy-descent' })
    expect((await solve(task, { algorithm, budget: { evaluations: 2_000_000 } })).value).toBeLessThan(
      greedy.value!,
    )
  })

  test('a run that continues from a result is never worse than it', async () => {
    const first = await solve(task, { budget: { evaluations: 500_000 } })
    expect(
      (await solve(task, { start: first.solution!, budget: { evaluations: 10 } })).value,
    ).toBeLessThanOrEqual(first.value! + 1e-9)
  })
})

test('the time limit includes set-up: with none left, the listed order is the answer', async () => {
  const task = pointsTask(points)
  expect(await solve(task, { budget: { timeLimit: 0.001 } })).toMatchObject({
    stopReason: 'time',
    evaluations: 0,
    solution: listedSequence(task),
  })
})

test('a target ends all threads', async () => {
  const { value } = await solve(TASKS.points, { budget: { evaluations: 300_000 } })
  const outcome = await pool.run(
    jobOf(TASKS.points, { threads: 2, budget: { target: value!, evaluations: 1e12 } }),
  )
  expect(outcome.stopReason).toBe('target')
  expect(outcome.value).toBeLessThanOrEqual(value! + 1e-6)
})

test('a run without limits ends when it stalls', async () => {
  const outcome = await solve(pointsTask(points.slice(0, 30)), { algorithm: 'guided-local-search' })
  expect(outcome.stopReason).toBe('stall')
})

test('a small budget on a few processes with many choices is not all spent on a proof', async () => {
  const places = [0, 3000, 10, 3010].map((x, p) =>
    scatter(200, p + 1).map(([dx, dy]) => [[x + dx / 100, dy / 100]]),
  )
  const { value } = await solveUnchecked(taskOf(places), { budget: { evaluations: 100_000 } })
  expect(value).toBeLessThan(3100)
})

test('on mixed tasks of any shape, no algorithm’s bound exceeds what another finds', async () => {
  for (const seed of count(36)) {
    const task = randomTask(seed, {
      processes: [2, 9, 14, 35][seed % 4],
      rules: 0.3 * (seed % 3),
      branching: seed % 5 ? 0.3 : 0,
    })
    const outcomes = []
    for (const algorithm of ['automatic', STRATEGIES[seed % STRATEGIES.length]]) {
      outcomes.push(await solve(task, { algorithm, seed, budget: { evaluations: 150_000 } }))
    }
    for (const { value, trace } of outcomes)
      expectSameCost(trace.at(-1)?.value ?? null, value, `seed ${seed}`)
    const least = Math.min(...outcomes.map(({ value }) => value ?? Infinity))
    for (const { bound } of outcomes)
      expect(bound ?? -Infinity, `seed ${seed}`).toBeLessThanOrEqual(least + 1e-8)
  }
})

test.each(['points', 'choices'])(
  'forbidding costs in the listed order do not spoil the search on %s',
  async (name) => {
    const task = TASKS[name]
    const overrides = count(200).map((i) => ({
      from: i + 1,
      to: i + (name === 'points' ? 2 : 4),
      cost: 1e30,
      bidirectional: true,
    }))
    const budget = { evaluations: 3_000_000 }
    const forbidden = await solve({ ...task, overrides }, { budget, start: listedSequence(task) })
    expect(forbidden.value).toBeLessThan(1.05 * (await solve(task, { budget })).value!)
  },
)
