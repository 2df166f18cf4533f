import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { loadTask } from '@shared/formats/task-file'
import { STRATEGY_ALGORITHMS } from '@shared/task/model'
import { gapOf, mean, proseqqoTasks, tsplibInstances } from '../bench/engine/measure'
import { seqwright } from '../support/cli'
import { temporaryFolder } from '../support/folder'
import { entriesOf, inEachRoot } from '../support/reference-data'
import { solve, solveUnchecked } from '../worker/engine/support'

const TASKS = inEachRoot('proseqqo').flatMap((folder) => proseqqoTasks(folder))

const load = async (file: string) => (await loadTask(readFileSync(file), file)).task

// Budgets are evaluations, so that these hold on any machine. Two million are a fraction of a second.
describe('ProSeqqo’s tasks', () => {
  test('all get a valid sequence, on average within 2% of the best known, and no bound above it', async () => {
    const gaps = []
    for (const { name, file, best } of TASKS) {
      const { value, bound } = await solveUnchecked(await load(file), {
        budget: { evaluations: 2_000_000, target: best + 1e-6 },
      })
      expect(bound ?? 0, name).toBeLessThanOrEqual(best + 1e-6)
      gaps.push(Math.max(0, gapOf(value!, best)))
    }
    expect(gaps).toHaveLength(entriesOf('proseqqo/tasks').length)
    expect(mean(gaps)).toBeLessThan(2)
  })

  test.for(TASKS.map((task, i) => ({ ...task, threads: 1 + (i % 2) })))(
    '$name: the command line solves it as it stands, and check accepts the result',
    async ({ file, threads }) => {
      const cwd = temporaryFolder()
      const flags = ['--threads', threads, '--max-evaluations', 1_000_000, '-o', 'result.json']
      const { code, stderr } = await seqwright(['solve', file, ...flags], { cwd })
      expect([code, stderr]).toEqual([0, expect.not.stringContaining('fault in Seqwright')])
      expect((await seqwright(['check', file, 'result.json'], { cwd })).code).toBe(0)
    },
  )

  test.each(TASKS.filter(({ processes }) => processes > 15 && processes <= 60))(
    '$name holds in checked mode, far into branch and cut',
    async ({ file, best }) => {
      const { bound } = await solve(await load(file), {
        algorithm: 'exact',
        budget: { evaluations: 12_000_000 },
      })
      expect(bound).toBeLessThanOrEqual(best + 1e-6)
    },
  )

  test.each(TASKS.filter(({ recorded }) => recorded > 0))(
    '$name: its recorded cost is matched, also by its own strategy',
    async ({ file, recorded }) => {
      const task = await load(file)
      for (const algorithm of ['automatic', STRATEGY_ALGORITHMS[task.strategy]]) {
        const { value } = await solveUnchecked(task, {
          algorithm,
          budget: { evaluations: 10_000_000, target: recorded + 1e-6 },
        })
        expect(value, algorithm).toBeLessThanOrEqual(recorded + 1e-6)
      }
    },
  )

  test.each(TASKS.filter(({ name, processes }) => processes <= 15 || name.startsWith('PickAndPlace')))(
    '$name is proven optimal',
    async ({ file, best }) => {
      const { value, stopReason } = await solve(await load(file), { algorithm: 'exact' })
      expect(stopReason).toBe('optimal')
      expect(value).toBeLessThanOrEqual(best + 1e-6)
    },
  )
})

test.each(tsplibInstances('.tsp', '.atsp', '.gtsp', '.sop').filter(({ nodes }) => nodes <= 35))(
  '$name: exact proves the published optimum',
  async ({ file, best }) => {
    expect(await solve(await load(file), { algorithm: 'exact' })).toMatchObject({
      stopReason: 'optimal',
      value: best,
    })
  },
)
