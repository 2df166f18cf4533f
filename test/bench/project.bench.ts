// Opening and listing a project of 100,000 runs.
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Project } from '@main/store/project'
import { emptyOutcome } from '@worker/search/merge'
import { runCalls } from '@shared/api/runs'
import { hardTask, jobOf, sequencing, tinyTask } from '../main/tasks'
import { medianTime, printFigures } from './figures'

const RUNS = 100_000
const folder = mkdtempSync(join(tmpdir(), 'seqwright-bench-'))
const project = new Project(join(folder, 'large.seqw'))
const job = jobOf(tinyTask())
const trace = Array.from({ length: 30 }, (_, i) => ({ elapsed: i, evaluations: i, value: 100 - i }))

project.write(() => {
  const revisions = Array.from({ length: 20 }, (_, i) =>
    project.revisions.adopt(`Cell ${i}`, { problem: sequencing(hardTask()) }),
  )
  for (let seed = 0; seed < RUNS; seed++) {
    const outcome = { ...emptyOutcome('time'), value: (seed * 7919) % 10_007, solution: [1, 3, 2], trace }
    project.runs.insert({
      revisionId: revisions[seed % 20],
      job: { ...job, seed },
      status: 'finished',
      outcome,
    })
  }
})

const page = (query: object) =>
  medianTime(5, () => project.runs.list(runCalls['runs/list'].args.parse(query)))
printFigures([
  ['Open a project of 100,000 runs', await medianTime(5, () => new Project(project.path).close())],
  ['The newest 100 runs', await page({}), 100],
  ['Those of one task', await page({ taskId: 3 }), 100],
  ['Sorted by cost', await page({ sort: 'best' })],
  ['A late page, sorted by task', await page({ sort: 'problem', offset: 90_000 })],
  ['Filtered by text', await page({ text: 'cell 7' })],
  ['The tags and algorithms in use', await medianTime(5, () => project.runs.facets())],
])
project.close()
rmSync(folder, { recursive: true })
