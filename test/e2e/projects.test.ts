import { menusSchema } from '@shared/api/menu'
import Sqlite from 'better-sqlite3'
import { expect } from 'vitest'
import { onElectron, test } from './support'
import { standInForPreload } from './support/preload'
import { importTask, scatteredTask } from './support/scenes'

const expectProject = (app, name) => app.page.getByRole('banner').getByText(name, { exact: true }).waitFor()

test('dropped files are opened or refused in plain words, and a copy of the project holds them', async ({
  app,
}) => {
  await app.drop('photo.jpeg', 'not a task')
  await app.page.getByRole('dialog', { name: 'photo.jpeg could not be opened' }).getByText('.seqw').waitFor()
  await app.page.keyboard.press('Escape')
  await app.drop('Cell 4.SEQ', scatteredTask(3))
  await app.page.waitForURL(/#\/tasks\/1/)

  const copy = await app.saved(() => app.command('Save a copy of the project…'))
  await app.call('tasks/delete', { id: 1 })
  await app.chooseFiles([app.write('spare.seqw', copy.bytes)], () => app.command('Open project…'))
  await app.page
    .getByRole('banner')
    .getByText(/^spare/)
    .waitFor()
  expect(await app.call('tasks/list')).toMatchObject([{ name: 'Cell 4' }])

  await app.page.getByRole('list', { name: 'Recent projects' }).getByRole('button', { name: /^test/ }).click()
  await expectProject(app, 'test')
  expect(await app.call('tasks/list')).toEqual([])
})

// Electron's menus and its dialog for a new project are native, and out of a page's reach.
test.skipIf(onElectron)(
  'the menus, the palette and the shortcuts work by keyboard alone',
  async ({ app }) => {
    const { keyboard } = app.page
    await app.page.getByRole('menuitem', { name: 'View' }).press('Enter')
    await app.page.getByRole('menuitem', { name: 'Find a command…' }).waitFor()
    await keyboard.press('ArrowDown')
    await keyboard.press('Enter')
    await app.page.getByRole('combobox', { name: 'Find a command' }).pressSequentially('dark')
    await keyboard.press('Enter')

    await keyboard.press('ControlOrMeta+k')
    await app.page.getByRole('combobox', { name: 'Find a command' }).pressSequentially('new proj')
    await keyboard.press('Enter')
    await app.page.locator('[role=dialog] input:focus').and(app.page.getByLabel('Name')).waitFor()
    await keyboard.type('Line 2')
    await keyboard.press('Enter')
    await expectProject(app, 'Line 2')
    expect(await app.page.evaluate(() => document.documentElement.style.colorScheme)).toBe('dark')
  },
)

test.skipIf(onElectron)(
  'on a desktop, the commands and files go through its menus and dialogs',
  async ({ app }) => {
    const { page } = app
    await page.addInitScript(standInForPreload)
    await page.reload()
    await page.waitForFunction(() => (window as any).native.open)
    const file = { name: 'cell.seq', base64: btoa(scatteredTask(3)) }
    await page.evaluate((file) => (window as any).native.open([file]), file)
    await page.getByRole('button', { name: 'Solve', exact: true }).waitFor()
    expect(await page.getByRole('menubar').count()).toBe(0)

    const items = menusSchema
      .parse(await page.evaluate('native.menus'))
      .flatMap(({ groups }) => groups.flat())
    const item = (label) => items.find((known) => known.label === label)!
    expect(item('Solve')).toMatchObject({ accelerator: 'CmdOrCtrl+Enter', enabled: true })
    await page.evaluate((id) => (window as any).native.choose(id), item('Export as .seq').id)
    const saved = await (await page.waitForFunction(() => (window as any).native.saved)).jsonValue()
    expect(atob(saved.base64)).toContain('ProcessHierarchy')
  },
)

test.skipIf(onElectron)('the page reads nothing before it hears of changes', async ({ app }) => {
  const { page } = app
  const order: string[] = []
  const { promise: released, resolve: release } = Promise.withResolvers<void>()
  await app.goto('/tasks')
  await page.getByRole('heading', { name: 'Tasks', exact: true }).waitFor()
  await page.route('**/api/events', async (route) => {
    await released
    order.push('events')
    await route.continue()
  })
  page.once('framenavigated', () =>
    page.on('request', (request) => request.url().includes('api/call/') && order.push('call')),
  )
  await app.reload()
  await importTask(app, 'meanwhile.seq', scatteredTask(3))
  release()
  await page.getByRole('link', { name: 'meanwhile' }).waitFor()
  expect(order.slice(0, 2)).toEqual(['events', 'call'])
})

test('a bar says what the window is waiting for while the project is locked', async ({ app }) => {
  const other = new Sqlite(app.project).exec('BEGIN IMMEDIATE')
  await app.page.getByRole('button', { name: /Pen drawing/ }).click()
  const bar = app.page.getByText('Waiting for another program to unlock the project.')
  await bar.waitFor()
  other.exec('COMMIT').close()
  await bar.waitFor({ state: 'detached' })
  await expect.poll(async () => (await app.call('tasks/list')).length, { timeout: 30_000 }).toBe(1)
})
