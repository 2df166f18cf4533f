import { copyFileSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { withContents } from '@main/cell/stored-cell'
import { formatOf } from '@main/store/migrations'
import { withProject } from '@main/store/project'
import { readProject } from '@main/store/read-project'
import { temporaryFolder } from '../../support/folder'
import { WALL, WALL_HASH, walledSpec } from '../cell-project'
import { openProject } from '../reports/support'

const column = ({ db }, sql) => db.prepare(sql).pluck().all()

test('a file is stored once for all cells and revisions, and never in their JSON', () => {
  const project = openProject()
  const first = project.revisions.adopt('A', { problem: walledSpec() })
  project.revisions.adopt('A', { problem: walledSpec('elsewhere.stl') })
  project.tasks.create('B', { problem: walledSpec() })

  expect(column(project, 'SELECT hash FROM files')).toEqual([WALL_HASH])
  const stored = column(project, 'SELECT problem FROM tasks UNION ALL SELECT problem FROM revisions')
  expect(stored.map((json) => Object.keys(JSON.parse(json)).join())).toEqual(Array(4).fill('kind,cell,files'))
  expect(withContents(project, project.revisions.get(first).problem)).toEqual(walledSpec())
})

test('the same cell is the same revision, with or without its contents, and whatever the order of its files', () => {
  const project = openProject()
  const spec = { ...walledSpec(), files: { 'a.stl': WALL_HASH, 'b.stl': WALL_HASH } }
  const again = { files: { 'b.stl': WALL_HASH, 'a.stl': WALL_HASH }, cell: spec.cell, kind: spec.kind }
  expect(project.revisions.adopt('A', { problem: again })).toBe(
    project.revisions.adopt('A', { problem: spec }),
  )
  expect(project.files.has(WALL_HASH)).toBe(true)
})

test('a file under a wrong hash is refused with its cell, and a missing one is named', () => {
  const project = openProject()
  const forged = { ...walledSpec(), contents: { [WALL_HASH]: btoa('solid other') } }
  expect(() => project.tasks.create('A', { problem: forged })).toThrow('does not match its hash')
  expect(project.tasks.list()).toEqual([])
  expect(() => withContents(project, { ...forged, contents: undefined })).toThrow(
    /parts\/wall.stl: .*does not hold/,
  )
})

test('a saved copy and a recovered project hold the files', async () => {
  const project = openProject()
  project.tasks.create('A', { problem: walledSpec() })
  const copy = join(temporaryFolder(), 'copy.seqw')
  await project.saveCopy(copy)
  for (const file of [copy, project.keeper.recover()]) {
    expect(await withProject(file, ({ files }) => String(files.get(WALL_HASH)))).toBe(WALL)
  }
})

test('reading leaves a project of format 1 as it is, and writing migrates it beside a backup', async () => {
  const [fixture, folder] = [join(import.meta.dirname, '../../fixtures/format-1.seqw'), temporaryFolder()]
  const file = join(folder, 'old.seqw')
  copyFileSync(fixture, file)
  const runs = await readProject(file, (project) => project.runs.all())
  expect(runs.length).toBeGreaterThan(10)
  expect(readdirSync(folder)).toEqual(['old.seqw'])
  expect(readFileSync(file).equals(readFileSync(fixture))).toBe(true)

  await withProject(file, (project) => {
    project.revisions.adopt('Walled', { problem: walledSpec() })
    expect([formatOf(project.db), project.runs.all()]).toEqual([2, runs])
  })
  expect(readdirSync(folder)).toEqual(['old.format-1.seqw', 'old.seqw'])
  expect(await readProject(file, ({ files }) => String(files.get(WALL_HASH)))).toBe(WALL)
})
