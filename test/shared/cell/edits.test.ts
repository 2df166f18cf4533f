import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { addEntries, duplicateEntries, removeEntries, renameEntry } from '@shared/cell/edits/entries'
import { withFile, withFolder } from '@shared/cell/edits/files'
import { attachObstacle, carrierOf, frameOnSurface, poseOfFrame } from '@shared/cell/edits/frames'
import { handleOf, type CellSelection } from '@shared/cell/edits/handles'
import { OPERATION_KINDS, setGroup, withKind, type OperationKind } from '@shared/cell/edits/operations'
import { fitToJoints, replaceArm } from '@shared/cell/edits/robot'
import type { Cell, CellSpec } from '@shared/cell/model'
import { precedencesOf } from '@shared/cell/precedences'
import { validateCell } from '@shared/cell/validate'
import { isError } from '@shared/input/diagnostic'
import { ARMS } from '@shared/robot/arms'
import { linkageOf } from '@shared/robot/built-in-linkage'
import { poseOf } from '@shared/robot/orientation'
import { compose, IDENTITY, shift, type Pose } from '@shared/robot/pose'

const HOME = [0, -90, -90, -90, 90, 0]
const down = (x: number) => [x, 0, 30, 180, 0, 0]
const CELL: Cell = {
  robot: { model: 'ur5e', home: HOME, base: [10, 0, 0, 0, 0, 30], speeds: [9, 9, 9, 9, 9, 9] },
  tools: [{ name: 'Drill', tcp: [0, 20, 100, 0, 30, 0], shapes: [{ sphere: 10 }] }, { name: 'Spare' }],
  toolChange: { at: HOME, time: 4 },
  obstacles: [
    { name: 'Plate', box: [100, 100, 30], on: 'work', at: [0, 0, 15, 0, 0, 0] },
    { name: 'Post', sphere: 20 },
  ],
  workFrame: [400, 100, 0, 0, 0, 90],
  recipes: [{ name: 'Bore', tool: 'Drill', touches: ['Plate'], part: [{ sphere: 5 }] }],
  operations: [
    { name: 'Hole 1', recipe: 'Bore', group: 'Holes', point: down(0) },
    { name: 'Hole 2', recipe: 'Bore', group: 'Holes', point: down(10) },
    { name: 'Seam', path: [down(20), down(40), down(60)], closed: true, entryPoints: 2 },
    { name: 'Move', pick: down(70), place: down(90) },
  ],
  precedences: [
    ['Holes', 'Seam'],
    ['Seam', 'Move'],
  ],
}

const errorsOf = (cell: Cell) => validateCell(cell).filter(isError)
const frames = fc.array(fc.integer({ min: -180, max: 180 }), { minLength: 6, maxLength: 6 })

function expectSamePose(a: Pose, b: Pose) {
  for (const key of ['x', 'y', 'z', 'origin'] as const) {
    a[key].forEach((value, i) => expect(value).toBeCloseTo(b[key][i], key === 'origin' ? 1 : 3))
  }
}

describe('names', () => {
  test.each(['tools', 'obstacles', 'recipes', 'operations'] as const)(
    'renaming all %s keeps every reference',
    (list) => {
      const renamed = CELL[list]!.reduce(
        (cell: Cell, _, row) => renameEntry(cell, list, row, `New ${row}`),
        CELL,
      )
      expect(errorsOf(renamed)).toEqual([])
      expect(precedencesOf(renamed)).toEqual(precedencesOf(CELL))
      expect(renamed.recipes![0]).toMatchObject({
        tool: renamed.tools![0].name,
        touches: [renamed.obstacles![0].name],
      })
      expect(renamed.operations[0].recipe).toBe(renamed.recipes![0].name)
    },
  )

  test('an operation and a group cannot share a name', () => {
    expect(() => renameEntry(CELL, 'operations', 2, 'Holes')).toThrow('"Holes" is taken')
    expect(() => setGroup(CELL, [0], 'Seam')).toThrow('An operation is named "Seam"')
  })

  test('new entries get the next free numbers', () => {
    const added = addEntries(
      CELL,
      'operations',
      ['Hole 1', 'Hole 1', 'Holes'].map((name) => ({ name, point: down(0) })),
    )
    expect(added.operations.slice(4).map(({ name }) => name)).toEqual(['Hole 3', 'Hole 4', 'Holes 2'])
  })

  test('the copy of an obstacle may be touched as the original may', () => {
    expect(duplicateEntries(CELL, 'obstacles', [0]).recipes![0].touches).toEqual(['Plate', 'Plate 2'])
  })
})

describe('deleting', () => {
  test('takes along what named it', () => {
    expect(removeEntries(CELL, 'obstacles', [0]).recipes![0].touches).toEqual([])
    expect(removeEntries(CELL, 'operations', [0]).precedences).toEqual(CELL.precedences)
    expect(removeEntries(CELL, 'operations', [0, 1]).precedences).toEqual([['Seam', 'Move']])
  })

  test('is refused for a tool or recipe that is in use', () => {
    expect(() => removeEntries(CELL, 'tools', [0])).toThrow('"Drill" is used by 1 recipe')
    expect(() => removeEntries(CELL, 'recipes', [0])).toThrow('"Bore" is used by 2 operations')
    expect(removeEntries(CELL, 'tools', [1]).tools).toHaveLength(1)
  })
})

test('the precedences of a group outlive it', () => {
  expect(setGroup(CELL, [0, 1], 'Bores').precedences![0]).toEqual(['Bores', 'Seam'])
  expect(precedencesOf(setGroup(CELL, [0, 1], undefined))).toEqual(precedencesOf(CELL))
  expect(precedencesOf(setGroup(CELL, [0, 1, 3], 'Mixed'))).toEqual(precedencesOf(CELL))
})

test('an operation of any kind becomes a valid one of any other', () => {
  for (const kind of Object.keys(OPERATION_KINDS) as OperationKind[]) {
    const operations = CELL.operations.map((own) => withKind(own, kind, { joints: HOME, frame: down(5) }))
    expect(errorsOf({ ...CELL, operations })).toEqual([])
    expect(operations.every((operation) => kind in operation)).toBe(true)
  }
})

describe('frames', () => {
  const SELECTIONS: CellSelection[] = [
    { key: 'robot', rows: [] },
    { key: 'workFrame', rows: [] },
    { key: 'obstacles', rows: [0, 1] },
    { key: 'tools', rows: [0] },
    { key: 'tools', rows: [0], piece: 0 },
    { key: 'recipes', rows: [0], piece: 0 },
    { key: 'operations', rows: [2, 0] },
    { key: 'operations', rows: [3], piece: 1 },
  ]

  test('whatever is dragged is then where it was put', () => {
    const property = fc.property(fc.constantFrom(...SELECTIONS), frames, frames, (selection, to, tip) => {
      const moved = handleOf(CELL, selection, poseOf(tip))!.moveTo(poseOf(to))
      expectSamePose(handleOf(moved, selection, poseOf(tip))!.pose, poseOf(to))
    })
    fc.assert(property, { seed: 1 })
  })

  test('operations move as one, and a single pose alone', () => {
    const lifted = (selection: CellSelection) => {
      const handle = handleOf(CELL, selection, IDENTITY)!
      const { operations } = handle.moveTo(compose(shift(0, 0, 5), handle.pose))
      return [operations[0].point!, operations[1].point!, ...operations[2].path!].map((frame) => frame[2])
    }
    expect(lifted({ key: 'operations', rows: [2, 0] })).toEqual([35, 30, 35, 35, 35])
    expect(lifted({ key: 'operations', rows: [2], piece: 1 })).toEqual([30, 30, 30, 35, 30])
  })

  test.each(['world', 'base'] as const)('an obstacle stays put when it is attached to the %s', (on) => {
    const inWorld = (cell: Cell) =>
      compose(carrierOf(cell, cell.obstacles![0].on), poseOfFrame(cell.obstacles![0].at))
    expectSamePose(inWorld(attachObstacle(CELL, 0, on)), inWorld(CELL))
  })

  test('a point on a surface has its z axis into the work, wherever the work frame is', () => {
    const property = fc.property(frames, frames, (workFrame, surface) => {
      const { origin, z } = poseOf(surface)
      const tool = compose(poseOf(workFrame), poseOf(frameOnSurface({ ...CELL, workFrame }, origin, z)))
      expectSamePose(tool, { ...tool, origin, z: [-z[0], -z[1], -z[2]] })
    })
    fc.assert(property, { seed: 2 })
    expect(frameOnSurface(CELL, [400, 150, 30], [0, 0, 1])).toEqual([50, 0, 30, 180, 0, 0])
  })
})

describe('the arm', () => {
  test('a new one keeps the base, and nothing that was said of the old joints', () => {
    const { robot, toolChange } = replaceArm(CELL, { model: 'kr6', home: [0, 0, 0, 0, 0, 0] })
    expect(robot).toEqual({ model: 'kr6', home: [0, 0, 0, 0, 0, 0], base: CELL.robot.base })
    expect(toolChange).toEqual({ time: 4 })
  })

  test('a tip with fewer joints shortens every list of them', () => {
    const linkage = linkageOf(ARMS.ur5e)
    const { robot, toolChange } = fitToJoints(CELL, { ...linkage, joints: linkage.joints.slice(0, 4) })
    expect([robot.home, robot.speeds, toolChange!.at]).toEqual([
      HOME.slice(0, 4),
      [9, 9, 9, 9],
      HOME.slice(0, 4),
    ])
  })
})

test('a new file never takes the place or the name of another', () => {
  const spec: CellSpec = { kind: 'cell', cell: CELL, files: { 'arm/Base.stl': 'a', 'jig.stl': 'b' } }
  expect(withFile(spec, 'cad/base.stl', 'c').path).toBe('base-2.stl')
  expect(withFile(spec, 'jig.stl', 'b').spec).toEqual(spec)
  expect(withFolder(spec, { 'jig.stl': 'c', 'jig.urdf': 'd' }).spec.files).toEqual({
    ...spec.files,
    'files-2/jig.stl': 'c',
    'files-2/jig.urdf': 'd',
  })
})
