import { CELL_LIMITS } from '@shared/cell/limits'
import { formatNumber } from '@shared/display'
import type { LengthUnit } from '@shared/formats/units'
import { InputError, quote } from '@shared/input/diagnostic'
import type { Mesh } from '@shared/robot/solid'
import { SIMPLIFY } from '../file-checks'

/** What a reader gives. Each body is welded by itself, so that bodies that touch each stay closed. */
export interface MeshContents {
  bodies: Mesh[]
  /** What the file says that its numbers are, if it says. */
  units: LengthUnit | null
  /** What of the file is not among the bodies. */
  loss?: { message: string; line?: number }
}

export const EXPORT_AGAIN = 'Export or copy the file again.'

export function checkTriangles(count: number, file: string, subject = 'The mesh has'): void {
  if (count <= CELL_LIMITS.triangles) return
  throw new InputError(`${subject} more than ${formatNumber(CELL_LIMITS.triangles)} triangles.`, {
    file,
    hint: SIMPLIFY,
  })
}

export function checkVertices({ positions, indices }: Mesh, file: string): void {
  for (let corner = 0; corner < indices.length; corner++) {
    for (let axis = 0; axis < 3; axis++) {
      const value = positions[3 * indices[corner] + axis]
      if (Number.isFinite(value)) continue
      const fault = value === undefined ? 'names a vertex that does not exist' : `has the coordinate ${value}`
      throw new InputError(`Triangle ${formatNumber(Math.floor(corner / 3) + 1)} ${fault}.`, {
        file,
        hint: EXPORT_AGAIN,
      })
    }
  }
}

/** Appends the first three words as a vertex. */
export function addVertex(positions: number[], words: string[], file: string, line: number): void {
  for (let axis = 0; axis < 3; axis++) {
    const value = Math.fround(Number(words[axis]))
    if (!Number.isFinite(value)) {
      throw new InputError(`A vertex needs three numbers, and this one has ${quote(words.join(' '))}.`, {
        file,
        line,
        hint: words[axis]?.includes(',') ? 'Export it with decimal points, not commas.' : EXPORT_AGAIN,
      })
    }
    positions.push(value)
  }
}

/** Of triangles that each have three vertices of their own. */
export function unshared(positions: Float32Array): Mesh {
  const indices = new Uint32Array(positions.length / 3)
  for (let i = 0; i < indices.length; i++) indices[i] = i
  return { positions, indices }
}

export function merged(meshes: Mesh[]): Mesh {
  if (meshes.length === 1) return meshes[0]
  const total = (key: keyof Mesh): number => meshes.reduce((sum, mesh) => sum + mesh[key].length, 0)
  const whole = {
    positions: new Float32Array(total('positions')),
    indices: new Uint32Array(total('indices')),
  }
  let [vertices, corners] = [0, 0]
  for (const { positions, indices } of meshes) {
    whole.positions.set(positions, 3 * vertices)
    for (let i = 0; i < indices.length; i++) whole.indices[corners++] = vertices + indices[i]
    vertices += positions.length / 3
  }
  return whole
}

/** Of the bounding box. */
export function sizeOf({ positions }: Mesh): number[] {
  return [0, 1, 2].map((axis) => {
    let [low, high] = [Infinity, -Infinity]
    for (let i = axis; i < positions.length; i += 3) {
      if (positions[i] < low) low = positions[i]
      if (positions[i] > high) high = positions[i]
    }
    return high - low
  })
}
