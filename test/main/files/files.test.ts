import {
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  truncateSync,
  writeFileSync,
} from 'node:fs'
import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { readUserFile } from '@main/files/read'
import { replaceFile, writeWholeFile } from '@main/files/write'
import { LIMITS } from '@shared/input/limits'
import { temporaryFolder } from '../../support/folder'

test('a write that runs out of space leaves the old file, and nothing else', async () => {
  const folder = temporaryFolder()
  const file = join(folder, 'result.json')
  writeFileSync(file, 'old')
  const failing = replaceFile(file, async (temporary) => {
    await writeFile(temporary, 'half of the n')
    throw Object.assign(new Error(), { code: 'ENOSPC' })
  })
  await expect(failing).rejects.toThrow('result.json: error: The disk is full.')
  expect([readdirSync(folder), readFileSync(file, 'utf8')]).toEqual([['result.json'], 'old'])
})

test.skipIf(process.platform === 'win32')(
  'replacing a file keeps a link to it, and its permissions',
  async () => {
    const folder = temporaryFolder()
    const [file, link] = [join(folder, 'a'), join(folder, 'b')]
    writeFileSync(file, 'old', { mode: 0o600 })
    symlinkSync(file, link)
    await writeWholeFile(link, 'new')
    expect(lstatSync(link).isSymbolicLink()).toBe(true)
    expect([readFileSync(file, 'utf8'), statSync(file).mode & 0o777]).toEqual(['new', 0o600])
  },
)

test('a missing file, a folder and a file past the limit are each named as such', async () => {
  const folder = temporaryFolder()
  const file = join(folder, 'task.seq')
  await expect(readUserFile(file)).rejects.toThrow('There is no such file.')
  await expect(readUserFile(folder)).rejects.toThrow('This is a folder.')
  writeFileSync(file, '')
  truncateSync(file, LIMITS.fileBytes + 1)
  await expect(readUserFile(file)).rejects.toThrow('the limit is')
})
