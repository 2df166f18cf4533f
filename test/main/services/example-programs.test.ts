import { isError } from '@shared/input/diagnostic'
import { ARMS } from '@shared/robot/arms'
import { expect, test } from 'vitest'
import listCellExamples from '../../../src-main/background/list-cell-examples'
import { startApp } from '../../support/app'

const EXTENSIONS = { 'Universal Robots': 'script', KUKA: 'src' }

test.each(listCellExamples())('$id gives a program for its own arm as it is', async ({ id, problem }) => {
  const { call, runEnded } = await startApp({ threads: 1 })
  const { id: taskId } = await call('tasks/add-example', { example: id })
  const run = await runEnded((await call('runs/start', { taskId, budget: { evaluations: 2000 } })).id)
  const name = `cycle.${EXTENSIONS[ARMS[problem.cell.robot.model].maker]}`
  const { diagnostics, seconds } = await call('programs/preview', { runId: run.id, name, settings: {} })
  expect(diagnostics.filter(isError)).toEqual([])
  expect(seconds).toBeCloseTo(run.best, 2)
})
