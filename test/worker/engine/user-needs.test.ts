import { describe, expect, test } from 'vitest'
import { checkSequence } from '@shared/task/check'
import { motionIdOf, stepOf } from '@shared/task/sequence'
import { count, pointsTask, scatter, taskOf } from '../../support/random-tasks'
import { solve, STRATEGIES } from './support'

const rules = (pairs: number[][]) => pairs.map(([before, after]) => ({ before, after }))
const lines = count(4).map((y) => [
  [
    [0, y],
    [100, y],
  ],
])

describe.each(['automatic', 'exact', ...STRATEGIES])('%s', (algorithm) => {
  const run = (task) => solve(task, { algorithm, budget: { evaluations: 60_000 } })

  test('finds an order when stops must precede two others', async () => {
    const pairs = count(9).flatMap((i) => [
      [2 * i + 1, 2 * i + 2],
      [2 * i + 1, 2 * i + 3],
    ])
    const task = pointsTask(scatter(18), {
      processPrecedences: rules(pairs.filter(([, after]) => after <= 18)),
    })
    expect(checkSequence(task, (await run(task)).solution!).valid).toBe(true)
  })

  test('finds the one cycle that avoids forbidden moves', async () => {
    const task = pointsTask(scatter(5), { cyclic: true, startDepot: 5 })
    task.motions.pop()
    const allowed = new Set(['5 3', '3 1', '1 4', '4 2', '2 5'])
    const pairs = count(25).map((i) => ({
      from: 1 + (i % 5),
      to: 1 + Math.floor(i / 5),
      cost: 1e9,
      bidirectional: false,
    }))
    task.overrides = pairs.filter(({ from, to }) => !allowed.has(`${from} ${to}`))
    expect((await run(task)).solution).toEqual([3, 1, 4, 2])
  })

  test('binds a motion precedence only when both motions are chosen', async () => {
    const task = taskOf([[[[0, 0]]], [[[1, 0]], [[50, 0]]]], {
      motionPrecedences: rules([
        [1, 2],
        [2, 1],
      ]),
    })
    expect((await run(task)).solution!.toSorted()).toEqual([1, 3])
  })

  test('looks beyond the first motion of each task, however the rows are ordered', async () => {
    const task = taskOf(count(5).map((i) => [[[1000 * i, 5000]], [[i, 0]]]))
    expect((await run(task)).value).toBe(4)
    expect((await run({ ...task, motions: task.motions.toReversed() })).value).toBe(4)
  })

  test.each([1, 0.001])('works with real costs at scale %d', async (scale) => {
    const grid = count(9).map((i) => [scale * (i % 3), scale * Math.floor(i / 3)])
    expect((await run(pointsTask(grid, { cyclic: true }))).value! / scale).toBeCloseTo(9.414214, 6)
  })

  test('needs no dummy stop for an open path', async () => {
    const { value, solution } = await run(pointsTask([[1], [0], [10]]))
    expect(value).toBe(10)
    expect(solution).toHaveLength(3)
  })

  test('draws two triangles that share a corner in one stroke', async () => {
    const [o, a, b, c, d] = [
      [0, 0],
      [-2, 1],
      [-2, -1],
      [2, 1],
      [2, -1],
    ]
    const sides = [
      [a, b],
      [c, o],
      [o, a],
      [d, c],
      [o, b],
      [o, d],
    ]
    expect(
      (
        await run(
          taskOf(
            sides.map((side) => [side]),
            { bidirectionalByDefault: true, idlePenalty: 10 },
          ),
        )
      ).value,
    ).toBe(0)
  })

  test('reverses lines only where that is allowed', async () => {
    expect((await run(taskOf(lines, { bidirectionalByDefault: true }))).value).toBe(3)
    expect((await run(taskOf(lines))).value).toBeCloseTo(3 * Math.hypot(100, 1))
  })

  test('never reverses a one-way line', async () => {
    for (const fixed of count(4)) {
      const task = taskOf(lines, { bidirectionalByDefault: true, startDepot: 2 })
      task.motions[fixed].bidirectional = false
      const { solution } = await run(task)
      expect(solution).toContain(stepOf(fixed + 1, false))
      expect(solution!.map(motionIdOf).toSorted()).toEqual([1, 2, 3, 4])
    }
  })

  test('chooses configurations over the whole route', async () => {
    const task = taskOf(
      [
        [[[-1]], [[2]]],
        [[[-30]], [[9]]],
        [[[-60]], [[10]]],
      ],
      {
        processPrecedences: rules([
          [1, 2],
          [2, 3],
        ]),
        startDepot: 0,
      },
    )
    task.configs.push({ id: 0, position: [0], name: 'Home', resource: null })
    expect(await run(task)).toMatchObject({ value: 10, solution: [2, 4, 6] })
  })
})
