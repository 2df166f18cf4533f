import { CELL_DEFAULTS } from '../defaults'
import { linkPoses, type Linkage } from '../../robot/linkage'
import { place, radians, turnZ } from '../../robot/pose'
import type { Cell } from '../model'
import { sceneOf, type Inventory } from '../scene'
import { changed, type Changes } from './entries'

type Robot = Cell['robot']

export const changeRobot = (cell: Cell, changes: Changes<Robot>): Cell => ({
  ...cell,
  robot: changed(cell.robot, changes),
})

/** The new arm stands where the old one stood. What was said of the old one's joints is forgotten. */
export const replaceArm = (cell: Cell, robot: Robot): Cell =>
  changed(cell, {
    robot: changed(robot, { base: cell.robot.base }),
    toolChange: cell.toolChange && changed(cell.toolChange, { at: null }),
  })

/** After a change of tip, which may add joints or take some away: one value for each, wherever the cell lists them. */
export function fitToJoints(cell: Cell, { joints }: Linkage): Cell {
  const fit = <T>(values: T[] | undefined, fresh: (joint: Linkage['joints'][number]) => T): T[] | undefined =>
    values && joints.map((joint, i) => values[i] ?? fresh(joint))
  const pose = (values?: number[]): number[] | undefined =>
    fit(values, ({ limits: [low, high] }) => Math.min(high, Math.max(low, 0)))
  const { home, limits, speeds, accelerations } = cell.robot
  if (home.length === joints.length) return cell
  return changed(cell, {
    robot: changed(cell.robot, {
      home: pose(home),
      limits: fit(limits, (joint) => [...joint.limits]),
      speeds: fit(speeds, ({ speed }) => speed ?? Math.min(...speeds!)),
      accelerations: fit(accelerations, () => CELL_DEFAULTS.acceleration),
    }),
    toolChange: cell.toolChange && changed(cell.toolChange, { at: pose(cell.toolChange.at) }),
    operations: cell.operations.map((operation) => changed(operation, { joints: pose(operation.joints) })),
  })
}

/** How far round from the tool at home a first part is put, in degrees, so that home does not hit it. */
const ASIDE = -40

/** For a new cell, whose first part would otherwise stand inside the arm's base. It lies on the first obstacle. */
export function withWorkInReach(cell: Cell, inventory: Inventory): Cell {
  if (cell.workFrame) return cell
  const { linkage, home, base, obstacles } = sceneOf(cell, inventory)
  const [x, y] = place(turnZ(radians(ASIDE)), linkPoses(linkage, home, base)[linkage.tip].origin)
  const stand = obstacles.at(0)?.solids[0]
  const z = stand?.kind === 'box' ? stand.at.origin[2] + stand.size[2] / 2 : 0
  const [roundX, roundY] = [x, y].map((value) => 50 * Math.round(value / 50) + 0)
  return { ...cell, workFrame: [roundX, roundY, z, 0, 0, 0] }
}
