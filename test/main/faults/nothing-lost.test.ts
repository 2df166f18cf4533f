import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { chmodSync, copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import Sqlite from 'better-sqlite3'
import { build } from 'vite'
import { beforeAll, describe, expect, test } from 'vitest'
import { withContents } from '@main/cell/stored-cell'
import { ROOT } from '@main/installation'
import { formatOf, MIGRATIONS } from '@main/store/migrations'
import { withProject } from '@main/store/project'
import { readProject } from '@main/store/read-project'
import { Random } from '@worker/search/random'
import { startApp, until } from '../../support/app'
import { temporaryFolder } from '../../support/folder'
import { cellNumbered, editNumbered, migrationsUpTo } from './script'

const ACTOR = join(ROOT, 'out/test/actor.js')
const KILLS = { edits: 50, cells: 40, runs: 40, migrations: 30, upgrades: 40 }

// Bundled once, since it is started two hundred times.
beforeAll(async () => {
  await build({
    configFile: false,
    logLevel: 'error',
    resolve: { tsconfigPaths: true },
    build: { ssr: join(import.meta.dirname, 'actor.ts'), outDir: join(ROOT, 'out/test') },
  })
})

function act(args: (string | number)[], shellPrelude?: string) {
  const command = [process.execPath, ACTOR, ...args.map(String)]
  const [program, ...rest] = shellPrelude
    ? ['sh', '-c', `${shellPrelude}; exec "$@"`, 'sh', ...command]
    : command
  const child = spawn(program, rest)
  let [stdout, stderr] = ['', '']
  child.stdout.on('data', (chunk) => (stdout += chunk))
  child.stderr.on('data', (chunk) => (stderr += chunk))
  const said = () =>
    stdout
      .split('\n')
      .slice(0, -1)
      .map((line) => JSON.parse(line))
  return { child, said, ended: once(child, 'close').then(() => ({ said: said(), stderr })) }
}

/** Kills the actor up to `spread` ms after it has said `lines` lines, and gives all that it said. */
async function killed(args: (string | number)[], random: Random, spread: number, lines = 1) {
  const { child, said, ended } = act(args)
  const underWay = new Promise((resolve) =>
    child.stdout.on('data', () => said().length >= lines && resolve(0)),
  )
  await Promise.race([underWay, ended])
  await setTimeout(random.next() * spread)
  child.kill('SIGKILL')
  expect((await ended).stderr).toBe('')
  return said()
}

async function projectIn(folder: string) {
  const file = join(folder, 'cell.seqw')
  await withProject(file, ({ tasks }) => tasks.create(`format ${MIGRATIONS.length}`, editNumbered(0)))
  return file
}

/** The number of the stored edit, which must be whole. */
const storedEdit = (file: string) =>
  withProject(file, ({ tasks }) => {
    const task: any = tasks.get(1)
    expect(task).toMatchObject(editNumbered(task.problem.task.timeLimit))
    return task.problem.task.timeLimit as number
  })

describe(
  'killed at random, 200 times, the project opens with all that was acknowledged',
  { timeout: 600_000 },
  () => {
    test('during edits', async () => {
      const [file, random] = [await projectIn(temporaryFolder()), new Random(1)]
      for (let kill = 0, stored = 0; kill < KILLS.edits; kill++) {
        const acknowledged = (await killed(['edit', file, stored], random, 8)).at(-1)
        stored = await storedEdit(file)
        expect([acknowledged, acknowledged + 1]).toContain(stored)
      }
    })

    test('during edits of a cell and its mesh', async () => {
      const [file, random] = [await projectIn(temporaryFolder()), new Random(4)]
      await withProject(file, ({ tasks }) => tasks.create('Cell', cellNumbered(0)))
      for (let kill = 0, stored = 0; kill < KILLS.cells; kill++) {
        const acknowledged = (await killed(['edit-cell', file, stored], random, 8)).at(-1)
        const problem = await withProject(file, (project) =>
          withContents(project, project.tasks.get(2).problem),
        )
        stored = Number(problem.cell.title)
        expect(problem).toEqual(cellNumbered(stored).problem)
        expect([acknowledged, acknowledged + 1]).toContain(stored)
      }
    })

    test('while a project of format 1 is brought up to date', async () => {
      const [fixture, random] = [join(ROOT, 'test/fixtures/format-1.seqw'), new Random(5)]
      const contents = ({ tasks, runs }) => [tasks.list(), runs.all()]
      const whole = await readProject(fixture, contents)
      for (let kill = 0; kill < KILLS.upgrades; kill++) {
        const folder = temporaryFolder()
        copyFileSync(fixture, join(folder, 'old.seqw'))
        await killed(['upgrade', join(folder, 'old.seqw')], random, 15)
        expect(await withProject(join(folder, 'old.seqw'), contents)).toEqual(whole)
        expect(await readProject(join(folder, 'old.format-1.seqw'), contents)).toEqual(whole)
      }
    })

    test('during runs', async () => {
      const [file, random] = [await projectIn(temporaryFolder()), new Random(2)]
      for (let kill = 0; kill < KILLS.runs; kill++) {
        const said = await killed(['run', file], random, 15, 1 + (kill % 2))
        const runs = new Map(
          (await withProject(file, (project) => project.runs.all())).map((run) => [run.id, run]),
        )
        for (const run of said)
          expect(runs.get(run.id)).toMatchObject(run.best ? { ...run, status: 'finished' } : run)
        for (const { status } of runs.values()) expect(['finished', 'interrupted']).toContain(status)
      }
    })

    test('during migrations', async () => {
      const random = new Random(3)
      const look = (file: string) => {
        const db = new Sqlite(file)
        const format = formatOf(db)
        db.close()
        return withProject(file, ({ tasks }) => ({ format, task: tasks.get(1) }), {
          migrations: migrationsUpTo(format),
        })
      }
      for (let kill = 0; kill < KILLS.migrations; kill++) {
        const folder = temporaryFolder()
        const file = await projectIn(folder)
        const acknowledged = (await killed(['migrate', file, MIGRATIONS.length], random, 25)).at(-1)
        const { format, task } = await look(file)
        expect([acknowledged, acknowledged + 1]).toContain(format)
        expect(task).toMatchObject({ name: `format ${format}`, ...editNumbered(0) })
        if (format === MIGRATIONS.length) continue
        expect((await look(join(folder, `cell.format-${format - 1}.seqw`))).task.name).toBe(
          `format ${format - 1}`,
        )
      }
    })
  },
)

test('on a full disk an edit is refused in plain words, and saving goes on once there is room', async () => {
  const { app, call } = await startApp({ threads: 1 })
  const { id } = await call('tasks/create', { name: 'Cell', ...editNumbered(1) })
  const save = () => call('tasks/save', { id, ...editNumbered(1_000_000) })
  app.project.db.pragma('max_page_count = 1')
  await expect(save()).rejects.toThrow('The disk is full')
  expect(await call('tasks/get', { id })).toMatchObject(editNumbered(1))
  app.project.db.pragma('max_page_count = 1000000')
  await save()
})

test('a run that ends while the project cannot be written is stored once it can', async () => {
  const { app, call, events, runEnded } = await startApp({ threads: 1 })
  const { id: taskId } = await call('tasks/create', { name: 'Cell', ...editNumbered(0) })
  const { id } = await call('runs/start', { taskId, budget: { evaluations: 200 } })
  app.project.db.pragma('query_only = ON')
  expect((await runEnded(id)).best).toBe(10)
  expect(events.filter(({ name }) => name === 'project/fault')).toHaveLength(1)
  app.project.db.pragma('query_only = OFF')
  await until(() => app.project.runs.summary(id).status === 'finished')
  expect(app.project.runs.get(id).solution).toHaveLength(3)
})

describe.skipIf(process.platform === 'win32')('when the system refuses to write', () => {
  const SMALL_FILES = 'ulimit -f 1000'

  test('edits end with a message, and the last acknowledged one is there', async () => {
    const file = await projectIn(temporaryFolder())
    const { said, stderr } = await act(['edit', file, 0], SMALL_FILES).ended
    expect(stderr).toMatch(/disk.*the last change was not saved/)
    expect([said.at(-1), said.at(-1) + 1]).toContain(await storedEdit(file))
  })

  test('an export leaves the old file as it was', async () => {
    const folder = temporaryFolder()
    const file = join(folder, 'result.json')
    writeFileSync(file, 'old')
    expect((await act(['export', file], SMALL_FILES).ended).stderr).toContain('The disk cannot hold')
    expect([readdirSync(folder), readFileSync(file, 'utf8')]).toEqual([['result.json'], 'old'])
  })

  test.for([
    ['folder', 0o555, 0o666],
    ['file', 0o777, 0o444],
  ] as const)(
    'a read-only %s is named as the cause, and stays untouched',
    async ([, folderMode, fileMode]) => {
      const folder = temporaryFolder()
      const file = await projectIn(folder)
      const before = readFileSync(file)
      chmodSync(file, fileMode)
      chmodSync(folder, folderMode)
      const { stderr } = await act(['open-as-user', file]).ended
      chmodSync(folder, 0o700)
      expect(stderr).toContain('read-only')
      expect([readdirSync(folder), readFileSync(file).equals(before)]).toEqual([['cell.seqw'], true])
    },
  )

  test('if only opening a project shows that it is read-only, it is refused for writing and still read', async () => {
    const folder = temporaryFolder()
    const file = await projectIn(folder)
    for (const folderMode of [0o755, 0o777]) {
      chmodSync(folder, folderMode)
      expect((await act(['open-as-user', file, 'blind'], `chmod 444 '${file}'`).ended).stderr).toContain(
        'read-only',
      )
      expect(await act(['read-as-user', file, 'blind']).ended).toEqual({ said: ['format 2'], stderr: '' })
    }
  })

  test('a read-only project can be read, with the changes that are still in its log', async () => {
    const folder = temporaryFolder()
    const file = await projectIn(folder)
    chmodSync(folder, 0o755)
    await withProject(file, async ({ tasks }) => {
      tasks.rename(1, 'Latest')
      chmodSync(file, 0o444)
      expect(await act(['read-as-user', file]).ended).toEqual({ said: ['Latest'], stderr: '' })
    })
  })
})
