// Makes the pictures of the README and the tutorial, from the built app.
import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { CellEditor } from './cell/cell-editor'
import { withApp } from './support/app'

const IMAGES = join(import.meta.dirname, '../../docs/images')
mkdirSync(IMAGES, { recursive: true })

await withApp(
  async (app) => {
    const button = (name: string) => app.page.getByRole('button', { name, exact: true })
    const shoot = async (name: string) => {
      await app.page.mouse.move(0, 0)
      await app.screenshot(join(IMAGES, `${name}.png`))
    }
    await button('Solve the example Pen drawing').waitFor()
    await shoot('start')

    await button('Solve the example Pen drawing').click()
    await button('Run again…').waitFor({ timeout: 300_000 })
    await shoot('run')

    await button('Edit task').click()
    await button('Solve with…').waitFor()
    await shoot('editor')

    await app.goto('/')
    await button('Open the example cell Drilling cell').click()
    const cell = new CellEditor(app)
    await cell.type('Work frame x', 1260)
    await cell.reach('cannot be done')
    await cell.node('Obstacles').dblclick()
    await app.page.getByRole('button', { name: /cannot be done/ }).click()
    await button('Fit the view').click()
    await shoot('cell')

    const algorithms = ['automatic', 'guided-local-search', 'tabu-search', 'genetic-algorithm'].map((id) => ({
      id,
    }))
    const spec = {
      name: 'Which method?',
      problems: [{ task: 'Pen drawing' }],
      algorithms,
      repetitions: 8,
      budget: { timeLimit: 300 },
    }
    const { id } = await app.call('experiments/start', { spec })
    while ((await app.call('experiments/get', { id })).finished < 32) await app.page.waitForTimeout(500)
    await app.goto(`/compare?experiment=${id}`)
    await app.page.getByRole('figure', { name: 'Convergence' }).waitFor()
    await shoot('compare')
  },
  { projectName: 'Examples', scale: 1.5 },
)
