import { add, all, clamp, cross, dot, greater, lanesAbove, length, lesser, mul, size, sub } from './lanes'
import { Motion } from './motion'
import { Kind, Node } from './node'

/** After `overlapping`, by lane: the widest gap that was found at its middle, and how much of it the move may take. */
export let gap = f32x4(0, 0, 0, 0)
export let slack = f32x4(0, 0, 0, 0)

/** Millimetres. Dividing by no less leaves a direction no longer than 1, which can only make a gap seem smaller. */
const TINY: f32 = 1e-6
/** How often the nearest point of one box is sought from that of the other. */
const ROUNDS = 2

@unmanaged
class Shape {
  /** How far a box or a cylinder reaches from its centre, along a direction in its own frame. */
  @inline static extent(node: Node, x: v128, y: v128, z: v128): v128 {
    if (node.kind !== Kind.CYLINDER) return node.half.dot(size(x), size(y), size(z))
    return add(mul(all(node.half.x), f32x4.sqrt(add(mul(x, x), mul(y, y)))), mul(all(node.half.z), size(z)))
  }

  /** The factor that brings a point's x and y into a cylinder. */
  @inline static shrinking(node: Node, x: v128, y: v128): v128 {
    const away = greater(f32x4.sqrt(add(mul(x, x), mul(y, y))), all(TINY))
    return lesser(all(1), f32x4.div(all(node.half.x), away))
  }
}

/**
 * The lanes in which `a` may come within `floor` of `b`. A lane is ruled out by a plane that stays between the two while
 * each point of `a` goes along its tangent, and `bend` off it. The sphere of `a` is tried first, and then its box.
 * This is the hot spot, so all stays in locals, in the frame of `b`.
 */
export function overlapping(a: Node, b: Node, motion: Motion, floor: f32, bend: f32, lanes: i32): i32 {
  const b0 = b.axis(0)
  const b1 = b.axis(1)
  const b2 = b.axis(2)
  const spin = motion.spin
  const round = b.kind === Kind.CYLINDER

  let x = add(motion.turn(0, a.centre), motion.origin.x)
  let y = add(motion.turn(1, a.centre), motion.origin.y)
  let z = add(motion.turn(2, a.centre), motion.origin.z)
  const driftX = add(motion.drift.x, cross(spin.y, z, spin.z, y))
  const driftY = add(motion.drift.y, cross(spin.z, x, spin.x, z))
  const driftZ = add(motion.drift.z, cross(spin.x, y, spin.y, x))
  x = sub(x, all(b.centre.x))
  y = sub(y, all(b.centre.y))
  z = sub(z, all(b.centre.z))
  const cx = b0.dot(x, y, z)
  const cy = b1.dot(x, y, z)
  const cz = b2.dot(x, y, z)
  const vx = b0.dot(driftX, driftY, driftZ)
  const vy = b1.dot(driftX, driftY, driftZ)
  const vz = b2.dot(driftX, driftY, driftZ)

  // q is the point of b that is nearest to p, which starts as the centre of a.
  let shrinking = round ? Shape.shrinking(b, cx, cy) : cx
  let qx = round ? mul(cx, shrinking) : clamp(cx, all(b.half.x))
  let qy = round ? mul(cy, shrinking) : clamp(cy, all(b.half.y))
  let qz = clamp(cz, all(b.half.z))
  let nx = sub(cx, qx)
  let ny = sub(cy, qy)
  let nz = sub(cz, qz)
  const distance = length(nx, ny, nz)
  const beyond = sub(distance, all(a.radius + b.rounding + floor + bend))
  lanes &= ~lanesAbove(mul(beyond, distance), size(dot(nx, ny, nz, vx, vy, vz)))
  if (!lanes) return 0

  x = motion.turn(0, a.axis(0))
  y = motion.turn(1, a.axis(0))
  z = motion.turn(2, a.axis(0))
  const ix = b0.dot(x, y, z)
  const iy = b1.dot(x, y, z)
  const iz = b2.dot(x, y, z)
  x = motion.turn(0, a.axis(1))
  y = motion.turn(1, a.axis(1))
  z = motion.turn(2, a.axis(1))
  const jx = b0.dot(x, y, z)
  const jy = b1.dot(x, y, z)
  const jz = b2.dot(x, y, z)
  const kx = cross(iy, jz, iz, jy)
  const ky = cross(iz, jx, ix, jz)
  const kz = cross(ix, jy, iy, jx)
  const wx = b0.dot(spin.x, spin.y, spin.z)
  const wy = b1.dot(spin.x, spin.y, spin.z)
  const wz = b2.dot(spin.x, spin.y, spin.z)
  const needed = all(a.rounding + b.rounding + floor)
  let widest = all(-f32.MAX_VALUE)
  let taken = all(0)

  for (let step = 0; ; step++) {
    const scale = f32x4.div(all(1), greater(length(nx, ny, nz), all(TINY)))
    nx = mul(nx, scale)
    ny = mul(ny, scale)
    nz = mul(nz, scale)
    const still = sub(
      sub(dot(nx, ny, nz, cx, cy, cz), add(needed, Shape.extent(b, nx, ny, nz))),
      Shape.extent(a, dot(nx, ny, nz, ix, iy, iz), dot(nx, ny, nz, jx, jy, jz), dot(nx, ny, nz, kx, ky, kz)),
    )
    x = cross(ny, wz, nz, wy)
    y = cross(nz, wx, nx, wz)
    z = cross(nx, wy, ny, wx)
    const turning = a.half.dot(
      size(dot(x, y, z, ix, iy, iz)),
      size(dot(x, y, z, jx, jy, jz)),
      size(dot(x, y, z, kx, ky, kz)),
    )
    const moved = add(add(size(dot(nx, ny, nz, vx, vy, vz)), turning), all(bend))
    lanes &= ~lanesAbove(still, moved)
    if (!lanes) return 0
    taken = v128.bitselect(moved, taken, f32x4.gt(still, widest))
    widest = greater(widest, still)
    if (step === ROUNDS) break

    if (step & 1) {
      // Here q holds p.
      x = qx
      y = qy
      z = qz
      if (round) shrinking = Shape.shrinking(b, x, y)
      qx = round ? mul(x, shrinking) : clamp(x, all(b.half.x))
      qy = round ? mul(y, shrinking) : clamp(y, all(b.half.y))
      qz = clamp(z, all(b.half.z))
      nx = sub(x, qx)
      ny = sub(y, qy)
      nz = sub(z, qz)
    } else {
      x = sub(qx, cx)
      y = sub(qy, cy)
      z = sub(qz, cz)
      const i = clamp(dot(x, y, z, ix, iy, iz), all(a.half.x))
      const j = clamp(dot(x, y, z, jx, jy, jz), all(a.half.y))
      const k = clamp(dot(x, y, z, kx, ky, kz), all(a.half.z))
      nx = sub(dot(i, j, k, ix, jx, kx), x)
      ny = sub(dot(i, j, k, iy, jy, ky), y)
      nz = sub(dot(i, j, k, iz, jz, kz), z)
      qx = add(qx, nx)
      qy = add(qy, ny)
      qz = add(qz, nz)
    }
  }
  gap = widest
  slack = taken
  return lanes
}

/** Whether, at the middle of some lane, the witness of `a` is more than `depth` inside the primitive `b`. */
export function witnessIsInside(a: Node, b: Node, motion: Motion, depth: f32): bool {
  const x = sub(add(motion.turn(0, a.witness), motion.origin.x), all(b.centre.x))
  const y = sub(add(motion.turn(1, a.witness), motion.origin.y), all(b.centre.y))
  const z = sub(add(motion.turn(2, a.witness), motion.origin.z), all(b.centre.z))
  const u = b.axis(0).dot(x, y, z)
  const v = b.axis(1).dot(x, y, z)
  const across =
    b.kind === Kind.CYLINDER
      ? sub(f32x4.sqrt(add(mul(u, u), mul(v, v))), all(b.half.x))
      : greater(sub(size(u), all(b.half.x)), sub(size(v), all(b.half.y)))
  const outside = greater(across, sub(size(b.axis(2).dot(x, y, z)), all(b.half.z)))
  // A point that is outside by so much along each axis is less than twice as far away.
  return lanesAbove(all(depth > 0 ? -depth : -depth / 2), outside) !== 0
}
