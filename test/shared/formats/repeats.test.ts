import { unfold } from '@shared/input/diagnostic'
import { writeTask } from '@shared/formats/task-file'
import { LIMITS } from '@shared/input/limits'
import { expect, test } from 'vitest'
import { problems, read } from './samples'

const lines = (count: number, line: (n: number) => string) =>
  Array.from({ length: count }, (_, i) => line(i + 1)).join('\n')
/** Rows start on line 5. */
const seq = (rows: string) => `DistanceFunction: Max\nConfigList:\n1;[0;0]\nProcessHierarchy:\n${rows}`
const tsp = (node: (n: number) => string) =>
  `TYPE: TSP\nDIMENSION: 296\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n${lines(296, node)}`
const stray = (await read(seq(lines(296, (n) => `${n};1;1;${n};[${n + 1}]`)))).task!

test.each([
  ['a flag', 'a.seq', seq(lines(296, (n) => `${n};1;1;${n};[1];Line ${n}" wide;x`))],
  ['a doubtful name', 'a.seq', seq(lines(296, (n) => `${n};1;1;${n};[1];True ${n}`))],
  ['a coordinate', 'a.tsp', tsp((n) => `${n} 0 ${n}mm`)],
  ['a reference', 'a.seq', await writeTask(stray, 'a.seq')],
  ['a reference', 'a.json', await writeTask(stray, 'a.json')],
  ['a reference', 'a.xml', await writeTask(stray, 'a.xml')],
  [
    'a key',
    'a.json',
    (await writeTask(stray, 'a.json')).replace(/"ConfigIDs": \[\d+\]/g, '"ConfigIDs": [1], "Nmae": ""'),
  ],
  ['an ID', 'a.xml', (await writeTask(stray, 'a.xml')).replace(/<int>(\d+)/g, '<int>P$1')],
])('%s that is wrong on 296 lines of %s is reported once', async (_, file, text) => {
  const { diagnostics } = await read(text, file)
  expect(diagnostics).toMatchObject([{ count: 296, file }])
  expect(new Set(unfold(diagnostics).map(({ line }) => line)).size).toBe(296)
})

test('the first is spelled out, and each repeat keeps its value', async () => {
  const text = seq('1;1;1;1;[7]\n2;1;1;2;[1]\n3;1;1;3;[8]\n4;1;1;4;[-9]')
  expect(await problems(text)).toEqual([
    expect.stringMatching(/:5: error: Motion 1 visits configuration 7,.* Found 3 times, on lines 5, 7–8\.$/),
  ])
  expect((await read(text)).diagnostics[0].repeats).toMatchObject([
    { line: 7, message: expect.stringContaining('configuration 8') },
    { line: 8, message: expect.stringContaining('configuration -9') },
  ])
})

test('mistakes in different columns, or with different fixes, stay apart and uncounted', async () => {
  const { diagnostics } = await read(seq('x;1;1;1;[1]\n2;x;1;2;[1]\nTimeLimt: 1\nCiclic: True'))
  expect(diagnostics.map(({ line, count }) => [line, count])).toEqual(
    [5, 6, 7, 8].map((line) => [line, undefined]),
  )
})

test('a flood hides no other mistake, and brings no follow-up errors', async () => {
  const count = LIMITS.repeats + 500
  const text = seq(`${lines(count, (n) => `${n};1;1;${n};[1`)}\n0;1;1;0;[5]`)
  expect(await problems(text)).toEqual([
    expect.stringMatching(/:5: error: The list .* Found 1,500 times, on lines 5–1004 and later\.$/),
    expect.stringContaining(`:${count + 5}: error: Motion 0 visits configuration 5`),
  ])
})
