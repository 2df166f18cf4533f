import { CELL_DEFAULTS } from '../defaults'
import type { Linkage } from '../../robot/linkage'
import type { Cell } from '../model'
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
