import { expect } from 'vitest'
import { Playback } from '@shared/cell/playback'
import { linkPoses } from '@shared/robot/linkage'
import { compose } from '@shared/robot/pose'
import { cycleOf } from '@worker/cell/cycle'
import { filesOf } from '@worker/cell/load/cell-files'
import { loadCell } from '@worker/cell/load/load-cell'
import { Workplace } from '@worker/cell/workplace'
import { resolveJob, runLane } from '@worker/lane'

export const down = (x: number, y: number, z = 50) => [x, y, z, 180, 0, 0]

/** A UR5e on a table, with a pen. Its work lies around x = −450. */
export const cellOf = (operations, more = {}): any => ({
  robot: { model: 'ur5e', home: [0, -90, 90, -90, -90, 0] },
  tools: [
    {
      name: 'Pen',
      tcp: [0, 0, 120, 0, 0, 0],
      shapes: [{ cylinder: { radius: 8, length: 120 }, at: [0, 0, 60, 0, 0, 0] }],
    },
  ],
  obstacles: [{ name: 'Table', box: [2000, 2000, 40], at: [0, 0, -20, 0, 0, 0] }],
  operations: operations.map((operation, i) => ({ name: `Op ${i + 1}`, ...operation })),
  ...more,
})

export const specOf = (cell) => ({ kind: 'cell' as const, cell, files: {}, contents: {} })

export const workplaceOf = async (cell) => new Workplace(await loadCell(cell, filesOf(specOf(cell))))

/** In checked mode. The cycle is rebuilt from the solution alone, and must take what the engine says. */
export async function solveCell(cell, fields = {}) {
  const job = {
    algorithm: 'automatic',
    parameters: {},
    seed: 1,
    threads: 1,
    budget: { evaluations: 100_000 },
  }
  const outcome = await runLane(resolveJob({ ...job, problem: specOf(cell), ...fields }), { checked: {} })
  const workplace = await workplaceOf(cell)
  const cycle = cycleOf(workplace, outcome.solution!)
  expect(cycle.time).toBeCloseTo(outcome.value!, 6)
  return { outcome, workplace, cycle, playback: new Playback(cycle.trajectory) }
}

/** By the plain forward kinematics, which the solver does not use. */
export const toolAt = ({ scene }: Workplace, joints, tool = 0) =>
  compose(linkPoses(scene.linkage, joints, scene.base)[scene.linkage.tip], scene.tools[tool].tcp)
