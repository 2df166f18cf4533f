import { describe, expect, test } from 'vitest'
import { fullReach, quickReach } from '@worker/cell/reach'
import { cellOf, down, workplaceOf } from './workplace'

const reasonOf = async (cell) => quickReach(await workplaceOf(cell))[0].reason
const withRecipe = (operation, recipe, more = {}) =>
  cellOf([{ ...operation, recipe: 'R' }], { recipes: [{ name: 'R', ...recipe }], ...more })
const TABLE = cellOf([]).obstacles[0]
/** It may not turn its back on the work, and lean over. */
const limits = [
  [-90, 90],
  [-100, 110],
  [-60, 65],
  [-200, 200],
  [-120, 120],
  [-400, 400],
]
const ABB = { robot: { model: 'irb2400', home: [0, 0, 0, 0, 30, 0], limits }, tools: [], obstacles: [] }

describe('an operation that cannot be done says why:', () => {
  test('too far, by as much as it must come nearer', async () => {
    const by = Number(
      /^too far by ([\d.]+) mm$/.exec((await reasonOf(cellOf([{ point: down(-1200, 0) }])))!)![1],
    )
    expect(await reasonOf(cellOf([{ point: down(-1200 + by - 10, 0) }]))).toMatch(/^too far/)
    expect(await reasonOf(cellOf([{ point: down(-1200 + by + 10, 0) }]))).toBeNull()
  })

  test('too far along its path', async () => {
    expect(await reasonOf(cellOf([{ path: [down(-500, 0), down(-1200, 0)] }]))).toMatch(/ along the path$/)
  })

  test('a joint past its limit', async () => {
    expect(await reasonOf(cellOf([{ point: [900, 0, 1300, 0, -40, 0] }], ABB))).toMatch(
      /^joint 5 past its limit by [\d.]+°$/,
    )
  })

  test('a wrist that would turn through its singularity', async () => {
    const path = [
      [940, 0, 1555, 0, 90, 0],
      [940, 0, 1355, 0, 90, 0],
    ]
    expect(await reasonOf(cellOf([{ path }], ABB))).toBe('wrist singularity along the path')
  })

  test('a locked posture', async () => {
    const robot = { ...cellOf([]).robot, locks: ['shoulder', 'elbow', 'wrist'] }
    const [free, locked] = await Promise.all(
      [{}, { robot }].map((more) => workplaceOf(cellOf([{ point: down(-450, 0, 200) }], more))),
    )
    expect(fullReach(locked)[0].configurations).toBe(32)
    expect(fullReach(free)[0].configurations).toBeGreaterThanOrEqual(128)
  })

  test('a sheet that only the middle of the way in meets', async () => {
    const tools = [
      { name: 'Ball', tcp: [0, 0, 400, 0, 0, 0], shapes: [{ sphere: 1, at: [0, 0, 400, 0, 0, 0] }] },
    ]
    const obstacles = [TABLE, { name: 'Sheet', box: [30, 30, 1], at: down(-450, 0, 91) }]
    expect(
      await reasonOf(withRecipe({ point: down(-450, 0) }, { approach: 100 }, { tools, obstacles })),
    ).toMatch(/^Ball .*Sheet.* on the way in$/)
    expect(
      await reasonOf(withRecipe({ point: down(-450, 0) }, { approach: 20 }, { tools, obstacles })),
    ).toBeNull()
  })

  test('a held part, which the tool has only after its pick', async () => {
    const part = [{ box: [200, 20, 20], at: [0, 0, 10, 0, 0, 0] }]
    const obstacles = [TABLE, { name: 'Post', box: [20, 20, 60], at: [-370, 200, 30, 0, 0, 0] }]
    const cell = (recipe) =>
      withRecipe({ pick: down(-450, -200), place: down(-450, 200) }, recipe, { obstacles })
    expect(await reasonOf(cell({ part }))).toBe('at the place, the held part against Post')
    expect(await reasonOf(cell({ part, spinSteps: 4 }))).toBeNull()
  })
})

test('the tool may go into what its recipe touches, and the arm never may', async () => {
  const hole = { point: down(-450, 0, 0) }
  expect(await reasonOf(withRecipe(hole, { depth: 10 }))).toBe('Pen against Table')
  expect(await reasonOf(withRecipe(hole, { depth: 10, approach: 10, touches: ['Table'] }))).toBeNull()
  expect(await reasonOf(withRecipe(hole, { depth: 125, touches: ['Table'] }))).toMatch(/^(?!Pen).*Table/)
})

test('a home that collides is an error that names both bodies', async () => {
  const obstacles = [{ name: 'Lamp', sphere: 40, at: [-492, -133, 390, 0, 0, 0] }]
  await expect(workplaceOf(cellOf([], { obstacles }))).rejects.toThrow(/At home, "Pen" collides with "Lamp"/)
})
