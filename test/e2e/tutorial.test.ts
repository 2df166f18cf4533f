import { expect } from 'vitest'
import { Editor } from './editor/editor'
import { test } from './support'
import { buildTutorialCell, TUTORIAL } from './tutorial-cell'

test('the tutorial leads from poses to a program that goes around the wall, and to a report', async ({
  app,
}) => {
  const editor = await buildTutorialCell(app)
  await editor.press('Solve')
  const saving = app.page.getByRole('group', { name: 'Saving' })
  await saving.getByText('Of the cycle time').waitFor({ timeout: 100_000 })
  expect(parseFloat(await saving.locator('output').innerText())).toBeGreaterThan(10)
  const { operations, detours, closest } = await app.call('cells/cycle', { id: 1 })
  expect(operations.map((index) => index % 2).join('')).toMatch(/^(000111|111000)$/)
  expect([detours.length > 0, closest.distance >= closest.clearance]).toEqual([true, true])

  await editor.press('Program…')
  const program = await app.saved(() => editor.press('Save'))
  expect([program.name, program.bytes.toString()]).toEqual([
    'studs.script',
    expect.stringContaining('Right 3'),
  ])
  await editor.press('Report…')
  expect((await app.saved(() => editor.press('Export PDF'))).bytes.toString('latin1', 0, 4)).toBe('%PDF')
})

test('poses with an orientation are imported as a cell, unless the user says otherwise', async ({ app }) => {
  await app.drop('poses.csv', 'x,y,z,rx,ry,rz\n408,101,40,178,13,184\n')
  await app.page.getByLabel('Cell name').waitFor()
  await app.page.getByText('A task', { exact: true }).click()
  await app.page.getByLabel('Task name').waitFor()
})

test('the tutorial gives the costs that it promises', async ({ app }) => {
  const editor = new Editor(app)
  const rows = /```tsv\n([^`]*)\n *```/.exec(TUTORIAL)![1].replace(/^ +/gm, '')
  const [plain, ruled] = [...TUTORIAL.matchAll(/costs \*\*(\d+)\*\*/g)].map(([, cost]) => cost)
  const solve = async () => {
    await editor.press('Solve')
    await app.page.getByRole('status').getByText('Optimal').waitFor()
    return app.page.getByRole('group', { name: 'Cost' }).locator('output').innerText()
  }

  await app.command('New task')
  await editor.cell(0, 1).click()
  await editor.paste(rows)
  await editor.cell(5, 1).getByText('E').waitFor()
  await editor.tab('Settings')
  await app.page.getByLabel('Start depot').fill('1')
  await editor.tab('Configurations')
  await editor.press('Visit 5 unused configurations')
  expect(await solve()).toBe(plain)

  await editor.press('Edit task')
  await editor.tab('Precedences')
  await editor.type(0, 0, '3\t1')
  expect(await solve()).toBe(ruled)

  await app.goto('/runs/1')
  await app.page.getByText('Run 1', { exact: true }).waitFor()
  await app.command('Restore the task as this run saw it')
  await app.page.getByText('5 processes · 6 configurations', { exact: true }).waitFor()
})
