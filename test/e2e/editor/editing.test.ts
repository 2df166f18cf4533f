import { expect } from 'vitest'
import { CELL, cell } from '../../shared/task/edits/sample'
import { test } from '../support'
import { Editor, PATIENCE } from './editor'

test('a pick-and-place task is built by the controls alone, solved, and found after a restart', async ({
  app,
}) => {
  const editor = new Editor(app)
  await app.command('New task')
  await editor.press('Add a process')
  await editor.menu('Add', 'Add task')
  await editor.press('Point')
  await editor.canvas.click({ position: { x: 100, y: 100 } })
  await editor.canvas.click({ position: { x: 200, y: 100 } })
  await editor.node('Process 3').dragTo(editor.node('Process 2'))
  await editor.press('Move into…')
  await app.page.getByLabel('Process ID').fill('2')
  await editor.press('Move')
  await editor.press('Start depot')
  await editor.canvas.click({ position: { x: 300, y: 250 } })
  const places = ['pick A\t10\t0', 'place A\t20\t0', 'pick B\t30\t0', 'place B\t40\t0', 'home\t0\t0']
  for (const [row, place] of places.entries()) await editor.type(row, 1, place)

  await editor.tab('Precedences')
  const graphNode = (name: string) => app.page.getByRole('button', { name, exact: true })
  await graphNode('Process 2').dragTo(graphNode('Process 1'))
  await graphNode('2 before 1').waitFor({ state: 'attached' })

  // Without the precedence, A and then B would cost 40.
  const run = await editor.solve()
  expect(run).toMatchObject({ best: 80, solution: [3, 4, 1, 2] })

  await app.restart({ crash: true })
  await app.goto('/tasks')
  await app.page.getByRole('heading', { name: 'Tasks', exact: true }).waitFor()
  await app.page.getByRole('link', { name: 'New task' }).click()
  await app.page.getByText('2 processes · 5 configurations · 1 precedence').waitFor()
  expect(await editor.node('Process 2').innerText()).toContain('pick B, then place B')
  expect((await editor.stored()).startDepot).toBe(5)
  await editor.menu('Task actions', 'Show runs')
  await app.page.getByRole('cell', { name: '80', exact: true }).waitFor()
})

test('points are pasted from a spreadsheet and copied back, and the farthest is pinned first', async ({
  app,
}) => {
  const editor = new Editor(app)
  await app.command('New task')
  await editor.cell(0, 1).click()
  await editor.paste('Name\tX\tY\r\nhome\t0\t0\r\n=A1\t1,5\tnear\r\n')
  await app.page.getByRole('alert').getByText('Row 2, Y: "near" is not a number.').waitFor()
  await editor.paste(`home\t0\t0\n${[1.5, 2, 3, 4, 5, 9].map((x) => `=A${x}\t${x}\t0`).join('\n')}`)
  await editor.expectStored((task) => task.configs.length).toBe(7)

  await editor.cell(1, 1).click()
  await app.page.keyboard.press('Shift+ArrowRight')
  await app.page.keyboard.press('ControlOrMeta+C')
  await app.page.getByLabel('Filter Configurations').press('ControlOrMeta+V')
  expect(await app.page.getByLabel('Filter Configurations').inputValue()).toMatch(/^'=A1.5\s1.5$/)

  await editor.tab('Settings')
  await app.page.getByLabel('Start depot').fill('1')
  await editor.tab('Configurations')
  await editor.press('Visit 6 unused configurations')
  await editor.node('Process 6').click()
  await editor.menu('Pin', 'Pin process first')
  await editor.node('Process 6').getByText('first').waitFor()
  expect(await editor.solve()).toMatchObject({ best: 16.5, solution: [6, 5, 4, 3, 2, 1] })
})

test('edits from every view are undone and redone in order, and selections keep in step', async ({ app }) => {
  const editor = new Editor(app)
  await editor.open('cell', CELL)
  // The view is fitted, so the middle of its top edge lies on the seam.
  const box = (await editor.canvas.boundingBox())!
  const seam = { x: box.x + box.width / 2, y: box.y + 32 }
  await app.page.mouse.click(seam.x, seam.y)
  await expect.poll(() => editor.node('Process 3').getAttribute('aria-selected'), PATIENCE).toBe('true')
  expect(await app.page.locator('.marked [aria-colindex="3"]').allInnerTexts()).toEqual([
    'place A',
    'place B',
  ])

  await app.page.mouse.down()
  await app.page.mouse.move(seam.x, seam.y + (box.height - 64) / 2, { steps: 2 })
  await app.page.mouse.up()
  await editor.expectStored((task) => task.configs[2].position).toEqual([10, 10])
  await editor.type(1, 0, '20')
  await editor.node('Process 3').click()
  await app.page.keyboard.press('Delete')
  const summary = (task) => [task.motions.length, task.motions[0].configs, task.processPrecedences.length]
  await editor.expectStored(summary).toEqual([5, [20], 0])

  for (let i = 0; i < 3; i++) await app.page.keyboard.press('ControlOrMeta+Z')
  await editor.expectStored((task) => task).toEqual({ ...cell(), text: CELL, draft: false })
  for (let i = 0; i < 2; i++) await app.page.keyboard.press('ControlOrMeta+Shift+Z')
  await editor.expectStored(summary).toEqual([6, [20], 1])

  await editor.tab('Precedences')
  await editor.type(1, 0, '3\t1')
  await app.page.getByRole('button', { name: '3 before 1, on a cycle' }).waitFor({ state: 'attached' })
  await editor.tab('Settings')
  await editor.problems.getByText('form a cycle').click()
  await app.page.getByRole('grid', { name: 'Process precedences' }).waitFor()
  await editor.press('Delete rows')
  await editor.problems.getByText('No problems').waitFor()

  await editor.menu('Task actions', 'Revisions…')
  await app.page.getByLabel('Revision 1').check()
  await editor.press('Restore')
  await editor.expectStored((task) => task.text).toBe(CELL)
  await editor.press('Undo: restore revision')
  await editor.expectStored(summary).toEqual([6, [20], 1])
})

test('a text error is shown at its line and kept as a draft, with the comments', async ({ app }) => {
  const editor = new Editor(app)
  const text = () => app.page.getByRole('textbox', { name: 'Task text' })
  await editor.open('cell', CELL)
  await editor.tab('Text')
  await text().press('ControlOrMeta+End')
  await app.page.keyboard.type('Cyclic: perhaps')
  await editor.problems.getByText('"perhaps"').waitFor()
  await editor.expectStored((task) => [task.draft, task.text]).toEqual([true, `${CELL}Cyclic: perhaps`])
  await editor.press('Solve')
  await app.page.getByRole('dialog').getByText('line 24').waitFor()

  await app.restart()
  await app.goto('/tasks/1')
  await editor.problems.getByText('line 24').click()
  // The text editor is loaded on demand, and takes the focus when it is there.
  await text().and(app.page.locator(':focus')).waitFor()
  await app.page.keyboard.press('Shift+End')
  await app.page.keyboard.type('Cyclic: Tr')
  await app.page.getByRole('option', { name: 'True' }).click()
  await editor
    .expectStored((task) => [task.draft, task.cyclic, task.text])
    .toEqual([false, true, `${CELL}Cyclic: True`])
  await editor.problems.getByText('No problems').waitFor()
})

test('a task is renamed, exported and imported in each format, duplicated, deleted and brought back', async ({
  app,
}) => {
  const editor = new Editor(app)
  const name = '<b>cell & co'
  await editor.open('cell', CELL)
  await editor.menu('Task actions', 'Rename task…')
  await app.page.getByRole('dialog').getByLabel('Name').fill(name)
  await app.page.keyboard.press('Enter')
  await app.page.getByRole('heading', { name }).waitFor()

  for (const [i, format] of ['seq', 'json', 'xml'].entries()) {
    const { bytes } = await app.saved(() => editor.menu('Task actions', `Export as .${format}`))
    await app.drop(`as ${format}.${format}`, bytes)
    await app.page.getByRole('heading', { name: `as ${format}` }).waitFor()
    expect((await app.call('tasks/get', { id: i + 2 })).problem.task).toEqual(cell())
  }

  await app.goto('/tasks')
  await editor.menu(`Actions for ${name}`, 'Duplicate task')
  await editor.menu('Task actions', 'Delete task')
  await app.page.getByText('4 tasks').waitFor()
  await editor.press('Undo')
  await app.page.getByText('5 tasks').waitFor()
})

test('the views and tables follow the settings, from 3D to cost and changeover matrices', async ({ app }) => {
  const editor = new Editor(app)
  const { page } = app
  await editor.open('cell', CELL)
  await editor.press('Add axis')
  await editor.type(1, 4, '15\t2')
  await page.getByRole('img', { name: '3D view' }).locator('canvas').waitFor()
  await page.getByRole('radio', { name: 'Parallel axes' }).check()
  // Only "pick A" is raised, so only its line reaches the top of the last axis.
  const axes = page.getByRole('img', { name: 'Parallel axes' })
  await axes.click({ position: { x: (await axes.boundingBox())!.width - 48, y: 44 } })
  await expect.poll(() => editor.node('Process 1').getAttribute('aria-selected'), PATIENCE).toBe('true')

  await editor.tab('Settings')
  await page.getByLabel('Distance', { exact: true }).selectOption('Joint time')
  await page.getByLabel('Speed of joint 3').fill('4')
  await editor.expectStored((task) => task.trapezoidSpeed).toEqual([1, 1, 4])
  await page.keyboard.press('ControlOrMeta+Z')
  await page.keyboard.press('ControlOrMeta+Z')
  await editor.expectStored((task) => task.distanceFunction).toBe('Euclidean')
  await page.getByLabel('Distance', { exact: true }).selectOption('Cost matrix')
  await page.getByLabel('Changeover cost').selectOption('By a matrix')
  await page.getByRole('radio', { name: 'Heat map' }).check()
  await page.getByRole('img', { name: 'Heat map' }).waitFor()

  await editor.tab('Cost matrix')
  await editor.cell(0, 1).click()
  await editor.paste('7\t8')
  await editor.tab('Changeovers')
  await editor.type(0, 1, '50')
  await editor.tab('Overrides')
  await editor.type(1, 0, '4\t1\t2,5\tyes')
  await editor
    .expectStored((task) => task.overrides[1])
    .toEqual({ from: 4, to: 1, cost: 2.5, bidirectional: true })
  const { costMatrix, changeoverMatrix } = await editor.stored()
  expect(costMatrix[0].slice(0, 4)).toEqual([0, 7, 8, 30])
  expect(changeoverMatrix).toMatchObject({
    resources: [0, 2],
    costs: [
      [0, 50],
      [0, 0],
    ],
  })
})
