import { zipSync } from 'fflate'
import { expect } from 'vitest'
import { cocoFiles, encode } from '../worker/compare/logs'
import { test } from './support'

const SPEC = {
  name: 'Sphere',
  problems: [{ suite: 'bbob', functions: [1], dimensions: [2] }],
  algorithms: [{ id: 'random-search' }, { id: 'mayfly' }],
  repetitions: 6,
  budget: { evaluations: 1500 },
  behaviour: true,
}

test('an experiment is compared, joined by imported logs, saved and opened again', async ({ app }) => {
  const { page } = app
  const { id } = await app.call('experiments/start', { spec: SPEC })
  await expect
    .poll(async () => (await app.call('experiments/get', { id })).finished, { timeout: 40_000 })
    .toBe(12)
  await app.goto(`/compare?experiment=${id}`)
  const verdict = (text: string | RegExp) =>
    page.getByRole('region', { name: 'Verdict' }).getByText(text).waitFor()
  await verdict(/Mayfly.* is ahead of Random search.*6 runs each are enough to tell/)

  const csv = await app.saved(async () => {
    await page.getByRole('button', { name: 'Save Final distance' }).click()
    await page.getByText('Save as CSV').click()
  })
  expect(csv.bytes.toString().trim().split('\n')).toHaveLength(13)

  const picture = (format: string) =>
    app.saved(async () => {
      await page.getByRole('button', { name: 'Save Convergence' }).click()
      await page.getByText(`Save as ${format}`).filter({ visible: true }).last().click()
    })
  expect((await picture('SVG')).bytes.toString()).toMatch(/^<svg[^]*>Evaluations<[^]*>Mayfly[^<]*</)
  const { bytes: png } = await picture('PNG')
  expect(png.toString('latin1', 1, 4)).toBe('PNG')
  expect(png.length).toBeGreaterThan(20_000)

  await page.getByRole('tab', { name: 'Results' }).focus()
  for (const figure of [
    'Runtime distribution',
    'Difference in attainment',
    null,
    'Interaction network',
    'Pairwise wins',
  ]) {
    await page.keyboard.press('ArrowRight')
    if (figure) await page.getByRole('figure', { name: figure }).waitFor()
  }

  const wins = page.getByRole('figure', { name: 'Pairwise wins' })
  await wins.locator('.echarts').click({ position: { x: (await wins.boundingBox())!.width - 60, y: 50 } })
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /Random search/ })
    .waitFor()
  await page.keyboard.press('Escape')

  await page.getByRole('tab', { name: 'Measures' }).click()
  await page.getByRole('table', { name: 'By target' }).getByRole('rowheader', { name: 'mayfly' }).waitFor()

  await page.getByRole('tab', { name: 'Attainment' }).click()
  await page.getByRole('figure', { name: 'Attainment of mayfly' }).click()
  await page.waitForURL(/#\/runs\/\d+$/)
  expect((await app.call('runs/get', { id: Number(page.url().split('/').at(-1)) })).algorithm).toBe('mayfly')

  const name = '<img src=x> "fast"'
  await app.drop(
    'rival.zip',
    zipSync(
      encode(
        cocoFiles(
          [
            [
              [1, 9],
              [5, 0],
            ],
          ],
          { name },
        ),
      ),
    ),
  )
  await verdict(`${name} is ahead of mayfly`)
  await page.getByRole('figure', { name: `Attainment of ${name}` }).click()
  await page.getByRole('dialog').getByText('f1.dat, line 1').waitFor()
  await page.keyboard.press('Escape')

  await page.getByLabel('Budget').fill('100')
  await page.keyboard.press('Enter')
  await verdict('Within 100 evaluations')
  await page.getByRole('button', { name: 'Save…' }).click()
  await page.getByRole('dialog').getByLabel('Name').fill('Short runs')
  await page.keyboard.press('Enter')
  await page.getByRole('heading', { name: 'Short runs' }).waitFor()

  await page.reload()
  await verdict('Within 1,500 evaluations')
  await page.getByRole('button', { name: 'Short runs', exact: true }).click()
  await verdict(`Within 100 evaluations, ${name}`)
})
