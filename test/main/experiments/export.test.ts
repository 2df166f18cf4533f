import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { writeLogs } from '@main/experiments/export'
import { readBehaviour } from '@worker/compare/readers/behaviour-folder'
import { Analyzer, BbobObserver, Combine, observe } from '@worker/logging'
import { runLane } from '@worker/lane'
import { strFromU8, unzipSync } from 'fflate'
import Papa from 'papaparse'
import { expect, test } from 'vitest'
import { filesIn } from '../../support/files-in'
import { SPHERES, startLab } from './support'

const ONE = { name: 'one', repetitions: 1, budget: { evaluations: 500 } }

/** The given columns of the rows of the file with this ending. */
const columns = (folder, ending, wanted: number[]) =>
  Object.entries(filesIn(folder))
    .find(([name]) => name.endsWith(ending))![1]
    .match(/^\d.*/gm)!
    .map((row) => wanted.map((i) => Number(row.split(' ')[i])))

test.each([
  ['bbob', 'simulated-annealing', 'Temperature'],
  ['pbo', 'two-rate-ga', 'Mutation_rate'],
])('a stored %s run exports to what loggers write as it runs', async (suite, id, tracked) => {
  const { app, folder, complete } = await startLab()
  const problems = [{ suite, functions: [2], instances: [3], dimensions: [16] }]
  await complete({
    ...ONE,
    problems,
    algorithms: [{ id }],
    track: [tracked, 'raw_y'],
    triggers: ['improvement', { each: 20 }],
  })
  const { job, summary } = app.project.runs.load(1)
  const analyzer = new Analyzer({
    root: folder,
    properties: [tracked],
    triggers: ['improvement', { each: 20 }],
  })
  const coco = new BbobObserver(`outer_folder: "${folder}"`)
  const { problem } = app.project.revisions.get(summary.revisionId)
  await runLane({ ...job, problem, log: undefined }, { observer: observe(new Combine(analyzer, coco)) })

  for (const format of ['ioh', 'coco'] as const)
    await writeLogs(app.project, {}, format, join(folder, format))
  expect(columns(join(folder, 'ioh'), '.dat', [0, 1, 2])).toEqual(columns(analyzer.folder, '.dat', [0, 1, 2]))
  for (const ending of ['.dat', '.tdat']) {
    expect(columns(join(folder, 'coco'), ending, [0, 2, 4])).toEqual(columns(coco.folder, ending, [0, 2, 4]))
  }
})

test('raw values of a scaled instance are recovered from the improvements alone', async () => {
  const { app, folder, complete } = await startLab()
  const problems = [{ suite: 'pbo', functions: [1], instances: [2], dimensions: [8] }]
  await complete({ ...ONE, problems, algorithms: [{ id: 'random-local-search' }] })
  await writeLogs(app.project, {}, 'ioh-legacy', join(folder, 'out'))
  expect(columns(join(folder, 'out'), '.dat', [2]).slice(-2)).toEqual([[7], [8]])
})

test('behaviour is exported for the runs that have a population, of vectors and of sequences', async () => {
  const { app, call, folder, complete } = await startLab()
  const { name } = await call('tasks/add-example', { example: (await call('tasks/examples'))[0].id })
  const problems = [{ ...SPHERES, functions: [3] }, { task: name }]
  await complete({
    ...ONE,
    problems,
    algorithms: [{ id: 'mayfly' }, { id: 'random-search' }],
    behaviour: true,
  })
  expect(await writeLogs(app.project, {}, 'behaviour', join(folder, 'all'))).toMatchObject({
    runs: 2,
    warnings: [{ message: 'Left out 2 runs without a behaviour log.' }],
  })
  for (const { id, best } of app.project.runs.all({ algorithm: 'mayfly' })) {
    const path = join(folder, `run-${id}`)
    await writeLogs(app.project, { ids: [id] }, 'behaviour', path)
    expect(readBehaviour(path)).toBeDefined()
    const log = app.project.runs.load(id).outcome.log!.behaviour!
    expect(JSON.parse(readFileSync(join(path, 'metadata.json'), 'utf8')).global_best_fitness).toBeCloseTo(
      best!,
      6,
    )
    expect(log.moves).toHaveLength(log.size * log.iterations)
    expect(Math.min(log.diversity[0], Math.max(...log.interactions))).toBeGreaterThan(0)
  }
  const others = { runs: { algorithm: 'random-search' }, format: 'behaviour' as const }
  await expect(call('logs/export', others)).rejects.toThrow(/None of these runs logged/)
})

test("the window gets a zip file or a table, in which a task's name stays text", async () => {
  const { call, complete } = await startLab()
  const variables = [{ name: 'x', type: 'float' as const, min: 0, max: 9 }]
  const name = '=1+1,"../x"'
  await call('tasks/create', {
    name,
    problem: { kind: 'formula', variables, maximize: 'x', constraints: ['x <= 5'] },
  })
  const logging = { track: ['violation', 'position'], triggers: ['violation'] }
  const { id } = await complete({
    ...ONE,
    ...logging,
    problems: [{ task: name }],
    algorithms: [{ id: 'random-search' }],
  })
  const exported = async (format) =>
    Buffer.from((await call('logs/export', { runs: { experimentId: id }, format })).file.base64, 'base64')

  const rows: any[] = Papa.parse(String(await exported('csv')).trim(), {
    header: true,
    dynamicTyping: true,
  }).data
  expect(rows.at(-1)).toMatchObject({ problem: `'${name}`, evaluations: 500 })
  const broken = rows.filter((row) => row.violation > 0)
  expect(broken.length).toBeGreaterThan(100)
  for (const { violation, position } of broken) expect(violation).toBeCloseTo(position - 5)

  const files = unzipSync(await exported('ioh'))
  const index = Object.keys(files).find((path) => /^random-search\/[^/]+\.json$/.test(path))!
  expect(JSON.parse(strFromU8(files[index]))).toMatchObject({ function_name: name, maximization: true })
})

test('a log that is full stops growing, and its export says so', async () => {
  const { app, folder, complete } = await startLab()
  const problems = [{ suite: 'pbo', functions: [1], dimensions: [5000] }]
  await complete({
    ...ONE,
    problems,
    algorithms: [{ id: 'random-search' }],
    track: ['position'],
    triggers: ['always'],
  })
  expect(app.project.runs.load(1).outcome.log!.tracked!.evaluations).toHaveLength(100)
  expect((await writeLogs(app.project, {}, 'csv', join(folder, 'a.csv'))).warnings[0].message).toMatch(
    /filling the log/,
  )
})

test('every evaluation of a stored run is saved only if the run can be repeated', async () => {
  const { call, complete } = await startLab()
  const spec = { ...ONE, problems: [{ ...SPHERES, functions: [8] }], algorithms: [{ id: 'mayfly' }] }
  await complete(spec)
  await complete({ ...spec, name: 'timed', budget: { timeLimit: 20 } })
  const { base64 } = await call('logs/history', { id: 1 })
  expect(Buffer.from(base64, 'base64').toString().trim().split('\n')).toHaveLength(501)
  await expect(call('logs/history', { id: 2 })).rejects.toThrow(/time limit/)
})
