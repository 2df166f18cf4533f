import type { Cell } from '@shared/cell/model'
import type { App } from '../support/app'

/** The cell editor's controls, by the names that a user sees. */
export class CellEditor {
  constructor(private readonly app: App) {}

  get page() {
    return this.app.page
  }

  get canvas() {
    return this.page.getByRole('main').getByRole('img', { name: 'The cell.' })
  }

  get properties() {
    return this.page.getByRole('complementary', { name: 'Properties' })
  }

  async open(name: string, cell: Cell) {
    await this.app.drop(`${name}.cell.json`, JSON.stringify(cell))
    await this.drawn()
  }

  drawn() {
    return this.page.locator('main [role=img][aria-busy=false]').waitFor()
  }

  press(name: string) {
    return this.page.getByRole('button', { name, exact: true }).click()
  }

  async menu(button: string, item: string) {
    await this.press(button)
    await this.page.getByRole('menuitem', { name: item, exact: true }).click()
  }

  node(title: string) {
    return this.page
      .getByRole('treeitem')
      .filter({ has: this.page.locator('.title').getByText(title, { exact: true }) })
  }

  field(label: string) {
    return this.properties.getByLabel(label, { exact: true })
  }

  async type(label: string, value: string | number) {
    await this.field(label).fill(String(value))
    await this.field(label).press('Enter')
  }

  /** Waits until the reach of the cell as it is now reads so. */
  reach(text: string | RegExp) {
    return this.page.locator('[aria-label=Reach][aria-busy=false]').filter({ hasText: text }).waitFor()
  }

  /** Of the first cell of the project, once all is saved. */
  async stored(): Promise<{ cell: Cell; files: Record<string, string> }> {
    await this.page.getByText('Saved', { exact: true }).waitFor()
    return (await this.app.call('tasks/get', { id: 1 })).problem
  }
}
