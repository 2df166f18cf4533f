import { mkdirSync, readdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { zipSync } from 'fflate'
import { create, Header } from 'tar'
import { describe, expect, it } from 'vitest'
import { InputError } from '@shared/input/diagnostic'
import { openArchive } from '@worker/compare/readers/archive'
import { readBehaviourFolder } from '@worker/compare/readers/behaviour-folder'
import { LOG_LIMITS } from '@worker/compare/readers/log-files'
import { readLogs, readRuns } from '@worker/compare/readers/read-logs'
import { temporaryFolder } from '../../support/folder'
import { cocoFiles, encode } from './logs'

const FILES = encode(
  cocoFiles([
    [
      [1, 50],
      [20, 0.1],
    ],
    [
      [1, 40],
      [30, 0.2],
    ],
  ]),
)
const content = (path) => readLogs(path).runs.map(({ origin, ...run }) => run)

function put(folder, files) {
  for (const [path, bytes] of Object.entries<Uint8Array>(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), bytes)
  }
  return folder
}

function tarball(gzip = true) {
  const cwd = temporaryFolder()
  put(join(cwd, 'exdata'), FILES)
  return create({ cwd, gzip, sync: true }, ['exdata']).read() as Buffer
}

describe('archives', () => {
  it('load alike when zipped flat, zipped in a folder, tarred or unpacked', () => {
    const folder = put(temporaryFolder(), {
      'flat.zip': zipSync(FILES),
      'nested.zip': zipSync({ exdata: { run: FILES }, '__MACOSX/._f1.info': new Uint8Array(40) }),
      'logs.tar.gz': tarball(),
      'logs.tar': tarball(false),
    })
    const expected = content(put(temporaryFolder(), FILES))
    expect(expected).toHaveLength(2)
    expect(content(join(put(temporaryFolder(), FILES), 'f1.info'))).toEqual(expected)
    for (const name of readdirSync(folder)) expect(content(join(folder, name))).toEqual(expected)
  })

  it('write nothing, even if their entries point outside', () => {
    const outer = temporaryFolder()
    const inner = put(join(outer, 'inner'), { 'logs.zip': zipSync({ '..': FILES }) })
    expect(content(join(inner, 'logs.zip'))).toHaveLength(2)
    expect(readdirSync(outer, { recursive: true })).toEqual(['inner', join('inner', 'logs.zip')])
  })

  it('are refused if they would expand past the limit', () => {
    const zip = Buffer.from(zipSync({ 'big.dat': new Uint8Array(100) }, { level: 0 }))
    zip.writeUInt32LE(LOG_LIMITS.bytes + 1, zip.indexOf('PK\x01\x02') + 24)
    expect(() => openArchive(zip, 'big.zip')).toThrow(/more than 500 MB/)
    const members = Array(LOG_LIMITS.bytes / 2 ** 20 + 1).fill(gzipSync(new Uint8Array(2 ** 20)))
    expect(() => openArchive(Buffer.concat([tarball(), ...members]), 'big.tgz')).toThrow(/more than 500 MB/)
    const header = new Header({ path: 'big.dat', type: 'File', size: LOG_LIMITS.bytes + 1 })
    header.encode()
    expect(() => openArchive(gzipSync(header.block!), 'big.tgz')).toThrow(/more than 500 MB/)
  })

  it('are refused for too many entries before the rest is inflated', () => {
    const header = new Header({ path: 'small.dat', type: 'File', size: 0 })
    header.encode()
    const thousand = gzipSync(Buffer.concat(Array(1000).fill(header.block)))
    const damaged = Buffer.concat([thousand.subarray(0, 10), Buffer.alloc(100, 0xff)])
    const archive = Buffer.concat([...Array(LOG_LIMITS.files / 400).fill(thousand), damaged])
    expect(() => openArchive(archive, 'many.tgz')).toThrow(/100,000/)
  })

  it('give only sound runs, and a warning, wherever they are cut', () => {
    const sound = content(put(temporaryFolder(), FILES))
    for (const bytes of [zipSync(FILES), zipSync(FILES, { level: 0 }), tarball(), tarball(false)]) {
      let most = 0
      for (let length = 0; length < bytes.length; length += Math.ceil(bytes.length / 400)) {
        try {
          const { runs, diagnostics } = readRuns(openArchive(bytes.subarray(0, length), 'logs'))
          for (const { origin, ...run } of runs) expect(sound).toContainEqual(run)
          if (runs.length < sound.length) expect(diagnostics[0].message).toContain('cut short')
          if (diagnostics.length > 0) most = Math.max(most, runs.length)
        } catch (error) {
          if (!(error instanceof InputError)) throw error
        }
      }
      expect(most).toBe(sound.length)
    }
  })

  it('give no behaviour when they are cut', () => {
    const zip = zipSync(encode({ 'metadata.json': '{}', 'diversity.csv': 'iteration,diversity\n1,5\n' }))
    const files = openArchive(zip.subarray(0, -30), 'run.zip')
    expect(() => readBehaviourFolder(files, 'metadata.json')).toThrow(/cut short/)
  })

  it('give a plain error when they are no archives', () => {
    for (const bytes of [gzipSync(tarball()), Buffer.from('hello'), Buffer.from('PK'), new Uint8Array()]) {
      expect(() => openArchive(bytes, 'logs')).toThrow(InputError)
    }
  })

  it('say what was expected when they hold no logs', () => {
    const folder = put(temporaryFolder(), { 'empty.zip': zipSync(encode({ 'package.json': '{}' })) })
    expect(() => readLogs(join(folder, 'empty.zip'))).toThrow(/No runs could be read.*\.info/)
    expect(() => readLogs(join(folder, 'absent'))).toThrow(/no such folder or file/)
  })
})
