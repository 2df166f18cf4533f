import { Analyzer, BbobObserver, Combine, observe, Store, ToyObserver } from '@worker/logging'
import { resolveJob, runLane } from '@worker/lane'
import { expect, test } from 'vitest'
import { filesIn } from '../../support/files-in'
import { temporaryFolder } from '../../support/folder'

const problem = { kind: 'bbob', function: 15, instance: 1, dimension: 2 } as const
const job = resolveJob({
  problem,
  algorithm: 'cma-es',
  parameters: {},
  seed: 1,
  threads: 1,
  budget: { evaluations: 3001, target: -1e9 },
})

test('loggers write the same whether or not evaluations are passed by, and never change the search', async () => {
  const logged = async (...others) => {
    const root = temporaryFolder()
    const into = `outer_folder: "${root}"`
    const analyzers = (['json', 'legacy'] as const).map(
      (format) => new Analyzer({ root, format, properties: ['Sigma'] }),
    )
    const logger = new Combine(...analyzers, new BbobObserver(into), new ToyObserver(into), ...others)
    const { value } = await runLane(job, { observer: observe(logger) })
    return { value, files: filesIn(root) }
  }
  const everything = new Store({ triggers: ['always'] })
  const quiet = await logged()
  expect(quiet).toEqual(await logged(everything))
  expect(everything.runs[0].rows).toHaveLength(3001)
  expect(Object.entries(quiet.files).find(([name]) => name.endsWith('.rdat'))![1]).toMatch(/^\d+ 0 /m)
  expect(quiet.value).toBe((await runLane(job)).value)
})
