import { expect } from 'vitest'
import { test } from './support'

const button = (app, name) => app.page.getByRole('button', { name, exact: true })

async function create(app, kind) {
  await app.goto('/problems')
  await button(app, 'New problem').click()
  await app.page.getByRole('menuitem', { name: kind }).click()
  await button(app, 'Solve').waitFor()
}

/** Types into a grid's cells from one place on, moving right after each. */
async function fill(app, grid, [row, column], ...texts) {
  const cells = app.page
    .getByRole('grid', { name: grid })
    .getByRole('row')
    .nth(row + 1)
    .getByRole('gridcell')
  for (const [i, text] of texts.entries()) {
    await cells.nth(column + i).dblclick()
    await cells
      .nth(column + i)
      .locator('input')
      .fill(text)
    await app.page.keyboard.press('Enter')
  }
}

/** Solves, and waits for the result to show `text`, since it is redrawn later than the status. */
async function solve(app, text?: string | RegExp) {
  await button(app, 'Solve').click()
  await app.page.getByRole('status').getByText('Finished').waitFor()
  await app.page.getByRole('region', { name: 'Result' }).filter({ hasText: text }).waitFor()
}

const best = (app) => app.page.getByRole('group', { name: 'Best value' }).getByRole('status').innerText()

test('a formula problem is written, mended, solved and kept', async ({ app }) => {
  await create(app, 'Formula problem')
  await fill(app, 'Variables', [2, 0], 'count', 'int', '1', '4')
  const objective = app.page.getByRole('textbox', { name: 'Objective' })
  await objective.fill('x + cuont')
  await app.page.getByText('Did you mean count?').waitFor()
  expect(await app.page.locator('mark').innerText()).toBe('cuont')

  await objective.fill('x + y + count')
  await app.page.getByLabel('Goal').selectOption('maximize')
  await button(app, 'Add constraint').click()
  await app.page.keyboard.type('x + 2*y <= 12')
  await solve(app, /^Feasible.*count\s*4.*Holds.*Landscape/s)
  expect(await best(app)).toBe('15')
  // A heat map that is painted over several frames gets a canvas of its own.
  const canvases = app.page.locator('figure[aria-label^="Landscape"] canvas')
  await expect.poll(() => canvases.count(), { timeout: 30_000 }).toBe(1)
  const history = await app.saved(() => button(app, 'Save every evaluation').click())
  const [header, ...rows] = history.bytes.toString().trim().split('\n')
  expect(header).toMatch(/^evaluation,.*,x,y,count/)
  expect(rows).toHaveLength((await app.call('runs/get', { id: 1 })).evaluations)

  await app.restart()
  await app.goto('/problems/1')
  expect(await app.page.getByRole('textbox', { name: 'Constraint 1' }).inputValue()).toBe('x + 2*y <= 12')
})

test('a QAPLIB file is imported, resized, solved and exported', async ({ app }) => {
  await app.drop('cell.dat', '3\n0 1 9\n0 0 5\n0 0 0\n\n0 2 5\n2 0 3\n5 3 0\n')
  const size = app.page.getByLabel('Units and locations')
  await size.fill('2')
  await size.press('Enter')
  await app.page.getByText('2 rows').waitFor()
  await app.page.getByRole('button', { name: /^Undo: / }).click()
  await app.page.getByText('Distances', { exact: true }).click()
  await fill(app, 'Distances', [0, 1], '1')

  const file = await app.saved(async () => {
    await button(app, 'Problem actions').click()
    await app.page.getByRole('menuitem', { name: 'Export as QAPLIB' }).click()
  })
  expect(String(file.bytes)).toBe('3\n\n0 1 9\n0 0 5\n0 0 0\n\n0 1 5\n1 0 3\n5 3 0\n')
  await solve(app, 'In the listed order, the value is 61')
  expect(await best(app)).toBe('29')
})

test('a list gets a field and is ordered, and benchmark functions are chosen', async ({ app }) => {
  await create(app, 'List ordering')
  await app.page.getByLabel('Name of a new field').fill('weight')
  await app.page.keyboard.press('Enter')
  await fill(app, 'Items', [0, 2], '9')
  await app.page.getByRole('textbox', { name: 'Objective' }).fill('(weight + 1) * (before.hours + hours)')
  await solve(app, /Job 1.*Job 2.*Job 3/s)

  await create(app, 'PBO function')
  await app.page.getByLabel('Function', { exact: true }).selectOption({ label: 'f23 NQueens' })
  await app.page.getByLabel('Bits').fill('15')
  await app.page.getByLabel('Bits').press('Enter')
  await app.page.getByText('needs a square number of bits').waitFor()
  await app.page.getByLabel('Bits').fill('16')
  await app.page.getByLabel('Bits').press('Enter')
  await solve(app, /0100000110000010|0010100000010100/)

  await create(app, 'BBOB function')
  await solve(app)
  const distance = await app.page.getByRole('group', { name: 'Distance to the optimum' }).innerText()
  expect(distance).toMatch(/\de-(9|1\d)\s+The optimum is 79.48/)
})
