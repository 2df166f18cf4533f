import { readdirSync, renameSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test, vi } from 'vitest'
import { withProject } from '@main/store/project'
import { isOnShare, liesOnShare } from '@main/store/share'
import { startApp } from '../../support/app'
import { temporaryFolder } from '../../support/folder'
import { sequencing, tinyTask } from '../tasks'

vi.mock('@main/store/share', { spy: true })

const TABLES = {
  linux: `/dev/sda1 / ext4 rw 0 0
//nas/cad /mnt/shop\\040floor cifs rw 0 0
systemd-1 /home autofs rw 0 0
nas:/home /home nfs4 rw 0 0
/dev/sdb1 /home/scratch ext4 rw 0 0`,
  darwin: `/dev/disk3s1 on / (apfs, sealed, local, journaled)
//me@nas/cad on /Volumes/CAD (old) (smbfs, nodev, nosuid, mounted by me)`,
}

test.for([
  ['linux', '/mnt/shop floor/a.seqw', true],
  ['linux', '/mnt/shop floor 2/a.seqw', false],
  ['linux', '/home', true],
  ['linux', '/home/scratch/a.seqw', false],
  ['darwin', '/Volumes/CAD (old)/a.seqw', true],
  ['darwin', '/Users/me/a.seqw', false],
  ['win32', '\\\\nas\\cad\\a.seqw', true],
  ['win32', '\\\\?\\UNC\\nas\\cad\\a.seqw', true],
  ['win32', '\\\\?\\C:\\a.seqw', false],
  ['win32', 'C:\\a.seqw', false],
] as const)('on %s, %s is on a share: %s', ([platform, path, shared]) => {
  expect(liesOnShare(path, platform, () => TABLES[platform])).toBe(shared)
})

test('a project that is taken to a share does without a log, and gets one again on a local disk', async () => {
  const folder = temporaryFolder()
  const file = join(folder, 'test.seqw')
  await withProject(file, ({ tasks }) => tasks.create('Cell', { problem: sequencing(tinyTask()) }))
  vi.mocked(isOnShare).mockReturnValueOnce(true)
  const { app, call, runEnded } = await startApp({ folder, threads: 1 })
  expect((await call('project/info')).onShare).toBe(true)
  const { id } = await call('runs/start', { taskId: 1 })
  expect((await runEnded(id)).best).toBe(10)
  await call('compare/compute', { selection: { runs: [id] } })
  expect(readdirSync(folder).filter((name) => name.includes('seqw'))).toEqual(['test.seqw'])
  await expect(app.project.saveCopy(file)).rejects.toThrow('in use')

  renameSync(file, join(folder, 'moved.seqw'))
  await expect(call('tasks/rename', { id: 1, name: 'Lost' })).rejects.toThrow('file has gone')
  await app.close()
  const { db, runs } = await withProject(join(folder, 'moved.seqw'), ({ db, runs }) => ({
    db: ['journal_mode', 'fullfsync'].map((name) => db.pragma(name, { simple: true })),
    runs: runs.all().length,
  }))
  expect([db, runs]).toEqual([['wal', 1], 1])
})
