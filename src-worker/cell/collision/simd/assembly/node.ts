import { split } from './host'
import { allocate, create, inbox, INBOX } from './memory'
import { Triple, tripleAt, vectorAt } from './vector'

export enum Kind {
  BOX,
  CYLINDER,
  TRIANGLE,
  /** Some triangles of a mesh. */
  PATCH,
  /** Several pieces. */
  GROUP,
}

/** Of a node's size and distance: more than single precision can lose in storing it, and in measuring from it. */
const PRECISION: f32 = 1e-6

/** A sphere and a box around some of what is fixed to a bone, in that bone's frame. */
@unmanaged
export class Node {
  /** Room for the triples below. */
  private triples0: v128
  private triples1: v128
  private triples2: v128
  private triples3: v128
  private triples4: u64
  /** Of the sphere, which has the box's centre. */
  radius: f32
  /** All is within this distance of the box. It includes `error`. */
  rounding: f32
  error: f32
  /** No point of the box is farther from the bone's origin. */
  reach: f32
  kind: Kind
  first: Node | null
  second: Node | null
  /** Of a triangle. */
  corners: usize
  /** Of a triangle, that of its shell. Of a piece, whether it has an inside that its surface hides. */
  closure: i32
  /** What the host knows a patch by. */
  mirror: i32
  index: i32
  /** The rest is for pieces. A distance under `least` is a contact, and a group has the most of its pieces'. */
  least: f32
  body: i32
  hides: bool
  /** A tree of one point of each shell of a mesh. */
  seeds: Node | null

  @inline axis(place: i32): Triple {
    return tripleAt(changetype<usize>(this), place)
  }

  @inline get centre(): Triple {
    return this.axis(3)
  }

  @inline get half(): Triple {
    return this.axis(4)
  }

  /** Some point of what it holds. */
  @inline get witness(): Triple {
    return this.axis(5)
  }

  @inline get isLeaf(): bool {
    return this.kind <= Kind.TRIANGLE
  }

  /** Makes sure of `first` and `second`. */
  @inline open(): void {
    if (!this.first) split(changetype<usize>(this), this.mirror, this.index)
  }
}

function lengthOf(a: Triple): f32 {
  return sqrt(a.x * a.x + a.y * a.y + a.z * a.z)
}

function narrow(out: usize, from: i32, count: i32): void {
  for (let i = 0; i < count; i++) store<f32>(out + 4 * i, f32(inbox(from + i)))
}

/** The inbox has its box, and then a triangle that it holds or, for a primitive, its centre. */
export function addNode(kind: Kind, rounding: f32, mirror: i32, index: i32, closure: i32): Node {
  const node = create<Node>()
  narrow(changetype<usize>(node), 0, 18)
  node.kind = kind
  node.mirror = mirror
  node.index = index
  node.closure = closure
  node.reach = lengthOf(node.centre) + lengthOf(node.half)
  node.error = PRECISION * (node.reach + rounding)
  node.rounding = rounding + node.error
  const half = node.half
  node.radius =
    node.rounding + (kind === Kind.CYLINDER ? sqrt(half.x * half.x + half.z * half.z) : lengthOf(half))
  if (kind === Kind.TRIANGLE) {
    node.corners = allocate(36)
    narrow(node.corners, 15, 9)
  }
  return node
}

export function adopt(node: Node, first: Node, second: Node): void {
  node.first = first
  node.second = second
}

/** Makes a node the root of one of a body's solids. */
export function makePiece(node: Node, body: i32, least: f32, hides: bool, seeds: Node | null): void {
  node.body = body
  node.least = least
  node.hides = hides
  node.seeds = seeds
}

function partOf(a: Triple, axis: i32): f32 {
  return load<f32>(changetype<usize>(a) + 4 * axis)
}

/** How far a node reaches from its centre along an axis of the bone. */
function extentOf(node: Node, axis: i32): f32 {
  let sum = node.rounding
  for (let i = 0; i < 3; i++) sum += abs(partOf(node.axis(i), axis)) * partOf(node.half, i)
  return min(sum, node.radius)
}

function farSideOf(node: Node, from: Node): f32 {
  const away = vectorAt(INBOX, 0).read(node.centre)
  return f32(away.sum(away, -1, vectorAt(INBOX, 1).read(from.centre)).length) + node.radius
}

export function addGroup(first: Node, second: Node): Node {
  memory.fill(INBOX, 0, 8 * 18)
  for (let axis = 0; axis < 3; axis++) {
    const a: f64 = partOf(first.centre, axis)
    const b: f64 = partOf(second.centre, axis)
    const low = min(a - extentOf(first, axis), b - extentOf(second, axis))
    const high = max(a + extentOf(first, axis), b + extentOf(second, axis))
    store<f64>(INBOX + 8 * 4 * axis, 1)
    store<f64>(INBOX + 8 * (9 + axis), (low + high) / 2)
    store<f64>(INBOX + 8 * (12 + axis), (high - low) / 2)
  }
  const group = addNode(Kind.GROUP, 0, 0, 0, 0)
  adopt(group, first, second)
  group.radius = min(group.radius, max(farSideOf(first, group), farSideOf(second, group)) + group.error)
  group.least = max(first.least, second.least)
  return group
}
