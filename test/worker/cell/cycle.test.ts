import { describe, expect, test } from 'vitest'
import { Pool } from '@main/threads/pool'
import { firstJoints, lastJoints } from '@shared/cell/playback'
import { writeSamples } from '@shared/cell/samples'
import { routeOf, solutionOf } from '@shared/cell/route'
import { cycleOf } from '@worker/cell/cycle'
import { resolveJob, runLane } from '@worker/lane'
import { describeAlgorithms } from '@worker/registry'
import { count } from '../../support/random-tasks'
import { cellOf, down, solveCell, specOf, toolAt, workplaceOf } from './workplace'

const PEN = cellOf([]).tools[0]
const CHANGE = [40, -100, 90, -80, -90, 0]
const holes = (length: number) =>
  count(length).map((i) => ({ point: down(-350 - 60 * (i % 3), 70 * Math.floor(i / 3) - 100) }))

/** Every kind of operation, two tools, and precedences of groups. */
const MIXED = cellOf(
  [
    ...holes(3).map((hole) => ({ ...hole, recipe: 'Drill', group: 'Holes' })),
    { path: [down(-400, 100), down(-480, 100)], reversible: true, recipe: 'Bead', group: 'Beads' },
    {
      path: [down(-400, 200), down(-450, 200), down(-450, 250)],
      closed: true,
      entryPoints: 3,
      recipe: 'Bead',
      group: 'Beads',
    },
    { pick: down(-300, -300), place: down(-500, -200), recipe: 'Carry' },
    { joints: [10, -80, 80, -90, -90, 0] },
  ],
  {
    robot: { ...cellOf([]).robot, limits: count(6).map(() => [-180, 180]) },
    tools: [PEN, { ...PEN, name: 'Gun' }],
    toolChange: { at: CHANGE, time: 4 },
    recipes: [
      { name: 'Drill', approach: 20, depth: 5, dwell: 0.5, spinSteps: 2 },
      {
        name: 'Bead',
        tool: 'Gun',
        approach: 30,
        start: [{ output: 1, value: true }, { wait: 0.2 }],
        end: [{ output: 1, value: false }],
      },
      {
        name: 'Carry',
        approach: 40,
        part: [{ box: [30, 30, 20], at: [0, 0, 10, 0, 0, 0] }],
        start: [{ call: 'grip' }],
        end: [{ call: 'drop' }],
      },
    ],
    precedences: [['Beads', 'Holes']],
  },
)

describe('a cycle', async () => {
  const { cycle, workplace, outcome } = await solveCell(MIXED)
  const { segments } = cycle.trajectory

  test('runs without a jump from home to home, and counts dwells, waits and tool changes', () => {
    const stops = [MIXED.robot.home, ...segments.map(lastJoints)]
    ;[...segments.map(firstJoints), MIXED.robot.home].forEach((joints, i) =>
      joints.forEach((value, j) => expect(value).toBeCloseTo(stops[i][j], 9)),
    )
    expect(cycle.split.dwell).toBeCloseTo(3 * 0.5 + 2 * 0.2)
    expect(cycle.split.toolChange).toBe(8)
    expect(Object.values(cycle.split).reduce((a, b) => a + b)).toBeCloseTo(cycle.time)
    expect(segments.filter(({ activity }) => activity === 'toolChange').map(firstJoints)).toEqual([
      CHANGE,
      CHANGE,
    ])
    expect(cycle.operations.indexOf(0)).toBeGreaterThan(
      Math.max(cycle.operations.indexOf(3), cycle.operations.indexOf(4)),
    )
  })

  test('goes in, switches on, follows a bead, switches off and lifts', () => {
    const bead = segments.filter(({ operation }) => operation === 3)
    expect(bead.map((segment: any) => segment.action ?? segment.kind)).toEqual([
      ...['path', { output: 1, value: true }, { wait: 0.2 }],
      ...['path', { output: 1, value: false }, 'path'],
    ])
    const heights = [firstJoints(bead[0]), ...bead.map(lastJoints)].map((joints) =>
      Math.round(toolAt(workplace, joints).origin[2]),
    )
    expect(heights).toEqual([80, 50, 50, 50, 50, 50, 80])
  })

  test('holds its part from the grip to the release', () => {
    const carry = segments.filter(({ operation }) => operation === 5)
    expect(
      carry.map((segment: any) => `${segment.action?.call ?? segment.activity} ${segment.part}`),
    ).toEqual([
      ...['work null', 'grip null', 'dwell 2', 'work 2', 'travel 2'],
      ...['work 2', 'drop 2', 'dwell null', 'work null'],
    ])
  })

  test('can be continued from, and is never worse for it', async () => {
    const again = await solveCell(MIXED, {
      start: outcome.solution,
      algorithm: 'random-search',
      budget: { evaluations: 3 },
    })
    expect(again.cycle.time).toBeLessThanOrEqual(cycle.time + 1e-9)
  })

  test.each<[string, (visits) => unknown, object?]>([
    ['is done twice', (visits) => visits.push(visits.find(({ operation }) => operation === 0))],
    [
      'can be done, but is left out',
      (visits) =>
        visits.splice(
          visits.findIndex(({ operation }) => operation === 1),
          1,
        ),
    ],
    ['not followed by its place', (visits) => visits.reverse()],
    [
      'must come before',
      (visits) =>
        visits.unshift(
          ...visits.splice(
            visits.findIndex(({ operation }) => operation === 0),
            1,
          ),
        ),
    ],
    [
      'a way that the cell does not allow',
      (visits) => (visits.find(({ operation }) => operation === 4).reversed = true),
    ],
    ['past its limit', (visits) => (visits.find(({ operation }) => operation === 0).joints[0] += 360)],
    ['The tool misses', () => {}, { workFrame: [1, 0, 0, 0, 0, 0] }],
    ['against Stud', () => {}, { obstacles: [{ name: 'Stud', sphere: 5, at: down(-350, -100) }] }],
  ])('is refused when it is wrong: %s', async (message, spoil, change = {}) => {
    const route = routeOf(outcome.solution!, 6)
    spoil(route.visits)
    const changed = await workplaceOf({ ...MIXED, ...change })
    expect(() => cycleOf(changed, solutionOf(route))).toThrow(message)
  })
})

test.each(describeAlgorithms().filter(({ problems }) => problems.includes('sequencing')))(
  '$id solves a cell',
  async ({ id }) => {
    const { cycle } = await solveCell(MIXED, { algorithm: id, budget: { evaluations: 200 } })
    expect(cycle.operations).toHaveLength(7)
  },
)

test('what cannot be done is skipped, and what waited for it keeps its order', async () => {
  const precedences = [
    ['Op 3', 'Op 4'],
    ['Op 4', 'Op 1'],
  ]
  for (const order of [precedences, precedences.map((pair) => pair.toReversed())]) {
    const { cycle, outcome } = await solveCell(
      cellOf([...holes(3), { point: down(-2000, 0) }], { precedences: order }),
    )
    expect(cycle.skipped).toEqual([{ name: 'Op 4', reason: expect.stringMatching(/^too far/) }])
    expect(outcome.skipped).toEqual(cycle.skipped)
    expect(cycle.operations.indexOf(2) < cycle.operations.indexOf(0)).toBe(order === precedences)
  }
})

test('with nothing that can be done there is no solution, and each reason is given', async () => {
  const problem = specOf(cellOf([{ point: down(-2000, 0) }]))
  const job = resolveJob({ problem, algorithm: 'automatic', parameters: {}, seed: 1, threads: 1, budget: {} })
  expect(await runLane(job)).toMatchObject({
    stopReason: 'infeasible',
    conflict: [expect.stringMatching(/^Op 1: too far/)],
  })
})

test('nothing is called optimal once configurations had to be left out', async () => {
  const cell = (spinSteps) =>
    cellOf([{ ...holes(1)[0], recipe: 'R' }], { recipes: [{ name: 'R', spinSteps }] })
  expect((await solveCell(cell(1))).outcome.stopReason).toBe('optimal')
  expect((await solveCell(cell(8))).outcome).toMatchObject({ stopReason: 'completed', bound: null })
})

test('threads share the operations, and a limit that loading has used up still gives a cycle', async () => {
  const pool = new Pool(2)
  const job = { problem: specOf(MIXED), algorithm: 'automatic', parameters: {}, seed: 1, threads: 2 }
  const { solution, value } = await pool.run({ ...job, budget: { timeLimit: 1 } })
  await pool.close()
  expect(cycleOf(await workplaceOf(MIXED), solution!).time).toBeCloseTo(value!)
})

test('samples run until the arm rests, and name every operation, as text, even if it takes no time', async () => {
  const cell = cellOf([...holes(5), { ...holes(1)[0], name: '=1,"2"' }])
  const { cycle, workplace } = await solveCell(cell)
  const [header, ...lines] = writeSamples(cell, cycle.trajectory, 10).trimEnd().split('\n')
  expect(header).toBe('time,operation,j1,j2,j3,j4,j5,j6')
  expect(lines[0]).toBe('0.000000,,0.000000,-90.000000,90.000000,-90.000000,-90.000000,0.000000')
  expect(parseFloat(lines.at(-1)!) - cycle.time).toSatisfy((late: number) => late >= 0 && late <= 0.01)
  expect(lines.filter((line) => line.includes(`,"'=1,""2""",`))).toHaveLength(1)
  for (const { name, point } of cell.operations.slice(0, 5)) {
    const rows = lines.filter((line) => line.includes(`,${name},`))
    expect(rows).toHaveLength(1)
    const { origin } = toolAt(workplace, rows[0].split(',').slice(2).map(Number))
    expect(Math.hypot(...origin.map((value, axis) => value - point[axis]))).toBeLessThan(0.3)
  }
})
