/** What a cell may hold, set well above real CAD. docs/cell-file.md states each. */
export const CELL_LIMITS = {
  operations: 20_000,
  /** Poses of all paths together. */
  poses: 1_000_000,
  /** Pairs of operations, once groups are spelt out. */
  precedences: 1_000_000,
  obstacles: 2000,
  tools: 100,
  /** Of one tool or held part. */
  shapes: 200,
  /** Of one URDF. */
  links: 500,
  collisionElements: 10_000,
  joints: 12,
  /** Of all meshes together. */
  triangles: 5_000_000,
  /** Of one mesh, STEP file or URDF. */
  fileBytes: 128 * 2 ** 20,
  /** Of all of a cell's files together. */
  totalBytes: 256 * 2 ** 20,
  /** Rows of a sampled trajectory. */
  samples: 2_000_000,
  /** Millimetres or degrees. */
  magnitude: 1e6,
} as const
