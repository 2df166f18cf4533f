import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { runExamples } from '../../docs/examples'
import { seqwright } from '../../support/cli'
import { temporaryFolder } from '../../support/folder'
import { cellOf, down } from '../../worker/cell/workplace'

function folderWith(cell) {
  const cwd = temporaryFolder()
  const write = (name: string, data) => writeFileSync(join(cwd, name), JSON.stringify(data))
  write('a.cell.json', cell)
  const run = (line: string) => seqwright(line.split(' '), { cwd })
  return { write, run, read: (name: string) => readFileSync(join(cwd, name), 'utf8') }
}

const SOLVE = 'solve a.cell.json --max-evaluations 50000 -o r.json'

test('the commands of the manual print what it shows', () => runExamples('cells.md'))

test("a result has a task result's keys and a cell's, and is refused once it or the cell has changed", async () => {
  const cell = cellOf([
    { point: down(-400, 0) },
    { point: down(-2000, 0) },
    { path: [down(-400, 90), down(-450, 90)] },
  ])
  const { run, read, write } = folderWith(cell)
  expect(await run(SOLVE)).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('"Op 2" cannot be done: too far'),
  })
  const result = JSON.parse(read('r.json'))
  expect(result).toMatchObject({
    StatusCode: 1,
    Skipped: [{ Name: 'Op 2' }],
    MotionIDs: { length: 4 },
    MotionCosts: { length: 3 },
  })
  expect(result.Operations.toSorted()).toEqual(['Op 1', 'Op 3'])
  expect(result.MotionCosts.reduce((a, b) => a + b)).toBeCloseTo(result.CostSum)
  expect(JSON.parse((await run('check a.cell.json r.json --json')).stdout)).toMatchObject({
    valid: true,
    cost: result.CostSum,
  })

  expect(await run('export a.cell.json r.json -o s.csv')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('--allow-skipped'),
  })
  expect((await run('export a.cell.json r.json -o s.csv --allow-skipped')).code).toBe(0)
  expect((await run('export a.cell.json r.json -o s.csv --sample 4')).code).toBe(0)
  expect(read('s.csv').trimEnd().split('\n')).toHaveLength(Math.ceil(result.CostSum / 0.004) + 2)

  write('a.cell.json', { ...cell, robot: { ...cell.robot, speeds: [90, 90, 90, 90, 90, 90] } })
  expect(await run('check a.cell.json r.json')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('Speeds[0] differs'),
  })
  write('a.cell.json', cell)
  result.Trajectory.Segments[0].Duration /= 2
  write('r.json', result)
  expect(await run('export a.cell.json r.json -o s.csv --sample 4')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('Segments[0].Duration differs'),
  })
})

test('a cell in which nothing can be done exits with 1, and says why', async () => {
  const { run, read } = folderWith(cellOf([{ point: down(-2000, 0) }]))
  expect(await run(SOLVE)).toMatchObject({ code: 1, stderr: expect.stringContaining('too far by') })
  expect(JSON.parse(read('r.json'))).toMatchObject({
    StatusCode: 2,
    Operations: [],
    Skipped: [{ Name: 'Op 1' }],
  })
})
