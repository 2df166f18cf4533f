import type { Pose, Vector } from './pose'

/** Triangles in the numbers of their file. Each three indices are one, and each three positions a vertex. */
export interface Mesh {
  positions: Float32Array
  indices: Uint32Array
}

/** A piece of a body, in millimetres, centred on `at`. Cylinders and capsules lie along its z axis. */
export type Solid = { at: Pose } & (
  | { kind: 'box'; size: Vector }
  | { kind: 'sphere'; radius: number }
  /** A capsule's length is that between the centres of its two caps. */
  | { kind: 'cylinder' | 'capsule'; radius: number; length: number }
  /** `mesh` is a key of the cell's meshes, whose origin is at `at`. `scale` takes its numbers to millimetres. */
  | { kind: 'mesh'; mesh: string; scale: Vector }
)
