import { globSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { readCell, writeCell } from '@shared/cell/cell-file'
import type { Cell } from '@shared/cell/model'
import { importFile } from '@shared/import/import-file'
import { loadCell } from '@worker/cell/load/load-cell'
import { searchesOf } from '@worker/cell/reach'
import { Workplace } from '@worker/cell/workplace'
import { importCell } from '@worker/import/import-cell'
import { FolderFiles } from '../../../src-main/cell/read-cell'
import { seqwright } from '../../support/cli'
import { temporaryFolder } from '../../support/folder'
import { judge, refereeCollisions, refereePoses } from '../../support/referee'
import { DATA, entriesOf } from '../../support/reference-data'

const UR5E = join(DATA, 'cells/robots/ur_description/urdf/ur5e.urdf')
const program = (name: string) => join(DATA, 'faults/programs', name)

const importOf = (file: string, robot) =>
  importCell({ bytes: readFileSync(file), file, destination: { robot }, files: new FolderFiles('.') })

/** Imports with the defaults, solves and samples. The referee gets the same cell with the maker's meshes. */
async function played(name: string, robot: string) {
  const cwd = temporaryFolder()
  for (const line of [
    ['import', program(name), '--robot', robot, '--cell', '-o', 'a.cell.json'],
    ['solve', 'a.cell.json', '--max-evaluations', 50_000, '--threads', 1, '-o', 'a.json'],
    ['export', 'a.cell.json', 'a.json', '--sample', 10, '-o', 'a.csv'],
  ]) {
    const { code, stderr } = await seqwright(line, { cwd })
    expect(code, stderr).toBe(0)
  }
  const cell: Cell = JSON.parse(readFileSync(join(cwd, 'a.cell.json'), 'utf8'))
  // The URDF's base_link is the controller's base turned by 180°.
  const meshed = { urdf: UR5E, tip: 'tool0', base: [0, 0, 0, 0, 0, 180], home: cell.robot.home }
  const judged = join(cwd, 'judged.cell.json')
  writeFileSync(judged, writeCell(cell.robot.urdf ? cell : { ...cell, robot: meshed }))
  const rows = readFileSync(join(cwd, 'a.csv'), 'utf8')
    .trim()
    .split('\n')
    .slice(1)
    .map((row) => row.split(','))
  return { cwd, cell, judged, rows, verdict: judge(judged, join(cwd, 'a.csv')) }
}

test.each(['ur5e', UR5E])(
  "with the defaults, %s keeps the maker's meshes out of the table and of itself",
  async (robot) => {
    const { cwd, cell, judged, verdict } = await played('elbow-under-table.csv', robot)
    expect(cell.obstacles).toMatchObject([{ name: 'Table', at: [0, 0, -20.5, 0, 0, 0] }])
    expect(verdict.output).toContain('valid: 6 of 6 operations')

    // Not only where this run went, but wherever any run could.
    const workplace = new Workplace(await loadCell(cell, new FolderFiles(cwd)))
    const offered = [...cell.operations.keys()].flatMap((operation) => {
      const [search] = searchesOf(workplace, operation)
      const found: (readonly number[])[] = []
      for (let next; (next = search.next());) found.push(next.course.first)
      return found
    })
    expect(offered.length).toBeGreaterThan(12)
    expect(refereeCollisions(judged, offered).filter(Boolean)).toEqual([])
  },
)

test.each(['ur5e', UR5E])('%s lifts its tool between two beads', async (robot) => {
  const { judged, rows, verdict } = await played('two-beads.csv', robot)
  expect(verdict.output).toContain('valid: 2 of 2 operations')
  const heights = refereePoses(
    judged,
    rows.map((row) => row.slice(2).map(Number)),
  ).map(({ origin }) => origin[2])
  const lowest = (name: string) => Math.min(...heights.filter((_, i) => rows[i][1] === name))
  expect([lowest('A'), lowest('B')]).toEqual([expect.closeTo(0, 0), expect.closeTo(0, 0)])
  expect(lowest('')).toBeGreaterThan(5)
})

test.each([...entriesOf('drawings').filter((path) => /(?<!\.md|licenses)$/.test(path))])(
  '%s has the same operations and precedences as a cell and as a task',
  async (path) => {
    const file = join(DATA, path)
    const { task } = await importFile(readFileSync(file), file)
    const { cell } = await importOf(file, { model: 'ur10e' })
    const { operations, precedences = [] } = readCell(Buffer.from(writeCell(cell!)), 'a.cell.json').cell
    expect(operations).toHaveLength(new Set(task!.motions.map(({ process }) => process)).size)
    expect(precedences).toHaveLength(task!.processPrecedences.length)
  },
)

test.each(globSync('cells/robots/**/*.urdf', { cwd: DATA }))(
  '%s can draw a ring with the defaults',
  async (urdf) => {
    const { report } = await importOf(program('ring.svg'), { urdf: join(DATA, urdf) })
    expect(report.cell).toMatchObject({ checked: 1, unreached: [] })
  },
)
