import { expect, test } from 'vitest'
import { hierarchyOf } from '@shared/task/hierarchy'
import { findCycles } from '@shared/task/cycles'
import { sequenceOf } from '@worker/engine/compile/compiled-task'
import { SequencingProblem } from '@worker/engine/problem'
import { literalsOf, type Literal } from '@worker/engine/first-sequence/literals'
import { Random } from '@worker/search/random'
import { chooseByMip } from '@worker/engine/first-sequence/choice-mip'
import { ChoiceSearch } from '@worker/engine/first-sequence/choice-search'
import { knotsOf } from '@worker/engine/first-sequence/knot'
import { count, pointsTask, randomTask, scatter, taskOf } from '../../support/random-tasks'
import { engineOn, expectSameCost, solve } from './support'

test('the search and the MIP agree on whether motions can be chosen, and choose validly', async () => {
  const verdicts = { none: 0, found: 0 }
  for (const seed of count(60)) {
    const task = randomTask(seed, { processes: 7, rules: 5, branching: 0.3 })
    for (const knot of knotsOf(task, hierarchyOf(task))) {
      const [literals, size] = [literalsOf(knot), knot.processes.length]
      const searched = new ChoiceSearch(literals, size, new Random(seed)).run(Infinity, () => true)
      const proven = await chooseByMip(literals, size, Infinity, () => true)
      expect(proven === 'none', `seed ${seed}`).toBe(searched === 'none')
      verdicts[searched === 'none' ? 'none' : 'found']++
      for (const held of [searched, proven].filter((decision) => decision !== 'none') as Set<Literal>[]) {
        const edges = [...held].flatMap((from) =>
          from.later.filter((to) => held.has(to)).map((to) => ({ before: from.process, after: to.process })),
        )
        expect(findCycles(edges)).toEqual([])
        expect(
          [...held].every(({ needs }) =>
            needs.every((options) => options.some((option) => held.has(option))),
          ),
        ).toBe(true)
      }
    }
  }
  expect(Math.min(verdicts.none, verdicts.found)).toBeGreaterThan(5)
})

test('processes pinned to the ends leave a plain tour, and still run in their places', async () => {
  const others = count(5).map((i) => i + 4)
  const pins = [
    [2, 1],
    ...others.flatMap((id) => [
      [1, id],
      [id, 3],
    ]),
  ].map(([before, after]) => ({ before, after }))
  for (const depots of [{}, { startDepot: 5, finishDepot: 6 }, { cyclic: true, startDepot: 4 }]) {
    const task = pointsTask(scatter(8), { processPrecedences: pins, ...depots })
    const { compiled, incumbent } = (await engineOn(task))!
    expect(compiled).toMatchObject({ size: 6, rules: { any: false } })
    expectSameCost(incumbent.cost, new SequencingProblem(task).verify(sequenceOf(compiled, incumbent.plan)))
  }
})

test('a conflict names only the rules that take part in it', async () => {
  const motionPrecedences = [
    [1, 2],
    [4, 1],
    [2, 5],
    [2, 3],
    [5, 6],
  ].map(([before, after]) => ({ before, after }))
  const outcome = await solve(
    pointsTask(scatter(6), { motionPrecedences, processPrecedences: [{ before: 3, after: 1 }] }),
  )
  expect(outcome.conflict.map((line) => line.split(':')[0])).toEqual([
    'ProcessPrecedence 3;1',
    'MotionPrecedence 1;2',
    'MotionPrecedence 2;3',
  ])
})

test('the only valid path survives when a long alternative has too many to keep', async () => {
  const points = scatter(41)
  const task = taskOf([count(40).map((i) => [points[i]]), [[points[40]]]])
  task.motions.slice(0, 40).forEach((motion, i) => (motion.task = i >> 1))
  task.motionPrecedences = count(20).flatMap((i) => [
    { before: 2 * i + 1, after: 41 },
    { before: 41, after: 2 * i + 1 },
    { before: 2 * i + 2, after: 41 },
  ])
  const outcome = await solve(task, { budget: { evaluations: 100_000 } })
  expect(outcome.solution).toEqual([...count(20).map((i) => 2 * i + 2), 41])
})
