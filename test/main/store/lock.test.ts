import { join } from 'node:path'
import Sqlite from 'better-sqlite3'
import { expect, onTestFinished, test, vi } from 'vitest'
import { Claims } from '@main/store/claims'
import { Project, withProject } from '@main/store/project'
import { startApp, until } from '../../support/app'
import { temporaryFolder } from '../../support/folder'
import { LONG, startLab, undisturbedResults } from '../experiments/support'
import { FOR_EVER, hardTask, sequencing, tinyTask } from '../tasks'

function otherProgram(file) {
  const db = new Sqlite(file)
  onTestFinished(() => void db.close())
  return db
}

// The lock is held on this very thread, so it can be let go only if the app does not block.
test('while another program holds the lock, the app answers and says so, and then saves all in order', async () => {
  const { app, call, events, project, runEnded } = await startApp({ threads: 1 })
  const { id: taskId } = await call('tasks/create', { name: 'Cell', problem: sequencing(hardTask()) })
  const { id } = await call('runs/start', { taskId, budget: FOR_EVER })
  const other = otherProgram(project).exec('BEGIN IMMEDIATE')
  await until(async () => (await call('project/info')).locked)
  expect(app.project.db.pragma('busy_timeout', { simple: true })).toBe(0)

  const rename = (name) => call('tasks/rename', { id: taskId, name })
  const waiting = [rename('First'), call('tasks/create', { name: 'New', problem: sequencing(tinyTask()) })]
  await call('runs/cancel', { ids: [id] })
  await runEnded(id)
  other.exec('COMMIT')
  await Promise.all([...waiting, rename('Last')])
  await until(() => app.project.runs.summary(id).status === 'cancelled')
  expect((await call('tasks/list')).map(({ name }) => name).sort()).toEqual(['Last', 'New'])
  expect((await call('project/info')).locked).toBe(false)
  expect(events.map(({ name }) => name).filter((name) => /locked|fault/.test(name))).toEqual(
    Array(2).fill('project/locked'),
  )
})

test('an experiment outlasts a lock, and loses no run', async () => {
  const { call, start, rests, results, project } = await startLab()
  const id = await start(LONG)
  const other = otherProgram(project).exec('BEGIN IMMEDIATE')
  await until(async () => (await call('project/info')).locked)
  other.exec('COMMIT')
  expect(await rests(id)).toMatchObject({ status: 'finished', finished: 80 })
  expect(await results()).toEqual(await undisturbedResults())
})

test('closing waits for a lock, so that a run keeps its best', async () => {
  const { app, call, project } = await startApp({ threads: 1 })
  const { id: taskId } = await call('tasks/create', { name: 'Cell', problem: sequencing(hardTask()) })
  const { id } = await call('runs/start', { taskId, budget: FOR_EVER })
  const other = otherProgram(project).exec('BEGIN IMMEDIATE')
  await until(async () => (await call('runs/get', { id })).best)
  const closed = app.close()
  await until(() => app.project.lock.waiting)
  other.exec('COMMIT')
  await closed
  expect(await withProject(project, ({ runs }) => runs.summary(id))).toMatchObject({
    status: 'interrupted',
    best: expect.any(Number),
  })
})

test('a copy is finished although another program keeps writing', async () => {
  const folder = temporaryFolder()
  const project = new Project(join(folder, 'busy.seqw'))
  onTestFinished(() => project.close())
  project.files.put('large', new Uint8Array(20 * 2 ** 20))
  project.tasks.create('Cell', { problem: sequencing(tinyTask()) })
  const rename = otherProgram(project.path).prepare('UPDATE tasks SET name = ?')
  let [copied, writes] = [false, 0]
  const copying = project.saveCopy(join(folder, 'copy.seqw')).finally(() => (copied = true))
  while (!copied) {
    rename.run(`Cell ${++writes}`)
    await new Promise(setImmediate)
  }
  await copying
  expect(await withProject(join(folder, 'copy.seqw'), ({ files }) => files.get('large').length)).toBe(
    20 * 2 ** 20,
  )
})

test('after a sleep, runs and experiments are still alive, even if another program took them for dead', async () => {
  const { app, call, start, project } = await startLab()
  const { id: taskId } = await call('tasks/create', { name: 'Cell', problem: sequencing(hardTask()) })
  const { id } = await call('runs/start', { taskId, threads: 1, budget: FOR_EVER })
  const experiment = await start({ ...LONG, track: [], budget: { evaluations: 1e12 } })
  const status = () => app.project.runs.summary(id).status
  await until(() => status() === 'running')

  const { now } = Date
  const clock = vi.spyOn(Date, 'now').mockImplementation(() => now() + 3_600_000)
  onTestFinished(() => clock.mockRestore())
  expect(app.project.sweep()).toEqual([])
  expect(new Claims(otherProgram(project)).sweep()).toEqual([id])
  expect((await call('experiments/get', { id: experiment })).status).toBe('running')
  await until(() => status() === 'running')
})
