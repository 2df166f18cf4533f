import { parseSeq, writeSeq } from '@shared/formats/seq'
import { describe, expect, test } from 'vitest'
import { problems, read } from './samples'

const HEAD = 'DistanceFunction: Max\nConfigList:\n1;[0;0];Home\n2;[5;0];Shelf\nProcessHierarchy:\n'
/** A task whose only row, on line 6, has MotionID 2 and then these cells. */
const ending = (cells: string) => `${HEAD}1;1;1;2;${cells}\n`

async function expectMotion(cells: string, fields: object, diagnostics: object[] = []) {
  expect(await read(ending(cells))).toMatchObject({ task: { motions: [fields] }, diagnostics })
}

describe.each([
  ['after a list', '[1;2];', [1, 2]],
  ['after a bare ConfigID', '1;', [1]],
  ['after an empty cell', ';', [2]],
  ['without ConfigIDs', '', [2]],
])('%s', (_, before, configs) => {
  test.each([
    ...['Lower', 'Line12', 'Line_1[P1,P2]', 'Tube', 'Face', 'Plate', 'Frame', 'Safe', 'Fall', 'Turn'],
    ...['Top', 'Nose', 'Trueline', 'A', 'Große Naht', '焊缝'],
  ])('%s is the name, and the direction is the default', (name) =>
    expectMotion(before + name, { configs, bidirectional: null, name }),
  )

  test.each(['Tree', 'Truce', 'Trye', 'Fakse', 'rue', 'Y', 'f', 'Off', 'True Lower', 'False,Lower'])(
    '%s is kept as the name, with a warning',
    (name) =>
      expectMotion(before + name, { configs, bidirectional: null, name }, [
        { severity: 'warning', line: 6, message: `"${name}" is read as the name, but looks like a flag.` },
      ]),
  )

  test.each(['Ture', 'Flase', 'Fasle', 'tru', 'FALS', 'Flas', 'Truee', 'WAHR', 'Faux'])(
    '%s is refused, with or without a name after it',
    async (word) => {
      for (const after of ['', ';Lower']) {
        expect(await problems(ending(before + word + after))).toEqual([
          expect.stringContaining(`:6: error: Bidirectional is "${word}". Write True or False`),
        ])
      }
    },
  )

  test.each([
    ['True', true],
    ['FALSE', false],
    ['yes', true],
    ['No', false],
  ])('%s is the flag', async (word, bidirectional) => {
    await expectMotion(before + word, { configs, bidirectional, name: '' })
    await expectMotion(`${before}${word};Ture`, { configs, bidirectional, name: 'Ture' })
  })
})

test.each([
  ['[1];0', { bidirectional: false, name: '' }],
  ['1', { configs: [1], bidirectional: null }],
  ['[1];"a;b";;', { name: 'a;b' }],
  ['[1];3rd cut # note', { name: '3rd cut' }],
  ['Shelf', { configs: [2], name: 'Shelf' }],
])('reads a row that ends with %s', (cells, fields) => expectMotion(cells, fields))

test.each([
  ['[1];12', 'Bidirectional is "12"'],
  ['[1];1e3', 'Bidirectional is "1e3"'],
  ['1;2', 'Bidirectional is "2"'],
  ['[1];[2]', 'Bidirectional is "[2]"'],
  ['[1];Lower;True', 'Bidirectional is "Lower"'],
  ['1x', 'ConfigID is "1x"'],
  ['l0', 'ConfigID is "l0"'],
  ['Lower;True', 'ConfigID is "Lower"'],
  ['Home', 'ConfigID is "Home", which is the name of configuration 1. Write [1]'],
])('refuses a row that ends with %s', async (cells, words) => {
  expect(await problems(ending(cells))).toEqual([expect.stringContaining(`:6: error: ${words}`)])
})

test("a configuration's name is known also from a matrix further down", async () => {
  expect(await problems('ProcessHierarchy:\n1;1;1;2;Home\nConfigMatrix:\n1;2\n0;1\n1;0\nHome;Shelf')).toEqual(
    [expect.stringContaining(':2: error: ConfigID is "Home"')],
  )
})

test('among names in the same column, No is pointed out and False is not', async () => {
  expect(await problems(`${HEAD}1;1;1;1;[1];No\n2;1;1;2;[2];Maybe\n3;1;1;3;[2];False`)).toEqual([
    expect.stringContaining(':6: warning: "No" is read as Bidirectional'),
  ])
})

test.each(['True', 'no', 'Ture', 'Tree', '12', '1', '[1]', 'Home'])(
  'a motion named %s survives writing',
  (name) => {
    const task = parseSeq(ending('[2]')).task!
    for (const bidirectional of [null, true, false]) {
      const named = { ...task, motions: [{ ...task.motions[0], bidirectional, name }] }
      const { task: reread, diagnostics } = parseSeq(writeSeq(named))
      expect([reread, diagnostics]).toEqual([named, []])
    }
  },
)

test('a number after a position stays the name, and is pointed out if a ResourceID is due', async () => {
  const text = `${ending('[2]').replace('Home', '7')}ResourceChangeover: Constant\nChangeoverConstant: 1`
  expect(parseSeq(text).task!.configs[0]).toMatchObject({ name: '7', resource: null })
  expect(await problems(text)).toEqual([expect.stringContaining('"7" is read as a name')])
})

test('an override has no name, so any other word for its flag is refused', async () => {
  expect(await problems(`${ending('[2]')}OverrideCost:\n1;2;5;Both`)).toEqual([
    expect.stringContaining(':8: error: Bidirectional is "Both"'),
  ])
})
