import type { Scene } from '@shared/cell/scene'
import type { Drive, Link, Linkage } from '@shared/robot/linkage'
import { fromQuaternion } from '@shared/robot/orientation'
import { compose, IDENTITY, shift, type Pose, type Vector } from '@shared/robot/pose'
import type { Mesh, Solid } from '@shared/robot/solid'
import type { Random } from '@worker/search/random'

export const box = (size: Vector, at = IDENTITY): Solid => ({ kind: 'box', size, at })
export const sphere = (radius: number, at = IDENTITY): Solid => ({ kind: 'sphere', radius, at })
export const meshSolid = (mesh: string, at = IDENTITY, scale: Vector = [1, 1, 1]): Solid => ({
  kind: 'mesh',
  mesh,
  at,
  scale,
})

/** Each triangle has its own three vertices, as in an STL file. */
export function meshOf(triangles: Vector[][]): Mesh {
  const positions = Float32Array.from(triangles.flat(2))
  return { positions, indices: Uint32Array.from({ length: positions.length / 3 }, (_, i) => i) }
}

export function cubeTriangles(size: number, [x, y, z]: Vector = [0, 0, 0]): Vector[][] {
  const corner = (bits: number): Vector => [
    x + (bits & 1 ? size : -size) / 2,
    y + (bits & 2 ? size : -size) / 2,
    z + (bits & 4 ? size : -size) / 2,
  ]
  return ['0231', '4576', '0154', '2673', '0462', '1375'].flatMap((face) => {
    const [a, b, c, d] = [...face].map((digit) => corner(Number(digit)))
    return [
      [a, b, c],
      [a, c, d],
    ]
  })
}

/** About z, with 2 × steps² triangles. */
export function torus(ring: number, tube: number, steps: number): Mesh {
  const positions = new Float32Array(3 * steps * steps)
  const indices = new Uint32Array(6 * steps * steps)
  const vertex = (i: number, j: number): number => (i % steps) * steps + (j % steps)
  for (let i = 0; i < steps; i++) {
    for (let j = 0; j < steps; j++) {
      const [u, v] = [(2 * Math.PI * i) / steps, (2 * Math.PI * j) / steps]
      const out = ring + tube * Math.cos(v)
      positions.set([out * Math.cos(u), out * Math.sin(u), tube * Math.sin(v)], 3 * vertex(i, j))
      const [a, b, c, d] = [vertex(i, j), vertex(i + 1, j), vertex(i + 1, j + 1), vertex(i, j + 1)]
      indices.set([a, b, c, a, c, d], 6 * a)
    }
  }
  return { positions, indices }
}

export const randomVector = (random: Random, reach: number): Vector => [
  random.uniform(-reach, reach),
  random.uniform(-reach, reach),
  random.uniform(-reach, reach),
]

export const randomPose = (random: Random, reach: number): Pose =>
  compose(shift(...randomVector(random, reach)), fromQuaternion([0, 0, 0, 0].map(() => random.normal())))

/** Loose triangles, among them slivers, lines and points. */
export function soup(random: Random, count: number, reach: number): Mesh {
  const triangle = (_: unknown, index: number): Vector[] => {
    const [x, y, z] = randomVector(random, reach)
    const [a, b, c] = [0, 1, 2].map((): Vector => {
      const step = randomVector(random, reach / 2)
      return [x + step[0], y + step[1], z + step[2]]
    })
    const onEdge: Vector = [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2, (a[2] + b[2]) / 2]
    return (
      [
        [a, b, onEdge],
        [a, a, b],
        [a, a, a],
      ][index % 10] ?? [a, b, c]
    )
  }
  return meshOf(Array.from({ length: count }, triangle))
}

export function randomSolid(random: Random, at: Pose, size: number, meshes: string[]): Solid {
  const length = (): number => random.uniform(0.02, 1) * size
  const kind = random.int(4 + meshes.length)
  if (kind === 0) return box([2 * length(), 2 * length(), length()], at)
  if (kind === 1) return sphere(length(), at)
  if (kind < 4)
    return { kind: kind === 2 ? 'cylinder' : 'capsule', radius: length() / 2, length: 2 * length(), at }
  return meshSolid(meshes[kind - 4], at, [random.uniform(0.5, 1), random.uniform(-1, -0.5), 1])
}

export const drive = (
  kind: Drive['kind'],
  axis: Vector,
  joint: number,
  multiplier = 1,
  offset = 0,
): Drive => ({
  kind,
  axis,
  joint,
  multiplier,
  offset,
})

export const link = (
  name: string,
  parent: number,
  origin: Pose,
  moved: Drive | null,
  ...solids: Solid[]
): Link => ({
  name,
  parent,
  origin,
  drive: moved,
  solids,
})

/** The last link is the tip, and home is all zeros. */
export function sceneWith(
  links: Link[],
  changes: Partial<Scene> = {},
  mayTouch: Linkage['mayTouch'] = [],
): Scene {
  const count = 1 + Math.max(...links.map((known) => known.drive?.joint ?? 0))
  const perJoint = <T>(value: T): T[] => Array.from({ length: count }, () => value)
  const limits = perJoint<[number, number]>([-360, 360])
  const joints = limits.map((range, i) => ({
    name: `j${i}`,
    kind: 'turning' as const,
    limits: range,
    speed: 100,
  }))
  return {
    linkage: { name: 'Test', links, joints, tip: links.length - 1, mayTouch },
    base: IDENTITY,
    work: IDENTITY,
    home: perJoint(0),
    limits,
    speeds: perJoint(100),
    accelerations: perJoint(360),
    tools: [{ name: 'Tip', tcp: IDENTITY, solids: [] }],
    parts: [],
    obstacles: [],
    ...changes,
  }
}
