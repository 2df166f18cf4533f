import { renameSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { Project } from '@main/store/project'
import { describe, expect } from 'vitest'
import { CELL } from '../shared/task/edits/sample'
import { tasksInCopyOf } from '../support/project-file'
import { Editor } from './editor/editor'
import { onElectron, test } from './support'
import type { App } from './support/app'
import { standInForPreload } from './support/preload'
import { importTask, runTask, scatteredTask } from './support/scenes'

const FORMULA = { kind: 'formula', variables: [{ name: 'x', type: 'float', min: 0, max: 1 }], minimize: 'x' }
const button = (app: App, name: string) => app.page.getByRole('button', { name, exact: true })

/** Has the project refuse every change to a table, as a full disk would. Returns the repair. */
function refuseWrites(app: App, table: string) {
  const execute = (sql: string) => {
    const project = new Project(app.project)
    project.db.exec(sql)
    project.close()
  }
  const events = ['INSERT', 'UPDATE']
  for (const event of events) {
    execute(`CREATE TRIGGER no_${event} BEFORE ${event} ON ${table} BEGIN SELECT RAISE(FAIL, 'No room'); END`)
  }
  return () => events.forEach((event) => execute(`DROP TRIGGER no_${event}`))
}

async function dismissFailure(app: App) {
  const dialog = app.page.getByRole('dialog').filter({ hasText: 'No room' })
  await dialog.getByRole('button').last().click()
  await dialog.waitFor({ state: 'detached' })
  // The page logs a fault that is not the user's.
  expect(app.errors.splice(0).join()).toContain('No room')
}

/** Reloads for real, and stays if asked. A browser puts the same question on closing. */
async function asksOnReload(app: App): Promise<boolean> {
  const { promise, resolve } = Promise.withResolvers<boolean>()
  const stay = (dialog) => dialog.dismiss().then(() => resolve(true))
  const left = () => resolve(false)
  app.page.once('dialog', stay).once('load', left)
  await app.page.evaluate(() => void setTimeout(() => location.reload()))
  return promise.finally(() => app.page.off('dialog', stay).off('load', left))
}

async function leaveFor(app: App, section: string) {
  await app.page.getByRole('navigation', { name: 'Sections' }).getByRole('link', { name: section }).click()
  await app.page.getByRole('heading', { name: section, exact: true }).waitFor()
}

// Electron's question is native, and out of a page's reach.
describe.skipIf(onElectron).for(['browser', 'desktop'])('leaving the %s window', (host) => {
  async function prepare(app: App) {
    if (host === 'browser') return
    await app.page.addInitScript(standInForPreload)
    await app.reload()
  }

  test('asks about fresh typing in the text or in a cell, which is then saved', async ({ app }) => {
    await prepare(app)
    const editor = new Editor(app)
    await app.goto(`/tasks/${await importTask(app, 'cell.seq', CELL)}`)
    await editor.cell(0, 1).click()
    await app.page.keyboard.type('Half')
    expect(await asksOnReload(app)).toBe(true)
    await editor.expectStored((task) => task.configs[0].name).toBe('Half')

    await editor.tab('Text')
    await app.page.getByRole('textbox', { name: 'Task text' }).press('ControlOrMeta+End')
    // The pause after which text is saved must not pass by itself.
    await app.page.clock.install()
    await app.page.clock.pauseAt(Date.now() + 3_600_000)
    await app.page.keyboard.type('# fresh')
    const asked = app.page.waitForEvent('dialog').then((dialog) => dialog.dismiss())
    await Promise.all([asked, app.page.evaluate('location.reload()')])
    await app.page.clock.resume()
    await editor.expectStored((task) => task.text).toContain('# fresh')
    await app.page.getByText('Saved', { exact: true }).waitFor()
    expect(await asksOnReload(app)).toBe(false)
  })

  test('asks about an experiment that is being described, until it is saved', async ({ app }) => {
    await prepare(app)
    await importTask(app, 'holes.seq', scatteredTask(4))
    await app.command('New experiment')
    await app.page.getByLabel('holes').waitFor()
    expect(await asksOnReload(app)).toBe(false)

    await app.page.getByLabel('holes').check()
    await app.page.getByLabel('Algorithm to add').selectOption('automatic')
    await button(app, 'Add algorithm').click()
    await leaveFor(app, 'Tasks')
    expect(await asksOnReload(app)).toBe(true)
    await app.command('New experiment')
    await button(app, 'Save description…').click()
    expect(await asksOnReload(app)).toBe(false)
  })
})

describe.skipIf(onElectron)('a failed save', () => {
  test('of a task stops a switch of project from any page, which saves it once it can', async ({ app }) => {
    const editor = new Editor(app)
    await editor.open('cell', CELL)
    const repair = refuseWrites(app, 'tasks')
    await editor.type(0, 1, 'Kept')
    await dismissFailure(app)
    await leaveFor(app, 'Runs')
    expect(await asksOnReload(app)).toBe(true)

    await app.command('New project…')
    await app.page.getByLabel('Name').fill('Next')
    await button(app, 'Create').click()
    const question = app.page.getByRole('dialog').filter({ hasText: 'your last edits to cell' })
    await question.getByRole('button', { name: 'Cancel' }).click()
    repair()
    await button(app, 'Create').click()
    await app.page.getByRole('banner').getByText('Next').waitFor()
    await app.page.getByRole('list', { name: 'Recent projects' }).getByRole('button').click()
    await app.page.getByRole('banner').getByText('test', { exact: true }).waitFor()
    expect((await editor.stored()).configs[0].name).toBe('Kept')
  })

  test('of a problem is there on coming back, and can be given up with one answer', async ({ app }) => {
    const { id } = await app.call('tasks/create', { name: 'Bowl', problem: FORMULA })
    const objective = app.page.getByRole('textbox', { name: 'Objective' })
    await app.goto(`/problems/${id}`)
    refuseWrites(app, 'tasks')
    await objective.fill('x^2')
    await dismissFailure(app)
    await leaveFor(app, 'Runs')
    await dismissFailure(app)
    expect(await asksOnReload(app)).toBe(true)
    await app.goto(`/problems/${id}`)
    expect(await objective.inputValue()).toBe('x^2')

    app.page.on('dialog', (dialog) => app.errors.push(`Asked again: ${dialog.type()}`))
    await app.command('New project…')
    await app.page.getByRole('dialog').getByLabel('Name').fill('Next')
    await button(app, 'Create').click()
    await button(app, 'Leave without them').click()
    await app.page.getByRole('banner').getByText('Next').waitFor()
  })

  test('of a run’s notes objects from another page, and is there on coming back', async ({ app }) => {
    const id = await runTask(app, { taskId: await importTask(app, 'cell.seq', scatteredTask(3)) })
    const openNotes = async () => {
      await app.goto(`/runs/${id}`)
      await app.page.getByRole('radio', { name: 'Notes' }).check()
      return app.page.getByRole('textbox', { name: 'Notes' })
    }
    refuseWrites(app, 'runs')
    await (await openNotes()).fill('Checked')
    await dismissFailure(app)
    await leaveFor(app, 'Tasks')
    expect(await asksOnReload(app)).toBe(true)
    expect(await (await openNotes()).inputValue()).toBe('Checked')
  })

  test('of a report’s notes objects too, also when the desktop asks', async ({ app }) => {
    await runTask(app, { taskId: await importTask(app, 'cell.seq', scatteredTask(3)) })
    await app.page.addInitScript(standInForPreload)
    await app.reload()
    await app.goto('/reports')
    const repair = refuseWrites(app, 'report_texts')
    await app.page.getByLabel('Notes').fill('Checked')
    await dismissFailure(app)
    await leaveFor(app, 'Tasks')
    expect(await asksOnReload(app)).toBe(true)
    const answer = app.page.evaluate('native.mayLeave()')
    await button(app, 'Cancel').click()
    expect(await answer).toBe(false)
    repair()
    expect(await app.page.evaluate('native.mayLeave()')).toBe(true)
    expect(await asksOnReload(app)).toBe(false)
  })
})

test.skipIf(process.platform === 'win32')(
  'the window says when its file has moved or gone, and goes on in a new one',
  async ({ app }) => {
    const editor = new Editor(app)
    const renamed = join(app.folder, '<b>line.seqw')
    const notice = (text: string) => app.page.getByRole('alert').filter({ hasText: text })
    await editor.open('cell', CELL)
    renameSync(app.project, renamed)
    await notice(`now saved to ${renamed}`).waitFor()
    await button(app, 'Dismiss').click()
    await editor.type(0, 1, 'Moved')
    await editor.expectStored((task) => task.configs[0].name).toBe('Moved')

    rmSync(renamed)
    await notice('has been deleted').waitFor()
    await editor.type(0, 1, 'Lost')
    await button(app, 'Continue in a new file').click()
    await app.page.getByRole('banner').getByText('<b>line (recovered)').waitFor()
    expect(await notice('file').count()).toBe(0)
    expect((await editor.stored()).configs[0].name).toBe('Lost')
    await app.stop()
    expect(tasksInCopyOf(join(app.folder, '<b>line (recovered).seqw'))).toEqual(['cell'])
  },
)
