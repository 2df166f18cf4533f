import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { FolderFiles } from '@main/cell/read-cell'
import { sceneOf } from '@shared/cell/scene'
import { loadCell } from '@worker/cell/load/load-cell'
import { DATA } from './reference-data'

const FOLDER = join(DATA, 'cells/mbm')

export const MBM_ARMS = ['ur5', 'panda']

/** MotionBenchMaker's problems for an arm, which is read once. `vampLength` is in radians. */
export async function mbmProblems(arm: string) {
  const { robot, problems } = JSON.parse(readFileSync(join(FOLDER, `${arm}.json`), 'utf8'))
  const cellOf = ({ home, goal, obstacles }) => ({
    robot: { ...robot, urdf: join(FOLDER, robot.urdf), srdf: join(FOLDER, robot.srdf), home },
    obstacles,
    clearance: 0,
    cyclic: false,
    operations: [{ name: 'Goal', joints: goal }],
  })
  const { inventory, meshes } = await loadCell(cellOf(problems[0]), new FolderFiles(FOLDER))
  return problems.map((problem) => {
    const cell = cellOf(problem)
    return { ...problem, cell, inventory, meshes, scene: sceneOf(cell, inventory) }
  })
}
