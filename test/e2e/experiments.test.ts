import { unzipSync } from 'fflate'
import { expect } from 'vitest'
import { test } from './support'
import { importTask, scatteredTask } from './support/scenes'

const button = (app, name) => app.page.getByRole('button', { name, exact: true })

test('an experiment is set up, previewed, run, extended and exported', async ({ app }) => {
  const { page } = app
  await importTask(app, 'holes.seq', scatteredTask(6))
  await app.command('New experiment')
  await page.getByLabel('holes').check()
  expect(await page.getByLabel('Time limit').inputValue()).toBe('1')
  await button(app, 'Add BBOB functions').click()
  await page.getByLabel('Functions', { exact: true }).fill('1, 8')
  for (const id of ['automatic', 'mayfly']) {
    await page.getByLabel('Algorithm to add').selectOption(id)
    await button(app, 'Add algorithm').click()
  }
  await page.getByRole('group', { name: 'Mayfly' }).getByRole('button', { name: 'Parameters' }).click()
  await page.getByLabel('Gravity', { exact: true }).fill('0.4, heavy')
  await page.getByText('gravity cannot be "heavy"').waitFor()
  expect(await button(app, 'Start experiment').isDisabled()).toBe(true)
  await page.getByLabel('Gravity', { exact: true }).fill('0.4, 0.5')
  await page.getByLabel('Evaluations', { exact: true }).fill('300')
  await page.getByLabel('Time limit').fill('')
  await page.getByLabel('Repetitions').fill('2')
  await page.getByRole('heading', { name: 'Logging' }).click()
  await page.getByLabel('Log the behaviour').check()
  await page.getByText('14 runs', { exact: true }).waitFor()
  await page.getByText(/Takes .* thread|How long it takes/).waitFor()
  await button(app, 'Start experiment').click()
  await page.getByText('14 of 14 runs finished').waitFor()

  await button(app, 'More').click()
  await page.getByText('Add repetitions…').click()
  await page.getByLabel('More repetitions').fill('1')
  await button(app, 'Add repetitions').click()
  await page.getByText('21 of 21 runs finished').waitFor()
  await expect.poll(() => page.getByText('3/3').count(), { timeout: 30_000 }).toBe(7)

  await button(app, 'More').click()
  await page.getByText('Export logs…').click()
  await page.getByRole('radio', { name: /^Behaviour/ }).check()
  const { name, bytes } = await app.saved(() => button(app, 'Export').click())
  expect(name).toBe('Experiment 1 behaviour.zip')
  expect(Object.keys(unzipSync(bytes)).filter((path) => path.endsWith('stn.csv'))).toHaveLength(18)
})

test('a dropped description can be paused and resumed, even after a crash', async ({ app }) => {
  const problems = [{ suite: 'bbob', functions: [24], dimensions: [10] }]
  const spec = {
    name: '<b>long</b>',
    problems,
    algorithms: [{ id: 'random-search' }],
    repetitions: 1e5,
    budget: { evaluations: 10_000 },
  }
  const shows = (status) => app.page.getByRole('status').getByText(status, { exact: true }).waitFor()
  await app.drop('long.json', JSON.stringify(spec))
  await app.page.getByText('100,000 runs').waitFor()
  await button(app, 'Start experiment').click()
  await app.page.getByText(/about .* left/).waitFor()
  await button(app, 'Pause').click()
  await shows('Paused')
  await button(app, 'Resume').click()
  await shows('Running')

  await app.restart({ crash: true })
  await app.goto('/experiments')
  await app.page.getByRole('link', { name: spec.name }).click()
  await shows('Interrupted')
  await button(app, 'Resume').click()
  await button(app, 'Cancel').click()
  await shows('Cancelled')
})
