import { existsSync, globSync, mkdirSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { expectWorkingApp, ROOT, run, scratchFolder } from './support'

const asar = createRequire(import.meta.resolve('app-builder-lib'))('@electron/asar')

const scratch = scratchFolder()
const archive = join(scratch, 'dist/linux-unpacked/resources/app.asar')
const extracted = join(scratch, 'app')

/** With an empty file for Electron's binary, the builder makes a real archive and downloads nothing. */
beforeAll(() => {
  const electronDist = join(scratch, 'electron')
  mkdirSync(join(electronDist, 'resources'), { recursive: true })
  writeFileSync(join(electronDist, 'electron'), '')
  const config = join(scratch, 'builder.json')
  writeFileSync(
    config,
    JSON.stringify({
      extends: join(ROOT, 'build/electron-builder.yml'),
      directories: { output: join(scratch, 'dist') },
      electronDist,
      electronFuses: null,
    }),
  )
  const builder = join(ROOT, 'node_modules/electron-builder/cli.js')
  run(ROOT, process.execPath, builder, '--linux', 'dir', '--config', config)
  asar.extractAll(archive, extracted)
})

test.for([
  'out/main/electron.js',
  'out/main/worker.js',
  'out/preload/index.cjs',
  'out/renderer/index.html',
  'out/renderer/assets/*.woff2',
  'resources/icon.png',
  'resources/examples/*.seq',
  'resources/examples/*.cell.json',
  'node_modules/highs/build/highs.wasm',
  'node_modules/occt-import-js/dist/occt-import-js.wasm',
  'node_modules/occt-import-js/dist/license.occt.txt',
  'node_modules/@xmldom/xmldom/lib/index.js',
])('the archive holds %s', (pattern) => {
  expect(globSync(pattern, { cwd: extracted })).not.toEqual([])
})

test('the SQLite binaries lie outside the archive, where the system can load them', () => {
  for (const system of ['linux-x64', 'darwin-arm64', 'win32-x64']) {
    expect(existsSync(`${archive}.unpacked/node_modules/better-sqlite3/prebuilds/${system}.node`)).toBe(true)
  }
})

test('a second Node, the sources and the build tools stay out', () => {
  const unwanted = ['node_modules/{node,vite,electron,typescript}', 'src-*', 'test']
  expect(globSync(unwanted, { cwd: extracted })).toEqual([])
})

test('the files of the archive are enough to solve a task and show the window', async () => {
  await expectWorkingApp(extracted, scratch, [process.execPath, join(extracted, 'out/main/cli.js')])
})
