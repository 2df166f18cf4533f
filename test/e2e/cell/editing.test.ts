import { expect } from 'vitest'
import type { Cell } from '@shared/cell/model'
import { test } from '../support'
import { CellEditor } from './cell-editor'
import { stlBox } from './inputs'

const CELL: Cell = {
  robot: { model: 'ur5e', home: [0, -90, -90, -90, 90, 0] },
  tools: [{ name: 'Drill', tcp: [0, 0, 100, 0, 0, 0] }],
  obstacles: [{ name: 'Table', box: [3000, 3000, 40], at: [0, 0, -20, 0, 0, 0] }],
  workFrame: [450, -100, 0, 0, 0, 0],
  recipes: [{ name: 'Bore', tool: 'Drill', approach: 20 }],
  operations: [
    { name: '<b>Near</b>', recipe: 'Bore', point: [0, 0, 50, 180, 0, 0] },
    { name: 'Far', recipe: 'Bore', point: [600, 0, 50, 180, 0, 0] },
  ],
  precedences: [['<b>Near</b>', 'Far']],
}

test('an operation that cannot be done says why, and is mended, renamed and undone', async ({ app }) => {
  const editor = new CellEditor(app)
  await editor.open('Bench', CELL)
  await editor.reach('1 of 2 cannot be done')
  expect(await editor.node('Far').innerText()).toMatch(/too far by [\d.]+ mm/)
  await editor.press('1 of 2 cannot be done')
  await editor.properties.getByText(/Cannot be done: .*too far/).waitFor()

  await editor.type('Point x', 100)
  await editor.reach('2 of 2 within reach')
  await editor.type('Name', 'Second')
  await editor.node('<b>Near</b> → Second').waitFor()
  await editor.node('Drill').click()
  await editor.type('Name', 'Spindle')
  expect((await editor.stored()).cell.recipes![0].tool).toBe('Spindle')

  for (const step of ['rename', 'rename', 'move operation']) await editor.press(`Undo: ${step}`)
  await editor.reach('1 of 2 cannot be done')
  expect((await editor.stored()).cell).toEqual(CELL)
})

test('a click adds a point on a surface, and the gizmo moves it in one step', async ({ app }) => {
  const editor = new CellEditor(app)
  await editor.open('Bench', CELL)
  const { x, y, width, height } = (await editor.canvas.boundingBox())!
  const [left, top] = [x + 0.5 * width, y + 0.8 * height]
  await editor.press('Add points')
  await app.page.mouse.click(left, top)
  await editor.node('Point 1').waitFor()
  const { cell } = await editor.stored()
  expect(cell.operations[2].point!.slice(2)).toEqual([0, 180, 0, 0])
  expect(cell.recipes![0].touches).toEqual(['Table'])

  await editor.press('Move')
  // The arrow of z points straight up from the point.
  await app.page.mouse.move(left, top - 45, { steps: 3 })
  await app.page.mouse.down()
  await app.page.mouse.move(left, top - 100, { steps: 4 })
  await app.page.mouse.up()
  const moved = (await editor.stored()).cell.operations[2].point!
  expect(moved[2]).toBeGreaterThan(20)
  expect(moved.with(2, 0)).toEqual(cell.operations[2].point)
  await editor.press('Undo: move')
  expect((await editor.stored()).cell).toEqual(cell)
})

test('a dropped mesh gets its units, the arm is changed, and the export opens again', async ({ app }) => {
  const editor = new CellEditor(app)
  await editor.open('Bench', CELL)
  await app.drop('block.stl', stlBox([0, 0, 0], [2, 3, 1]))
  await editor.press('The part')
  await editor.properties.getByText('2 × 3 × 1 mm, 12 triangles').waitFor()
  await editor.field('Units').selectOption('inch')
  await editor.properties.getByText('50.8 × 76.2 × 25.4 mm').waitFor()

  await editor.node('Robot').click()
  await editor.press('Change arm…')
  await app.page.getByRole('dialog').getByLabel('Arm', { exact: true }).selectOption('ur10e')
  await editor.press('Use this arm')
  await editor.reach('2 of 2 within reach')
  await editor.type('Joint 1 value', 40)
  await editor.press('Set as home')
  const stored = await editor.stored()
  expect([stored.cell.robot.model, stored.cell.robot.home[0]]).toEqual(['ur10e', 40])

  const { name, bytes } = await app.saved(() => editor.menu('Cell actions', 'Export with its files, as .zip'))
  await app.drop(name, bytes)
  await app.page.getByRole('heading', { name: /Bench.*2/ }).waitFor()
  expect((await app.call('tasks/get', { id: 2 })).problem).toEqual(stored)
})

test('the first screen leads to an example cell, all of it within reach', async ({ app }) => {
  await app.page
    .getByRole('button', { name: /^Open the example cell/ })
    .first()
    .click()
  await new CellEditor(app).reach(/^\s*(\d+) of \1 within reach/)
  await app.page.getByRole('link', { name: 'Cells' }).first().click()
  await app.page.getByText('1 cell', { exact: true }).waitFor()
})
