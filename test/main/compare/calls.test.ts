import { zipSync } from 'fflate'
import { expect, it } from 'vitest'
import { withProject } from '@main/store/project'
import { startApp } from '../../support/app'
import { cocoFiles, encode } from '../../worker/compare/logs'
import { addRevision, addRun } from './fill'

const base64 = (bytes) => Buffer.from(bytes).toString('base64')

it('imports logs once, from a folder or an archive, and removes them', async () => {
  const { call } = await startApp()
  const files = encode({
    ...cocoFiles([
      [
        [1, 9],
        [20, 2],
      ],
    ]),
    'swarm/metadata.json': '{"total_iterations": 1, "solution_index": 0}',
  })
  const { id } = await call('imports/add', { name: 'es.zip', base64: base64(zipSync(files)) })
  const uploaded = Object.entries(files).map(([path, bytes]) => ({ path, base64: base64(bytes) }))
  expect((await call('imports/add', { name: 'again', files: uploaded })).id).toBe(id)
  expect(await call('compare/sources')).toEqual([{ kind: 'imports', id, name: 'es', runs: 1 }])

  const { comparison, behaviours } = await call('compare/compute', { selection: { imports: [id] } })
  const { ref } = comparison!.details[0].algorithms[0].runs[0]
  expect(await call('imports/run', { id: ref!.id })).toMatchObject({
    algorithm: 'ES',
    trace: [
      [1, 9],
      [20, 2],
    ],
  })
  expect((await call('compare/behaviour', behaviours[0])).curves).toEqual([])

  await call('imports/delete', { id })
  expect(await call('compare/compute', { selection: { imports: [id] } })).toEqual({
    comparison: null,
    behaviours: [],
  })
  await expect(call('imports/add', { name: 'notes', files: [] })).rejects.toThrow(/No runs could be read/)
})

it.each(['coco', 'ioh'] as const)(
  'keeps the name <GA, λ=2> "fast" through an export as %s and an import',
  async (format) => {
    const { call, project } = await startApp()
    const name = '<GA, λ=2> "fast"'
    await withProject(project, (own) => {
      const revision = addRevision(own, 'sphere', { kind: 'bbob', function: 1, instance: 1, dimension: 2 })
      for (const last of [90, 85]) addRun(own, revision, name, [100, last])
    })
    const { file } = await call('logs/export', { runs: {}, format })
    const { id, diagnostics } = await call('imports/add', file)
    const [own, imported] = await Promise.all(
      [{ runs: [1, 2] }, { imports: [id] }].map((selection) => call('compare/compute', { selection })),
    )
    expect(diagnostics).toEqual([])
    expect(imported.comparison!.algorithms).toMatchObject([{ name, runs: 2 }])
    expect(imported.comparison!.problems[0].results[0].median).toBeCloseTo(
      own.comparison!.problems[0].results[0].median!,
      8,
    )
  },
)

it('saves comparisons by name', async () => {
  const { call } = await startApp()
  const save = (name, budget) =>
    call('comparisons/save', { name, request: { selection: { tasks: [1] }, settings: { budget } } })
  const first = await save('b', 1)
  await save('a', 2)
  const replaced = await save('b', 3)
  expect(replaced.id).toBe(first.id)
  expect(
    (await call('comparisons/list')).map(({ name, request }) => [name, request.settings.budget]),
  ).toEqual([
    ['a', 2],
    ['b', 3],
  ])
  await call('comparisons/delete', first)
  expect(await call('comparisons/list')).toHaveLength(1)
})

it('gives the measures of one problem, also with its runs appended', async () => {
  const { call, project } = await startApp({ threads: 1 })
  await withProject(project, (own) => {
    for (const values of [[30, 20], [10]]) addRun(own, addRevision(own), 'quick', values)
    addRun(own, addRevision(own, 'other'), 'quick', [5])
  })
  const selection = { tasks: [1, 2] }
  const [{ key: problem }] = (await call('compare/compute', { selection })).comparison!.problems
  const measures = (table, append) =>
    call('compare/measures', { selection, problem, table, target: 10, balance: true, append })
  expect(await measures('runs', false)).toMatchObject({
    rows: [
      ['quick', 'cell', 3, 1, 1, 1, 20, 20, 10, 'inf'],
      ['quick', 'cell', 3, 2, 1, 1, 10, 10, 10, 10],
    ],
  })
  expect(await measures('runs', true)).toMatchObject({
    rows: [['quick', 'cell', 3, 1, 1, 1, 30, 10, 10, 30]],
  })
  expect(await measures('summary', false)).toContain('Number of trials: 2')
})
