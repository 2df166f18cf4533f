import { createHash } from 'node:crypto'
import { expect } from 'vitest'
import type { Cell, CellSpec } from '@shared/cell/model'
import { InputError } from '@shared/input/diagnostic'
import type { Mesh } from '@shared/robot/solid'
import { filesOf } from '@worker/cell/load/cell-files'
import { loadInventory } from '@worker/cell/load/load-cell'

export type Contents = Record<string, string | Uint8Array>

/** As if they had been added to a cell in the window. */
export function uploaded(contents: Contents) {
  const spec = { files: {}, contents: {} } as Required<CellSpec>
  for (const [path, content] of Object.entries(contents)) {
    spec.files[path] = createHash('sha256').update(content).digest('hex')
    spec.contents[spec.files[path]] = Buffer.from(content).toString('base64')
  }
  return filesOf(spec)
}

export const inventoryOf = (robot: Partial<Cell['robot']>, contents: Contents, rest: Partial<Cell> = {}) =>
  loadInventory({ robot: { home: [0], ...robot }, operations: [], ...rest }, uploaded(contents))

export async function meshOf(file: string, content: Contents[string]) {
  const obstacles = [{ name: 'Part', mesh: file }]
  const { inventory, meshes, diagnostics } = await inventoryOf(
    { model: 'ur5e' },
    { [file]: content },
    { obstacles },
  )
  const facts = inventory.meshFiles[file]
  return { ...facts, mesh: meshes.get(facts.mesh)!, diagnostics }
}

/** The message of the InputError that it must end in. */
export async function refusal(work: Promise<unknown>) {
  const error = await work.then(
    () => null,
    (error) => error,
  )
  expect(error).toBeInstanceOf(InputError)
  return error.message as string
}

/** The faces of a box from the origin to `size`, anticlockwise from outside. */
export const QUADS = ['0231', '4576', '0154', '2673', '0462', '1375'].map((face) => [...face].map(Number))
export const TRIANGLES = QUADS.flatMap(([a, b, c, d]) => [
  [a, b, c],
  [a, c, d],
])
export const cornersOf = (size = [10, 20, 30]) =>
  Array.from({ length: 8 }, (_, corner) => size.map((length, axis) => ((corner >> axis) & 1) * length))

export function textStl(size?: number[]) {
  const facets = TRIANGLES.map((triangle) => [
    'facet normal 0 0 0',
    ' outer loop',
    ...triangle.map((corner) => `  vertex ${cornersOf(size)[corner].join(' ')}`),
    ' endloop',
    'endfacet',
  ])
  return ['solid box', ...facets.flat(), 'endsolid box', ''].join('\n')
}

export function binaryStl(size?: number[]) {
  const bytes = Buffer.alloc(84 + 50 * TRIANGLES.length)
  bytes.write('solid, as some exporters begin a binary file')
  bytes.writeUInt32LE(TRIANGLES.length, 80)
  TRIANGLES.forEach((triangle, facet) => {
    const numbers = triangle.flatMap((corner) => cornersOf(size)[corner])
    numbers.forEach((value, i) => bytes.writeFloatLE(value, 96 + 50 * facet + 4 * i))
  })
  return bytes
}

const trianglesOf = ({ indices }: Mesh) =>
  Array.from({ length: indices.length / 3 }, (_, i) => [...indices.subarray(3 * i, 3 * i + 3)])

/** Whether each edge is run once in either direction. */
export function isClosed(mesh: Mesh) {
  const edges = trianglesOf(mesh).flatMap((corners) => corners.map((from, i) => [from, corners[(i + 1) % 3]]))
  const known = new Set(edges.map(String))
  return known.size === edges.length && edges.every(([from, to]) => known.has(`${to},${from}`))
}

/** Negative if the mesh is inside out. */
export function volumeOf(mesh: Mesh) {
  return trianglesOf(mesh).reduce((sum, corners) => {
    const [a, b, c] = corners.map((corner) => mesh.positions.subarray(3 * corner))
    const term = (i: number, j: number, k: number) => a[i] * (b[j] * c[k] - b[k] * c[j])
    return sum + (term(0, 1, 2) + term(1, 2, 0) + term(2, 0, 1)) / 6
  }, 0)
}

export const lowestOf = ({ positions }: Mesh) =>
  [0, 1, 2].map((axis) => Math.min(...positions.filter((_, i) => i % 3 === axis)))

export const closeTo = (values: readonly number[], digits = 4) =>
  values.map((value) => expect.closeTo(value, digits))

export const link = (name: string, geometry = '<sphere radius="0.05"/>') =>
  `<link name="${name}">${geometry && `<collision><geometry>${geometry}</geometry></collision>`}</link>`

export const LIMIT = '<limit lower="-1" upper="2" velocity="3"/>'

/** Named after its child. */
export const joint = (parent: string, child: string, type = 'revolute', inner = LIMIT) =>
  `<joint name="to_${child}" type="${type}"><parent link="${parent}"/><child link="${child}"/>${inner}</joint>`

/** The first of its parts is on line 2. */
export const urdf = (...parts: string[]) => ['<robot name="Arm">', ...parts, '</robot>'].join('\n')

/** An arm of one joint, whose base, on line 2, has this geometry. */
export const armWith = (geometry: string) => urdf(link('base', geometry), link('arm'), joint('base', 'arm'))
