import { describe, expect, test } from 'vitest'
import { Pool } from '@main/threads/pool'
import { detourTimeOf } from '@shared/cell/cycle'
import { routeOf, solutionOf } from '@shared/cell/route'
import { PlainWorld } from '@worker/cell/collision/plain-world'
import { cycleOf } from '@worker/cell/cycle'
import { resolveJob, runLane } from '@worker/lane'
import { describeAlgorithms } from '@worker/registry'
import { clutterCell } from '../../support/cells'
import { count } from '../../support/random-tasks'
import { cellOf, down, solveCell, specOf, workplaceOf } from './workplace'

const { robot, tools, obstacles } = cellOf([])
const ONE_TURN = { ...robot, limits: count(6).map(() => [-180, 180]) }
const SHEET = { name: 'Sheet', box: [330, 1, 200], at: [-580, 0, 100, 0, 0, 0] }
const SIDES = [down(-500, 200), down(-500, -200), down(-600, 200), down(-600, -200)].map((point) => ({
  point,
}))
const walled = (operations, more = {}) =>
  cellOf(operations, { robot: ONE_TURN, obstacles: [...obstacles, SHEET], ...more })

/** Samples the trajectory, by the plain checker. */
function leastDistance({ workplace, cycle, playback }) {
  const plain = new PlainWorld(workplace.scene, new Map())
  const distances = count(1500).map((i) => {
    const time = (cycle.time * i) / 1499
    const { tool, part } = playback.segmentAt(time)
    const [joints, load] = [playback.jointsAt(time), { tool, part, touches: [] }]
    expect(plain.contactAt(joints, load)).toBeNull()
    return plain.closest(joints, load, 100)?.distance ?? 100
  })
  return Math.min(...distances)
}

describe('with work on both sides of a thin sheet', async () => {
  const solved = await solveCell(walled(SIDES), { budget: { evaluations: 1_500_000 } })
  const open = await solveCell(cellOf(SIDES, { robot: ONE_TURN }))
  const { cycle, outcome, workplace } = solved

  test('the arm goes around it, and says what that costs and how near it comes', () => {
    expect(cycle.detours).not.toEqual([])
    expect(cycle.time - detourTimeOf(cycle)).toBeGreaterThan(open.cycle.time - 1e-9)
    expect(cycle.closest).toMatchObject({ obstacle: 'Sheet', clearance: 5 })
    expect(cycle.closest!.distance).toBeGreaterThanOrEqual(5)
    expect(cycle.closest!.distance).toBeLessThan(leastDistance(solved) + 0.15)
  })

  test('the bound is that of straight moves, and proves nothing of a detour', () => {
    expect(open.outcome.stopReason).toBe('optimal')
    expect(outcome.stopReason).not.toBe('optimal')
    expect(outcome.bound).toBeGreaterThan(open.cycle.time - 1e-6)
    expect(outcome.bound).toBeLessThan(cycle.time - detourTimeOf(cycle) + 1e-6)
  })

  test('a run that continues keeps the detours', async () => {
    const again = await solveCell(walled(SIDES), { start: outcome.solution, budget: { evaluations: 1 } })
    expect(again.cycle.time).toBeLessThan(cycle.time + 1e-9)
  })

  test('a cycle is refused without its via points, with one past a limit, or once the sheet has grown', async () => {
    const route = routeOf(outcome.solution!, 6)
    expect(() => cycleOf(workplace, solutionOf({ ...route, detours: [] }))).toThrow(
      /move from .* is not free: .* Sheet/,
    )
    const turned = route.detours.map(({ transfer, vias }) => ({
      transfer,
      vias: vias.map((via) => via.with(5, 400)),
    }))
    expect(() => cycleOf(workplace, solutionOf({ ...route, detours: turned }))).toThrow(
      'joint 6 past its limit',
    )
    const grown = await workplaceOf(walled(SIDES, { obstacles: [{ ...SHEET, box: [400, 1, 260] }] }))
    expect(() => cycleOf(grown, outcome.solution!)).toThrow('is not free')
  })
})

describe('a part that is carried over the sheet, and a tool that is changed beyond it', () => {
  const cell = walled(
    [
      { pick: down(-500, 200), place: down(-500, -200), recipe: 'Carry' },
      { pick: down(-620, -200), place: down(-620, 200), recipe: 'Carry' },
      { path: [down(-450, 150), down(-650, 150)], reversible: true, recipe: 'Bead' },
      { point: down(-560, -250), recipe: 'Bead' },
    ],
    {
      tools: [tools[0], { ...tools[0], name: 'Gun' }],
      toolChange: { at: [20, -60, 110, -140, -90, 0], time: 1 },
      recipes: [
        { name: 'Carry', approach: 20, part: [{ box: [60, 60, 30], at: [0, 0, 15, 0, 0, 0] }] },
        { name: 'Bead', tool: 'Gun', approach: 20, speed: 200 },
      ],
      precedences: [['Op 4', 'Op 3']],
    },
  )

  test('keep clear all the way', async () => {
    const solved = await solveCell(cell)
    expect(solved.cycle.detours.filter(({ to }) => to.startsWith('the place'))).toHaveLength(2)
    expect(leastDistance(solved)).toBeGreaterThanOrEqual(5)
  })

  test.each(describeAlgorithms().filter(({ problems }) => problems.includes('sequencing')))(
    'by $id',
    async ({ id }) => {
      const { cycle } = await solveCell(cell, { algorithm: id, budget: { evaluations: 300 } })
      expect(cycle.operations).toHaveLength(4)
    },
  )
})

test.each([1, 2, 3])(
  'in clutter %i, all that is reported is certified, and the search gains on it',
  async (seed) => {
    const cell = { ...clutterCell(seed, 14), cyclic: seed > 1 }
    const workplace = await workplaceOf(cell)
    const job = { problem: specOf(cell), algorithm: 'automatic', parameters: {}, seed, threads: 1 }
    const reported = []
    const outcome = await runLane(resolveJob({ ...job, budget: { evaluations: 1_000_000 } }), {
      checked: {},
      onProgress: ({ best }) => best && reported.push(best),
    })
    for (const { value, solution } of [...reported, outcome])
      expect(cycleOf(workplace, solution).time).toBeCloseTo(value, 6)
    expect(outcome.value).toBeLessThan(outcome.trace[0].value)
  },
)

test('two threads give the same certified cycle again', async () => {
  const cell = clutterCell(4, 16)
  const pool = new Pool(2)
  const job = { problem: specOf(cell), algorithm: 'automatic', parameters: {}, seed: 1, threads: 2 }
  const solve = () => pool.run({ ...job, budget: { evaluations: 4_000_000 } })
  const [first, second] = [await solve(), await solve()]
  await pool.close()
  expect(second.solution).toEqual(first.solution)
  expect(cycleOf(await workplaceOf(cell), first.solution!).time).toBeCloseTo(first.value!, 6)
})

describe('work inside a cage that the arm fits in and cannot enter', async () => {
  // Only the first joint may move, and a post on each side bars its swing.
  const swing = (angle: number) => ({ joints: robot.home.with(0, angle) })
  const limits = robot.home.map((value, joint) => (joint === 0 ? [-180, 180] : [value - 1, value + 1]))
  const post = (name: string, y: number) => ({
    name,
    cylinder: { radius: 20, length: 900 },
    at: [0, y, 450, 0, 0, 0],
  })
  const caged = (operations, more = {}) =>
    cellOf(operations, {
      robot: { ...robot, limits },
      obstacles: [post('Left post', 400), post('Right post', -400)],
      ...more,
    })
  const cell = caged([swing(20), swing(150), swing(-30)])
  const { cycle, outcome } = await solveCell(cell)

  test('is skipped, with the two operations and the obstacle', () => {
    expect(cycle.operations.toSorted()).toEqual([0, 2])
    expect(cycle.skipped).toEqual([
      { name: 'Op 2', reason: expect.stringMatching(/^no way found from "Op 1" to "Op 2"; .* Right post/) },
    ])
    expect(outcome.skipped).toEqual(cycle.skipped)
  })

  test('is asked for again once the posts are gone', async () => {
    const freed = await workplaceOf({ ...cell, obstacles: [] })
    expect(() => cycleOf(freed, outcome.solution!)).toThrow('"Op 2" can be done, but is left out')
  })

  test('is an error if tools are changed there', async () => {
    const changing = caged([swing(20), { ...swing(30), recipe: 'Other' }], {
      tools: [tools[0], { ...tools[0], name: 'Gun' }],
      recipes: [{ name: 'Other', tool: 'Gun' }],
      toolChange: { at: swing(150).joints },
    })
    await expect(solveCell(changing)).rejects.toThrow(
      /No way was found from home to where tools are changed: .* post/,
    )
  })
})

test('a way in that begins against the work is no place for a joint move to end', async () => {
  const cell = (approach) =>
    cellOf([{ point: down(-450, 0, 0), recipe: 'Touch' }, SIDES[0]], {
      recipes: [{ name: 'Touch', approach, touches: ['Table'] }],
    })
  expect((await solveCell(cell(3))).cycle.skipped).toEqual([
    { name: 'Op 1', reason: expect.stringMatching(/^Pen 3 mm from Table.*raise the approach$/) },
  ])
  expect((await solveCell(cell(6))).cycle.skipped).toEqual([])
})
