import fc from 'fast-check'
import { expect, test } from 'vitest'
import { shallowRef } from 'vue'
import { fromClipboard, toClipboard } from '@renderer/grid/clipboard'
import { rowFaults } from '@renderer/grid/faults'
import { GridState } from '@renderer/grid/grid-state'
import { field, flagField, numberField, recordSheet } from '@renderer/grid/records'
import { editMatrix, parseNumber } from '@renderer/grid/sheet'
import { configTable } from '@renderer/tasks/tables/lists'
import { createTask } from '@shared/task/model'
import { validateTask } from '@shared/task/validate'

type Hole = { name: string; depth: number; blind: boolean }

function holes() {
  const records = shallowRef<Hole[]>(
    ['top 1', 'side', 'top 2'].map((name) => ({ name, depth: 1, blind: false })),
  )
  const fields = [
    field<Hole, 'name'>('name', { title: 'Name' }, String),
    numberField<Hole>('depth', { title: 'Depth' }),
    flagField<Hole>('blind', { title: 'Blind' }, false),
  ]
  const create = () => ({ name: '', depth: 0, blind: false })
  const grid = new GridState(() =>
    recordSheet({ records: records.value, fields, create, save: (it) => (records.value = it) }),
  )
  return { grid, rows: () => records.value.map((hole) => Object.values(hole).join(' ')) }
}

test.each([
  ['tabs', 'a\t1.5\tyes\nb\t-2\tno'],
  ['Windows line ends and decimal commas', 'a\t1,5\tTRUE\r\nb\t−2\tFALSE\r\n'],
  ['a title line and blank lines', 'name\tDEPTH\tBlind\na\t1.5\ty\n\n\t\t\nb\t-2\t\n'],
  ['semicolons and quotes', '"a";1,5;1\nb; -2 ;0'],
])('a paste with %s overwrites and adds rows', (_, text) => {
  const { grid, rows } = holes()
  grid.select({ line: 2, column: 0 })
  grid.paste(text)
  expect(rows()).toEqual(['top 1 1 false', 'side 1 false', 'a 1.5 true', 'b -2 false'])
})

test.each([
  ['a\t1\nb\tdeep', 'Row 2, Depth: "deep" is not a number.'],
  ['a\t1\tno\textra', 'The pasted block is 1 × 4, but only 3 columns fit from here.'],
])('a paste that does not fit changes nothing', (text, refusal) => {
  const { grid, rows } = holes()
  grid.paste(text)
  expect(grid.refusal.value).toBe(refusal)
  expect(rows()).toEqual(holes().rows())
})

test('one value goes to every selected row that the filter shows', () => {
  const { grid, rows } = holes()
  grid.filter.value = 'TOP'
  grid.select({ line: 0, column: 1 }, { line: Infinity, column: 1 })
  grid.paste('7\n')
  expect(rows()).toEqual(['top 1 7 false', 'side 1 false', 'top 2 7 false'])
  expect(grid.copy()).toBe('7\n7')
})

test('filling a whole column adds no row', () => {
  const { grid, rows } = holes()
  grid.select({ line: 0, column: 0 }, { line: Infinity, column: 0 })
  grid.fillDown()
  expect(rows()).toEqual(Array(3).fill('top 1 1 false'))
})

test('copied text cannot run as a formula, and comes back as it was', () => {
  expect(toClipboard([['=1+1', '-2.5e-7', '@a']])).toBe("'=1+1\t-2.5e-7\t'@a")
  const text = fc.string({ unit: fc.constantFrom(...'a1=-;" \t\n') })
  const block = fc.array(fc.tuple(fc.constant('x'), text, fc.constant('y')), { minLength: 1 })
  fc.assert(
    fc.property(block, (squares) => void expect(fromClipboard(toClipboard(squares), [])).toEqual(squares)),
    { seed: 1 },
  )
})

test.each(['', '1,234.5', '0x10', 'Infinity', '1e999', '12mm', '1 2'])(
  '%j is not taken for a number',
  (text) => {
    expect(() => parseNumber(text)).toThrow(/number/)
  },
)

test('spaces may group thousands', () => {
  expect(parseNumber('10\u00a0000,5')).toBe(10000.5)
})

test('editing a matrix fills in the rows and costs that it lacks', () => {
  const columns = ['a', 'b', 'c'].map((title) => ({ title }))
  expect(editMatrix([[1, 2, 3]], columns, [{ row: 2, column: 1, text: '9' }])).toEqual([
    [1, 2, 3],
    [0, 0, 0],
    [0, 9, 0],
  ])
})

test.each([
  ['X\tY\tZ\n1\t2\t3', [1, 2, 3]],
  ['1\t2\t3\t4\t5\t6', [1, 2, 3, 4, 5, 6]],
])('the first paste of configurations, %j, sets the number of axes', (text, position) => {
  const task = shallowRef(createTask())
  const grid = new GridState(
    () => configTable(task.value, (_, change) => (task.value = change(task.value))).sheet,
  )
  grid.select({ line: 0, column: 2 })
  grid.paste(text)
  expect(task.value.configs).toEqual([{ id: 1, name: '', position, resource: null }])
})

test('every row of a repeated mistake is marked, with its own value', () => {
  const configs = [4, 4, 5, 5].map((id) => ({ id, position: [0], name: '', resource: null }))
  expect([...rowFaults(validateTask(createTask({ configs })), 'configs')]).toEqual([
    [1, 'ConfigID 4 is used twice.'],
    [3, 'ConfigID 5 is used twice.'],
  ])
})
