import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs'
import { hostname } from 'node:os'
import { join } from 'node:path'
import Sqlite from 'better-sqlite3'
import { expect, onTestFinished, test } from 'vitest'
import { isLive } from '@main/store/claims'
import { formatOf, MIGRATIONS } from '@main/store/migrations'
import { Project, withProject } from '@main/store/project'
import { InputError } from '@shared/input/diagnostic'
import { until } from '../../support/app'
import { seqwright } from '../../support/cli'
import { temporaryFolder } from '../../support/folder'
import { hardTask, sequencing, tinyTask } from '../tasks'

async function savedProject() {
  const folder = temporaryFolder()
  const file = join(folder, 'cell.seqw')
  await withProject(file, (project) => project.tasks.create('Cell', { problem: sequencing(hardTask()) }))
  return { folder, file }
}

const execute = (file: string, sql: string) => new Sqlite(file).exec(sql).close()

function makeForeign(file: string) {
  truncateSync(file)
  execute(file, 'CREATE TABLE recipes (name)')
}

test.for<[string, string, (file: string) => unknown]>([
  ['a text file', 'not a Seqwright project', (file) => writeFileSync(file, 'Cyclic: True\n'.repeat(50))],
  ['a file of one byte', 'not a Seqwright project', (file) => writeFileSync(file, '\n')],
  ["another program's database", 'not a Seqwright project', makeForeign],
  ['a project from a newer version', 'newer Seqwright', (file) => execute(file, 'PRAGMA user_version = 99')],
  ['a project that was cut short', 'damaged', (file) => truncateSync(file, 20_000)],
  [
    'a project with a ruined page',
    'damaged',
    (file) => writeFileSync(file, readFileSync(file).fill(7, 4096, 8192)),
  ],
])('%s is refused in plain words, and stays untouched', async ([, message, spoil]) => {
  const { folder, file } = await savedProject()
  spoil(file)
  const before = readFileSync(file)
  expect(() => new Project(file)).toThrow(InputError)
  expect(() => new Project(file)).toThrow(message)
  expect(readFileSync(file).equals(before)).toBe(true)
  expect(readdirSync(folder)).toEqual(['cell.seqw'])
})

test('a folder, or a file in a missing folder, is named as the cause', () => {
  const folder = temporaryFolder()
  expect(() => new Project(folder)).toThrow('This is a folder.')
  expect(() => new Project(join(folder, 'missing/cell.seqw'))).toThrow('Its folder does not exist.')
})

test('a migration keeps a backup that the old version opens', async () => {
  const { folder, file } = await savedProject()
  const migrations = [...MIGRATIONS, `UPDATE tasks SET name = 'Migrated'`]
  const names = (project: Project) => project.tasks.list().map(({ name }) => name)
  expect(await withProject(file, names, { migrations })).toEqual(['Migrated'])
  expect(await withProject(join(folder, `cell.format-${MIGRATIONS.length}.seqw`), names)).toEqual(['Cell'])
})

test('a migration that fails half-way changes nothing', async () => {
  const { file } = await savedProject()
  expect(() => new Project(file, { migrations: [...MIGRATIONS, 'DELETE FROM tasks', 'NONSENSE'] })).toThrow()
  expect(await withProject(file, ({ db, tasks }) => [formatOf(db), tasks.list().length])).toEqual([
    MIGRATIONS.length,
    1,
  ])
})

test('a file from outside joins the task of its name, but never replaces edits that no revision holds', async () => {
  await withProject(join(temporaryFolder(), 'cell.seqw'), ({ revisions, tasks }) => {
    const version = (timeLimit: number) => ({ problem: sequencing(tinyTask({ timeLimit })) })
    const first = revisions.adopt('Cell', version(1))
    revisions.adopt('Cell', version(2))
    expect(tasks.get(1)).toMatchObject(version(2))
    tasks.save(1, version(3))
    expect(revisions.adopt('Cell', version(1))).toBe(first)
    expect(tasks.get(1)).toMatchObject(version(3))
    expect(tasks.list()).toHaveLength(1)
  })
})

test('a claim lapses when it is not renewed, even if its process id is in use or out of sight', () => {
  for (const host of [hostname(), 'another machine']) {
    expect(isLive({ host, pid: process.pid, renewedAt: Date.now() })).toBe(true)
    expect(isLive({ host, pid: process.pid, renewedAt: Date.now() - 3_600_000 })).toBe(false)
  }
})

test.runIf(process.platform === 'linux')(
  'a claim lapses when its process is dead but not yet collected',
  async () => {
    const parent = spawn('sh', ['-c', 'sleep 600 & echo $!; exec sleep 600'])
    onTestFinished(() => void parent.kill())
    const pid = Number((await once(parent.stdout, 'data'))[0])
    const live = () => isLive({ host: hostname(), pid, renewedAt: Date.now() })
    expect(live()).toBe(true)
    process.kill(pid, 'SIGKILL')
    await until(() => !live())
  },
)

test('several processes can make the same project at once', async () => {
  const file = join(temporaryFolder(), 'cell.seqw')
  const endings = await Promise.all(Array.from({ length: 4 }, () => seqwright(['runs', file, '--json'])))
  expect(endings).toEqual(Array(4).fill({ code: 0, stdout: '[]\n', stderr: '' }))
})
