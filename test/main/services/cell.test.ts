import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { strToU8, unzipSync, zipSync } from 'fflate'
import { expect, test } from 'vitest'
import { readCellFile } from '@main/cell/read-cell'
import { bytesOf, toFileData } from '@main/files/file-data'
import { withoutContents } from '@shared/cell/contents'
import { startApp } from '../../support/app'
import { temporaryFolder } from '../../support/folder'
import { boxStl, WALL, WALL_HASH, walledCell, walledSpec } from '../cell-project'
import { parseCsv } from '../reports/support'

const named = (name, text) => ({ name, base64: Buffer.from(text).toString('base64') })
const zipOf = (files) =>
  toFileData(
    'all.zip',
    zipSync(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, strToU8(text)])), {
      level: 0,
    }),
  )
const textOf = (file) => Buffer.from(bytesOf(file)).toString()
const QUICK = { threads: 1, budget: { evaluations: 200_000 } }

test('files are added by path, from a zip too, and bad archives are refused', async () => {
  const { app, call } = await startApp({ threads: 1 })
  const files = [
    named('parts\\wall.stl', WALL),
    zipOf({ 'a/./b.stl': WALL, '__MACOSX/a/._b.stl': 'x', 'a/': '' }),
  ]
  expect(await call('cells/add-files', { files })).toEqual({
    'parts/wall.stl': WALL_HASH,
    'a/b.stl': WALL_HASH,
  })
  expect(app.project.db.prepare('SELECT count(*) FROM files').pluck().get()).toBe(1)

  await expect(call('cells/add-files', { files: [named('cut.zip', 'PK')] })).rejects.toThrow(
    'cut.zip: error: The archive is damaged',
  )
  const huge = Buffer.from(bytesOf(zipOf({ 'huge.stl': WALL })))
  huge.writeUInt32LE(2 ** 30, huge.indexOf('PK\x01\x02') + 24)
  await expect(call('cells/add-files', { files: [named('all.zip', huge)] })).rejects.toThrow(
    'all.zip/huge.stl: error: The file has 1,024 MB',
  )
})

test('the editor gets the inventory, the meshes and the reach, or else the errors', async () => {
  const { call } = await startApp({ threads: 1 })
  const problem = withoutContents(walledSpec())
  expect(await call('cells/inventory', { problem })).toMatchObject({
    inventory: null,
    diagnostics: [{ file: 'parts/wall.stl', message: 'The project does not hold this file.' }],
  })
  await call('cells/add-files', { files: [named('wall.stl', WALL)] })

  const { mesh, size } = (await call('cells/inventory', { problem })).inventory.meshFiles['parts/wall.stl']
  expect(size).toEqual([200, 20, 220])
  const { positions, indices } = await call('cells/mesh', { problem, mesh })
  expect(new Set(new Float32Array(Uint8Array.from(Buffer.from(positions, 'base64')).buffer))).toEqual(
    new Set([-100, 100, -10, 10, 0, 220]),
  )
  expect(Buffer.from(indices, 'base64')).toHaveLength(12 * 3 * 4)

  const reach = (edits) =>
    call('cells/reach', { problem: { ...problem, cell: { ...problem.cell, ...edits } } })
  const reached = async (edits) => (await reach(edits)).operations.map(({ reason }) => reason === null)
  expect(await reached({})).toEqual([true, true, true, false, true])
  expect(await reached({ workFrame: [0, -300, 0, 0, 0, 0] })).toEqual([false, true, false, false, true])
  expect(await reach({ precedences: [['Left 1', 'Nothing']] })).toMatchObject({
    operations: [],
    diagnostics: [{ severity: 'error' }],
  })
})

test('a cell is solved, continued and exported, and an old run keeps its own mesh', async () => {
  const { call, runEnded } = await startApp({ threads: 1 })
  const { id: taskId } = await call('tasks/create', { name: 'Walled', problem: walledSpec() })
  const run = await runEnded((await call('runs/start', { taskId, ...QUICK })).id)
  expect(run.skipped).toEqual([{ name: 'Far <b>off</b>', reason: expect.stringContaining('too far') }])
  const cycle = await call('cells/cycle', { id: run.id })
  expect(cycle.time).toBeCloseTo(run.best, 6)
  const sides = cycle.operations.map((index) => walledCell().operations[index].name[0]).join('')
  expect(sides).toMatch(/^(LLRR|RRLL)$/)
  expect(cycle.detours).not.toEqual([])
  expect(cycle.closest).toMatchObject({ obstacle: 'Wall' })

  const result = JSON.parse(textOf(await call('runs/export', { id: run.id, format: 'json' })))
  expect(result).toMatchObject({ CostSum: cycle.time, Skipped: [{ Name: 'Far <b>off</b>' }] })
  const samples = parseCsv(textOf(await call('runs/export', { id: run.id, format: 'csv' })))
  expect(Math.abs(samples.at(-1).time - cycle.time)).toBeLessThanOrEqual(0.01)

  const files = await call('cells/add-files', { files: [named('parts/wall.stl', boxStl(200, 20, 10))] })
  await call('tasks/save', { id: taskId, problem: { kind: 'cell', cell: walledCell(), files } })
  const lower = await runEnded((await call('runs/start', { taskId, ...QUICK })).id)
  expect((await call('cells/cycle', { id: lower.id })).detours).toEqual([])
  expect(await call('cells/cycle', { id: run.id })).toEqual(cycle)

  const again = await runEnded((await call('runs/again', { id: run.id })).id)
  expect(again).toMatchObject({ revisionNumber: 1, best: run.best, solution: run.solution })
  const continued = await runEnded(
    (await call('runs/continue', { id: run.id, algorithm: 'random-search', budget: { evaluations: 1 } })).id,
  )
  expect(continued.best).toBeCloseTo(run.best, 6)
  expect((await call('revisions/restore', { id: run.revisionId })).problem).toEqual(
    withoutContents(walledSpec()),
  )
})

test('a cell with an error is refused before it makes a run', async () => {
  const { call } = await startApp({ threads: 1 })
  const problem = walledSpec()
  problem.cell.obstacles.push({ name: 'Crate', sphere: 200, at: [490, -130, 450, 0, 0, 0] })
  const { id: taskId } = await call('tasks/create', { name: 'Walled', problem })
  await expect(call('runs/start', { taskId })).rejects.toThrow('Crate')
  expect((await call('runs/list')).total).toBe(0)
})

test('an exported cell opens as it is, also if its files lie above it', async () => {
  const { call } = await startApp({ threads: 1 })
  const problem = walledSpec('../../shared/wall.stl')
  const archive = await call('cells/export', await call('tasks/create', { name: 'Walled', problem }))
  const { task } = await call('cells/import', { files: [archive] })
  expect(await call('tasks/get', task)).toMatchObject({
    name: 'Walled (2)',
    problem: withoutContents(problem),
  })

  const folder = temporaryFolder()
  const entries = Object.entries(unzipSync(bytesOf(archive)))
  for (const [path, bytes] of entries) {
    expect(path).not.toContain('..')
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), bytes)
  }
  const [path, bytes] = entries.find(([path]) => path.endsWith('Walled.cell.json'))
  expect((await readCellFile(join(folder, path), bytes)).spec).toEqual(problem)
})

test('loose files are matched by name, only those in use are kept, and an export puts them in their folders', async () => {
  const { app, call } = await startApp({ threads: 1 })
  const cell = named('walled.cell.json', JSON.stringify(walledCell()))
  await expect(call('cells/import', { files: [cell] })).rejects.toThrow('parts/wall.stl')
  await expect(call('cells/import', { files: [named('wall.stl', WALL)] })).rejects.toThrow('None of these')
  const { task } = await call('cells/import', {
    files: [named('other.stl', boxStl(1, 1, 1)), cell, named('wall.stl', WALL)],
  })
  expect((await call('tasks/get', task)).problem).toEqual({
    kind: 'cell',
    cell: walledCell(),
    files: { 'wall.stl': WALL_HASH },
  })
  expect(Object.keys(unzipSync(bytesOf(await call('cells/export', task))))).toEqual([
    'parts/wall.stl',
    'walled.cell.json',
  ])
  expect(app.project.db.prepare('SELECT hash FROM files').pluck().all()).toEqual([WALL_HASH])
})
