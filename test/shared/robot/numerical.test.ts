import { expect, test } from 'vitest'
import { ARMS } from '@shared/robot/arms'
import { linkageOf } from '@shared/robot/built-in-linkage'
import { compose, shift } from '@shared/robot/pose'
import { Random } from '@worker/search/random'
import {
  anyJoints,
  FIVE_JOINTS,
  GANTRY,
  gap,
  gapOfTurns,
  limitsOf,
  OFFSET_WRIST,
  palletiser,
  poseGap,
  RAIL,
  scara,
  SEVEN_JOINTS,
  solverOf,
} from './linkages'

const OTHERS = [OFFSET_WRIST, SEVEN_JOINTS, FIVE_JOINTS, scara(), GANTRY, palletiser(), RAIL]

test.each(OTHERS)(
  '$name is solved numerically, within its limits, and misses under 0.5% of its poses',
  (linkage) => {
    const solver = solverOf(linkage)
    const limits = limitsOf(linkage)
    const random = new Random(1)
    expect(solver.closedForm).toBeNull()
    const counts = Array.from({ length: 400 }, () => {
      const pose = solver.forward(anyJoints(linkage, random))
      const found = solver.branches(pose, anyJoints(linkage, random))
      found.forEach((joints, i) => {
        expect(poseGap(solver.forward(joints), pose)).toBeLessThan(0.01)
        expect(joints.every((value, j) => value >= limits[j][0] && value <= limits[j][1])).toBe(true)
        expect(found.slice(0, i).every((other) => gap(other, joints) > 1e-3)).toBe(true)
      })
      return found.length
    })
    expect(counts.filter((count) => count === 0).length).toBeLessThan(2)
    if (limits.length > 6) expect(counts.toSorted((a, b) => a - b)[200]).toBeGreaterThan(5)
  },
)

test('the same question gets the same spread, whatever was asked before', () => {
  const [used, fresh] = [solverOf(SEVEN_JOINTS), solverOf(SEVEN_JOINTS)]
  const random = new Random(2)
  const [first, second] = [anyJoints(SEVEN_JOINTS, random), anyJoints(SEVEN_JOINTS, random)]
  used.branches(used.forward(first), second)
  expect(used.branches(used.forward(second), first)).toEqual(fresh.branches(fresh.forward(second), first))
})

test.each(Object.keys(ARMS))(
  'the linkage of the %s is recognised, and its closed form finds the joints again',
  (id) => {
    const linkage = linkageOf(ARMS[id])
    const solver = solverOf(linkage)
    const random = new Random(3)
    expect(solver.closedForm?.kinematics).toBe(ARMS[id].kinematics)
    for (let trial = 0; trial < 100; trial++) {
      const joints = anyJoints(linkage, random)
      const found = solver.branches(solver.forward(joints), joints)
      expect(Math.min(...found.map((other) => gapOfTurns(other, joints)))).toBeLessThan(1e-3)
    }
  },
)

test('a wrist that is offset by a few millimetres is not taken for a spherical one', () => {
  const linkage = linkageOf(ARMS.kr6)
  linkage.links[6].origin = compose(shift(0, 5, 0), linkage.links[6].origin)
  expect(solverOf(linkage).closedForm).toBeNull()
})
