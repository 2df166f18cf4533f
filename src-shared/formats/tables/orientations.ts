import { fromQuaternion, fromRotationVector, poseOf, xyzwprOf } from '../../robot/orientation'
import {
  compose,
  cross,
  degrees,
  radians,
  scaled,
  turnX,
  turnY,
  turnZ,
  unit,
  type Pose,
  type Vector,
} from '../../robot/pose'
import type { TableLayout } from './layout'
import type { ColumnRole } from './roles'

/** The numbers of one row. */
export type Values = Partial<Record<ColumnRole, number>>

const TURNS: Record<string, (angle: number) => Pose> = { x: turnX, y: turnY, z: turnZ }

/** The tool that points down, tipped the shortest way until it points along a direction. */
function pointing(direction: Vector): Pose {
  const down = poseOf([0, 0, 0])
  const axis = cross(down.z, direction)
  const sine = Math.hypot(...axis)
  const angle = Math.atan2(sine, -direction[2])
  return compose(fromRotationVector(scaled(sine > 1e-12 ? unit(axis) : [1, 0, 0], angle)), down)
}

function otherForm(values: Values, { angles, axes, axisSign = -1 }: TableLayout): Pose | undefined {
  const { qw, qx = 0, qy = 0, qz = 0, a1, a2 = 0, a3 = 0, i, j = 0, k = 0 } = values
  if (qw !== undefined) return fromQuaternion([qw, qx, qy, qz])
  if (i !== undefined) return pointing(scaled(unit([i, j, k]), axisSign))
  if (a1 === undefined) return undefined
  const [first, second, third] = [a1, a2, a3].map((angle, n) =>
    TURNS[axes![n]](angles === 'degrees' ? radians(angle) : angle),
  )
  return compose(first, second, third)
}

/** As rx, ry and rz in degrees, or none. A second end without angles of its own has those of the first. */
export function anglesOf(values: Values, end: '' | '2', layout: TableLayout): number[] {
  const { angles } = layout
  if (end === '2' && (values.rx2 ?? values.ry2 ?? values.rz2) === undefined) end = ''
  const pose = end === '' ? otherForm(values, layout) : undefined
  if (pose) return xyzwprOf(pose).slice(3)
  const [rx, ry, rz] = [values[`rx${end}`], values[`ry${end}`], values[`rz${end}`]]
  if ((rx ?? ry ?? rz) === undefined) return []
  if (angles === 'rotation-vector') return xyzwprOf(fromRotationVector([rx ?? 0, ry ?? 0, rz ?? 0])).slice(3)
  const toDegrees = angles === 'radians' ? degrees : Number
  return [rx === undefined ? 180 : toDegrees(rx), toDegrees(ry ?? 0), toDegrees(rz ?? 0)]
}

/** Why a row's orientation is none, if it is. */
export function faultOf({ qw, qx = 0, qy = 0, qz = 0, i, j = 0, k = 0 }: Values): string | undefined {
  if (qw !== undefined && Math.abs(Math.hypot(qw, qx, qy, qz) - 1) > 0.05)
    return 'its quaternion does not have length 1'
  return i !== undefined && Math.hypot(i, j, k) === 0 ? 'its tool axis has no direction' : undefined
}
