// Makes the pictures of the README and the tutorial, from the built app.
import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { withApp } from './support/app'
import { buildTutorialCell } from './tutorial-cell'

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

    const cell = await buildTutorialCell(app)
    await button('Fit the view').click()
    await shoot('cell')
    const solve = async (name: string) => {
      await cell.press('Solve')
      await app.page.getByText('Of the cycle time').waitFor({ timeout: 300_000 })
      await cell.drawn()
      await shoot(name)
    }
    await solve('run')

    await app.goto('/')
    await button('Open the example cell Drilling cell').click()
    await solve('cycle')

    await app.goto('/')
    await button('Solve the example Pen drawing').click()
    await button('Edit task').click()
    await button('Solve with…').waitFor()
    await shoot('editor')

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
