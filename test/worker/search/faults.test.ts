import { afterEach, describe, expect, test, vi } from 'vitest'
import { solve } from '@main/library/solve'
import { FaultError } from '@shared/search/fault'
import { checkSequence } from '@shared/task/check'
import { Finds } from '@worker/search/finds'
import { mergeOutcomes } from '@worker/search/merge'
import { LegCosts } from '@worker/engine/compile/leg-costs'
import { HeldKarp } from '@worker/engine/tour/held-karp'
import { TourSearch } from '@worker/engine/tour/tour-search'
import { ChoiceSearch } from '@worker/engine/first-sequence/choice-search'
import { count, pointsTask, scatter, taskOf } from '../../support/random-tasks'

afterEach(() => vi.restoreAllMocks())

const task = pointsTask(scatter(60), { cyclic: true })
const broken = () => {
  throw new TypeError('injected')
}
/** An observer keeps the run on this thread, where the spies are. */
const run = (options = {}, problem = task) =>
  solve(problem, { observer: {}, evaluations: 1_500_000, ...options })

function expectChecked({ solution, value, bound, trace }) {
  expect(checkSequence(task, solution)).toMatchObject({ valid: true, cost: value })
  expect(bound).toBeNull()
  expect(trace.at(-1).value).toBeCloseTo(value)
}

describe('when the prover breaks down', () => {
  test('the search uses its whole budget, and the bounds so far are dropped', async () => {
    vi.spyOn(HeldKarp.prototype, 'round').mockImplementation(broken)
    const result = await run()
    expectChecked(result)
    expect(result).toMatchObject({ stopReason: 'evaluations', evaluations: 1_500_000 })
    expect(result.faults).toEqual([
      { part: 'prover', details: expect.stringMatching(/injected[^]*prover\.ts/) },
    ])
  })

  test('a run that would wait for the proof ends, and no false bound makes it optimal', async () => {
    vi.spyOn(HeldKarp.prototype, 'round').mockImplementation(function (this: any) {
      this.engine.incumbent.raiseBound(0.9999 * this.engine.incumbent.cost)
      broken()
    })
    const result = await run({ algorithm: 'exact', evaluations: undefined })
    expectChecked(result)
    expect(result.stopReason).toBe('stall')
  })
})

describe('the best sequence so far outlives', () => {
  test('a search that throws', async () => {
    vi.spyOn(TourSearch.prototype, 'round').mockImplementation(broken)
    const result = await run()
    expectChecked(result)
    expect(result).toMatchObject({ stopReason: 'fault', faults: [{ part: 'search' }] })
  })

  test('a search that goes on to offer nonsense', async () => {
    let sound = NaN
    vi.spyOn(TourSearch.prototype, 'round').mockImplementation(function (this: any) {
      const { search, incumbent } = this.engine
      sound = incumbent.cost
      for (const i of count(5)) search.improve(sound / (2 + i), [1, 1, 1])
      search.stop('completed')
    })
    const result = await run()
    expectChecked(result)
    expect(result.value).toBeCloseTo(sound)
  })

  test('a fault in compiling', async () => {
    vi.spyOn(LegCosts.prototype, 'isSymmetric').mockImplementation(broken)
    expectChecked(await run())
  })
})

test('a fault before any sequence is an error that says whose fault it is', async () => {
  vi.spyOn(ChoiceSearch.prototype, 'run').mockImplementation(broken)
  const motionPrecedences = [
    { before: 1, after: 3 },
    { before: 3, after: 1 },
  ]
  const knotted = taskOf([[[[0, 0]], [[1, 0]]], [[[2, 0]]]], { cyclic: false, motionPrecedences })
  const error = await run({}, knotted).catch((thrown) => thrown)
  expect(error).toBeInstanceOf(FaultError)
  expect(error.message).toContain('a fault in Seqwright')
  expect(error.faults[0].details).toContain('injected')
})

test("what a caller's own function throws is the caller's, wherever the run is", async () => {
  await expect(run({ observer: { evaluation: broken } })).rejects.toThrow('injected')
  await expect(run({ onProgress: broken })).rejects.toThrow('injected')
})

test("one lane's fault takes the proof from a lane that had ended before it", () => {
  const lane = {
    value: 5,
    solution: [1],
    bound: 5,
    conflict: [],
    trace: [],
    elapsed: 1,
    evaluations: 1,
    iterations: 1,
  }
  const faults = [{ part: 'prover' as const, details: '' }]
  const lanes = [
    { ...lane, stopReason: 'optimal' as const },
    { ...lane, stopReason: 'completed' as const, faults },
  ]
  expect(mergeOutcomes(lanes, false)).toMatchObject({
    stopReason: 'completed',
    bound: null,
    value: 5,
    faults,
  })
})

test('of many finds, a valid one is left however long ago they went bad', () => {
  for (const valid of [1, 2, 50, 995, 1000]) {
    const finds = new Finds({ kind: 'custom', maximize: true, verify: ([n]) => (n <= valid ? n : broken()) })
    for (const n of count(1000)) finds.add([n + 1])
    expect(finds.dropInvalid()).toBe(valid < 1000)
    expect(finds.best()!.value).toBeGreaterThanOrEqual(valid > 990 ? valid : 1)
  }
})
