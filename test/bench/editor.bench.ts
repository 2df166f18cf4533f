// Opening a task of 4,000 strokes, and the longest that each kind of edit blocks the window.
import { readFileSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { join } from 'node:path'
import type { Page } from 'playwright-core'
import { withApp } from '../e2e/support/app'
import { DATA } from '../support/reference-data'
import { longestBlock } from './longest-block'

const NAME = 'CelticLaser_Contour_4K'
const text = readFileSync(join(DATA, 'proseqqo/tasks', `${NAME}.seq`))

/** The button that proves that an action hit its mark. */
const PROOFS = {
  'Select and drag half the points': 'Undo: move',
  'Edit a cell': 'Undo: edit configurations',
  'Delete a process, and undo all': 'Redo: move',
  'Show the text and type': 'Redo: edit text',
}

/** By the mouse and keys alone, since Playwright's own search for an element also runs in the page. */
async function actionsOn(page: Page) {
  const { mouse, keyboard } = page
  const middleOf = async (locator) => {
    const { x, y, width, height } = await locator.boundingBox()
    return [x + width / 2, y + height / 2] as const
  }
  const tab = (name: string) => middleOf(page.getByRole('tab', { name }))
  const [tables, precedences, source] = [
    await tab('Configurations'),
    await tab('Precedences'),
    await tab('Text'),
  ]
  const [x, y] = await middleOf(page.getByRole('img', { name: '2D view' }))
  const cell = await middleOf(page.getByRole('gridcell').nth(7))
  const process = await middleOf(page.getByRole('treeitem').nth(5))

  async function drag(from: readonly [number, number], dx: number, dy: number) {
    await mouse.move(...from)
    await mouse.down()
    await mouse.move(from[0] + dx, from[1] + dy, { steps: 6 })
    await mouse.up()
  }
  const keys = async (...all: string[]) => {
    for (const key of all) await keyboard.press(key)
  }
  return {
    async 'Pan and zoom'() {
      await drag([x - 400, y], 60, 30)
      for (const delta of [-300, -300, 600]) await mouse.wheel(0, delta)
      await keys('0')
    },
    async 'Select and drag half the points'() {
      await keyboard.down('Shift')
      await drag([x - 400, y - 170], 800, 170)
      await keyboard.up('Shift')
      // The tip of the figure, at the top of the fitted view.
      await drag([x, y - 148], 20, 10)
    },
    async 'Edit a cell'() {
      await mouse.click(...cell)
      await keys('7', 'Enter')
    },
    async 'Delete a process, and undo all'() {
      await mouse.click(...process)
      await keys('Delete', ...Array(3).fill('ControlOrMeta+Z'))
    },
    'Show the precedences': () => mouse.click(...precedences),
    async 'Show the text and type'() {
      await mouse.click(...source)
      await page.waitForSelector('.cm-content')
      await mouse.click(cell[0] + 300, cell[1])
      await keyboard.type(' # a')
      await page.waitForSelector('[aria-label="Undo: edit text"]')
      await keys('ControlOrMeta+Z')
      await mouse.click(...tables)
    },
  }
}

await withApp(async (app) => {
  const { page } = app
  console.log('| Task editor | Measured | Target |\n|---|---|---|')
  await page.evaluate(`addEventListener('drop', () => performance.mark('drop'), true)`)
  await app.drop(`${NAME}.seq`, text)
  await page.waitForFunction(() => document.querySelector('[role=gridcell]'))
  await page.evaluate('new Promise((done) => requestAnimationFrame(() => setTimeout(done)))')
  const opening = await page.evaluate<number>(`performance.measure('open', 'drop').duration`)
  console.log(`| Import and open ${NAME}.seq | ${Math.round(opening)} ms | under 1,000 ms |`)

  const actions = Object.entries(await actionsOn(page))
  const report = async (note: string) => {
    for (const [title, action] of actions) {
      console.log(`| ${title}${note}: longest block | ${await longestBlock(page, action)} | under 100 ms |`)
      if (title in PROOFS) await page.waitForSelector(`[aria-label="${PROOFS[title]}"]`)
    }
  }
  await report('')

  const threads = availableParallelism()
  const settings = { algorithm: 'automatic', threads, budget: { timeLimit: 600_000 } }
  const { id } = await app.call('runs/start', { taskId: 1, ...settings })
  await report(`, while ${threads} threads solve`)
  const { status } = await app.call('runs/get', { id })
  if (status !== 'running') throw new Error(`The run was ${status} before the measuring ended.`)
  await app.call('runs/cancel', { ids: [id] })
})
