import { expect } from 'vitest'
import { walledSpec } from '../main/cell-project'
import { test } from './support'

const PATIENCE = { timeout: 30_000 }
const button = (app, name) => app.page.getByRole('button', { name, exact: true })

async function solve(app, taskId, algorithm) {
  const { id } = await app.call('runs/start', { taskId, algorithm, threads: 1, budget: { evaluations: 500 } })
  await expect.poll(async () => (await app.call('runs/get', { id })).status, PATIENCE).toBe('finished')
  return app.call('cells/cycle', { id })
}

test('the run of a cell plays, and shows what is skipped, its detours and its closest approach', async ({
  app,
}) => {
  const { page } = app
  const problem = walledSpec()
  const { id: taskId } = await app.call('tasks/create', { name: 'Walled', problem })
  const cycle = await solve(app, taskId, 'automatic')
  const names = cycle.operations.map((index) => problem.cell.operations[index].name)
  await app.goto('/runs/1')
  await page
    .getByRole('group', { name: 'Avoiding collisions' })
    .getByText(/\d detour/)
    .waitFor()
  await page.getByRole('note').getByText('1 operation cannot be done').waitFor()
  await page.getByRole('figure', { name: 'Where the time goes' }).waitFor()

  const playback = page.getByRole('region', { name: 'Playback' })
  await page.getByRole('table', { name: 'Operations' }).getByRole('row').nth(2).click()
  await playback.getByText(`${names[1]} ·`).waitFor()
  await page.keyboard.press('l')
  await page.keyboard.press('l')
  await playback.getByText(`${names[3]} ·`).waitFor()
  await button(app, 'Play').click()
  await playback.getByText(`Return home · ${cycle.time.toFixed(2)} s`).waitFor()
  await playback.getByRole('radio', { name: 'Joints' }).check()
  await page.getByRole('figure', { name: 'Joint positions' }).waitFor()

  await page.getByRole('radio', { name: 'Skipped' }).check()
  await page
    .getByRole('list', { name: 'Skipped operations' })
    .getByText(/Far <b>off<\/b>: too far/)
    .waitFor()
  await page.getByRole('radio', { name: 'Detours' }).check()
  await page.getByRole('list', { name: 'Detours' }).getByRole('button').first().click()
  await playback.getByText(`· ${cycle.detours[0].start.toFixed(2)} s`).waitFor()
  await page.getByRole('button', { name: /^Closest: [\d.]+ mm, between .* and Wall/ }).click()
  await playback.getByText(`· ${cycle.closest.time.toFixed(2)} s`).waitFor()

  await button(app, 'Export').click()
  expect(await page.getByRole('menuitem', { name: / as / }).allInnerTexts()).toEqual([
    'Result as .json',
    'Trajectory as .csv',
  ])
  const samples = await app.saved(() => page.getByRole('menuitem', { name: 'Trajectory as .csv' }).click())
  expect(samples.bytes.toString()).toMatch(/^time,operation,j1,/)

  await button(app, 'Export').click()
  await page.getByRole('menuitem', { name: 'Robot program…' }).click()
  const dialog = page.getByRole('dialog')
  await dialog.getByText('The cycle leaves out 1 operation').waitFor()
  await dialog.getByText('Leave out what cannot be done').click()
  await dialog
    .getByText(/^\d+ +sleep\(0.5\)/)
    .first()
    .click()
  await dialog.locator('[aria-current]').getByText('sleep(0.5)').waitFor()
  await dialog.getByRole('slider').press('End')
  await dialog.locator('[aria-current]').getByText('movej').waitFor()
  await dialog.getByLabel('Override').fill('20')
  await page.keyboard.press('Tab')
  await dialog.getByText(`about ${(5 * (cycle.time - 2) + 2).toFixed(1)} s`).waitFor()
  const program = await app.saved(() => button(app, 'Save').click())
  expect(program.bytes.toString()).toMatch(
    /^def seq_Walled\(\):[^]*override of 20 percent[^]*Skipped Far b off b/,
  )

  await button(app, 'Run again…').click()
  await page.getByLabel('Seed').fill('7')
  await page.keyboard.press('Enter')
  await expect
    .poll(async () => (await app.call('runs/list')).runs[0], PATIENCE)
    .toMatchObject({ seed: 7, status: 'finished' })
  const longest = Math.max(cycle.time, (await app.call('cells/cycle', { id: 2 })).time)
  await app.goto('/runs/1/beside/2')
  // Each side has its legend once its cycle has arrived.
  await page
    .getByRole('button', { name: /^Closest/ })
    .nth(1)
    .waitFor()
  await page.getByRole('figure', { name: 'Where the time goes' }).waitFor()
  await playback.getByRole('slider').press('End')
  await playback.getByText(`${longest.toFixed(2)} s`).waitFor()
})

test('the view says when the graphics card has dropped it, and returns with the card', async ({ app }) => {
  const { id: taskId } = await app.call('tasks/create', { name: 'Walled', problem: walledSpec() })
  await solve(app, taskId, 'automatic')
  await app.goto('/runs/1')
  await app.page.getByRole('button', { name: /^Closest/ }).waitFor()
  const canvas = app.page.locator('canvas[data-engine]')
  const card = await canvas.evaluateHandle((it: any) =>
    it.getContext('webgl2').getExtension('WEBGL_lose_context'),
  )
  await card.evaluate((it) => it.loseContext())
  await app.page.getByText('needs WebGL').waitFor()
  await card.evaluate((it) => it.restoreContext())
  await app.page.getByText('needs WebGL').waitFor({ state: 'detached' })
  expect(await canvas.isVisible()).toBe(true)
})
