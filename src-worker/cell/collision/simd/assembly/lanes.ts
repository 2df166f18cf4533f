// A v128 holds one number for each of four configurations. A set of lanes is four bits.

export const ALL_LANES = 15

export function all(value: f32): v128 {
  return f32x4.splat(value)
}

export function add(a: v128, b: v128): v128 {
  return f32x4.add(a, b)
}

export function sub(a: v128, b: v128): v128 {
  return f32x4.sub(a, b)
}

export function mul(a: v128, b: v128): v128 {
  return f32x4.mul(a, b)
}

export function size(a: v128): v128 {
  return f32x4.abs(a)
}

export function greater(a: v128, b: v128): v128 {
  return f32x4.pmax(a, b)
}

export function lesser(a: v128, b: v128): v128 {
  return f32x4.pmin(a, b)
}

export function clamp(a: v128, half: v128): v128 {
  return f32x4.pmax(f32x4.pmin(a, half), f32x4.neg(half))
}

export function dot(ax: v128, ay: v128, az: v128, bx: v128, by: v128, bz: v128): v128 {
  return f32x4.add(f32x4.add(f32x4.mul(ax, bx), f32x4.mul(ay, by)), f32x4.mul(az, bz))
}

/** One part of a cross product: ab − cd. */
export function cross(a: v128, b: v128, c: v128, d: v128): v128 {
  return f32x4.sub(f32x4.mul(a, b), f32x4.mul(c, d))
}

export function length(x: v128, y: v128, z: v128): v128 {
  return f32x4.sqrt(dot(x, y, z, x, y, z))
}

/** Never a lane that is not a number. */
export function lanesAbove(a: v128, b: v128): i32 {
  return i32x4.bitmask(f32x4.gt(a, b))
}

/** Of the given lanes. */
export function leastOf(a: v128, lanes: i32): f32 {
  const chosen = i32x4.ne(v128.and(i32x4.splat(lanes), i32x4(1, 2, 4, 8)), i32x4.splat(0))
  const values = v128.bitselect(a, all(f32.MAX_VALUE), chosen)
  const halves = lesser(values, v128.shuffle<f32>(values, values, 2, 3, 0, 1))
  return f32x4.extract_lane(lesser(halves, v128.shuffle<f32>(halves, halves, 1, 0, 3, 2)), 0)
}

/** To within single precision, for angles up to a right angle. */
export function sine(angle: v128): v128 {
  const square = mul(angle, angle)
  let sum = sub(all(1.0 / 362880), mul(square, all(1.0 / 39916800)))
  sum = sub(all(1.0 / 5040), mul(square, sum))
  sum = sub(all(1.0 / 120), mul(square, sum))
  sum = sub(all(1.0 / 6), mul(square, sum))
  return mul(angle, sub(all(1), mul(square, sum)))
}

/** To within single precision, for angles up to a right angle. */
export function cosine(angle: v128): v128 {
  const square = mul(angle, angle)
  let sum = sub(all(1.0 / 3628800), mul(square, all(1.0 / 479001600)))
  sum = sub(all(1.0 / 40320), mul(square, sum))
  sum = sub(all(1.0 / 720), mul(square, sum))
  sum = sub(all(1.0 / 24), mul(square, sum))
  sum = sub(all(0.5), mul(square, sum))
  return sub(all(1), mul(square, sum))
}
