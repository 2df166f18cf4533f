// How soon reach is coloured again after the part has moved, and the longest that a large cell blocks the window.
import type { Cell } from '@shared/cell/model'
import { CellEditor } from '../e2e/cell/cell-editor'
import { withApp } from '../e2e/support/app'
import { longestBlock } from './longest-block'

/** Holes in a plate of 500 × 400 mm beside a clamp, so that some are too far and some collide. */
function plate(count: number): Cell {
  const columns = Math.ceil(Math.sqrt(count))
  return {
    robot: { model: 'ur5e', home: [0, -90, -90, -90, 90, 0] },
    tools: [
      {
        name: 'Drill',
        tcp: [0, 0, 120, 0, 0, 0],
        shapes: [{ cylinder: { radius: 10, length: 120 }, at: [0, 0, 60, 0, 0, 0] }],
      },
    ],
    obstacles: [
      { name: 'Table', box: [2400, 2400, 40], at: [0, 0, -20, 0, 0, 0] },
      { name: 'Plate', box: [500, 400, 20], at: [250, 200, 10, 0, 0, 0], on: 'work' },
      { name: 'Clamp', box: [60, 60, 150], at: [100, -35, 75, 0, 0, 0], on: 'work' },
    ],
    workFrame: [300, -200, 0, 0, 0, 0],
    recipes: [{ name: 'Bore', approach: 20, depth: 5, spinSteps: 8, touches: ['Plate'] }],
    operations: Array.from({ length: count }, (_, i) => ({
      name: `Hole ${i + 1}`,
      recipe: 'Bore',
      point: [(500 * (i % columns)) / columns, (400 * Math.floor(i / columns)) / columns, 20, 180, 0, 0],
    })),
  }
}

/** A binary STL of a rippled sheet of 300 × 300 mm. */
function sheet(side: number): Buffer {
  const bytes = Buffer.alloc(84 + 100 * side * side)
  bytes.writeUInt32LE(2 * side * side, 80)
  let at = 84
  for (let i = 0; i < side; i++) {
    for (let j = 0; j < side; j++) {
      for (const corners of [
        [0, 1, 3],
        [0, 3, 2],
      ]) {
        at += 12
        for (const corner of corners) {
          const [x, y] = [i + (corner & 1), j + (corner >> 1)].map((step) => (300 * step) / side)
          for (const value of [x - 500, y, 20 + 5 * Math.sin(x / 9) * Math.sin(y / 9)])
            at = bytes.writeFloatLE(value, at)
        }
        at += 2
      }
    }
  }
  return bytes
}

await withApp(async (app) => {
  const { page } = app
  const editor = new CellEditor(app)
  const row = (what: string, measured: string, target = '') =>
    console.log(`| ${what} | ${measured} | ${target} |`)
  page.setDefaultTimeout(180_000)
  console.log('| Cell editor | Measured | Target |\n|---|---|---|')

  /** From the keystroke to the new answer in the page, by the page's own clock. */
  async function recolour(x: number) {
    await page.evaluate(`window.recoloured = new Promise((done) => {
      const status = document.querySelector('[aria-label=Reach]')
      addEventListener('input', ({ timeStamp }) => {
        new MutationObserver(() => status.ariaBusy === 'false' && done(performance.now() - timeStamp))
          .observe(status, { attributes: true })
      }, { capture: true, once: true })
    }), undefined`)
    await editor.type('Work frame x', x)
    return page.evaluate<number>('window.recoloured')
  }

  await editor.open('Plate', plate(250))
  await editor.reach('250')
  const times = []
  for (const x of [340, 380, 420, 460, 320]) times.push(await recolour(x))
  const [, , median, , slowest] = times.sort((a, b) => a - b).map(Math.round)
  row(
    'Move the part, until 250 operations are coloured again',
    `${median} ms, at most ${slowest} ms`,
    'under 1,000 ms',
  )

  await app.goto('/cells')
  await editor.open('Large plate', plate(5000))
  await editor.reach('5,000')
  row('The same for 5,000 operations', `${Math.round(await recolour(340))} ms`)
  row('Move 5,000 operations: longest block', await longestBlock(page, () => recolour(380)), 'under 100 ms')

  const file = app.write('sheet.stl', sheet(500))
  const adding = await longestBlock(page, async () => {
    await app.chooseFiles([file], () => editor.menu('Add', 'Fixture from a file…'))
    await editor.properties.getByText('500,000 triangles').waitFor()
    await editor.drawn()
  })
  row('Add a mesh of 500,000 triangles: longest block', adding)
})
