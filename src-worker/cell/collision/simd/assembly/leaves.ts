import { Kind, Node } from './node'
import { placement } from './placement'
import { addToSimplex, clearSimplex, nearest } from './simplex'
import { tripleAt, VECTOR, Vector, vectorAt } from './vector'

/** A triangle as its corners, or a box or a cylinder as its axes and its centre. */
@unmanaged
class Convex {
  node: Node

  @inline vector(place: i32): Vector {
    return vectorAt(changetype<usize>(this) + 8, place)
  }

  farthest(direction: Vector, out: Vector): Vector {
    let u = direction.dot(this.vector(0))
    let v = direction.dot(this.vector(1))
    const w = direction.dot(this.vector(2))
    const kind = this.node.kind
    if (kind === Kind.TRIANGLE) return out.copy(this.vector(u >= v && u >= w ? 0 : v >= w ? 1 : 2))
    const half = this.node.half
    if (kind === Kind.CYLINDER) {
      const across = sqrt(u * u + v * v)
      const stretch = across > 0 ? half.x / across : 0
      u *= stretch
      v *= stretch
    } else {
      u = copysign<f64>(half.x, u)
      v = copysign<f64>(half.y, v)
    }
    out.sum(this.vector(3), u, this.vector(0)).sum(out, v, this.vector(1))
    return out.sum(out, copysign<f64>(half.z, w), this.vector(2))
  }
}

const first = changetype<Convex>(memory.data(8 + 4 * VECTOR, 8))
const second = changetype<Convex>(memory.data(8 + 4 * VECTOR, 8))
const WORK = memory.data(6 * VECTOR, 8)
const ofFirst = vectorAt(WORK, 0)
const ofSecond = vectorAt(WORK, 1)
const against = vectorAt(WORK, 2)
const shift = vectorAt(WORK, 3)
const tilt = vectorAt(WORK, 4)
/** The unit direction, from the second to the first, along which the gap is `lower`. */
const normal = vectorAt(WORK, 5)

/** Millimetres. */
const PRECISION = 1e-6
const MOST_STEPS = 40

/** After `measureLeaves`: bounds on the distance, before rounding. */
export let lower: f64 = 0
export let upper: f64 = 0

/** The first is moved by `placement`. */
export function readLeaves(a: Node, b: Node): void {
  first.node = a
  second.node = b
  for (let i = 0; i < 3; i++) {
    if (a.kind === Kind.TRIANGLE) placement.place(tripleAt(a.corners, i), first.vector(i))
    else placement.turn(a.axis(i), first.vector(i))
    second.vector(i).read(b.kind === Kind.TRIANGLE ? tripleAt(b.corners, i) : b.axis(i))
  }
  placement.place(a.witness, first.vector(3))
  second.vector(3).read(b.witness)
  shift.set(0, 0, 0)
}

/** By the method of Gilbert, Johnson and Keerthi. It ends early once most of the room beyond `floor` is known. */
export function measureLeaves(floor: f64): void {
  nearest.sum(first.vector(3), -1, second.vector(3)).sum(nearest, 1, shift)
  clearSimplex()
  lower = 0
  for (let step = 0; step < MOST_STEPS; step++) {
    upper = nearest.length
    if (upper < PRECISION) return
    first.farthest(against.scale(-1, nearest), ofFirst)
    ofFirst.sum(ofFirst, -1, second.farthest(nearest, ofSecond)).sum(ofFirst, 1, shift)
    const gap = ofFirst.dot(nearest) / upper
    if (gap > lower) {
      lower = gap
      normal.scale(1 / upper, nearest)
    }
    if (upper - lower < max(PRECISION, 0.1 * (lower - floor)) || !addToSimplex(ofFirst)) break
  }
  upper = nearest.length
}

/** The least gap along the normal while each point of the first goes along its tangent, both ways. */
export function gapOnTangents(): f64 {
  const wall = second.farthest(normal, ofSecond).dot(normal)
  const drift = normal.dot(placement.drift)
  tilt.cross(normal, placement.spin)
  let least = Infinity
  for (let way: f64 = -1; way <= 1; way += 2) {
    against.scale(-way, tilt).sum(against, -1, normal)
    least = min(least, way * drift - first.farthest(against, ofFirst).dot(against))
  }
  return least - wall
}

/** Whether they overlap by `depth`: they do if they still meet when shifted to each corner of a tetrahedron around that. */
export function overlapBy(depth: f64): bool {
  const side = 1.75 * depth
  for (let corner = 0; corner < 4; corner++) {
    const x = corner & 1 ? side : -side
    const y = corner & 2 ? side : -side
    shift.set(x, y, x === y ? side : -side)
    measureLeaves(0)
    if (upper >= PRECISION) return false
  }
  return true
}
