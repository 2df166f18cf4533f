import { expect } from 'vitest'
import { test } from './support'
import { importTask, runTask, scatteredTask } from './support/scenes'

const button = (app, name) => app.page.getByRole('button', { name, exact: true })
const QUICK = { budget: { evaluations: 20_000 } }

test('Run again names its revision, and offers the edited task', async ({ app }) => {
  const taskId = await importTask(app, 'holes.seq', scatteredTask(5, '#@ Units: mm'))
  await runTask(app, { taskId, ...QUICK })
  await app.goto('/runs/1')
  await button(app, 'Run again…').click()
  await app.page.getByText('Solves revision 1, which is the task as it is now.').waitFor()
  await button(app, 'Cancel').click()

  const { problem } = await app.call('tasks/get', { id: taskId })
  await app.call('tasks/save', {
    id: taskId,
    problem: { ...problem, task: { ...problem.task, cyclic: true } },
    text: null,
    draft: false,
  })
  await button(app, 'Run again…').click()
  expect(await app.page.getByLabel('Solve revision 1, as this run saw it').isChecked()).toBe(true)
  await app.page.getByLabel('Solve the task as it is now').check()
  await button(app, 'Start run').click()
  await app.page.getByText('Run 2', { exact: true }).first().waitFor()
  expect((await app.call('runs/get', { id: 2 })).revisionNumber).toBe(2)

  await app.goto('/')
  await app.page.getByRole('link', { name: /^holes rev\. 2 · Automatic [\d,.]+ mm$/ }).waitFor()
  await app.goto('/runs')
  await expect.poll(() => app.page.getByRole('cell', { name: /^[\d,.]+ mm$/ }).count()).toBe(2)
})

test('a task that is relabelled for another arm says so, and becomes a cell', async ({ app }) => {
  const file = { name: 'a.csv', base64: btoa('x,y,z\n400,0,200\n450,100,200') }
  const { id } = await app.call('import/create', {
    file,
    name: 'Poses',
    settings: { robot: 'ur5e', maxConfigurations: 1 },
  })
  await app.goto(`/tasks/${id}`)
  await app.page.getByRole('tab', { name: 'Text' }).click()
  await app.page.locator('.cm-line', { hasText: 'Robot: UR5e' }).click()
  for (const key of ['End', 'Backspace', 'Backspace']) await app.page.keyboard.press(key)
  await app.page.keyboard.insertText('10e')
  await app.page.getByRole('alert').getByText('computed for another set-up (the UR5e)').waitFor()
  await button(app, 'Solve').click()
  await button(app, 'Run again…').waitFor()
  await button(app, 'Make a cell of the task').click()
  await app.page.getByText('2 of 2 within reach').waitFor()
  expect((await app.call('tasks/get', { id: id + 1 })).problem.cell.robot.model).toBe('ur10e')
})

test('five algorithms fit the experiment grid, with the unit beside the problem', async ({ app }) => {
  await importTask(app, 'holes.seq', scatteredTask(5, '#@ Units: mm'))
  const ids = ['automatic', 'greedy-descent', 'tabu-search', 'simulated-annealing', 'guided-local-search']
  const spec = {
    name: 'Five',
    problems: [{ task: 'holes' }],
    algorithms: ids.map((id) => ({ id })),
    repetitions: 1,
    ...QUICK,
  }
  await app.goto(`/experiments/${(await app.call('experiments/start', { spec })).id}`)
  await app.page.getByText('(mm)').waitFor()
  const { x, width } = (await app.page.locator('th').last().boundingBox())!
  expect(x + width).toBeLessThanOrEqual(app.page.viewportSize()?.width ?? 1280)
})
