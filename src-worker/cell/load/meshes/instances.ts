import { Vector3, type Matrix4 } from 'three'
import type { Mesh } from '@shared/robot/solid'
import { checkTriangles, checkVertices, merged } from './triangles'

/** A mesh at its place in the scene of a file. */
export interface Instance {
  mesh: Mesh
  matrix: Matrix4
}

/** A few lines can repeat a node within itself so often that no memory would hold the scene. */
export const MOST_NODES = 200_000

function placed({ mesh, matrix }: Instance): Mesh {
  const positions = new Float32Array(mesh.positions.length)
  const point = new Vector3()
  for (let at = 0; at < positions.length; at += 3)
    point.fromArray(mesh.positions, at).applyMatrix4(matrix).toArray(positions, at)
  // A mirror turns the triangles inside out.
  return { positions, indices: matrix.determinant() < 0 ? mesh.indices.toReversed() : mesh.indices }
}

/** One body, since exporters split a closed surface among meshes by its materials. */
export function flattened(instances: Instance[], file: string): Mesh {
  const size = ({ mesh }: Instance): number => Math.max(mesh.indices.length, mesh.positions.length / 3) / 3
  checkTriangles(
    instances.reduce((sum, instance) => sum + size(instance), 0),
    file,
  )
  // Once they are merged, a wrong number would name a vertex of another mesh.
  for (const mesh of new Set(instances.map(({ mesh }) => mesh))) checkVertices(mesh, file)
  return merged(instances.map(placed))
}
