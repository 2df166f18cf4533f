import { expect, test } from 'vitest'
import { writeReport } from '@main/reports/write-report'
import { formatNumber, formatPercent } from '@shared/display'
import { startApp } from '../../support/app'
import { walledSpec } from '../cell-project'
import { headingsOf, pagesOf, parseCsv, textOf } from './support'

async function solved(problem, evaluations = 2000) {
  const { app, call, runEnded } = await startApp({ threads: 1 })
  const { id: taskId } = await call('tasks/create', { name: 'Walled', problem })
  const run = await runEnded((await call('runs/start', { taskId, budget: { evaluations } })).id)
  return { call, runEnded, project: app.project, run, subject: { kind: 'run', id: run.id } }
}

test("a cell's report tells the cycle time, what it leaves out, and where the time goes", async () => {
  const { project, run, subject, call } = await solved(walledSpec())
  const html = await textOf(project, { subject }, 'html')
  expect(headingsOf(html)).toEqual([
    'Summary',
    'Result',
    'Path',
    'Cell',
    'Where the time goes',
    'Timeline',
    'Bound and convergence',
    'Settings',
    'Operations',
  ])
  const listedTime = await call('cells/listed-time', { id: run.id })
  expect(html).toContain(
    `The cycle of 4 operations takes ${formatNumber(run.best, 4)} s, ${formatPercent(1 - run.best / listedTime)} less than in the listed order.`,
  )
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

test('the summary is one page, and its saving is against the listed order with its detours', async () => {
  const problem = walledSpec()
  for (let i = 0; i < 30; i++)
    problem.cell.operations.push({ ...problem.cell.operations[3], name: `${'Far '.repeat(40)}${i}` })
  const { project, run, subject, call, runEnded } = await solved(problem, 200_000)
  const request = { subject, sections: ['summary'] }
  expect(pagesOf((await writeReport(project, request, 'pdf')).content)).toBe(1)

  // Rules that force the listed order make the search itself find that time.
  const names = ['Left 1', 'Right 1', 'Left 2', 'Right 2']
  const precedences = names.slice(1).map((name, i) => [names[i], name])
  const forced = await call('tasks/create', {
    name: 'Listed',
    problem: { ...problem, cell: { ...problem.cell, precedences } },
  })
  const { best } = await runEnded(
    (await call('runs/start', { taskId: forced.id, budget: { evaluations: 500_000 } })).id,
  )
  const listedTime = await call('cells/listed-time', { id: run.id })
  expect(Math.abs(listedTime / best - 1)).toBeLessThan(0.03)
  expect(listedTime).toBeGreaterThan(1.1 * run.best)

  const html = await textOf(project, request, 'html')
  expect(html).toContain(`${formatPercent(1 - run.best / listedTime)} less than in the listed order`)
  expect(html).toMatch(
    /Cycle time.*Saving.*Clearance.*To Wall.*31 skipped.*<svg.*Where the time goes.*Avoiding collisions.*too far.*27 more/s,
  )
})
