import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { CellEditor } from './cell/cell-editor'
import type { App } from './support/app'

export const TUTORIAL = readFileSync(join(import.meta.dirname, '../../docs/tutorial.md'), 'utf8')

/** The tutorial's first two steps, with its own rows and numbers. */
export async function buildTutorialCell(app: App): Promise<CellEditor> {
  const editor = new CellEditor(app)
  const file = app.write('studs.csv', /```csv\n([^`]*)```/.exec(TUTORIAL)![1])
  await app.chooseFiles([file], () => editor.press('Start from a drawing or poses…'))
  await app.page.getByRole('dialog').getByText('6 of 6').waitFor()
  await editor.press('Import')
  await editor.menu('Add', 'Box')
  const numbers = /\*\*Size\*\*.*/.exec(TUTORIAL)![0].match(/\d+/g)!
  for (const [i, value] of numbers.entries())
    await editor.type(`${i < 3 ? 'Size' : 'Position'} ${'xyz'[i % 3]}`, value)
  await editor.reach('6 of 6 within reach')
  return editor
}
