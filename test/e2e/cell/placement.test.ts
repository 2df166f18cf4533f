import { expect } from 'vitest'
import { partCell } from '../../worker/cell/placement/part-cell'
import { test } from '../support'
import { CellEditor } from './cell-editor'

test('a placement is found, applied and undone, and another is picked from the map', async ({ app }) => {
  const editor = new CellEditor(app)
  const dialog = app.page.getByRole('dialog', { name: 'Where should the part stand?' })
  const row = (title: string) => dialog.getByRole('row', { name: new RegExp(`^${title} `) }).innerText()
  async function search(budget: string) {
    await dialog.getByLabel('Placements to try').fill(budget)
    await editor.press('Search')
  }
  await editor.open('Plate', partCell())
  await editor.reach('2 of 4 cannot be done')

  await editor.press('Find a placement')
  await dialog.getByLabel('Lowest rz').fill('10')
  await search('20')
  await dialog.getByText('The range of rz has only one end.').waitFor()
  await dialog.getByLabel('Lowest rz').fill('')
  await dialog.getByLabel('Clamp').check()
  await search('20')
  await dialog.getByText('Tried 20 placements.').waitFor()
  expect(await row('Present')).toContain('2 of 4 operations')
  expect(await row('Best')).toContain('4 of 4 operations in about')
  await editor.press('Apply the best')
  await editor.reach('4 of 4 within reach')
  const { cell } = await editor.stored()
  expect(cell.obstacles![2].at![0]).toBe(cell.workFrame![0])

  await editor.press('Undo: apply placement')
  await editor.reach('2 of 4 cannot be done')
  await editor.press('Find a placement')
  await search('2000')
  await dialog.getByText(/Tried \d+ of 2000/).waitFor()
  await editor.press('Stop')
  await search('20')
  await dialog.getByText('Tried 20 placements.').waitFor()
  const { x, y, width, height } = (await dialog.locator('canvas').boundingBox())!
  await expect
    .poll(async () => {
      await app.page.mouse.click(x + 0.75 * width, y + 0.75 * height)
      return row('Chosen')
    })
    .toContain('x -550, y -300')
  await editor.press('Apply the chosen')
  await editor.reach('4 of 4 within reach')
  expect((await editor.stored()).cell.workFrame).toEqual([-550, -300, 0, 0, 0, 0])
})
