import { expect, test } from 'vitest'
import { precedencesOf } from '@shared/cell/precedences'
import { signedArea } from '@shared/formats/drawings/geometry'
import { ARMS } from '@shared/robot/arms'
import { drill, dxf, near, svg } from '../../shared/import/support'
import { solveCell, toolAt } from '../cell/workplace'
import { imported, refusal } from './support'

const PLATE = svg(
  '<g id="Cut"><rect width="80" height="40"/><circle cx="20" cy="20" r="5"/></g><g id="Mark"><path d="M50 10H70"/></g>',
)
const HOLES = drill(['METRIC', 'T1C3.0', 'T2C0.8'], ['T1', 'X10.0Y10.0', 'X20.0Y10.0', 'T2', 'X30.0Y20.0'])
const BEADS = 'name,x,y,z,x2,y2,z2\nA,400,-250,0,450,-250,0\nB,400,250,0,450,250,0'

test('poses in the air keep their coordinates and the bare flange, and what is too far stays', async () => {
  const { cell, unreached } = await imported(
    'a.csv',
    'name,x,y,z,rx,ry,rz\nA,400,100,300,170,5,30\nFar,1500,0,300,180,0,0',
  )
  expect(cell.operations.map(({ point }) => point)).toEqual([
    [400, 100, 300, 170, 5, 30],
    [1500, 0, 300, 180, 0, 0],
  ])
  expect([cell.tools, cell.workFrame, cell.recipes![0].touches]).toEqual([undefined, undefined, undefined])
  expect(unreached).toEqual([{ name: 'Far', reason: expect.stringContaining('too far') }])
})

test('every setting of the arm, the tool and the recipe arrives', async () => {
  const recipe = { approach: 15, depth: 3, speed: 80, dwell: 0.5, spinSteps: 4 }
  const [toolFrame, workFrame, start] = [
    [30, 0, 90, 0, 10, 0],
    [400, 50, 60, 0, 0, 30],
    [0, -90, -90, -90, 90, 0],
  ]
  const choices = { ...recipe, toolFrame, workFrame, start, acceleration: 500, cyclic: false }
  const { cell, unreached } = await imported('a.csv', 'x,y\n10,20', choices)
  expect(cell).toMatchObject({
    robot: { home: start, accelerations: Array(6).fill(500) },
    tools: [{ tcp: toolFrame }],
    recipes: [recipe],
    workFrame,
    cyclic: false,
    operations: [{ point: [10, 20, 0, 180, 0, 0] }],
  })
  expect(unreached).toEqual([])
})

test('beads on the table get a pointer, which lifts between them', async () => {
  const { cell, warnings } = await imported('a.csv', BEADS)
  expect(warnings).toContain('pointer of 100 mm')
  const { cycle, workplace } = await solveCell(cell)
  expect(cycle.skipped).toEqual([])
  const ends = cycle.trajectory.segments.flatMap((move) =>
    move.kind === 'joint' ? [move.from, move.to] : [],
  )
  expect(Math.min(...ends.map((joints) => toolAt(workplace, joints).origin[2]))).toBeCloseTo(20, 3)
})

test.each(Object.keys(ARMS))('a drawing under the %s is put where all of it can be done', async (model) => {
  const { cell, placedAt, unreached, touches } = await imported('a.svg', PLATE, {}, model)
  expect([unreached, touches]).toEqual([[], [cell.obstacles![0].name]])
  expect(placedAt).toEqual(cell.workFrame)
  expect(placedAt![0]).toBeGreaterThan(200)
})

test('a drawing that is in reach stays, and one from a map comes near', async () => {
  const at = (x: number, y: number) => imported('a.dxf', dxf([`CIRCLE 10:${x} 20:${y} 40:30`]))
  expect(await at(450, 100)).toMatchObject({ placedAt: null, unreached: [] })
  expect(await at(5e8, 4e9)).toMatchObject({ unreached: [], warnings: expect.stringContaining('far from') })
})

test('a table without heights moves only from under the arm, and one with heights never', async () => {
  expect((await imported('a.csv', 'x,y\n400,0\n500,100\n1000,0')).placedAt).toBeNull()
  expect(await imported('a.csv', 'x,y\n100,0\n300,100\n400,0')).toMatchObject({ unreached: [] })
  expect(await imported('a.csv', 'x,y,z\n10,0,0')).toMatchObject({
    placedAt: null,
    unreached: [{ name: 'Row 2' }],
  })
})

test('work below the base puts the arm on a pedestal, however deep a stray pose lies', async () => {
  const { cell, stand, unreached } = await imported('a.csv', 'x,y,z\n500,0,-200\n450,200,-120\n500,0,-9000')
  expect(stand).toEqual(['Table', 'Pedestal'])
  expect(cell.obstacles![0].at![2] + cell.obstacles![0].box![2] / 2).toBe(-200)
  expect(unreached.map(({ name }) => name)).toEqual(['Row 4'])
})

test('contours keep their entry points, direction and nesting', async () => {
  const free = (await imported('a.svg', PLATE, { entryPoints: 8 })).cell
  const [outline, , mark] = free.operations
  expect(outline).toMatchObject({ closed: true, entryPoints: 8, group: 'Cut' })
  expect(outline.path!.length).toBeGreaterThanOrEqual(8)
  expect(outline.path![0]).not.toEqual(outline.path!.at(-1))
  expect(mark.reversible).toBe(true)
  expect(precedencesOf(free).sort()).toEqual([
    [1, 0],
    [2, 0],
  ])

  for (const [direction, sign] of [
    ['clockwise', -1],
    ['anticlockwise', 1],
  ] as const) {
    const { operations, precedences } = (await imported('a.svg', PLATE, { direction, innerFirst: false }))
      .cell
    const { path } = operations[0]
    expect(Math.sign(signedArea([...path!, path![0]]))).toBe(sign)
    expect([operations.some(({ reversible }) => reversible), precedences]).toEqual([false, undefined])
  }
})

test('drills become tools with recipes, in the order of their sizes', async () => {
  const { cell } = await imported('a.drl', HOLES, { ordered: true, changeover: 4 })
  expect(cell.tools!.map(({ name }) => name)).toEqual(['T2 0.8 mm', 'T1 3 mm'])
  expect(cell.precedences).toEqual([['T2 0.8 mm', 'T1 3 mm']])
  const { cycle } = await solveCell({ ...cell, cyclic: false })
  expect([cycle.operations[0], cycle.split.toolChange]).toEqual([2, 4])
})

test('groups too large for a rule between every two operations are still in order', async () => {
  const rows = Array.from({ length: 600 }, (_, i) => `${400 + (i % 30)},${i / 30},300,${i < 300 ? 'A' : 'B'}`)
  const rules = precedencesOf(
    (await imported('a.csv', `x,y,z,layer\n${rows.join('\n')}`, { ordered: true })).cell,
  )
  expect(rules).toHaveLength(599)
  expect(
    rules.every(([before, after]) => (before < 299 && after === 299) || (before === 299 && after > 299)),
  ).toBe(true)
})

test('pairs become a pick and a place, and no two names are the same', async () => {
  const rows = ['Lid,Lid', 'Lid,Box', 'Lid (2),Box', `${'n'.repeat(300)},Box`, `${'n'.repeat(301)},Box`]
  const table = `Part,Layer,Pick X,Pick Y,Pick Z,Place X,Place Y,Place Z\n${rows.map((row) => `${row},400,0,200,400,200,200`).join('\n')}`
  const { operations } = (await imported('a.csv', table, { ordered: true })).cell
  expect(operations[0]).toMatchObject({
    name: 'Lid',
    pick: [400, 0, 200, 180, 0, 0],
    place: [400, 200, 200, 180, 0, 0],
  })
  expect(new Set(operations.flatMap(({ name, group }) => [name, group])).size).toBe(7)
})

test('added work leaves what was there alone, and lies where its own frame says', async () => {
  const { cell } = await imported('a.csv', 'x,y,z\n0,0,0', { workFrame: [400, 0, 300, 0, 0, 90] })
  const choices = { workFrame: [300, 100, 0, 0, 0, 0], toolFrame: [0, 0, 80, 0, 0, 0] }
  const { cell: both, touches } = await imported('a.csv', 'x,y,z\n100,0,0', choices, cell)
  expect(both).toMatchObject({ robot: cell.robot, workFrame: cell.workFrame, obstacles: cell.obstacles })
  expect(both.operations.map(({ name }) => name)).toEqual(['Row 2', 'Row 2 (2)'])
  expect(touches).toEqual(['Table'])
  const { cycle, workplace } = await solveCell(both)
  const arrivals = cycle.trajectory.segments.flatMap((move) =>
    move.kind === 'joint' && move.activity === 'travel' ? [toolAt(workplace, move.to, move.tool).origin] : [],
  )
  expect(arrivals).toContainEqual(near([400, 0, 320], 2))
  expect(arrivals).toContainEqual(near([400, 100, 20], 2))
})

test('the tool may touch what added work lies on, but not the clamp beside it', async () => {
  const { cell } = await imported('a.csv', BEADS)
  const block = { name: 'Block', box: [100, 100, 50], at: [500, 0, 25, 0, 0, 0] }
  const clamp = { name: 'Clamp', box: [20, 20, 20], at: [517, 0, 60, 0, 0, 0] }
  const fitted = { ...cell, obstacles: [...cell.obstacles!, block, clamp] }
  expect(await imported('b.csv', 'x,y,z\n470,0,50\n500,0,50', {}, fitted)).toMatchObject({
    touches: ['Block'],
    unreached: [{ name: 'Row 3', reason: expect.stringContaining('Clamp') }],
  })
})

test('a second drill file uses the tools of the first, or one recipe that is there', async () => {
  const { cell } = await imported('a.drl', HOLES, { changeover: 4 })
  const again = (await imported('b.drl', HOLES, {}, cell)).cell
  expect([again.tools, again.toolChange]).toEqual([cell.tools, { time: 4 }])
  const one = (await imported('b.drl', HOLES, { recipe: 'T1 3 mm' }, cell)).cell
  expect(one.recipes).toEqual(cell.recipes)
  expect(one.operations.slice(3).map(({ recipe }) => recipe)).toEqual(Array(3).fill('T1 3 mm'))
})

test('what cannot be honoured is refused or warned of', async () => {
  const { cell, warnings } = await imported('a.csv', BEADS, { dwell: 1, maxConfigurations: 3, changeover: 2 })
  for (const flag of ['--dwell', '--max-configurations', '--changeover']) expect(warnings).toContain(flag)
  const many = `x,y,z\n${'400,0,300\n'.repeat(20_001)}`
  const tools = `x,y,z,tool\n${Array.from({ length: 101 }, (_, i) => `400,0,300,${i}`).join('\n')}`
  for (const [words, content, choices, to] of [
    ['--acceleration cannot change', BEADS, { acceleration: 100 }, cell],
    ['--speed cannot change', BEADS, { recipe: 'a', speed: 10 }, cell],
    ['no recipe "b"', BEADS, { recipe: 'b' }, cell],
    ['cannot start at origin', BEADS, { start: 'origin' }],
    ['cannot start at 0,0,200', BEADS, { start: [0, 0, 200, 0, 0, 0] }],
    ['At home', BEADS, { start: [0, 40, 0, 0, 0, 0] }],
    ['no coordinate past', 'x,y,z\n4e6,0,0', {}],
    ['20,001 operations', many, { cleanUp: false }],
    ['101 tools', tools, {}],
  ] as any[]) {
    expect((await refusal('a.csv', content, choices, to)).message).toContain(words)
  }
})
