import { existsSync, linkSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { bytesOf } from '@main/files/file-data'
import { withProject } from '@main/store/project'
import { startApp, until } from '../../support/app'
import { seqwright, startCli } from '../../support/cli'
import { temporaryFolder } from '../../support/folder'
import { inCopyOf, taskNames, tasksInCopyOf } from '../../support/project-file'
import { FOR_EVER, hardTask, sequencing, tinyTask, writeTaskFile } from '../tasks'

const task = (name: string) => ({ name, problem: sequencing(tinyTask()) })

function start(args: (string | number)[], folder: string) {
  const cli = startCli(args, { cwd: folder, env: { SEQWRIGHT_HOME: join(folder, 'home') } })
  onTestFinished(() => void cli.child.kill('SIGKILL'))
  return cli
}

async function serve(folder: string) {
  const cli = start(['ui', 'cell.seqw', '--no-open'], folder)
  const url = await until(() => /http:\S+(?=\n)/.exec(cli.output.stdout)?.[0])
  const headers = { 'content-type': 'application/json' }
  const add = (name: string) =>
    fetch(`${url}api/call/tasks/create`, { method: 'POST', headers, body: JSON.stringify(task(name)) })
  return { ...cli, add }
}

// Windows refuses to rename or delete an open project.
describe.skipIf(process.platform === 'win32')('the file of an open project', () => {
  test('when renamed, goes on serving the page, background threads and the command line', async () => {
    const { app, call, events, folder, project } = await startApp({ threads: 1 })
    const renamed = join(folder, 'line.seqw')
    renameSync(project, renamed)
    expect((await app.call('tasks/create', task('Cell'), project)).ok).toBe(true)
    expect((await call('tasks/export', { id: 1, format: 'seq' })).name).toBe('Cell.seq')
    expect(events).toContainEqual({
      name: 'project/file',
      payload: { kind: 'moved', from: project, path: renamed },
    })
    expect(await call('project/info')).toMatchObject({ project: { name: 'line' }, notice: { kind: 'moved' } })

    const file = writeTaskFile(folder, 'more.seq', tinyTask())
    expect((await seqwright(['solve', file, '--project', renamed, '--threads', 1])).code).toBe(0)
    expect(taskNames(app.project)).toEqual(['Cell', 'more'])
    const before = app.project
    await app.open(renamed)
    expect(app.project).toBe(before)
    await app.close()
    expect([app.home.recent(), tasksInCopyOf(renamed)]).toEqual([[renamed], ['Cell', 'more']])
  })

  test('when replaced, is still what exports read, and goes on in one new file', async () => {
    const { app, call, folder, project } = await startApp({ threads: 1 })
    await call('tasks/create', { name: 'Ours', problem: sequencing(hardTask()) })
    await expect(call('project/recover')).rejects.toThrow('still has its file')
    const { id } = await call('runs/start', { taskId: 1, budget: FOR_EVER })
    const other = join(folder, 'other.seqw')
    await withProject(other, ({ tasks }) => tasks.create('Theirs', task('')))
    renameSync(other, project)
    const exported = await call('tasks/export', { id: 1, format: 'seq' })
    expect([exported.name, bytesOf(exported).length > 1000]).toEqual(['Ours.seq', true])

    expect((await call('project/recover')).name).toBe('test (recovered)')
    expect((await call('runs/get', { id })).status).toBe('interrupted')
    await app.close()
    expect(readdirSync(folder).sort()).toEqual(['home', 'test (recovered).seqw', 'test.seqw'])
    expect(tasksInCopyOf(project)).toEqual(['Theirs'])
  })

  test('when replaced, the newcomer can be opened, and the old work is among the recent', async () => {
    const { app, call, folder, project } = await startApp({ threads: 1 })
    await call('tasks/create', task('Ours'))
    await withProject(join(folder, 'other.seqw'), ({ tasks }) => tasks.create('Theirs', task('')))
    renameSync(join(folder, 'other.seqw'), project)
    await app.open(project)
    expect(taskNames(app.project)).toEqual(['Theirs'])
    expect((await call('project/info')).recent.map(({ path }) => tasksInCopyOf(path))).toEqual([['Ours']])
  })

  test('when lost from sight, takes its edits along and can be opened where it turns up', async () => {
    const { app, call, project } = await startApp({ threads: 1 })
    const elsewhere = join(temporaryFolder(), 'found.seqw')
    linkSync(project, elsewhere)
    rmSync(project)
    await call('tasks/create', task('Cell'))
    await until(async () => (await call('project/info')).notice?.kind === 'lost')
    await app.open(elsewhere)
    expect([app.project.path, taskNames(app.project)]).toEqual([elsewhere, ['Cell']])
    await app.close()
  })

  test.for(['SIGINT', 'SIGTERM', 'SIGHUP'] as const)('is whole after a rename and %s', async (signal) => {
    const folder = temporaryFolder()
    const { add, child, ended } = await serve(folder)
    for (const name of 'ABC') await add(name)
    renameSync(join(folder, 'cell.seqw'), join(folder, 'line.seqw'))
    child.kill(signal)
    expect(await ended).toMatchObject({ code: 0, stderr: expect.stringMatching(/has moved.*line\.seqw/) })
    expect(tasksInCopyOf(join(folder, 'line.seqw'))).toEqual([...'ABC'])
    expect(readdirSync(folder).sort()).toEqual(['home', 'line.seqw'])
  })

  test('keeps every acknowledged edit through a rename and a crash', async () => {
    const folder = temporaryFolder()
    const { add, child, ended } = await serve(folder)
    await add('A')
    renameSync(join(folder, 'cell.seqw'), join(folder, 'line.seqw'))
    // This waits for the host to bring its log along.
    expect(await withProject(join(folder, 'line.seqw'), taskNames)).toEqual(['A'])
    await add('B')
    child.kill('SIGKILL')
    await ended
    expect(await withProject(join(folder, 'line.seqw'), taskNames)).toEqual(['A', 'B'])
  })

  test.for([
    ['solve', 'renamed'],
    ['solve', 'deleted'],
    ['experiment', 'renamed'],
  ])('keeps the runs of a long %s when it is %s, which the command says', async ([command, fate]) => {
    const folder = temporaryFolder()
    const at = (name: string) => join(folder, name)
    writeTaskFile(folder, 'cell.seq', hardTask())
    const spec = { name: 'Long', problems: [{ task: 'cell.seq' }], algorithms: [{ id: 'greedy-descent' }] }
    writeFileSync(
      at('long.json'),
      JSON.stringify({ ...spec, repetitions: 1e5, budget: { evaluations: 1e4 } }),
    )
    const input = command === 'solve' ? ['cell.seq', '--time-limit', FOR_EVER.timeLimit] : ['long.json']
    const { child, output, ended } = start(
      [command, ...input, '--project', 'cell.seqw', '--threads', 1],
      folder,
    )
    await until(() => existsSync(at('cell.seqw-wal')))
    await until(() => withProject(at('cell.seqw'), ({ runs }) => runs.all()[0]?.best, { readonly: true }))

    if (fate === 'renamed') renameSync(at('cell.seqw'), at('line.seqw'))
    else rmSync(at('cell.seqw'))
    await until(() => output.stderr.includes(fate === 'renamed' ? 'has moved' : 'has been deleted'))
    child.kill('SIGINT')
    const kept = at(fate === 'renamed' ? 'line.seqw' : 'cell (recovered).seqw')
    expect((await ended).stderr).toContain(kept)
    expect(inCopyOf(kept, ({ runs }) => runs.all()[0])).toMatchObject({
      status: command === 'solve' ? 'cancelled' : 'finished',
      best: expect.any(Number),
    })
  })
})
