import { Kind, Node } from './node'
import { placement } from './placement'
import { Triple, tripleAt, VECTOR, vectorAt } from './vector'

/** As in shells.ts. */
const OPEN = 0
const ORIENTED = 2

const WORK = memory.data(7 * VECTOR, 8)
const point = vectorAt(WORK, 3)
const spare = vectorAt(WORK, 4)
const offset = vectorAt(WORK, 5)
/** A unit direction that no drawing favours. */
const ray = vectorAt(WORK, 6).set(0.2183, 0.3571, 0.9082)

/** What the ray has met: oriented shells left less those entered, crossings of other closed shells, and edges. */
let winding = 0
let crossings = 0
let edges = 0

function halfOf(node: Node, axis: i32): f64 {
  return load<f32>(changetype<usize>(node.half) + 4 * axis) + node.rounding
}

function isNearBox(node: Node, distance: f64): bool {
  offset.sum(offset.read(node.centre), -1, point)
  for (let axis = 0; axis < 3; axis++) {
    if (abs(spare.read(node.axis(axis)).dot(offset)) > halfOf(node, axis) + distance) return false
  }
  return true
}

function meetsBox(node: Node): bool {
  offset.sum(offset.read(node.centre), -1, point)
  let enters: f64 = 0
  let leaves: f64 = Infinity
  for (let axis = 0; axis < 3; axis++) {
    const centre = spare.read(node.axis(axis)).dot(offset)
    const slowness = 1 / spare.dot(ray)
    const half = copysign(halfOf(node, axis), slowness)
    const near = (centre - half) * slowness
    const far = (centre + half) * slowness
    if (near > enters) enters = near
    if (far < leaves) leaves = far
  }
  return enters <= leaves
}

function cross(triangle: Node): void {
  for (let i = 0; i < 3; i++) vectorAt(WORK, i).sum(spare.read(tripleAt(triangle.corners, i)), -1, point)
  let left = 0
  let right = 0
  for (let i = 0; i < 3; i++) {
    const from = vectorAt(WORK, i)
    const to = vectorAt(WORK, (i + 1) % 3)
    const side = spare.cross(from, to).dot(ray)
    const unsure = triangle.error * spare.sum(to, -1, from).length
    if (side > unsure) left++
    if (side < -unsure) right++
  }
  if (left > 0 && right > 0) return
  const facing = left > 0 ? 1 : -1
  if (left + right < 3) edges++
  else if (facing * spare.cross(vectorAt(WORK, 1), vectorAt(WORK, 2)).dot(vectorAt(WORK, 0)) < 0) return
  else if (triangle.closure === ORIENTED) winding += facing
  else crossings++
}

function cast(node: Node): void {
  if (!meetsBox(node)) return
  if (node.kind === Kind.TRIANGLE) {
    if (node.closure !== OPEN) cross(node)
    return
  }
  node.open()
  cast(changetype<Node>(node.first))
  cast(changetype<Node>(node.second))
}

function mayHold(outer: Node, seeds: Node, moved: bool): bool {
  const centre: Triple = seeds.centre
  if (moved) placement.place(centre, point)
  else placement.unplace(centre, point)
  if (!isNearBox(outer, seeds.isLeaf ? 0 : seeds.radius)) return false
  if (seeds.isLeaf) {
    winding = crossings = edges = 0
    cast(outer)
    return edges > 0 || winding !== 0 || crossings % 2 === 1
  }
  seeds.open()
  return (
    mayHold(outer, changetype<Node>(seeds.first), moved) ||
    mayHold(outer, changetype<Node>(seeds.second), moved)
  )
}

function seedsOf(piece: Node): Node {
  return piece.seeds ? changetype<Node>(piece.seeds) : piece
}

/** For pieces whose surfaces are apart, with `a` moved by `placement`: false if neither lies within the other. */
export function oneMayBeInside(a: Node, b: Node): bool {
  return (b.hides && mayHold(b, seedsOf(a), true)) || (a.hides && mayHold(a, seedsOf(b), false))
}
