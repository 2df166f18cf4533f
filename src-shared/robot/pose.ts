export type Vector = readonly [number, number, number]

/** A frame: its three unit axes and its origin, in millimetres. */
export interface Pose {
  x: Vector
  y: Vector
  z: Vector
  origin: Vector
}

export const IDENTITY: Pose = { x: [1, 0, 0], y: [0, 1, 0], z: [0, 0, 1], origin: [0, 0, 0] }

export const radians = (angle: number): number => (angle * Math.PI) / 180
export const degrees = (angle: number): number => (angle * 180) / Math.PI
export const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2]

export const shift = (x: number, y: number, z: number): Pose => ({ ...IDENTITY, origin: [x, y, z] })

export function turnX(angle: number): Pose {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)]
  return { ...IDENTITY, y: [0, cos, sin], z: [0, -sin, cos] }
}

export function turnY(angle: number): Pose {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)]
  return { ...IDENTITY, x: [cos, 0, -sin], z: [sin, 0, cos] }
}

export function turnZ(angle: number): Pose {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)]
  return { ...IDENTITY, x: [cos, sin, 0], y: [-sin, cos, 0] }
}

/** A direction given in the pose's own axes, expressed in its parent's. */
export const rotate = ({ x, y, z }: Pose, [a, b, c]: Vector): Vector => [
  a * x[0] + b * y[0] + c * z[0],
  a * x[1] + b * y[1] + c * z[1],
  a * x[2] + b * y[2] + c * z[2],
]

export function place(pose: Pose, point: Vector): Vector {
  const [x, y, z] = rotate(pose, point)
  return [x + pose.origin[0], y + pose.origin[1], z + pose.origin[2]]
}

/** The product from left to right: each pose is given in the frame of the one before. */
export const compose = (...poses: Pose[]): Pose =>
  poses.reduce((outer, { x, y, z, origin }) => ({
    x: rotate(outer, x),
    y: rotate(outer, y),
    z: rotate(outer, z),
    origin: place(outer, origin),
  }))

export const invert = ({ x, y, z, origin }: Pose): Pose => ({
  x: [x[0], y[0], z[0]],
  y: [x[1], y[1], z[1]],
  z: [x[2], y[2], z[2]],
  origin: [-dot(x, origin), -dot(y, origin), -dot(z, origin)],
})

export const minus = (a: Vector, b: Vector): Vector => [a[0] - b[0], a[1] - b[1], a[2] - b[2]]
export const scaled = ([x, y, z]: Vector, factor: number): Vector => [x * factor, y * factor, z * factor]
export const unit = (vector: Vector): Vector => scaled(vector, 1 / Math.hypot(...vector))

export const cross = (a: Vector, b: Vector): Vector => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
]

/** Some frame whose z axis is the given unit vector. */
export function frameAlong(z: Vector, origin: Vector = IDENTITY.origin): Pose {
  const x = unit(cross(Math.abs(z[1]) < 0.9 ? IDENTITY.y : IDENTITY.z, z))
  return { x, y: cross(z, x), z, origin }
}
