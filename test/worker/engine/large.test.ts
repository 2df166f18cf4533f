import { expect, test } from 'vitest'
import { checkSequence, listedSequence } from '@shared/task/check'
import { hierarchyOf } from '@shared/task/hierarchy'
import { firstSequence } from '@worker/engine/first-sequence/first-sequence'
import { LocalSearch } from '@worker/engine/order/local-search'
import { Recombination } from '@worker/engine/order/searches/recombination'
import { RuinAndRecreate } from '@worker/engine/order/searches/ruin-and-recreate/ruin-and-recreate'
import { TourBreeding } from '@worker/engine/order/searches/tour-breeding'
import { Starts } from '@worker/engine/order/starts/starts'
import { TourGraph } from '@worker/engine/tour/graph'
import { greedyTour } from '@worker/engine/tour/greedy'
import { count, pointsTask, scatter, taskOf } from '../../support/random-tasks'
import { engineOn, searchOn } from './support'

const costOf = (task, sequence) => (checkSequence(task, sequence) as any).cost
const firstOf = (task) => firstSequence(task, hierarchyOf(task), searchOn(task))

const STROKES = scatter(6400).map(([x, y]) => [
  [
    [x, y],
    [x + 3, y + 1],
  ],
])

test.each([true, false])(
  'the first sequence of many strokes is near the greedy tour, if reversible is %s',
  async (bidirectionalByDefault) => {
    const task = taskOf(STROKES, { bidirectionalByDefault, addMotionLength: false })
    const { compiled, costs, search, incumbent } = (await engineOn(task))!
    const graph = new TourGraph(compiled, costs, !bidirectionalByDefault)
    graph.findCandidates(search)
    expect(incumbent.cost).toBeLessThan(1.1 * graph.lengthOf(greedyTour(graph, search)!))
  },
)

test('it keeps rules, at the price of a detour each', async () => {
  const processPrecedences = count(20).map((i) => ({ before: 5000 - i, after: 1 + i }))
  const [free, ruled] = [[], processPrecedences].map((rules) =>
    taskOf(STROKES, { cyclic: false, processPrecedences: rules }),
  )
  expect(costOf(ruled, await firstOf(ruled))).toBeLessThan(costOf(free, await firstOf(free)) + 20 * 2000)
})

test('a large task that is well listed, or all in one place, keeps its order', async () => {
  for (const task of [pointsTask(count(5000).map((i) => [i, 0])), pointsTask(count(5000).map(() => [1, 1]))])
    expect(await firstOf(task)).toEqual(listedSequence(task))
})

const withChoices = (seed: number, fields = {}) => {
  const offsets = scatter(240, seed + 100)
  const near = (p, i, [x, y]) => [x + offsets[4 * p + i][0] / 8, y + offsets[4 * p + i][1] / 8]
  const ways = (point, p) =>
    p % 7 === 0 ? [[point, near(p, 0, point)]] : count(1 + (p % 4)).map((i) => [near(p, i, point)])
  return taskOf(scatter(60, seed).map(ways), { bidirectionalByDefault: true, ...fields })
}

test.each([{ cyclic: true }, { cyclic: false }, { cyclic: false, startDepot: 1, finishDepot: 9 }])(
  'tours with choices are bred at their true costs, with %o',
  async (fields) => {
    const local = new LocalSearch((await engineOn(withChoices(1, fields)))!)
    const starts = new Starts(local)
    const first = local.order.cost
    expect(new TourBreeding(local, new RuinAndRecreate(local, starts, true)).round()).toBeLessThan(first)
  },
)

test('two plans with choices and rules together give one that is better than both', async () => {
  let better = 0
  for (const seed of count(20)) {
    const processPrecedences = count(4).map((i) => ({ before: 2 + i, after: 30 + i }))
    const local = new LocalSearch(
      (await engineOn(withChoices(seed, { cyclic: false, processPrecedences }), seed))!,
    )
    const starts = new Starts(local)
    const [other, own] = count(2).map(
      () => (starts.restart(), { plan: local.order.plan.slice(), cost: local.order.cost }),
    )
    new Recombination(local).absorb(other.plan)
    local.check('the cost after absorbing')
    expect(local.order.cost).toBeLessThanOrEqual(own.cost + 1e-9)
    if (local.order.cost < Math.min(own.cost, other.cost) - 1e-6) better++
  }
  expect(better).toBeGreaterThan(12)
})
