import { expect } from 'vitest'
import type { App } from '../support/app'

/** The task editor's controls, by the names that a user sees. */
export class Editor {
  constructor(private readonly app: App) {}

  get page() {
    return this.app.page
  }

  get canvas() {
    return this.page.getByRole('img', { name: '2D view' })
  }

  get problems() {
    return this.page.getByRole('region', { name: 'Problems' })
  }

  async open(name: string, text: string) {
    await this.app.drop(`${name}.seq`, text)
    // A heading of the page before can hold the name too.
    await this.page.getByRole('heading', { name }).getByTitle('Rename').waitFor()
  }

  press(name: string) {
    return this.page.getByRole('button', { name, exact: true }).click()
  }

  async menu(button: string, item: string) {
    await this.press(button)
    await this.page.getByRole('menuitem', { name: item, exact: true }).click()
  }

  tab(name: string) {
    return this.page.getByRole('tab', { name }).click()
  }

  node(title: string) {
    return this.page.getByRole('treeitem').filter({ has: this.page.getByText(title, { exact: true }) })
  }

  /** Counted from 0, without the headers. */
  cell(row: number, column: number) {
    return this.page.locator(`[aria-rowindex="${row + 2}"] [aria-colindex="${column + 2}"]`)
  }

  /** A tab moves to the next cell, and the last one is entered. */
  async type(row: number, column: number, text: string) {
    await this.cell(row, column).click()
    for (const [i, value] of text.split('\t').entries()) {
      if (i > 0) await this.page.keyboard.press('Tab')
      await this.page.keyboard.type(value)
    }
    await this.page.keyboard.press('Enter')
  }

  /** Through the real clipboard, as from another program. */
  async paste(text: string) {
    await this.page.evaluate((text) => navigator.clipboard.writeText(text), text)
    await this.page.keyboard.press('ControlOrMeta+V')
  }

  /** What the project file holds for the only task. */
  async stored() {
    const [{ id }] = await this.app.call('tasks/list')
    const { problem, text, draft } = await this.app.call('tasks/get', { id })
    return { ...problem.task, text, draft }
  }

  expectStored<T>(part: (task: any) => T) {
    return expect.poll(async () => part(await this.stored()), PATIENCE)
  }

  /** Solves by the button, and gives the finished run. */
  async solve() {
    await this.press('Solve')
    await this.page.waitForURL(/runs\/\d+/)
    const run = () => this.app.call('runs/get', { id: Number(/\d+$/.exec(this.page.url())![0]) })
    await expect.poll(async () => (await run()).status, PATIENCE).toBe('finished')
    return run()
  }
}

export const PATIENCE = { timeout: 30_000 }
