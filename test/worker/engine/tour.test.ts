import { describe, expect, test } from 'vitest'
import { Random } from '@worker/search/random'
import { sequenceOf } from '@worker/engine/compile/compiled-task'
import { NearestIndex } from '@worker/engine/compile/nearest'
import { SequencingProblem } from '@worker/engine/problem'
import { BlockTour } from '@worker/engine/tour/block-tour'
import { adjacencyOf, walk } from '@worker/engine/crossover/adjacency'
import { EdgeAssembly } from '@worker/engine/tour/edge-assembly'
import { TourGraph, tourKindOf } from '@worker/engine/tour/graph'
import { greedyTour } from '@worker/engine/tour/greedy'
import { LinKernighan } from '@worker/engine/tour/lin-kernighan'
import { ArrayTour } from '@worker/engine/tour/tour'
import { count, pointsTask, scatter, taskOf } from '../../support/random-tasks'
import { engineOn, expectSameCost } from './support'

test.each([ArrayTour, BlockTour])('%o follows a plain list through random reversals', (Tour) => {
  for (const size of [5, 30, 200]) {
    const random = new Random(size)
    let list = random.shuffle(count(size))
    const tour = new Tour(size)
    tour.load(Int32Array.from(list))
    for (let step = 0; step < 500; step++) {
      const from = random.int(size)
      list = [...list.slice(from), ...list.slice(0, from)]
      const length = 1 + random.int(size - 1)
      if (tour.next(list[0]) === list[1]) tour.reverse(list[0], list[length - 1])
      else tour.reverse(list[length - 1], list[0])
      list = [...list.slice(0, length).reverse(), ...list.slice(length)]
      const forward = tour.next(list[0]) === list[1]
      expect(list.map((node) => (forward ? tour.previous(node) : tour.next(node)))).toEqual([
        list.at(-1),
        ...list.slice(0, -1),
      ])
      expect(list.filter((node) => tour.rank(tour.next(node)) <= tour.rank(node))).toHaveLength(1)
    }
  }
})

test.each([
  'Euclidean',
  'Manhattan',
  'Max',
  'TrapezoidTime',
  'RoundedEuclidean',
  'PseudoEuclidean',
  'Geographic',
] as const)('the k-d tree finds the same nearest steps as a scan under %s', async (distanceFunction) => {
  const points = scatter(300).map((point) => point.map((value) => value / 15))
  const task = pointsTask(points, {
    distanceFunction,
    trapezoidSpeed: [1, 9],
    trapezoidAcceleration: [4, 1],
    idlePenalty: 2,
    changeover: 'Constant',
    changeoverConstant: 3,
  })
  task.configs.forEach((config, i) => (config.resource = i % 3))
  const { costs } = (await engineOn(task))!
  const places = Int32Array.from(count(300), (i) => i + 1)
  const index = new NearestIndex(costs, places, places, false)
  for (const place of places) {
    const scanned = [...places].filter((other) => other !== place).map((other) => costs.between(place, other))
    expect([...index.foundCosts.subarray(0, index.find(place, 5, place))]).toEqual(
      scanned.sort((a, b) => a - b).slice(0, 5),
    )
  }
})

const ends = scatter(160)
const grid = ends.map((point) => point.map((value) => Math.floor(value / 200)))
const strokes = (points: number[][]) =>
  count(80).map((i) => [i % 5 ? [points[i], points[i + 80]] : [points[i]]])

describe.each([
  ['points in a closed loop', pointsTask(ends, { cyclic: true })],
  [
    'strokes between two depots',
    taskOf(strokes(ends), { bidirectionalByDefault: true, startDepot: 3, finishDepot: 9 }),
  ],
  [
    'touching strokes with free ends',
    taskOf(strokes(grid), { bidirectionalByDefault: true, idlePenalty: 5 }),
  ],
  ['one-way strokes from a depot', taskOf(strokes(ends), { startDepot: 1, addMotionLength: true })],
])('%s', (_, task) => {
  async function prepare() {
    const { compiled, costs, search } = (await engineOn(task))!
    const graph = new TourGraph(compiled, costs, tourKindOf(compiled) === 'directed')
    graph.findCandidates(search)
    const priced = (nodes: Int32Array) =>
      new SequencingProblem(task).verify(sequenceOf(compiled, graph.planOf(nodes))) - graph.offset
    return { graph, search, priced }
  }

  test('kicks, chains and roll-backs keep the running length true', async () => {
    const { graph, search, priced } = await prepare()
    const chains = new LinKernighan(graph, search)
    chains.load(greedyTour(graph, search)!)
    for (const step of count(150)) {
      chains.kick(search.random.int(graph.size))
      chains.descend(true)
      if (step % 2) chains.rollBack()
      else chains.commit()
      expectSameCost(chains.length, priced(chains.tour.nodes()))
    }
  })

  test('edge assembly breeds valid tours that beat their parents', async () => {
    const { graph, search, priced } = await prepare()
    const parents = count(10).map(() => greedyTour(graph, search, 2)!)
    const assembly = new EdgeAssembly(graph, search, 20)
    const merged = assembly.absorb(parents[0], parents[1], () => {})
    expectSameCost(graph.lengthOf(merged), priced(merged))
    assembly.populate(
      parents.map((nodes) => ({
        adjacency: adjacencyOf(nodes),
        options: graph.option,
        length: graph.lengthOf(nodes),
      })),
    )
    while (assembly.breed() > 0)
      expectSameCost(graph.lengthOf(walk(assembly.best().adjacency)), priced(walk(assembly.best().adjacency)))
    expect(priced(walk(assembly.best().adjacency))).toBeLessThan(Math.min(...parents.map(priced)))
  })
})
