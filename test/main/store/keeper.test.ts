import { linkSync, mkdirSync, readdirSync, renameSync, rmSync, statSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import Sqlite from 'better-sqlite3'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { Project, withProject } from '@main/store/project'
import type { FileNotice } from '@shared/api/project'
import { temporaryFolder } from '../../support/folder'
import { taskNames, tasksInCopyOf } from '../../support/project-file'
import { sequencing, tinyTask } from '../tasks'

const add = ({ tasks }: Project, name: string) => tasks.create(name, { problem: sequencing(tinyTask()) })
const pass = (seconds: number) => vi.advanceTimersByTime(seconds * 1000)

/** A real project on a clock that the test winds. */
function open(folder = temporaryFolder(), name = 'cell.seqw') {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] })
  const at = (name: string) => join(folder, name)
  const project = new Project(at(name))
  const notices: FileNotice[] = []
  project.keeper!.onNotice((notice) => notices.push(notice))
  onTestFinished(() => {
    project.close()
    vi.useRealTimers()
  })
  return { project, notices, at, file: at(name), files: () => readdirSync(folder).sort(), folder }
}

test('a plain copy holds an edit 5 s later, though writing never pauses', () => {
  const { project, file } = open()
  add(project, 'Edit')
  for (let i = 0; i < 50; i++) {
    add(project, `Later ${i}`)
    pass(0.1)
  }
  expect(tasksInCopyOf(file)).toContain('Edit')
})

test('an idle project is not written to, and its own checkpoints do not look like edits by others', () => {
  const { project, file } = open()
  const { dataVersion } = project
  add(project, 'A')
  pass(5)
  const { mtimeNs } = statSync(file, { bigint: true })
  pass(5)
  expect([statSync(file, { bigint: true }).mtimeNs, project.dataVersion]).toEqual([mtimeNs, dataVersion])
  expect(statSync(`${file}-wal`).size).toBe(0)
})

test.for(['BEGIN; SELECT * FROM tasks', 'BEGIN IMMEDIATE'])(
  'a checkpoint does not wait for another connection in "%s", and catches up after it',
  (sql) => {
    const { project, file } = open()
    // Waiting even once would outlast the test.
    project.db.pragma('busy_timeout = 600000')
    add(project, 'A')
    const other = new Sqlite(file).exec(sql)
    if (!sql.includes('IMMEDIATE')) add(project, 'B')
    pass(5)
    other.exec('COMMIT')
    pass(5)
    expect(tasksInCopyOf(file)).toEqual(taskNames(project))
    expect(project.db.pragma('busy_timeout', { simple: true })).toBe(600_000)
    other.close()
  },
)

// Windows refuses to rename or delete an open project.
describe.skipIf(process.platform === 'win32')('a file that is taken from under the project', () => {
  test('renamed and closed at once, it is whole and leaves nothing behind', () => {
    const { project, file, at, files, notices } = open()
    for (const name of 'ABC') add(project, name)
    renameSync(file, at('line.seqw'))
    add(project, 'D')
    project.close()
    expect(tasksInCopyOf(at('line.seqw'))).toEqual([...'ABCD'])
    expect(files()).toEqual(['line.seqw'])
    expect(notices).toEqual([{ kind: 'moved', from: file, path: at('line.seqw') }])
  })

  test('renamed and renamed back, its log goes along each time', () => {
    const { project, file, at, files } = open()
    renameSync(file, at('line.seqw'))
    add(project, 'A')
    pass(5)
    expect(files()).toEqual(['line.seqw', 'line.seqw-shm', 'line.seqw-wal'])
    expect([project.path, tasksInCopyOf(project.path)]).toEqual([at('line.seqw'), ['A']])
    renameSync(at('line.seqw'), file)
    add(project, 'B')
    pass(5)
    expect([project.path, project.keeper!.notice]).toEqual([file, undefined])
    project.close()
    expect([files(), tasksInCopyOf(file)]).toEqual([['cell.seqw'], ['A', 'B']])
  })

  test('a reader that holds back the last checkpoint costs a renamed project nothing', async () => {
    const { project, file, at } = open()
    const reader = new Sqlite(file, { readonly: true }).exec('BEGIN; SELECT * FROM tasks')
    add(project, 'A')
    renameSync(file, at('line.seqw'))
    project.close()
    reader.close()
    expect(await withProject(at('line.seqw'), taskNames)).toEqual(['A'])
  })

  test.runIf(process.platform === 'linux')('it is followed to another folder, and with its folder', () => {
    const { project, file, at } = open()
    mkdirSync(at('old'))
    renameSync(file, at('old/cell.seqw'))
    pass(5)
    renameSync(at('old'), at('new'))
    add(project, 'A')
    project.close()
    expect([readdirSync(at('new')), tasksInCopyOf(project.path)]).toEqual([['cell.seqw'], ['A']])
  })

  test('opened through a link, it has not moved', async () => {
    const folder = temporaryFolder()
    await withProject(join(folder, 'real.seqw'), () => {})
    symlinkSync('real.seqw', join(folder, 'link.seqw'))
    const { project, notices, at } = open(folder, 'link.seqw')
    pass(5)
    expect([project.path, notices]).toEqual([at('link.seqw'), []])
  })

  test('a new project at the old name shares nothing with it, even before the move is noticed', () => {
    const { project, file, at, folder } = open()
    add(project, 'Old')
    renameSync(file, at('line.seqw'))
    const next = open(folder).project
    for (const name of 'AB') {
      add(next, `New ${name}`)
      add(project, `Old ${name}`)
      pass(5)
    }
    for (const each of [project, next]) each.close()
    expect(tasksInCopyOf(file)).toEqual(['New A', 'New B'])
    expect(tasksInCopyOf(at('line.seqw'))).toEqual(['Old', 'Old A', 'Old B'])
  })

  test('it is refused under a second name, where it would get a second log', () => {
    const { file, at, files } = open()
    linkSync(file, at('twin.seqw'))
    expect(() => new Project(at('twin.seqw'))).toThrow('open under another name')
    expect(files()).not.toContain('twin.seqw-wal')
  })

  test('deleted, it is recovered on closing only if it missed changes', () => {
    for (const editedSince of [false, true]) {
      const { project, file, files, notices } = open()
      add(project, 'A')
      pass(5)
      rmSync(file)
      pass(5)
      expect([files(), notices]).toMatchObject([[], [{ kind: 'lost' }]])
      if (editedSince) add(project, 'B')
      project.close()
      expect(files()).toEqual(editedSince ? ['cell (recovered).seqw'] : [])
      if (editedSince) expect(tasksInCopyOf(notices[1].path)).toEqual(['A', 'B'])
    }
  })

  test('replaced, it is recovered, and the newcomer is not touched', async () => {
    const { project, file, at } = open()
    await withProject(at('other.seqw'), (other) => add(other, 'Theirs'))
    add(project, 'Ours')
    pass(5)
    renameSync(at('other.seqw'), file)
    pass(5)
    expect(await withProject(file, taskNames)).toEqual(['Theirs'])
    project.close()
    expect([file, at('cell (recovered).seqw')].map(tasksInCopyOf)).toEqual([['Theirs'], ['Ours']])
  })

  test('with its folder gone it is recovered into the home folder, or else the fault is told', () => {
    const home = temporaryFolder()
    onTestFinished(() => void vi.unstubAllEnvs())
    const endings = [home, join(home, 'missing')].map((path) => {
      vi.stubEnv('HOME', path)
      const { project, folder, notices } = open()
      rmSync(folder, { recursive: true })
      add(project, 'A')
      project.close()
      return notices.at(-1)!
    })
    expect(endings).toMatchObject([{ path: join(home, 'cell (recovered).seqw') }, { kind: 'unrecovered' }])
    expect(tasksInCopyOf(endings[0].path)).toEqual(['A'])
  })
})
