import type { CellOperation } from '../cell/model'
import type { Point } from '../formats/drawings/geometry'
import { poseOf, xyzwprOf } from '../robot/orientation'
import { compose, type Pose } from '../robot/pose'
import { withEntryPoints } from './entry-points'
import { rounded, type Operation } from './operation'
import type { SettledSettings } from './settings'

export type Course = Omit<CellOperation, 'name' | 'recipe' | 'group'>

/** A point that states no orientation has the tool pointing down at it. */
function frameOf(point: Point, origin?: Pose): number[] {
  const [x, y, z = 0, rx = 180, ry = 0, rz = 0] = origin ? xyzwprOf(compose(origin, poseOf(point))) : point
  return [x, y, z, rx, ry, rz].map(rounded)
}

/** Where an operation takes the tool. `origin` is the file's, in the work frame, if the two differ. */
export function courseOf(
  { paths, closed }: Operation,
  { entryPoints, direction }: SettledSettings,
  origin?: Pose,
): Course {
  const [points, place] = paths
  const frame = (point: Point): number[] => frameOf(point, origin)
  if (place) return { pick: frame(points[0]), place: frame(place[0]) }
  if (points.length === 1) return { point: frame(points[0]) }
  if (!closed) return { path: points.map(frame), ...(direction === 'free' && { reversible: true }) }
  // A path is entered at its poses, so long edges get some. One whose tool turns on the way keeps its own.
  const turns = points.some((point) => String(point.slice(3)) !== String(points[0].slice(3)))
  const ring = turns ? points.slice(0, -1) : withEntryPoints(points, entryPoints).points
  return { path: ring.map(frame), closed, entryPoints: Math.min(entryPoints, ring.length) }
}

export const posesOf = ({ point, path, pick, place }: Course): number[][] =>
  path ?? [point, pick, place].filter((pose) => pose !== undefined)
