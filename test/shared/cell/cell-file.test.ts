import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { readCell, writeCell } from '@shared/cell/cell-file'
import { isCellFile } from '@shared/cell/detect'
import { CELL_LIMITS } from '@shared/cell/limits'
import type { Cell } from '@shared/cell/model'
import { precedencesOf } from '@shared/cell/precedences'
import { validateCell } from '@shared/cell/validate'
import { formatDiagnostic, unfold } from '@shared/input/diagnostic'
import { ARMS } from '@shared/robot/arms'
import { linkageOf } from '@shared/robot/built-in-linkage'

const point = [400, 0, 100, 180, 0, 0]
const CELL: Cell = {
  robot: { model: 'ur5e', home: [0, -90, -90, -90, 90, 0] },
  tools: [{ name: 'Bohrer\u00a0ø "6"', shapes: [{ sphere: 5 }] }],
  obstacles: [{ name: 'Table', box: [900, 900, 40] }],
  recipes: [{ name: 'Drill', touches: ['Table'], start: [{ output: 1, value: true }] }],
  operations: [
    { name: 'A', recipe: 'Drill', group: 'Holes', point },
    { name: 'B', group: 'Holes', point },
    { name: 'C', path: [point, point] },
  ],
  precedences: [['Holes', 'C']],
}
const TEXT = writeCell(CELL)
const read = (text: string) => readCell(Buffer.from(text), 'a.json')

describe('a cell file', () => {
  it.for([
    ['as written', Buffer.from(TEXT)],
    ['with a byte-order mark and CR LF', Buffer.from(`\ufeff${TEXT.replaceAll('\n', '\r\n')}`)],
    ['in UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
    ['in big-endian UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
    [
      'with comments and a trailing comma',
      Buffer.from(`// "CostSum": [\n/* } */${TEXT.replace(/\n}\n$/, ',}')}`),
    ],
  ] as const)('is recognised and read %s', ([, bytes]) => {
    expect(isCellFile(bytes, 'a.json')).toBe(true)
    expect(readCell(bytes, 'a.json')).toMatchObject({ cell: CELL, diagnostics: [] })
  })

  it.for([
    ['{"Task": {"robot": {}}, "ConfigList": [], "robot": {}}', 'a.cell.json', false],
    ['{"Operations": ["A"], "CostSum": 1}', 'a.json', false],
    ['{"Name": "\\"robot\\": {"}', 'a.json', false],
    ['# {"robot": {}}', 'a.seq', false],
    ['{"precedences": [["}", "b"]], "operations": [', 'a.txt', true],
    ['', 'a.cell.json', true],
  ] as const)('is told from others: %s in %s', ([text, file, isCell]) => {
    expect(isCellFile(Buffer.from(text), file)).toBe(isCell)
  })

  it.for([
    ['', /^a.json: error: The file is empty/],
    ['[]', /The cell cannot be \[\]/],
    ['null', /The cell cannot be null/],
    [TEXT.slice(0, 60), /^a.json:4:\d+: error: The JSON is not valid/],
    [TEXT.replace('"home"', '"hmoe"'), /^a.json:4: .*key "hmoe". Did you mean home/m],
    [TEXT.replace('"sphere"', '"shpere"'), /^a.json:7: .*Did you mean sphere/],
    [TEXT.replace('"output"', '"ouput"'), /^a.json:13: .*\{output, value\}/],
    [TEXT.replace(point.join(), '1,2,3'), /^a.json:16: .*point has a length of 3.*\[x, y, z, rx, ry, rz\]/],
    [TEXT.replace('900', '1e999'), /^a.json:10: .*box\[0\] cannot be Infinity/],
    [TEXT.replace('ur5e', 'ur5f'), /^a.json:3: .*Did you mean ur5/],
  ] as const)('%# is refused with its line', ([text, message]) => {
    expect(() => read(text)).toThrow(message)
  })
})

describe('validation', () => {
  const inventory = { linkage: linkageOf(ARMS.ur5e), meshFiles: {}, fixtures: {} }
  const robot = (changes: object) => ({ robot: { ...CELL.robot, ...changes } })
  const operation = (changes: object) => ({ operations: [...CELL.operations, { name: 'D', ...changes }] })

  it.for<[Partial<Cell>, string, RegExp]>([
    [robot({ urdf: 'a.urdf' }), 'robot', /has model and urdf/],
    [robot({ model: 'a.urdf' }), 'robot', /as robot.urdf/],
    [robot({ tip: 'flange' }), 'robot', /goes with a URDF/],
    [robot({ home: [0] }), 'robot', /home has 1 value, and the arm has 6 joints/],
    [robot({ speeds: [1, 1] }), 'robot', /speeds has 2 values/],
    [robot({ home: [0, 0, 181, 0, 0, 0] }), 'robot', /joint 3 at 181°.*between -180° and 180°/],
    [robot({ limits: Array(6).fill([-90, 90]).with(1, [5, -5]) }), 'robot', /lower one first/],
    [{ toolChange: { at: [400, 0, 0, 0, 0, 0] } }, 'toolChange', /joint 1 at 400°/],
    [{ tools: [{ name: 'T', shapes: [{}] }] }, 'tools 0', /no box, cylinder, sphere or mesh/],
    [{ obstacles: [{ name: 'Table', sphere: 1, urdf: 'a.urdf' }] }, 'obstacles 0', /sphere and urdf/],
    [{ obstacles: [{ name: 'Table', sphere: 1, units: 'm' }] }, 'obstacles 0', /units, but no mesh/],
    [{ obstacles: [{ name: 'table', sphere: 1 }] }, 'recipes 0', /no obstacle "Table". Did you mean "table"/],
    [{ recipes: [{ name: 'Drill', tool: 'Saw' }] }, 'recipes 0', /no tool "Saw"/],
    [operation({}), 'operations 3', /no point, path, pick or joints/],
    [operation({ point, joints: point }), 'operations 3', /point and joints/],
    [operation({ path: [point, [1, 2, 3]] }), 'operations 3', /path\[1\] cannot be \[1,2,3\]. A frame is/],
    [operation({ pick: point }), 'operations 3', /pick but no place/],
    [operation({ joints: [0] }), 'operations 3', /"D" has 1 value/],
    [operation({ point, name: 'C' }), 'operations 3', /Two operations are named "C"/],
    [operation({ point, recipe: 'Dril' }), 'operations 3', /Did you mean "Drill"/],
    [operation({ point, group: 'C' }), 'operations 3', /both a group and an operation/],
    [
      operation({ path: [point, point], entryPoints: 2 }),
      'operations 3',
      /^warning: .*entryPoints has no effect/,
    ],
    [{ precedences: [['Hole', 'C']] }, 'precedences 0', /Did you mean "Holes"/],
    [
      { precedences: [...CELL.precedences!, ['C', 'B']] },
      'precedences 1',
      /"Holes" before "C", "C" before "B"|"C" before "B", "Holes"/,
    ],
    [
      { operations: Array(CELL_LIMITS.operations + 1) },
      'operations',
      /20,001 operations, and the limit is 20,000/,
    ],
    [operation({ path: Array(CELL_LIMITS.poses) }), 'operations', /1,000,002 poses/],
  ])('%# names the place and the fault', ([changes, place, message]) => {
    const found = validateCell({ ...CELL, ...changes }, inventory)
    expect(found.map(formatDiagnostic)).toEqual([expect.stringMatching(message)])
    const { key, row = '' } = found[0].at!
    expect(`${key} ${row}`.trim()).toBe(place)
  })

  it('folds the repeats of a mistake, and keeps their rows', () => {
    const operations = CELL.operations.map((it) => ({ ...it, recipe: 'Glue' }))
    const found = validateCell({ ...CELL, operations })
    expect(found).toMatchObject([{ count: 3 }])
    expect(unfold(found).map(({ at }) => at!.row)).toEqual([0, 1, 2])
  })

  it('counts the pairs of groups without spelling them out', () => {
    const operations = Array.from({ length: 2002 }, (_, i) => ({ name: `${i}`, group: 'xy'[i % 2], point }))
    const [{ message }] = validateCell({ ...CELL, operations, precedences: [['x', 'y']] })
    expect(message).toContain('1,002,001 pairs')
  })
})

describe('precedences', () => {
  it('are spelt out, each pair once', () => {
    expect(precedencesOf({ ...CELL, precedences: [...CELL.precedences!, ['A', 'C']] }).map(String)).toEqual([
      '0,2',
      '1,2',
    ])
  })

  it('are refused exactly if no order keeps them', () => {
    const operations = [...'abcde'].map((name, i) => ({ name, point, group: ['x', 'x', 'y', 'y'][i] }))
    const name = fc.constantFrom(...'abcdexy')
    const property = fc.property(fc.array(fc.tuple(name, name), { maxLength: 4 }), (precedences) => {
      const cell = { ...CELL, operations, precedences }
      let pairs = precedencesOf(cell)
      for (let round = 0; round < operations.length; round++)
        pairs = pairs.filter(([before]) => pairs.some(([, after]) => after === before))
      expect(validateCell(cell).length > 0).toBe(pairs.length > 0)
    })
    fc.assert(property, { seed: 1, numRuns: 300 })
  })
})
