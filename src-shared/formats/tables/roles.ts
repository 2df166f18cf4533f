/** What a column holds. Those that end in 2 describe the end of a stroke, or where a part is placed. */
export const COLUMN_ROLES = [
  ...['ignore', 'name', 'x', 'y', 'z', 'rx', 'ry', 'rz', 'qw', 'qx', 'qy', 'qz'],
  // Three Euler angles in their order, and the tool's axis.
  ...['a1', 'a2', 'a3', 'i', 'j', 'k'],
  ...['x2', 'y2', 'z2', 'rx2', 'ry2', 'rz2', 'path', 'tool', 'group'],
] as const
export type ColumnRole = (typeof COLUMN_ROLES)[number]

/** Several of these columns join into one text. */
export const isTextRole = (role: ColumnRole): boolean =>
  ['ignore', 'name', 'path', 'tool', 'group'].includes(role)

/** A row is one point or pose, part of a stroke, or a pick with its place. */
export const ROW_KINDS = ['points', 'strokes', 'pairs'] as const
export type RowKind = (typeof ROW_KINDS)[number]

/** What rx, ry and rz mean: Rz·Ry·Rx in degrees or radians, or an axis times its angle in radians. */
export const ANGLE_FORMS = ['degrees', 'radians', 'rotation-vector'] as const
export type AngleForm = (typeof ANGLE_FORMS)[number]

/** What a1, a2 and a3 turn about, each axis as the angles before have turned it. */
export const EULER_AXES = [
  'zyz',
  'zxz',
  'zyx',
  'zxy',
  'xyz',
  'xzy',
  'xyx',
  'xzx',
  'yxz',
  'yzx',
  'yxy',
  'yzy',
] as const
export type EulerAxes = (typeof EULER_AXES)[number]

/** The ways in which a table can give an orientation, the surest first. It is read in one of them. */
export const ORIENTATIONS: ColumnRole[][] = [
  ['qw', 'qx', 'qy', 'qz'],
  ['a1', 'a2', 'a3'],
  ['rx', 'ry', 'rz'],
  ['i', 'j', 'k'],
]
