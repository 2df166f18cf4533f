import { expect } from 'vitest'
import { interpret, movesOf } from '../shared/programs/interpreters'
import { dxf } from '../shared/import/support'
import { test } from './support'
import type { App } from './support/app'
import { runTask } from './support/scenes'

const dialogOf = (app: App) => app.page.getByRole('dialog')
const shows = (app: App, text: string | RegExp) => dialogOf(app).getByText(text).first().waitFor()

/** Confirms the import dialog, solves the new task and opens its export dialog. */
async function importAndSolve(app: App) {
  await dialogOf(app).getByRole('button', { name: 'Import', exact: true }).click()
  await app.page.waitForURL(/tasks\/\d+/)
  const [task] = await app.call('tasks/list')
  await app.goto(`/runs/${await runTask(app, { taskId: task.id, budget: { evaluations: 2000 } })}`)
}

async function openExport(app: App) {
  await app.page.getByRole('button', { name: 'Export', exact: true }).click()
  await app.page.getByText('Robot program, G-code or waypoints…').click()
  await shows(app, 'A task is not checked for collisions. Verify')
}

async function save(app: App, extension: string) {
  const { name, bytes } = await app.saved(() => dialogOf(app).getByRole('button', { name: 'Save' }).click())
  return { name, run: interpret(extension, { text: bytes.toString(), more: [] }) }
}

test('a drawing goes from a drop to G-code that cuts the hole first', async ({ app }) => {
  await app.drop(
    'plate.dxf',
    dxf(['LWPOLYLINE 70:1 10:0 20:0 10:4 20:0 10:4 20:2 10:0 20:2', 'CIRCLE 10:2 20:1 40:0.5', 'TEXT 1:a']),
  )
  await shows(app, 'mm, assumed')
  await shows(app, '1 × TEXT')
  await dialogOf(app).getByLabel('Units').selectOption('inch')
  await shows(app, '101.6 × 50.8 mm')
  await importAndSolve(app)

  await openExport(app)
  await dialogOf(app).getByLabel('Depth').fill('2')
  await shows(app, /depth 2 mm/)
  const { name, run } = await save(app, 'nc')
  const cuts = movesOf(run)
    .map(({ to }) => to.origin)
    .filter(([, , z]) => z === -2)
  expect(name).toBe('plate.nc')
  expect(Math.hypot(cuts[0][0] - 50.8, cuts[0][1] - 25.4)).toBeCloseTo(12.7, 1)
  expect(cuts.slice(-12)).toContainEqual([101.6, 50.8, -2])
})

test('the findings are marked on the drawing, for a task and for a cell', async ({ app }) => {
  const sides = [
    '0 20:0 11:60 21:0',
    '60 20:0.5 11:60 21:40',
    '60 20:40 11:0 21:40',
    '0 20:40 11:0 21:0',
    '0 20:40 11:0 21:0',
  ]
  await app.drop(
    'plate.unknown',
    dxf([...sides.map((side) => `LINE 10:${side}`), 'LINE 6:CENTER 10:5 20:20 11:55 21:20']),
  )
  const legend = dialogOf(app).getByRole('list', { name: 'Marked in the drawing' })
  const marked = async () => (await legend.getByRole('listitem').allInnerTexts()).map((text) => text.trim())
  await shows(app, 'Two ends lie 0.5 mm apart')
  expect(await marked()).toEqual(['Skipped (1)', 'Drawn twice (1)', 'Gap (1)'])
  await dialogOf(app).getByRole('radio', { name: 'A cell' }).check()
  await dialogOf(app).getByRole('radio', { name: 'Findings' }).waitFor()
  await dialogOf(app).getByLabel('Join ends within').fill('1')
  await shows(app, '1 closed contour')
  expect(await marked()).toEqual(['Skipped (1)', 'Drawn twice (1)'])
})

test('poses go from a table to an arm that plays them, and to its own language only', async ({ app }) => {
  await app.drop(
    'poses.csv',
    'name;x;y;height\n<img src=x onerror=alert(1)>;400;0;300\nfar;4000;0;300\nb;400;200;100',
  )
  await dialogOf(app).getByLabel('Column height').selectOption('z')
  await dialogOf(app).getByLabel('Arm', { exact: true }).selectOption({ label: 'UR5e' })
  await shows(app, 'it is unreachable (row 3)')
  await importAndSolve(app)

  const arm = app.page.getByRole('img', { name: /The UR5e and its path/ })
  const slider = app.page.getByLabel('Position in the sequence')
  await slider.fill('0')
  const atStart = await arm.textContent()
  await slider.fill('1000')
  await arm.filter({ hasNotText: atStart! }).waitFor()

  await openExport(app)
  await dialogOf(app).getByLabel('Format').selectOption({ label: 'KUKA KRL (.src)' })
  await shows(app, 'is for arms by KUKA')
  expect(await dialogOf(app).getByRole('button', { name: 'Save' }).isDisabled()).toBe(true)
  await dialogOf(app).getByLabel('Format').selectOption({ label: 'URScript (.script)' })
  const { run } = await save(app, 'script')
  expect(run.steps.filter(({ kind }) => kind === 'joint')).toHaveLength(2)
})
