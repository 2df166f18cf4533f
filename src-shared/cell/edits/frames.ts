import { poseOf, xyzwprOf } from '../../robot/orientation'
import { compose, dot, IDENTITY, invert, place, rotate, type Pose, type Vector } from '../../robot/pose'
import type { Cell, Obstacle } from '../model'
import { changed, changeEntries } from './entries'

export const ORIGIN = [0, 0, 0, 0, 0, 0]

/** To a thousandth of a millimetre or degree, as a person would type it, with a half turn as +180. */
export const frameOfPose = (pose: Pose): number[] =>
  xyzwprOf(pose).map((value, i) => {
    const rounded = Number(value.toFixed(3)) + 0
    return i > 2 && rounded === -180 ? 180 : rounded
  })

export const poseOfFrame = (frame: number[] | undefined): Pose => (frame ? poseOf(frame) : IDENTITY)

/** A pose in the world, as measured from another. */
export const frameFrom = (parent: Pose, pose: Pose): number[] => frameOfPose(compose(invert(parent), pose))

export const carrierOf = (cell: Cell, on: Obstacle['on']): Pose =>
  poseOfFrame(on === 'work' ? cell.workFrame : on === 'base' ? cell.robot.base : undefined)

/** Changes what an obstacle moves with, and leaves it where it stands. */
export const attachObstacle = (cell: Cell, row: number, on: NonNullable<Obstacle['on']>): Cell =>
  changeEntries(cell, 'obstacles', [row], (obstacle) => {
    const pose = compose(carrierOf(cell, obstacle.on), poseOfFrame(obstacle.at))
    return changed(obstacle, { on: on === 'world' ? null : on, at: frameFrom(carrierOf(cell, on), pose) })
  })

/**
 * The frame, in the work frame, of a tool that points into a surface. `point` and the outward unit `normal`
 * are in the world. The tool's x axis is as near to that of the work frame as the surface allows.
 */
export function frameOnSurface(cell: Cell, point: Vector, normal: Vector): number[] {
  const toWork = invert(poseOfFrame(cell.workFrame))
  const z = rotate(toWork, [-normal[0], -normal[1], -normal[2]])
  const wanted = Math.abs(z[0]) < 0.9 ? IDENTITY.x : IDENTITY.y
  const along = dot(wanted, z)
  const part = (i: number): number => (wanted[i] - along * z[i]) / Math.sqrt(1 - along * along)
  const x: Vector = [part(0), part(1), part(2)]
  const y: Vector = [z[1] * x[2] - z[2] * x[1], z[2] * x[0] - z[0] * x[2], z[0] * x[1] - z[1] * x[0]]
  return frameOfPose({ x, y, z, origin: place(toWork, point) })
}
