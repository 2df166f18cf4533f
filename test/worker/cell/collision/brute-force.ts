import { dot, invert, place, type Vector } from '@shared/robot/pose'
import type { Mesh, Solid } from '@shared/robot/solid'

// Distances by other means than the checker's: every pair of triangles, and nearest points in closed form.

const minus = (a: Vector, b: Vector): Vector => [a[0] - b[0], a[1] - b[1], a[2] - b[2]]
const towards = (a: Vector, step: Vector, share: number): Vector => [
  a[0] + share * step[0],
  a[1] + share * step[1],
  a[2] + share * step[2],
]
const cross = (a: Vector, b: Vector): Vector => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
]
const apart = (a: Vector, b: Vector): number => Math.sqrt(dot(minus(a, b), minus(a, b)))
const clamp = (value: number, half: number): number => Math.max(-half, Math.min(half, value))

/** A convex set, as the map from any point to its nearest in the set. */
type Projection = (point: Vector) => Vector

function ontoTriangle(corners: Vector[]): Projection {
  const edges = corners.map((corner, i) => minus(corners[(i + 1) % 3], corner))
  const normal = cross(edges[0], edges[1])
  return (point) => {
    if (corners.every((corner, i) => dot(cross(edges[i], minus(point, corner)), normal) > 1e-3)) {
      return towards(point, normal, dot(minus(corners[0], point), normal) / dot(normal, normal))
    }
    return corners
      .map((corner, i) => {
        const share = dot(minus(point, corner), edges[i]) / dot(edges[i], edges[i]) || 0
        return towards(corner, edges[i], 0.5 + clamp(share - 0.5, 0.5))
      })
      .reduce((best, next) => (apart(next, point) < apart(best, point) ? next : best))
  }
}

function ontoPrimitive(solid: Exclude<Solid, { kind: 'mesh' }>): Projection {
  const back = invert(solid.at)
  const local = ([x, y, z]: Vector): Vector => {
    if (solid.kind === 'box')
      return [clamp(x, solid.size[0] / 2), clamp(y, solid.size[1] / 2), clamp(z, solid.size[2] / 2)]
    const core: Vector = [0, 0, solid.kind === 'sphere' ? 0 : clamp(z, solid.length / 2)]
    const out: Vector = [x, y, solid.kind === 'cylinder' ? 0 : z - core[2]]
    return towards(core, out, Math.min(1, solid.radius / Math.sqrt(dot(out, out))))
  }
  return (point) => place(solid.at, local(place(back, point)))
}

export function trianglesOf({ positions, indices }: Mesh, scale: Vector): Vector[][] {
  const vertex = (index: number): Vector => {
    const [x, y, z] = positions.subarray(3 * index)
    return [x * scale[0], y * scale[1], z * scale[2]]
  }
  return Array.from({ length: indices.length / 3 }, (_, i) =>
    [...indices.subarray(3 * i, 3 * i + 3)].map(vertex),
  )
}

function convexSetsOf(solid: Solid, meshes: Map<string, Mesh>): Projection[] {
  if (solid.kind !== 'mesh') return [ontoPrimitive(solid)]
  return trianglesOf(meshes.get(solid.mesh)!, solid.scale).map((corners) =>
    ontoTriangle(corners.map((corner) => place(solid.at, corner))),
  )
}

/** Projecting back and forth comes down to the distance from above. */
function between(a: Projection, b: Projection): number {
  let point = a([0, 0, 0])
  let distance = Infinity
  for (let step = 0; step < 20_000; step++) {
    const other = b(point)
    point = a(other)
    const before = distance
    distance = apart(point, other)
    if (before - distance < 1e-10) break
  }
  return distance
}

/** Meshes count as surfaces. */
export function bruteDistance(a: Solid, b: Solid, meshes: Map<string, Mesh>): number {
  const others = convexSetsOf(b, meshes)
  return Math.min(...convexSetsOf(a, meshes).flatMap((set) => others.map((other) => between(set, other))))
}
