import { spentOf, statusTitleOf } from '@shared/runs/status'
import { expect, test } from 'vitest'

test.each([
  [{ status: 'finished', stopReason: 'optimal', best: 3 }, 'Optimal'],
  [{ status: 'finished', stopReason: 'stall', best: 3, bound: 2.9999999 }, 'Finished'],
  [{ status: 'finished', stopReason: 'infeasible', best: null }, 'No solution'],
  [{ status: 'finished', stopReason: 'time', best: null }, 'None found'],
  [{ status: 'interrupted', stopReason: null, best: 3 }, 'Interrupted'],
])('only a proof is called one: %o', (run: any, verdict) => expect(statusTitleOf(run)).toBe(verdict))

test('progress follows the limit that is nearest', () => {
  const run: any = { elapsed: 100, evaluations: 50, iterations: 1 }
  expect(spentOf({ ...run, budget: { timeLimit: 1000, evaluations: 100 } })).toBe(0.5)
  expect(spentOf({ ...run, budget: { stall: 10 } })).toBeNull()
})
