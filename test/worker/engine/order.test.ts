import { expect, test } from 'vitest'
import { checkSequence } from '@shared/task/check'
import { sequenceOf } from '@worker/engine/compile/compiled-task'
import { createDecoder } from '@worker/engine/decoder'
import { LocalSearch } from '@worker/engine/order/local-search'
import { CAREFUL, followOutline, VARIED } from '@worker/engine/order/starts/outline'
import { Overlay } from '@worker/engine/order/searches/ruin-and-recreate/overlay'
import { Recreator } from '@worker/engine/order/searches/ruin-and-recreate/recreate'
import { SequencingProblem } from '@worker/engine/problem'
import { count, randomTask, scatter, taskOf } from '../../support/random-tasks'
import { engineOn, expectSameCost, searchOn, solveUnchecked } from './support'

const tasks = count(80).map((seed) => {
  const task = randomTask(seed, { processes: seed % 4 ? 9 : 40, rules: 0.4 })
  const reversible = {
    bidirectionalByDefault: true,
    motions: task.motions.map((motion) => ({ ...motion, bidirectional: null, alternative: 0, task: 0 })),
  }
  return seed % 2 ? task : { ...task, ...reversible }
})

/** Calls `check` on each task that has a solution, with a function that compares the order with the reference. */
async function onEveryOrder(check: (local: LocalSearch, expectCost: (cost: number) => void) => void) {
  for (const [seed, task] of tasks.entries()) {
    const engine = await engineOn(task, seed)
    if (!engine) continue
    const local = new LocalSearch(engine)
    check(local, (cost) => {
      const verdict = checkSequence(task, sequenceOf(engine.compiled, local.order.plan))
      expect(verdict.valid, `seed ${seed}`).toBe(true)
      expectSameCost(cost, verdict.valid ? verdict.cost : null, `seed ${seed}, predicted`)
      expectSameCost(local.order.cost, cost, `seed ${seed}, running total`)
    })
  }
}

test('every kind of move keeps the sequence valid and costs what it predicted', async () => {
  const kinds = new Set()
  await onEveryOrder(({ order, neighbourhood, engine }, expectCost) => {
    for (const step of count(120)) {
      const { random } = engine.search
      const move: any =
        step % 4 ? neighbourhood.propose(random, Infinity) : neighbourhood.findBest(random.int(order.size), 0)
      if (!move) continue
      const predicted = order.cost + move.delta
      expectSameCost(order.cost + move.price(neighbourhood.plain.prices), predicted)
      kinds.add(
        move.constructor.name + (move.reversesFirst ? ', first' : move.reversesSecond ? ', second' : ''),
      )
      move.apply()
      expectCost(predicted)
    }
  })
  expect([...kinds].sort()).toEqual([
    'DoubleTwoOpt',
    'Relocation',
    'SegmentExchange',
    'SegmentExchange, first',
    'SegmentExchange, second',
    'TwoOpt',
  ])
})

test('a recreated order is valid, costs what was predicted, and rolls back', async () => {
  let kept = 0
  await onEveryOrder(({ order, neighbours, queue, engine }, expectCost) => {
    const { random } = engine.search
    const trial = new Overlay(order)
    const recreator = new Recreator(order, trial, neighbours, random)
    for (const step of count(30)) {
      const before = order.cost
      for (let left = 1 + random.int(order.size); left > 0; left--) trial.remove(random.int(order.size))
      if (recreator.recreate() && step % 5 > 0) {
        const predicted = before + trial.delta
        trial.keep(queue)
        expectCost(predicted)
        kept++
      } else trial.discard()
      if (step % 2) order.commit()
      else {
        order.rollBack()
        expectCost(before)
      }
    }
  })
  expect(kept).toBeGreaterThan(1000)
})

test('choosing by shortest path never makes an order invalid or dearer', async () => {
  await onEveryOrder(({ order, choices }, expectCost) => {
    const before = order.cost
    expect(choices.optimise()).toBe(order.cost < before - 1e-9)
    expectCost(Math.min(before, order.cost))
  })
})

test('the shortest path finds the best choices for an order', async () => {
  const points = scatter(15)
  const task = taskOf(count(5).map((p) => count(3).map((i) => [points[3 * p + i]])))
  const { order, choices } = new LocalSearch((await engineOn(task))!)
  choices.optimise()
  const problem = new SequencingProblem(task)
  const all = count(3 ** 5).map((code) =>
    problem.verify(count(5).map((p) => 3 * p + 1 + (Math.floor(code / 3 ** p) % 3))),
  )
  expectSameCost(order.cost, Math.min(...all))
})

test('an outline is mended into a valid order, whatever the rules and choices', async () => {
  await onEveryOrder((local, expectCost) => {
    for (const manner of [CAREFUL, VARIED]) {
      followOutline(local, manner)
      expectCost(local.order.cost)
    }
  })
})

test('a sheet of parts, each cut after its holes, soon costs little more than without those rules', async () => {
  const corner = (part: number) => [100 * (part % 15), 100 * Math.floor(part / 15)]
  const contours = scatter(900).map(([x, y], i) => {
    const [left, bottom] = corner((37 * (i >> 2)) % 225)
    const square = (at: number[], side: number) =>
      count(4).map((k) => [[left + at[0] + side * (k & 1), bottom + at[1] + side * (k >> 1)]])
    return i % 4 === 0 ? square([0, 0], 90) : square([5 + x / 14, 5 + y / 14], 5)
  })
  const free = taskOf(contours, { cyclic: false })
  const processPrecedences = count(900).flatMap((i) =>
    i % 4 ? { before: i + 1, after: i - (i % 4) + 1 } : [],
  )
  const budget = { evaluations: 2_000_000 }
  const ruled = await solveUnchecked({ ...free, processPrecedences }, { budget })
  expect(ruled.value! / (await solveUnchecked(free, { budget })).value!).toBeLessThan(1.07)
})

test('the decoder turns any permutation into a valid sequence of the stated cost', async () => {
  for (const [seed, task] of tasks.entries()) {
    const search = searchOn(task, seed)
    const problem = new SequencingProblem(task)
    const decoder = await createDecoder(problem, search)
    if (!decoder) continue
    const cost = decoder.decode(search.random.shuffle(Int32Array.from(count(decoder.size))))
    expectSameCost(cost, problem.verify(decoder.sequence()), `seed ${seed}`)
    expect([...decoder.encode(decoder.sequence())].sort((a, b) => a - b)).toEqual(count(decoder.size))
  }
})
