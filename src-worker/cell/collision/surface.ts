import type { Vector } from '@shared/robot/pose'
import type { Mesh } from '@shared/robot/solid'
import { BOX, distanceToBox, HALF } from './box'
import { BoxTree } from './box-tree'
import { ORIGIN } from './frame'
import { OPEN, ORIENTED, shellsOf, type Shells } from './shells'

/** Directions that no drawing favours. The next is tried when a ray meets an edge. */
const RAYS = [
  Float64Array.of(0.2183, 0.3571, 0.9082),
  Float64Array.of(-0.8419, 0.4733, 0.2592),
  Float64Array.of(0.3917, -0.8861, -0.2478),
]
/** As a share of a triangle. */
const ON_EDGE = 1e-9
/** Millimetres by which a box is widened, so that rounding cannot let a ray slip past a flat one. */
const PADDING = 1e-6

const corners = new Float64Array(9)

/** A mesh at one scale: its triangles in a tree, and what they enclose. */
export class Surface {
  readonly tree: BoxTree
  /** One point of each shell. A shell that another solid's surface does not cut is on the same side of it as that point. */
  readonly seeds: BoxTree
  readonly closure: Shells['closure']
  readonly hasInside: boolean
  /** What a ray has met: oriented shells left less those entered, crossings of other closed shells, and edges. */
  private winding = 0
  private crossings = 0
  private edges = 0

  constructor(mesh: Mesh, scale: Vector) {
    const { closure, anyClosed, seeds } = shellsOf(mesh)
    this.tree = new BoxTree(mesh, scale)
    this.seeds = new BoxTree(seeds, scale)
    this.closure = closure
    this.hasInside = anyClosed
  }

  /** Counting by direction keeps the overlap of two shells solid, and a cavity empty. */
  encloses(point: Float64Array): boolean {
    if (distanceToBox(point, this.tree.boxes, 0) > 0) return false
    for (let ray = 0; ray < RAYS.length; ray++) {
      this.winding = this.crossings = this.edges = 0
      this.cast(point, RAYS[ray], 0)
      if (this.edges === 0) return this.winding !== 0 || this.crossings % 2 === 1
    }
    return true
  }

  private cast(point: Float64Array, ray: Float64Array, node: number): void {
    const { tree } = this
    if (!meetsBox(point, ray, tree.boxes, BOX * node)) return
    if (tree.isLeaf(node)) return this.cross(point, ray, tree.triangleOf(node))
    const child = tree.firstChild(node)
    this.cast(point, ray, child)
    this.cast(point, ray, child + 1)
  }

  private cross(point: Float64Array, ray: Float64Array, triangle: number): void {
    if (this.closure[triangle] === OPEN) return
    this.tree.readTriangle(triangle, corners)
    for (let i = 0; i < 9; i++) corners[i] -= point[i % 3]
    // The ray's line meets the plane where the corners have these weights.
    const a = volume(ray, 3, 6)
    const b = volume(ray, 6, 0)
    const c = volume(ray, 0, 3)
    const facing = a + b + c
    if (facing === 0) return
    const least = Math.min(a / facing, b / facing, c / facing)
    if (least < -ON_EDGE || volume(corners, 3, 6) / facing < 0) return
    if (least < ON_EDGE) this.edges++
    else if (this.closure[triangle] === ORIENTED) this.winding += Math.sign(facing)
    else this.crossings++
  }
}

/** The triple product of a vector and two of the corners. */
function volume(vector: Float64Array, a: number, b: number): number {
  return (
    vector[0] * (corners[a + 1] * corners[b + 2] - corners[a + 2] * corners[b + 1]) +
    vector[1] * (corners[a + 2] * corners[b] - corners[a] * corners[b + 2]) +
    vector[2] * (corners[a] * corners[b + 1] - corners[a + 1] * corners[b])
  )
}

function meetsBox(point: Float64Array, ray: Float64Array, boxes: Float64Array, at: number): boolean {
  let enters = 0
  let leaves = Infinity
  for (let axis = 0; axis < 3; axis++) {
    let centre = 0
    let speed = 0
    for (let i = 0; i < 3; i++) {
      centre += (boxes[at + ORIGIN + i] - point[i]) * boxes[at + 3 * axis + i]
      speed += ray[i] * boxes[at + 3 * axis + i]
    }
    const half = (speed < 0 ? -1 : 1) * (boxes[at + HALF + axis] + PADDING)
    const near = (centre - half) / speed
    const far = (centre + half) / speed
    if (near > enters) enters = near
    if (far < leaves) leaves = far
  }
  return enters <= leaves
}

const surfaces = new WeakMap<Mesh, Map<string, Surface>>()

/** Kept for as long as the mesh is. */
export function surfaceOf(mesh: Mesh, scale: Vector): Surface {
  const byScale = surfaces.get(mesh) ?? new Map<string, Surface>()
  const surface = byScale.get(scale.join()) ?? new Surface(mesh, scale)
  surfaces.set(mesh, byScale.set(scale.join(), surface))
  return surface
}
