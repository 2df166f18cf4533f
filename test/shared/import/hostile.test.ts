import fc from 'fast-check'
import { expect, test } from 'vitest'
import { isError } from '@shared/input/diagnostic'
import { IMPORT_LIMITS } from '@shared/formats/import-limits'
import { importFile } from '@shared/import/import-file'
import { validateTask } from '@shared/task/validate'
import { drill, dxf, imported, refusal, svg } from './support'
import { workbook } from './workbook'

const SAMPLES = {
  'a.dxf': dxf(
    [
      'LINE 10:0 20:0 11:5 21:0',
      'ARC 10:5 20:2 40:2 50:270 51:90 230:-1',
      'ELLIPSE 10:1 20:1 11:3 21:1 40:0.5 41:0 42:6.2832',
      'LWPOLYLINE 70:1 10:0 20:0 42:1 10:9 20:0 10:9 20:9',
      'SPLINE 71:2 40:0 40:0 40:0 40:1 40:1 40:1 10:1 20:0 41:1 10:1 20:1 41:2 10:0 20:1 41:1',
      'SPLINE 70:0 12:1 22:0 11:0 21:0 11:2 21:3 11:5 21:1',
      'INSERT 2:b 10:1 20:1 41:2 50:30 70:2 44:5',
    ],
    {
      header: '9:$INSUNITS 70:4',
      layers: ['LAYER 2:0 62:7'],
      blocks: ['BLOCK 2:b', 'CIRCLE 10:0 20:0 40:1', 'ENDBLK'],
    },
  ),
  'a.svg':
    svg(`<style>.a{stroke:red}</style><symbol id="s" viewBox="0 0 2 2"><rect width="2" height="1" rx="0.2"/></symbol>
    <g transform="rotate(30 1 1) scale(2)"><path class="a" d="M1 1c1 2 3 4 5 0s1 1 2 2a3 2 10 1 0 4 4q1 1 2 0t2 2zl1 1"/></g>
    <use href="#s" x="4" width="8" height="8"/><polygon points="0,0 9,0 9,9"/><circle r="5%"/>`),
  'a.drl': drill(
    ['METRIC,LZ,000.000', 'T1C0.8'],
    ['T1', 'X001Y002', 'R2X1.', 'X1.Y1.G85X2.', 'G00X0Y0', 'M15', 'G02X2.Y0A1.', 'G03X0Y0I-1.J0', 'M16'],
  ),
  'a.csv':
    'name;path;x;y;z;qw;qx;qy;qz\na;1;400,5;2;300;0;1;0;0\n"b";1;410;20;300;0;1;0;0\nc;2;350;-90;200;0;0;1;0\n',
}
const JUNK = [
  '',
  '0',
  '-1',
  '1e308',
  '-1e-320',
  '1e9',
  '0.5',
  'NaN',
  'Infinity',
  '"',
  '\n',
  ' ',
  '<',
  '#s',
  'constructor',
  '__proto__',
  'é\u202e',
]

test.each(Object.entries(SAMPLES))('a mangled %s gives a valid task or an error', async (file, sample) => {
  const tokens = sample.split(/(-?[\d.]+|[a-z]+|\n)/i).filter(Boolean)
  const edit = fc.tuple(fc.nat(tokens.length - 1), fc.constantFrom(...JUNK, ...new Set(tokens)))
  const choices = fc.constantFrom(
    {},
    { ordered: true, resources: true, direction: 'locked' as const },
    { robot: 'kr6', tolerance: 1 },
  )
  const property = fc.asyncProperty(fc.array(edit, { maxLength: 4 }), choices, async (edits, chosen) => {
    const text = edits.reduce((all, [at, token]) => all.with(at, token), tokens).join('')
    const { task, report } = await importFile(Buffer.from(text), file, { tolerance: 0.1, ...chosen })
    if (task) expect(validateTask(task).filter(isError)).toEqual([])
    else expect(report.diagnostics.some(isError)).toBe(true)
  })
  await fc.assert(property, { seed: 8, numRuns: 150 })
})

const doubling = (level: (name: string, inner: string) => string[]) =>
  Array.from({ length: 30 }, (_, i) => level(`b${i}`, `b${i + 1}`)).flat()

test.each([
  [
    'a block inside itself',
    'a.dxf',
    () => dxf(['INSERT 2:b'], { blocks: ['BLOCK 2:b', 'INSERT 2:b', 'ENDBLK'] }),
    'nested',
  ],
  [
    'blocks that double',
    'a.dxf',
    () =>
      dxf(['INSERT 2:b0'], {
        blocks: doubling((name, inner) => [
          `BLOCK 2:${name}`,
          `INSERT 2:${inner}`,
          `INSERT 2:${inner}`,
          'ENDBLK',
        ]),
      }),
    'expands',
  ],
  [
    'a vast array',
    'a.dxf',
    () => dxf(['INSERT 2:b 70:30000 71:30000'], { blocks: ['BLOCK 2:b', 'ENDBLK'] }),
    'expands',
  ],
  ['a point far out', 'a.dxf', () => dxf(['POINT 10:1e300']), 'out of range'],
  ['a use of itself', 'a.svg', () => svg('<g id="a"><use href="#a"/></g>'), 'within itself'],
  [
    'uses that double',
    'a.svg',
    () =>
      svg(
        doubling((name, inner) => [
          `<g id="${name}"><use href="#${inner}"/><use href="#${inner}"/></g>`,
        ]).join(''),
      ),
    'expands',
  ],
  [
    'a vast path',
    'a.svg',
    () => svg(`<path d="M0 0${'h1'.repeat(IMPORT_LIMITS.drawingPoints)}"/>`),
    'expands',
  ],
  ['too many elements', 'a.svg', () => svg('<g/>'.repeat(IMPORT_LIMITS.drawingPoints)), 'expands'],
  ['too many holes', 'a.drl', () => drill(['METRIC'], ['X1.\n'.repeat(600_000)]), 'expands'],
  ['a vast repeat', 'a.drl', () => drill(['METRIC'], ['R999999999X1.']), 'expands'],
  ['too many rows', 'a.csv', () => '1,2\n'.repeat(IMPORT_LIMITS.tableRows + 1), 'rows'],
  ['too many columns', 'a.csv', () => '1,'.repeat(1_000_000), 'columns'],
  [
    'a cell in the far corner',
    'a.xlsx',
    () => workbook({ a: '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>' }),
    'rows',
  ],
  [
    'a workbook that unpacks to too much',
    'a.xlsx',
    () => workbook({ a: ' '.repeat(IMPORT_LIMITS.workbookBytes) }),
    'unpacks',
  ],
  ['a file that is too large', 'a.csv', () => new Uint8Array(IMPORT_LIMITS.fileBytes + 1), 'larger'],
  ['too many lines', 'a.drl', () => '\n'.repeat(5_000_000), 'lines'],
  ['an empty file', 'a.csv', () => '', 'No row'],
  ['an unknown kind of file', 'a.step', () => 'ISO-10303', 'not a kind'],
])('refuses %s', async (_, file, content, message) => {
  expect(await refusal(file, content())).toMatchObject({ file, message: expect.stringContaining(message) })
})

test('too many joint configurations are refused before they are worked out', async () => {
  const { message } = await refusal('a.csv', '400,0,300\n'.repeat(3000), {
    robot: 'ur5',
    maxConfigurations: 256,
    cleanUp: false,
  })
  expect(message).toContain('768,000')
})

test('a large embedded picture is skipped, and the lines after it keep their numbers', async () => {
  const picture = `<image href="data:image/png;base64,\n${'A'.repeat(12_000_000)}"/>`
  const { report } = await imported('a.svg', svg(`${picture}\n<text/><circle r="1"/>`))
  expect(report.skipped.map(({ lines }) => lines)).toEqual([[2], [4]])
})
