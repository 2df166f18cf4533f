import { expect, test } from 'vitest'
import { writeReport } from '@main/reports/write-report'
import { formatNumber } from '@shared/display'
import { startApp } from '../../support/app'
import { walledSpec } from '../cell-project'
import { headingsOf, pagesOf, parseCsv, textOf } from './support'

async function solved(problem) {
  const { app, call, runEnded } = await startApp({ threads: 1 })
  const { id: taskId } = await call('tasks/create', { name: 'Walled', problem })
  const run = await runEnded((await call('runs/start', { taskId, budget: { evaluations: 2000 } })).id)
  return { project: app.project, run, subject: { kind: 'run', id: run.id } }
}

test("a cell's report tells the cycle time, what it leaves out, and where the time goes", async () => {
  const { project, run, subject } = await solved(walledSpec())
  const html = await textOf(project, { subject }, 'html')
  expect(headingsOf(html)).toEqual([
    'Result',
    'Path',
    'Cell',
    'Where the time goes',
    'Timeline',
    'Bound and convergence',
    'Settings',
    'Operations',
  ])
  expect(html).toContain(`The cycle of 4 operations takes ${formatNumber(run.best)} s.`)
  expect(html).toMatch(
    /Closest approach.*and Wall.*1, adding.*Skipped operations.*Far &lt;b&gt;off.*too far/s,
  )
  expect(html).toContain('seqwright solve CELL')
  expect(html).not.toMatch(/NaN|Infinity|undefined/)

  const rows = parseCsv(await textOf(project, { subject }, 'csv'))
  expect(rows.map(({ name }) => name).sort()).toEqual([
    'Left 1',
    'Left 2',
    'Return home',
    'Right 1',
    'Right 2',
  ])
  expect(rows.map(({ dwell }) => dwell)).toEqual([0.5, 0.5, 0.5, 0.5, 0])
  expect(rows.reduce((sum, row) => sum + row.travel + row.work + row.dwell, 0)).toBeCloseTo(run.best, 6)
  expect(rows.at(-1).total).toBeCloseTo(run.best, 6)
  const crossing = rows.findIndex(({ name }) => name[0] !== rows[0].name[0])
  expect(rows[crossing].via_points).toBe(1)
  expect(pagesOf((await writeReport(project, { subject }, 'pdf')).content)).toBeGreaterThan(1)
})

test('where nothing can be done, the report gives each reason', async () => {
  const problem = walledSpec()
  problem.cell.workFrame = [3000, 0, 0, 0, 0, 0]
  const { project, subject } = await solved(problem)
  const html = await textOf(project, { subject }, 'html')
  expect(html).toContain('None of the operations can be done.')
  expect(html.match(/too far/g)).toHaveLength(5)
})
