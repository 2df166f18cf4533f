import type { Mesh } from '@shared/robot/solid'

/** Of the largest coordinate: a few roundings of a 32-bit number, and half a micrometre in a metre. */
const TOLERANCE = 2 ** -21
/** The edge of a cube of the grid, in tolerances. Most vertices are then far from its faces, and look in no other. */
const GRID = 32

/** A hash table of vertices by the cube of a grid that they lie in. */
class Vertices {
  readonly positions: Float32Array
  count = 0
  private readonly first: Int32Array
  private readonly next: Int32Array
  private readonly scale: number

  constructor(
    most: number,
    private readonly tolerance: number,
  ) {
    this.positions = new Float32Array(3 * most)
    this.first = new Int32Array(2 ** Math.ceil(Math.log2(most + 1))).fill(-1)
    this.next = new Int32Array(most)
    this.scale = 1 / (GRID * tolerance)
  }

  /** The vertex within the tolerance of a point, which is added if there is none. */
  at(x: number, y: number, z: number): number {
    const { positions, first, next, tolerance } = this
    for (let i = this.step(x - tolerance); i <= this.step(x + tolerance); i++) {
      for (let j = this.step(y - tolerance); j <= this.step(y + tolerance); j++) {
        for (let k = this.step(z - tolerance); k <= this.step(z + tolerance); k++) {
          for (let known = first[this.slot(i, j, k)]; known >= 0; known = next[known]) {
            const dx = Math.abs(positions[3 * known] - x)
            const dy = Math.abs(positions[3 * known + 1] - y)
            if (Math.max(dx, dy, Math.abs(positions[3 * known + 2] - z)) <= tolerance) return known
          }
        }
      }
    }
    const slot = this.slot(this.step(x), this.step(y), this.step(z))
    const added = this.count++
    positions[3 * added] = x
    positions[3 * added + 1] = y
    positions[3 * added + 2] = z
    next[added] = first[slot]
    return (first[slot] = added)
  }

  private step(value: number): number {
    return Math.floor(value * this.scale + 0.5)
  }

  private slot(i: number, j: number, k: number): number {
    const mixed = Math.imul(i, 0x9e3779b1) + Math.imul(j, 0x85ebca6b) + Math.imul(k, 0xc2b2ae35)
    return (mixed ^ (mixed >>> 15)) & (this.first.length - 1)
  }
}

/**
 * Makes one vertex of those that coincide, so that the triangles of a closed surface share their edges.
 * Unused vertices go, and so do triangles with two corners in one place.
 */
export function weld({ positions, indices }: Mesh): Mesh {
  let largest = 1e-30
  for (let i = 0; i < indices.length; i++) {
    for (let axis = 0; axis < 3; axis++)
      largest = Math.max(largest, Math.abs(positions[3 * indices[i] + axis]))
  }
  const vertices = new Vertices(positions.length / 3, largest * TOLERANCE)
  const welded = new Int32Array(positions.length / 3).fill(-1)
  const vertexOf = (old: number): number =>
    welded[old] >= 0
      ? welded[old]
      : (welded[old] = vertices.at(positions[3 * old], positions[3 * old + 1], positions[3 * old + 2]))
  const kept = new Uint32Array(indices.length)
  let length = 0
  for (let i = 0; i < indices.length; i += 3) {
    const a = (kept[length] = vertexOf(indices[i]))
    const b = (kept[length + 1] = vertexOf(indices[i + 1]))
    const c = (kept[length + 2] = vertexOf(indices[i + 2]))
    if (a !== b && b !== c && c !== a) length += 3
  }
  return { positions: vertices.positions.slice(0, 3 * vertices.count), indices: kept.slice(0, length) }
}
