import { IDENTITY, type Vector } from '@shared/robot/pose'
import type { Mesh } from '@shared/robot/solid'
import { BOX, HALF } from './box'
import { frameOf, norm, ORIGIN, placePoint } from './frame'

/** For each node: where its triangles start and end in `order`, and its first child, or 0 before it is split. */
const NODE = 3
const MESH_AXES = frameOf(IDENTITY)

const corners = new Float64Array(9)
const candidate = new Float64Array(BOX)
const low = new Float64Array(3)
const high = new Float64Array(3)
const sums = new Float64Array(6)

/** A quarter of the surface. */
const areaOf = (boxes: Float64Array, at: number): number =>
  boxes[at + HALF] * (boxes[at + HALF + 1] + boxes[at + HALF + 2]) +
  boxes[at + HALF + 1] * boxes[at + HALF + 2]

/** Makes the axis at `to` the unit cross product of two vectors of `values`, and returns the product's length. */
function cross(values: Float64Array, a: number, b: number, out: Float64Array, to: number): number {
  const x = values[a + 1] * values[b + 2] - values[a + 2] * values[b + 1]
  const y = values[a + 2] * values[b] - values[a] * values[b + 2]
  const z = values[a] * values[b + 1] - values[a + 1] * values[b]
  const length = norm(x, y, z)
  out[to] = x / length
  out[to + 1] = y / length
  out[to + 2] = z / length
  return length
}

/**
 * Oriented boxes around a mesh's triangles, in millimetres. Node 0 holds all, and a leaf holds one. A node is split
 * when it is first opened, so the parts of a large mesh that nothing comes near cost neither time nor memory.
 */
export class BoxTree {
  /** By node. Splitting may replace the array. */
  boxes = new Float64Array(64 * BOX)
  private nodes = new Uint32Array(64 * NODE)
  private count = 0
  private readonly order: Uint32Array
  private readonly scale: Float64Array

  constructor(
    private readonly mesh: Mesh,
    scale: Vector,
  ) {
    this.scale = Float64Array.from(scale)
    this.order = new Uint32Array(mesh.indices.length / 3)
    for (let i = 0; i < this.order.length; i++) this.order[i] = i
    this.addNode(0, this.order.length, MESH_AXES, 0)
  }

  isLeaf(node: number): boolean {
    return this.nodes[NODE * node + 1] - this.nodes[NODE * node] === 1
  }

  /** The number in the mesh of a leaf's triangle. */
  triangleOf(leaf: number): number {
    return this.order[this.nodes[NODE * leaf]]
  }

  /** The second child follows the first. */
  firstChild(node: number): number {
    return this.nodes[NODE * node + 2] || this.split(node)
  }

  readTriangle(triangle: number, out: Float64Array): void {
    const { positions, indices } = this.mesh
    for (let corner = 0; corner < 3; corner++) {
      const vertex = 3 * indices[3 * triangle + corner]
      for (let i = 0; i < 3; i++) out[3 * corner + i] = positions[vertex + i] * this.scale[i]
    }
  }

  private split(node: number): number {
    const start = this.nodes[NODE * node]
    const end = this.nodes[NODE * node + 1]
    const middle = this.partition(start, end, BOX * node)
    const first = this.count
    this.addNode(start, middle, this.boxes, BOX * node)
    this.addNode(middle, end, this.boxes, BOX * node)
    this.nodes[NODE * node + 2] = first
    return first
  }

  /** At the mean of the triangles' centres, along the axis of the box on which they are spread most. */
  private partition(start: number, end: number, box: number): number {
    const { order } = this
    const count = end - start
    sums.fill(0)
    for (let place = start; place < end; place++) {
      this.readTriangle(order[place], corners)
      for (let i = 0; i < 3; i++) {
        const along = this.centreAlong(box, i)
        sums[i] += along
        sums[3 + i] += along * along
      }
    }
    let axis = 0
    for (let i = 0; i < 3; i++) sums[3 + i] -= (sums[i] * sums[i]) / count
    for (let i = 1; i < 3; i++) if (sums[3 + i] > sums[3 + axis]) axis = i

    let middle = start
    for (let place = start; place < end; place++) {
      const triangle = order[place]
      this.readTriangle(triangle, corners)
      if (this.centreAlong(box, axis) >= sums[axis] / count) continue
      order[place] = order[middle]
      order[middle++] = triangle
    }
    return middle === start || middle === end ? start + (count >> 1) : middle
  }

  /** Of the triangle in `corners`, from the centre of the box, times three. */
  private centreAlong(box: number, axis: number): number {
    let along = 0
    for (let i = 0; i < 3; i++) {
      const centre = corners[i] + corners[3 + i] + corners[6 + i] - 3 * this.boxes[box + ORIGIN + i]
      along += centre * this.boxes[box + 3 * axis + i]
    }
    return along
  }

  /** Its box has its parent's axes or those of its largest triangle, whichever makes it smaller. */
  private addNode(start: number, end: number, parent: Float64Array, at: number): void {
    if (NODE * this.count === this.nodes.length) this.grow()
    const node = this.count++
    this.nodes[NODE * node] = start
    this.nodes[NODE * node + 1] = end
    for (let i = 0; i < ORIGIN; i++) candidate[i] = parent[at + i]
    this.fitCandidate(start, end)
    this.boxes.set(candidate, BOX * node)
    if (!this.alignCandidate(start, end)) return
    this.fitCandidate(start, end)
    if (areaOf(candidate, 0) < areaOf(this.boxes, BOX * node)) this.boxes.set(candidate, BOX * node)
  }

  private grow(): void {
    const { boxes, nodes } = this
    const room = Math.min(2 * this.count, 2 * this.order.length)
    this.boxes = new Float64Array(BOX * room)
    this.boxes.set(boxes)
    this.nodes = new Uint32Array(NODE * room)
    this.nodes.set(nodes)
  }

  /** Turns `corners` into the triangle's three edges. */
  private readEdges(triangle: number): void {
    this.readTriangle(triangle, corners)
    for (let i = 0; i < 3; i++) {
      const first = corners[i]
      corners[i] = corners[3 + i] - first
      corners[3 + i] = corners[6 + i] - corners[3 + i]
      corners[6 + i] = first - corners[6 + i]
    }
  }

  /** Gives the candidate the axes of the largest triangle. False if none has an area. */
  private alignCandidate(start: number, end: number): boolean {
    let largest = -1
    let most = 1e-12
    for (let place = start; place < end; place++) {
      this.readEdges(this.order[place])
      const area = cross(corners, 0, 3, candidate, 6)
      if (area <= most) continue
      most = area
      largest = this.order[place]
    }
    if (largest < 0) return false
    this.readEdges(largest)
    cross(corners, 0, 3, candidate, 6)
    // The edge of middling length: in half a rectangle, the longest is the diagonal.
    const a = norm(corners[0], corners[1], corners[2])
    const b = norm(corners[3], corners[4], corners[5])
    const c = norm(corners[6], corners[7], corners[8])
    const edge = (a - b) * (a - c) <= 0 ? 0 : (b - a) * (b - c) <= 0 ? 3 : 6
    for (let i = 0; i < 3; i++) candidate[i] = corners[edge + i]
    cross(candidate, 6, 0, candidate, 3)
    return cross(candidate, 3, 6, candidate, 0) > 0.5
  }

  /** Gives the candidate the centre and the sizes that its axes need. */
  private fitCandidate(start: number, end: number): void {
    low.fill(Infinity)
    high.fill(-Infinity)
    for (let place = start; place < end; place++) {
      this.readTriangle(this.order[place], corners)
      for (let i = 0; i < 3; i++) {
        const x = candidate[3 * i]
        const y = candidate[3 * i + 1]
        const z = candidate[3 * i + 2]
        for (let corner = 0; corner < 9; corner += 3) {
          const along = x * corners[corner] + y * corners[corner + 1] + z * corners[corner + 2]
          if (along < low[i]) low[i] = along
          if (along > high[i]) high[i] = along
        }
      }
    }
    for (let i = 0; i < 3; i++) {
      candidate[HALF + i] = (high[i] - low[i]) / 2
      candidate[ORIGIN + i] = 0
      low[i] += candidate[HALF + i]
    }
    placePoint(candidate, low, 0, candidate, ORIGIN)
  }
}
