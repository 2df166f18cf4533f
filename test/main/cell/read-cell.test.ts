import { execFileSync } from 'node:child_process'
import { mkdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, it } from 'vitest'
import { readCellFile } from '@main/cell/read-cell'
import { writeCell } from '@shared/cell/cell-file'
import { CELL_LIMITS } from '@shared/cell/limits'
import type { Cell } from '@shared/cell/model'
import { filesOf } from '@worker/cell/load/cell-files'
import { loadCell } from '@worker/cell/load/load-cell'
import { temporaryFolder } from '../../support/folder'
import { armWith, refusal, textStl, type Contents } from '../../worker/cell/load/support'

const CELL: Cell = {
  robot: { urdf: '../arm/urdf/arm.urdf', home: [0] },
  obstacles: [
    { name: 'Table', box: [1, 1, 1] },
    { name: 'Part', mesh: 'part.stl' },
  ],
  operations: [],
}

function folderWith(contents: Contents = {}, cell = CELL) {
  const folder = temporaryFolder()
  const all = {
    'job/a.cell.json': writeCell(cell),
    'arm/urdf/arm.urdf': armWith('<mesh filename="package://arm/base.stl" scale="0.001 0.001 0.001"/>'),
    'arm/base.stl': textStl(),
    ...contents,
  }
  for (const [path, content] of Object.entries(all)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), content)
  }
  const file = join(folder, 'job/a.cell.json')
  return {
    folder,
    file,
    part: join(folder, 'job/part.stl'),
    read: () => readCellFile(file, readFileSync(file)),
  }
}

it('gathers the files that a cell uses, each once, into a spec that loads without the disk', async () => {
  const { spec, loaded } = await folderWith({ 'job/part.stl': textStl(), 'job/unused.stl': '' }).read()
  expect(Object.keys(spec.files)).toEqual(['../arm/urdf/arm.urdf', '../arm/base.stl', 'part.stl'])
  expect(Object.keys(spec.contents!)).toHaveLength(2)
  const sent = JSON.parse(JSON.stringify(spec))
  expect((await loadCell(sent.cell, filesOf(sent))).scene).toEqual(loaded.scene)
})

it('names the line of the cell, or the other file, that a message is about', async () => {
  const { folder, file, read } = folderWith({ 'arm/base.stl': textStl().replace('0 20 0', '0 20') })
  expect((await refusal(read())).split('\n')).toEqual([
    expect.stringContaining(`${join(folder, 'arm/base.stl')}:5: error: A vertex`),
    expect.stringContaining(`${file}:8: error: The mesh "part.stl" was not found.`),
  ])
})

it('gives each warning once, with its line', async () => {
  const operations = [{ name: 'Go', joints: [0], closed: true }]
  const { file, read } = folderWith({ 'job/part.stl': textStl([1, 1, 1]) }, { ...CELL, operations })
  expect((await read()).diagnostics).toMatchObject([
    { file, line: 11 },
    { file, line: 8 },
  ])
})

it('refuses a folder, and a file past the limit, without reading them', async () => {
  expect(await refusal(folderWith({ 'job/part.stl/inner': '' }).read())).toMatch(
    /part.stl: error: This is a folder/,
  )
  const { part, read } = folderWith({ 'job/part.stl': '' })
  truncateSync(part, CELL_LIMITS.fileBytes + 1)
  expect(await refusal(read())).toMatch(/part.stl: error: The file has 129 MB, and the limit is 128 MB/)
})

it.skipIf(process.platform === 'win32')('does not wait for a pipe', async () => {
  const { part, read } = folderWith()
  execFileSync('mkfifo', [part])
  expect(await refusal(read())).toMatch(/a device or a pipe/)
})
