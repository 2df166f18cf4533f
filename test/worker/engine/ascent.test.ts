import { expect, test } from 'vitest'
import { DualAscent } from '@worker/engine/exact/dual/ascent'
import { count, randomTask, scatter, taskOf } from '../../support/random-tasks'
import { engineOn, solve, solveUnchecked } from './support'

/** From a poor sequence. Checked mode throws if the bound passes the cost of the best one. */
async function boundOn(task, { value, solution }) {
  const engine = (await engineOn(task, 1, solution))!
  if (!engine.search.stopped) new DualAscent(engine).advance(3_000_000)
  return engine.incumbent.bound / value
}

const searched = (task) => solveUnchecked(task, { budget: { evaluations: 1_000_000 } })

test('the bound never exceeds the optimum, and mostly comes near it, on tasks that mix all features', async () => {
  const ratios: number[] = []
  for (const seed of count(120)) {
    const task = randomTask(seed, { processes: 5 + (seed % 5), rules: 0.7, branching: seed % 2 ? 0.3 : 0 })
    const best = await solve(task)
    if (best.value && (await engineOn(task))!.compiled.size > 3) ratios.push(await boundOn(task, best))
  }
  expect(Math.max(...ratios)).toBeLessThanOrEqual(1 + 1e-9)
  expect(ratios.filter((ratio) => ratio > 0.9).length).toBeGreaterThan(0.8 * ratios.length)
})

test('a process is left from the option by which it was entered', async () => {
  const offsets = scatter(300, 2)
  const task = taskOf(
    scatter(50).map(([x, y], p) =>
      count(6).map((i) => [[x + offsets[6 * p + i][0] / 6, y + offsets[6 * p + i][1] / 6]]),
    ),
  )
  const engine = (await engineOn(task, 1, (await searched(task)).solution!))!
  engine.incumbent.offer(engine.checker!.best!.plan)
  new DualAscent(engine).advance(10_000_000)
  expect(engine.incumbent.bound / engine.incumbent.cost).toBeGreaterThan(0.95)
})

test('where three strokes meet, one of them needs a leg', async () => {
  const stars = scatter(12).flatMap(([x, y]) =>
    [
      [40, 0],
      [-20, 35],
      [-20, -35],
    ].map(([dx, dy]) => [
      [
        [x, y],
        [x + dx, y + dy],
      ],
    ]),
  )
  const task = taskOf(stars, { bidirectionalByDefault: true, idlePenalty: 500 })
  expect(await boundOn(task, await searched(task))).toBeGreaterThan(0.95)
})

test('rules that go back and forth between two far places count each crossing', async () => {
  const points = scatter(24).map(([x, y], p) => [[[x / 50 + 1000 * (p % 2), y / 50]]])
  const processPrecedences = count(5).map((i) => ({ before: i + 2, after: i + 3 }))
  const task = taskOf(points, { cyclic: true, startDepot: 1, processPrecedences })
  expect(await boundOn(task, await searched(task))).toBeGreaterThan(0.95)
})
