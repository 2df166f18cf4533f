// Makes the project that stands for the present format, and records what the app says of it. Run it with tsx
// after a build, once for each new format. The fixture of a released format is never made again.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import Sqlite from 'better-sqlite3'
import { toFileData } from '@main/files/file-data'
import { App } from '@main/services/app'
import { Home } from '@main/services/home'
import { MIGRATIONS } from '@main/store/migrations'
import { emptyOutcome } from '@worker/search/merge'
import { writeSeq } from '@shared/formats/seq'
import { EXAMPLE_PROBLEMS } from '@shared/problems/examples'
import { callerOf } from '../../support/call'
import { walledSpec } from '../cell-project'
import { jobOf, sequencing, tinyTask } from '../tasks'

const STEM = join(import.meta.dirname, `../../fixtures/format-${MIGRATIONS.length}`)
const folder = mkdtempSync(join(tmpdir(), 'seqwright-fixture-'))
const app = await App.start({ project: join(folder, 'fixture.seqw'), home: new Home(folder) })
const call = callerOf(app)

async function solve(taskId: number, evaluations = 60) {
  const { id } = await call('runs/start', { taskId, threads: 1, budget: { evaluations } })
  while (['queued', 'running'].includes((await call('runs/get', { id })).status)) await setTimeout(20)
  return id
}

async function addTasks() {
  const file = toFileData('Cell λ.seq', `# A comment\n${writeSeq(tinyTask())}`)
  const { id } = (await call('tasks/import', { file })).task
  const first = await solve(id, 5000)
  await call('runs/annotate', { id: first, notes: 'A note', tags: ['kept'] })
  await call('reports/save-text', {
    subject: { kind: 'run', id: first },
    title: 'Cell',
    notes: 'Night shift',
  })
  await call('runs/continue', { id: first })
  await call('tasks/save', { id, problem: sequencing(tinyTask({ cyclic: true })) })
  await call('runs/delete', { ids: [await solve(id)] })
  await call('tasks/delete', await call('tasks/duplicate', { id }))
  await call('tasks/create', {
    name: 'Draft',
    problem: sequencing(tinyTask()),
    text: 'Cyclic: perh',
    draft: true,
  })

  const rules = {
    processPrecedences: [{ before: 1, after: 2 }],
    motionPrecedences: [{ before: 2, after: 1 }],
  }
  await solve((await call('tasks/create', { name: 'Impossible', problem: sequencing(tinyTask(rules)) })).id)
  for (const problem of new Map(
    Object.values(EXAMPLE_PROBLEMS).map((found) => [found.kind, found]),
  ).values()) {
    await solve((await call('tasks/create', { name: problem.kind, problem })).id)
  }
}

async function addCell() {
  await solve((await call('tasks/create', { name: 'Walled', problem: walledSpec() })).id, 2000)
}

function addUnfinishedRuns() {
  const run = {
    revisionId: 1,
    job: jobOf(tinyTask()),
    outcome: { ...emptyOutcome('cancelled'), value: 19, solution: [1, 2, 3] },
  }
  app.project.runs.insert({ ...run, status: 'cancelled' })
  app.project.runs.insert({ ...run, status: 'interrupted' })
  app.project.runs.insert({ ...run, status: 'failed', error: 'A worker thread crashed.' })
  app.project.claims.renew(app.project.runs.insert({ ...run, status: 'running' }))
}

async function addExperiment() {
  const problems = [
    { suite: 'bbob' as const, functions: [1], dimensions: [2] },
    { suite: 'pbo' as const, functions: [1], dimensions: [16] },
  ]
  const algorithms = [{ id: 'mayfly' }, { id: 'two-rate-ga' }]
  const logged = { track: ['raw_y'], behaviour: true }
  const spec = {
    name: 'Trial',
    problems,
    algorithms,
    repetitions: 2,
    budget: { evaluations: 150 },
    ...logged,
  }
  const { id } = await call('experiments/start', { spec })
  while ((await call('experiments/get', { id })).status === 'running') await setTimeout(20)
  for (const format of ['ioh', 'behaviour'] as const) {
    await call('imports/add', (await call('logs/export', { runs: { experimentId: id }, format })).file)
  }
  await call('comparisons/save', {
    name: 'Both',
    request: { selection: { experiments: [id], imports: [1] } },
  })
}

/** The claim of a process that died long ago, and no name of the machine that made the file. */
function saveAnonymously() {
  rmSync(`${STEM}.seqw`, { force: true })
  app.project.db.exec(`
    UPDATE claims SET host = 'cell-pc', pid = 1, renewed_at = 0;
    UPDATE experiments SET host = 'cell-pc', pid = 1`)
  app.project.db.prepare('VACUUM INTO ?').run(`${STEM}.seqw`)
  new Sqlite(`${STEM}.seqw`).exec('PRAGMA journal_mode = WAL').close()
  app.project.claims.sweep()
}

async function recordAnswers() {
  const each = (name: string, records: { id: number }[], key = 'id') =>
    records.map(({ id }) => [name, { [key]: id }])
  const [tasks, { runs }] = [await call('tasks/list'), await call('runs/list')]
  const questions: any[] = [
    ...['tasks/list', 'runs/facets', 'experiments/list', 'compare/sources', 'comparisons/list'].map(
      (name) => [name, {}],
    ),
    ['reports/text', { subject: { kind: 'run', id: 1 } }],
    ...each('tasks/get', tasks),
    ...each('revisions/list', tasks, 'taskId'),
    ...each('runs/get', runs),
    ...['revisions/get', 'experiments/spec', 'experiments/grid', 'imports/run'].map((name) => [
      name,
      { id: 1 },
    ]),
  ]
  const lines = []
  for (const [name, args] of questions)
    lines.push(JSON.stringify({ name, args, answer: await call(name, args) }))
  writeFileSync(`${STEM}.jsonl`, `${lines.join('\n')}\n`)
}

await addTasks()
await addCell()
await addExperiment()
addUnfinishedRuns()
saveAnonymously()
await recordAnswers()
await app.close()
rmSync(folder, { recursive: true })
