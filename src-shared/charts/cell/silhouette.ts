import { place, type Vector } from '../../robot/pose'
import type { Mesh, Solid } from '../../robot/solid'
import type { Point } from '../path-picture'

const SIDES = 16
/** A finer mesh has much the same outline. */
const MOST_VERTICES = 20_000

function ring(radius: number, z: number): Vector[] {
  const angles = Array.from({ length: SIDES }, (_, i) => (2 * Math.PI * i) / SIDES)
  return angles.map((angle) => [radius * Math.cos(angle), radius * Math.sin(angle), z])
}

const ball = (radius: number, z: number): Vector[] =>
  [-90, -60, -30, 0, 30, 60, 90]
    .map((latitude) => (latitude * Math.PI) / 180)
    .flatMap((angle) => ring(radius * Math.cos(angle), z + radius * Math.sin(angle)))

function verticesOf({ positions }: Mesh, [x, y, z]: Vector): Vector[] {
  const vertices: Vector[] = []
  const stride = 3 * Math.ceil(positions.length / 3 / MOST_VERTICES)
  for (let i = 0; i < positions.length; i += stride) {
    vertices.push([x * positions[i], y * positions[i + 1], z * positions[i + 2]])
  }
  return vertices
}

function localPoints(solid: Solid, meshes: Map<string, Mesh>): Vector[] {
  const ends = [-0.5, 0.5]
  switch (solid.kind) {
    case 'box': {
      const [x, y, z] = solid.size
      return ends.flatMap((a) => ends.flatMap((b) => ends.map((c): Vector => [a * x, b * y, c * z])))
    }
    case 'sphere':
      return ball(solid.radius, 0)
    case 'mesh':
      return verticesOf(meshes.get(solid.mesh)!, solid.scale)
    default:
      return ends.flatMap((end) => (solid.kind === 'capsule' ? ball : ring)(solid.radius, end * solid.length))
  }
}

/** Half of a convex hull, by Andrew's monotone chain, without its last point. */
function chain(sorted: Point[]): Point[] {
  const kept: Point[] = []
  const turnsLeft = ([ax, ay]: Point, [bx, by]: Point, [x, y]: Point): boolean =>
    (bx - ax) * (y - ay) > (by - ay) * (x - ax)
  for (const point of sorted) {
    while (kept.length > 1 && !turnsLeft(kept.at(-2)!, kept.at(-1)!, point)) kept.pop()
    kept.push(point)
  }
  return kept.slice(0, -1)
}

/** The convex outline of a solid as `view` shows it. */
export function silhouette(solid: Solid, meshes: Map<string, Mesh>, view: (point: Vector) => Point): Point[] {
  const points = localPoints(solid, meshes)
    .map((point) => view(place(solid.at, point)))
    .sort((a, b) => a[0] - b[0] || a[1] - b[1])
  return [...chain(points), ...chain(points.toReversed())]
}
