import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { seqwright } from '../../support/cli'
import { temporaryFolder } from '../../support/folder'
import { judge } from '../../support/referee'
import { DATA } from '../../support/reference-data'

const AIRBUS = join(DATA, 'cells/airbus/airbus.cell.json')

test('all holes of the Airbus cell are within reach, in as many configurations as FCL finds free', async () => {
  const { operations, skipped, configurations } = JSON.parse(
    (await seqwright(['check', AIRBUS, '--json'])).stdout,
  )
  expect([operations.length, skipped.length]).toEqual([245, 0])
  expect(Math.abs(configurations - 6918)).toBeLessThan(20)
})

test.each([
  ['ur_description/urdf/ur5e.urdf', [0, -90, 90, -90, -90, 0]],
  ['kuka_kr6_support/urdf/kr6r900sixx.urdf', [0, -90, 90, 0, 90, 0]],
  ['fanuc_crx10ia_support/urdf/crx10ial.urdf', [0, 0, 0, 0, -90, 0]],
  ['kuka_lbr_iiwa_support/urdf/lbr_iiwa_14_r820.urdf', [0, 10, 0, -80, 0, 90, 0]],
])('the referee accepts holes and beads by %s, in the time that is stated', async (urdf, home) => {
  const cwd = temporaryFolder()
  const down = (x: number, y: number) => [x, y, 0, 180, 0, 0]
  const ring = Array.from({ length: 60 }, (_, i) => down(60 * Math.cos(i / 9.55), 60 * Math.sin(i / 9.55)))
  const cell = {
    robot: { urdf: join(DATA, 'cells/robots', urdf), tip: 'tool0', home },
    tools: [
      {
        name: 'Pen',
        tcp: [0, 0, 100, 0, 0, 0],
        shapes: [{ cylinder: { radius: 6, length: 100 }, at: [0, 0, 50, 0, 0, 0] }],
      },
    ],
    obstacles: [{ name: 'Block', box: [240, 240, 100], at: [550, 0, 50, 0, 0, 0] }],
    workFrame: [550, 0, 100, 0, 0, 20],
    recipes: [
      { name: 'Drill', approach: 40, depth: 8, spinSteps: 4, touches: ['Block'] },
      { name: 'Bead', approach: 40, speed: 250, touches: ['Block'] },
    ],
    operations: [
      ...[-80, 0, 80].map((x) => ({ name: `Hole ${x}`, recipe: 'Drill', point: down(x, 80) })),
      { name: 'Ring', recipe: 'Bead', path: ring, closed: true, entryPoints: 2, reversible: true },
      { name: 'Zigzag', recipe: 'Bead', path: [0, 1, 2, 3, 4].map((i) => down(20 * i, -70 - 20 * (i % 2))) },
    ],
    precedences: [['Ring', 'Hole 0']],
  }
  writeFileSync(join(cwd, 'a.cell.json'), JSON.stringify(cell))
  await seqwright(['solve', 'a.cell.json', '--max-evaluations', 300_000, '-o', 'r.json'], { cwd })
  await seqwright(['export', 'a.cell.json', 'r.json', '-o', 's.csv', '--sample', 4], { cwd })
  const { output } = judge(join(cwd, 'a.cell.json'), join(cwd, 's.csv'))
  expect(output).toMatch(/^valid: 5 of 5/)
  const late =
    Number(/in ([\d.]+) s/.exec(output)![1]) - JSON.parse(readFileSync(join(cwd, 'r.json'), 'utf8')).CostSum
  expect(Math.abs(late - 0.002)).toBeLessThanOrEqual(0.002)
})
