import { expect, test } from 'vitest'
import { Random } from '@worker/search/random'
import { anyJoints, poseGap, solverOf } from '../../shared/robot/linkages'
import { loadArm, URDF_ARMS } from './arms'

/** Offset wrists and arms of seven joints. */
const WITHOUT_CLOSED_FORM = /crx|iiwa|panda/

test.each(URDF_ARMS)(
  '$urdf gets the right solver, which finds the poses that the arm can take',
  async (robot) => {
    const { linkage } = (await loadArm(robot)).inventory
    const solver = solverOf(linkage)
    expect(solver.closedForm === null).toBe(WITHOUT_CLOSED_FORM.test(robot.urdf))
    const random = new Random(1)
    const misses = Array.from({ length: 1000 }, () => {
      const pose = solver.forward(anyJoints(linkage, random))
      const found = solver.branches(pose, anyJoints(linkage, random))
      for (const joints of found) expect(poseGap(solver.forward(joints), pose)).toBeLessThan(0.01)
      return found.length === 0
    })
    expect(misses.filter(Boolean).length).toBeLessThan(solver.closedForm ? 1 : 5)
  },
)
