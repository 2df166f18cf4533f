import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { boxOf } from '@shared/formats/drawings/geometry'
import { describeSkipped } from '@shared/import/report'
import { ARMS } from '@shared/robot/arms'
import { Robot } from '@shared/robot/robot'
import { imported, near } from './support'

const read = (file: string, choices = {}) =>
  imported(file, readFileSync(join(import.meta.dirname, 'shop-files', file)), choices)
const PLATE = [0, 0, 60, 40]
const BOARD = [25.4, 12.7, 76.2, 38.1]

// Each with its processes, precedences, box and length, and what the import must say.
test.each([
  ['aligned-two-word-headers.txt', 3, 0, BOARD, 0, /^$/],
  ['doubled-edge-opens-outline.dxf', 2, 1, PLATE, 231.4, /1 × line: it is a copy/],
  ['duplicate-cut-twice.dxf', 2, 1, PLATE, 231.4, /1 × line: it is a copy/],
  ['holes-after-slot.drl', 3, 0, [10, 10, 30, 20], 4, /taken as holes/],
  ['arc-without-sweep.dxf', 1, 0, PLATE, 200, /ARC: it has no length/],
  ['dashes-cut-solid.svg', 8, 0, [10, 30, 85, 30], 40, /as their dashes/],
  ['opacity-zero.svg', 1, 0, [10, 30, 50, 50], 120, /<rect>: it is hidden/],
  ['transform-origin.svg', 1, 0, [40, 10, 60, 50], 120, /^$/],
  ['background-cut.svg', 1, 0, [10, 30, 50, 50], 120, /background/],
  ['inkscape-90dpi.svg', 1, 0, [10, 237, 110, 287], 300, /90 pixels/],
  ['styles-in-entities.svg', 1, 0, [10, 30, 50, 50], 120, /<g>: it is hidden/],
  ['units-in-title.txt', 3, 0, BOARD, 0, /above the table/],
  ['route-five-decimals.drl', 2, 0, [12.7, 25.4, 38.1, 50.8], 7.62, /^$/],
  ['guessed-digits-too-large.drd', 4, 0, [5.08, 3.81, 80.01, 50], 0, /749 mm.*--digits/],
  ['layer-not-plotted.dxf', 1, 0, PLATE, 200, /does not plot/],
  ['gap-in-outline.dxf', 2, 0, PLATE, 231.35, /0\.05 mm apart.*--join 0\.1/],
  ['sliver-is-a-process.dxf', 1, 0, PLATE, 200, /no length/],
  ['imperial-measurement.dxf', 1, 0, [0, 0, 101.6, 50.8], 304.8, /imperial/],
  ['eagle-mount.mnt', 3, 0, [10, 5, 45, 25], 0, /name, x, y, ignore/],
  ['route-without-plunge.drl', 1, 0, [5, 5, 25, 20], 35, /no M15/],
])('%s', async (file, processes, precedences, box, length, said) => {
  const { paths, made, report } = await read(file)
  const { min, max } = boxOf(paths.flat())
  expect([paths.length, made.precedences, [...min, ...max], made.length]).toEqual([
    processes,
    precedences,
    near(box, 2),
    near(length, 1),
  ])
  const skipped = report.skipped.map((it) => describeSkipped(it, report.format))
  expect(
    [...skipped, ...report.diagnostics.map(({ message, hint }) => `${message} ${hint}`)].join('\n'),
  ).toMatch(said)
})

test('the join that a gap names closes it', async () => {
  const { made, report } = await read('gap-in-outline.dxf', { join: 0.1 })
  expect([made.operations, made.precedences, report.diagnostics]).toEqual([{ 'closed contour': 2 }, 1, []])
})

test('angles about z, y and z give the right tool axis', async () => {
  const { paths } = await read('zyz-angles.csv', { robot: 'ur5e' })
  expect(new Robot(ARMS.ur5e).forward(paths[0][0]).z).toEqual(near([0.433, 0.25, -0.866], 3))
})

test('a tool that is spelt in three ways is one', async () => {
  const { report } = await read('tool-spelt-three-ways.csv')
  expect(report.groups).toMatchObject([{ name: 'Drill', count: 3 }, { name: 'Reamer' }])
  expect(report.diagnostics[0].message).toMatch(/differs only in case/)
})

test('Japanese names stay as typed', async () => {
  const { task } = await read('shift-jis.csv')
  expect(task.configs.map(({ name }) => name)).toEqual(['左の穴', '右の穴', '中央の位置決めピン'])
})
