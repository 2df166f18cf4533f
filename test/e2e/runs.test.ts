import { formatNumber } from '@shared/display'
import { expect } from 'vitest'
import { test } from './support'
import { importTask, runTask, scatteredTask, storeLongTrace } from './support/scenes'

const PATIENCE = { timeout: 20_000 }
const LONG = { algorithm: 'automatic', budget: { timeLimit: 600_000 } }
const button = (app, name) => app.page.getByRole('button', { name, exact: true })
const figure = (app, name) => app.page.getByRole('group', { name, exact: true })
const rows = (app) => app.page.getByRole('table', { name: 'Runs' }).locator('tbody tr')

test('one click solves an example, and the run is there after a restart', async ({ app }) => {
  await button(app, 'Solve the example Pick and place').click()
  await button(app, 'Run again…').waitFor()
  const { best, budget } = await app.call('runs/get', { id: 1 })
  // A busy machine could use up a time limit before the first solution.
  expect(Object.keys(budget)).toEqual(['evaluations'])
  expect(await figure(app, 'Cost').innerText()).toContain(`${formatNumber(best, 4)} s`)
  expect(await figure(app, 'Saving').innerText()).toMatch(/[1-9][\d.]*%\s+Of idle travel/)

  await button(app, 'Export').click()
  const result = await app.saved(() => app.page.getByRole('menuitem', { name: 'Result as .json' }).click())
  expect(JSON.parse(result.bytes.toString()).CostSum).toBeCloseTo(best)

  await app.page.getByRole('radio', { name: 'Notes' }).check()
  await app.page.getByRole('textbox', { name: 'Notes' }).fill('Tried on cell 4')
  await app.page.getByRole('textbox', { name: 'Tags' }).fill('keep')
  await app.page.keyboard.press('Enter')
  await expect.poll(async () => (await app.call('runs/get', { id: 1 })).tags, PATIENCE).toEqual(['keep'])

  await app.restart()
  await app.page.getByRole('link', { name: 'Runs', exact: true }).click()
  const row = await rows(app).innerText()
  for (const text of ['Pick and place', `${formatNumber(best, 4)} s`, 'keep', 'Tried on cell 4'])
    expect(row).toContain(text)

  await rows(app).click()
  const playback = app.page.getByRole('region', { name: 'Playback' })
  await app.page.getByRole('table', { name: 'Steps' }).getByRole('row').nth(2).click()
  await playback.getByText('Step 2 of 24').waitFor()
  await app.page.keyboard.press('l')
  await playback.getByText('Step 3 of 24').waitFor()
  await playback.getByRole('slider').press('End')
  await playback.getByText(`Closing move · ${formatNumber(best, 4)} s`).waitFor()
  await playback.getByRole('radio', { name: 'Joints' }).check()
  await button(app, 'Save Joint positions').click()
  const joints = await app.saved(() => app.page.getByRole('menuitem', { name: 'Save as CSV' }).click())
  expect(joints.bytes.toString()).toMatch(/^time \(s\),J1,J2,J3,J4,J5,J6\r\n0,/)
})

test('cancel keeps the best so far, and a run that a crash cuts off keeps its own', async ({ app }) => {
  const taskId = await importTask(app, 'scatter.seq', scatteredTask(600))
  await app.call('runs/start', { taskId, threads: 1, ...LONG })
  await app.goto('/runs/1')
  await figure(app, 'Cost').getByText('Travel', { exact: true }).waitFor()
  await button(app, 'Cancel run').click()
  await app.page.getByRole('status').getByText('Cancelled').waitFor()
  const cancelled = await app.call('runs/get', { id: 1 })
  expect(cancelled.solution).toHaveLength(600)
  expect(await figure(app, 'Cost').innerText()).toContain(formatNumber(cancelled.best))

  await button(app, 'Continue…').click()
  await app.page.getByLabel('Seed').fill('7')
  await app.page.keyboard.press('Enter')
  await expect
    .poll(async () => (await app.call('runs/get', { id: 2 })).best, { timeout: 30_000 })
    .not.toBeNull()
  await app.restart({ crash: true })

  await app.goto('/runs')
  const interrupted = await rows(app).filter({ hasText: 'Interrupted' }).innerText()
  const continued = await app.call('runs/get', { id: 2 })
  expect(continued).toMatchObject({ seed: 7, start: cancelled.solution })
  expect(continued.best).toBeLessThanOrEqual(cancelled.best)
  expect(interrupted).toContain(formatNumber(continued.best))
  await rows(app).first().click()
  await app.page.getByRole('table', { name: 'Steps' }).waitFor()
})

test('the list filters, sorts, pairs and deletes with undo, and names stay text', async ({ app }) => {
  const name = '<img src=x onerror="alert(1)"> {{1+1}} λ'
  const small = await importTask(app, 'small.seq', scatteredTask(4))
  const large = await importTask(app, 'large.seq', scatteredTask(7))
  await app.call('tasks/rename', { id: large, name })
  for (const taskId of [large, small, large]) await runTask(app, { taskId })
  await app.call('runs/annotate', { id: 1, notes: name, tags: ['<b>x</b>'] })
  const expectRuns = (...ids) =>
    expect.poll(() => rows(app).locator('td:nth-child(2)').allInnerTexts(), PATIENCE).toEqual(ids.map(String))

  await app.goto('/runs')
  await expectRuns(3, 2, 1)
  expect(await rows(app).last().innerText()).toContain(name)
  await app.page.getByLabel('Tag', { exact: true }).selectOption('<b>x</b>')
  await expectRuns(1)
  await app.page.getByLabel('Search runs').fill('small')
  await button(app, 'Show all runs').click()
  await button(app, 'Best').click()
  await expect.poll(() => rows(app).first().innerText(), PATIENCE).toContain('small')
  await button(app, 'Run').click()
  await expectRuns(1, 2, 3)

  for (const id of [1, 3]) await app.page.getByLabel(`Select run ${id}`).check()
  await button(app, 'Delete').click()
  await expectRuns(2)
  await button(app, 'Undo').click()
  await expectRuns(1, 2, 3)
  await app.page.keyboard.press('Delete')
  await expectRuns(2)
  await app.page.keyboard.press('ControlOrMeta+z')
  await expectRuns(1, 2, 3)

  await button(app, 'Side by side').click()
  await app.page.getByText('They are equally good.').waitFor()
  await app.page.getByRole('link', { name: `Run 3: ${name}` }).click()
  await app.page.getByRole('heading', { name, exact: true }).waitFor()
  await app.page.getByRole('status').getByText('Optimal').waitFor()
  expect(await app.page.locator('main img').count()).toBe(0)

  await app.call('tasks/delete', { id: large })
  await button(app, 'Edit task').click()
  await app.page.getByText(`Added ${name} to the list of tasks.`).waitFor()
  expect(await app.call('tasks/list')).toHaveLength(2)
})

test('a page tells a proof that no solution exists, and a thinned trace, for what they are', async ({
  app,
}) => {
  const impossible = await importTask(
    app,
    'a.seq',
    scatteredTask(3, 'ProcessPrecedence:\n1;2\nMotionPrecedence:\n2;1'),
  )
  await app.goto(`/runs/${await runTask(app, { taskId: impossible })}`)
  await app.page.getByRole('heading', { name: 'No solution exists' }).waitFor()
  expect(await app.page.getByRole('list', { name: 'Conflicting rules' }).getByRole('listitem').count()).toBe(
    2,
  )

  const taskId = await importTask(app, 'b.seq', scatteredTask(3))
  const id = await runTask(app, { taskId })
  const best = await storeLongTrace(app, id, 50_000)
  await app.goto(`/runs/${id}`)
  await app.page.getByText(/Thinned to [\d,]+ of 50,000 points; the best is kept/).waitFor()
  const save = async (format) => {
    await button(app, 'Save Convergence').click()
    return (await app.saved(() => app.page.getByRole('menuitem', { name: `Save as ${format}` }).click()))
      .bytes
  }
  const lines = (await save('CSV')).toString().trim().split('\r\n')
  expect([lines.length, Number(lines.at(-1)!.split(',')[3])]).toEqual([50_001, expect.closeTo(best)])
  expect((await save('SVG')).toString()).toMatch(/^<svg/)
  expect((await save('PNG')).subarray(1, 4).toString()).toBe('PNG')
})
