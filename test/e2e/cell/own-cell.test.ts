import { strToU8, zipSync } from 'fflate'
import { expect } from 'vitest'
import { test } from '../support'
import { CellEditor } from './cell-editor'
import { armFiles, stepBox } from './inputs'

const POSES = [
  'name,x,y,z,rx,ry,rz',
  ...[20, 60, 100].flatMap((x) => [20, 60].map((y) => `Hole ${x}-${y},${x},${y},40,180,0,0`)),
].join('\n')

test('from a URDF, a STEP fixture and a table of poses to a played cycle, and again once the part has moved', async ({
  app,
}) => {
  const { page } = app
  const editor = new CellEditor(app)
  const dialog = page.getByRole('dialog')
  const arm = Object.entries(armFiles()).map(([path, text]) => [path, strToU8(text)])

  await editor.press('New cell…')
  await app.chooseFiles([app.write('heron.zip', zipSync(Object.fromEntries(arm)))], () =>
    editor.press('Add files…'),
  )
  await dialog.getByText('Heron, with 6 joints').waitFor()
  await editor.press('Create')

  const { workFrame } = (await editor.stored()).cell
  const fixture = app.write('Fixture.step', stepBox([0, 0, 0], [120, 80, 40]))
  await app.chooseFiles([fixture], () => editor.menu('Add', 'Part from a file…'))
  await editor.properties.getByText('120 × 80 × 40 mm').waitFor()

  await app.chooseFiles([app.write('holes.csv', POSES)], () => editor.menu('Add', 'Operations from a file…'))
  await dialog.getByRole('button', { name: 'Add', exact: true }).click()
  await editor.reach('6 of 6 within reach')

  async function solveAndPlay(id: number) {
    await editor.press('Solve')
    await page.getByRole('button', { name: 'Run again…' }).waitFor()
    await editor.drawn()
    await editor.press('Play')
    const position = page.getByRole('region', { name: 'Playback' }).getByRole('slider')
    await expect.poll(async () => Number(await position.inputValue()), { timeout: 30_000 }).toBeGreaterThan(0)
    const cycle = await app.call('cells/cycle', { id })
    expect([cycle.operations.length, cycle.skipped]).toEqual([6, []])
    expect(cycle.time).toBeCloseTo((await app.call('runs/get', { id })).best)
    await editor.press('Edit cell')
    return cycle.time
  }
  const first = await solveAndPlay(1)

  await editor.type('Work frame y', 1200)
  await editor.reach('6 of 6 cannot be done')
  await editor.type('Work frame y', 100)
  await editor.reach('6 of 6 within reach')
  expect(await solveAndPlay(2)).not.toBeCloseTo(first)

  await editor.menu('Cell actions', 'Revisions…')
  await dialog.getByRole('radio').nth(1).check()
  await editor.press('Restore')
  await page.getByRole('button', { name: 'Undo: restore revision' }).waitFor()
  const { cell } = await editor.stored()
  expect(cell.workFrame).toEqual(workFrame)
  expect(cell.obstacles!.at(-1)).toEqual({ name: 'Fixture', mesh: 'Fixture.step', on: 'work' })
})
