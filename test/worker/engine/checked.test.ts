import { readFileSync } from 'node:fs'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { loadTask } from '@shared/formats/task-file'
import { isError } from '@shared/input/diagnostic'
import { validateTask } from '@shared/task/validate'
import { Separator } from '@worker/engine/exact/cuts'
import { MinCut } from '@worker/engine/exact/min-cut'
import { Relaxation } from '@worker/engine/exact/relaxation'
import { SegmentExchange } from '@worker/engine/order/moves/segment-exchange'
import { Order } from '@worker/engine/order/order'
import { ArrayTour } from '@worker/engine/tour/tour'
import { tryEverything } from '../../soak/trial'
import { count, pointsTask, scatter, wideTask } from '../../support/random-tasks'
import { engineOn, solve } from './support'

afterEach(() => vi.restoreAllMocks())

test('every algorithm and prover holds in checked mode, on tasks of 20 to 60 processes', async () => {
  let proven = 0
  for (const seed of count(40)) {
    expect(validateTask(wideTask(seed)).filter(isError), `seed ${seed}`).toEqual([])
    const { failures, proofs } = await tryEverything(wideTask(seed), seed)
    expect(failures, `seed ${seed}`).toEqual([])
    if (proofs.includes('branch and cut')) proven++
  }
  expect(proven).toBeGreaterThan(5)
})

test('a task whose choices share their places gets through branch and cut', async () => {
  const file = new URL('../../fixtures/engine/shared-places.seq', import.meta.url)
  const { task } = await loadTask(readFileSync(file), 'shared-places.seq')
  const separate = vi.spyOn(Separator.prototype, 'separate')
  const { value, bound } = await solve(task, { budget: { evaluations: 10_000_000 } })
  expect(separate).toHaveBeenCalled()
  expect(bound! / value!).toBeGreaterThan(0.9)
})

test('a minimum cut takes a sink that is named many times', () => {
  const graph = new MinCut(3)
  graph.addArc(1, 2, 1)
  expect(graph.find([0], [2, 2, 2, 2], [], 1)).toBe(true)
  expect([...graph.inside]).toEqual([0, 1, 1])
})

describe('checked mode notices', () => {
  const processPrecedences = count(8).map((i) => ({ before: 20 + i, after: 1 + i }))
  const ruled = pointsTask(scatter(30), { cyclic: false, processPrecedences })
  const failures = async (task = ruled) => (await tryEverything(task, 1)).failures.join()
  const spoil = (prototype, method: string, change) => {
    const real = prototype[method]
    vi.spyOn(prototype, method).mockImplementation(function (this, ...args) {
      return change.call(this, real.apply(this, args))
    })
  }

  test('a move that costs other than its price', async () => {
    spoil(SegmentExchange.prototype, 'price', (price) => 1.01 * price)
    expect(await failures()).toContain('the price of a move')
  })

  test('a running total that drifts', async () => {
    spoil(Order.prototype, 'refresh', function (this) {
      this.cost += 0.01
    })
    expect(await failures()).toContain('the cost after a move')
  })

  test('a move that breaks a rule', async () => {
    vi.spyOn(Order.prototype, 'isTied').mockReturnValue(false)
    expect(await failures()).toContain('a plan breaks a rule')
  })

  test('a tour that is not what its length says', async () => {
    vi.spyOn(ArrayTour.prototype, 'reverse').mockImplementationOnce(() => {})
    expect(await failures(pointsTask(scatter(30)))).toContain('the length after')
  })

  test('a cut that excludes the best sequence', async () => {
    spoil(Separator.prototype, 'separate', (cuts) =>
      cuts.map((cut) => ({ ...cut, closed: cut.closed.fill(1) })),
    )
    expect(await failures()).toContain('a cut excludes a valid plan')
  })

  test('a relaxation that overstates its bound', async () => {
    spoil(Relaxation.prototype, 'solve', function (this, status) {
      this.value *= 1.5
      return status
    })
    expect(await failures()).toContain('a lower bound is')
  })

  test('a bound that only a sequence from elsewhere disproves', async () => {
    const { solution, value } = await solve(ruled, { budget: { evaluations: 50_000 } })
    const { incumbent } = (await engineOn(ruled, 1, solution!))!
    incumbent.raiseBound(value!)
    expect(() => incumbent.raiseBound(value! + 1)).toThrow('a lower bound is')
  })
})
