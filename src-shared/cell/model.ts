import { z } from 'zod'
import { LENGTH_UNITS } from '../formats/units'
import { COUPLINGS } from '../robot/arm'
import { CELL_LIMITS } from './limits'

const value = z.number().min(-CELL_LIMITS.magnitude).max(CELL_LIMITS.magnitude)
const size = value.positive()
const amount = value.min(0)
const name = z.string().min(1).max(200)
const path = z.string().min(1).max(1000)
const frame = z.array(value).length(6).describe('x, y, z in mm, then rx, ry, rz in degrees, as Rz·Ry·Rx.')
const perJoint = <T extends z.ZodType>(item: T): z.ZodArray<T> => z.array(item).min(1).max(CELL_LIMITS.joints)
const joints = perJoint(value).describe('From root to tip, in degrees, or in mm for a sliding joint.')

export const POSTURE_PARTS = ['shoulder', 'elbow', 'wrist'] as const

/** Exactly one of the first four is given. */
const shape = {
  box: z.array(size).length(3).optional().describe('Its full sizes.'),
  cylinder: z.strictObject({ radius: size, length: size }).optional().describe('Along z.'),
  sphere: size.optional().describe('Its radius.'),
  mesh: path.optional().describe('An STL, OBJ, Collada, GLB or STEP file.'),
  units: z
    .enum(LENGTH_UNITS)
    .optional()
    .describe("Of the mesh's numbers. By default the file's own, else mm."),
  at: frame.optional().describe('Places its centre, or the origin of its file.'),
}
const shapes = z.array(z.strictObject(shape)).max(CELL_LIMITS.shapes)

export const MAKERS = ['Universal Robots', 'ABB', 'KUKA', 'FANUC'] as const

const controller = z.strictObject({
  maker: z.enum(MAKERS).optional(),
  signs: z
    .array(z.literal([1, -1]))
    .length(6)
    .optional()
    .describe('An axis is sign × joint + offset.'),
  offsets: z.array(value).length(6).optional(),
  coupling: z.enum(COUPLINGS).optional().describe('Whether axis 3 then has axis 2 added or subtracted.'),
  base: frame
    .optional()
    .describe("The controller's origin, from the root link. By default the link named base."),
  flange: frame
    .optional()
    .describe("The controller's flange, from the tip. By default the link named tool0."),
})

const robot = z.strictObject({
  model: path.optional().describe("A built-in arm, or a JSON file of an arm's parameters."),
  urdf: path.optional(),
  tip: name.optional().describe('The link that carries the tool. By default tool0, else the deepest link.'),
  srdf: path.optional().describe('Names the links that may touch each other.'),
  packages: z.array(path).max(100).optional().describe('Folders in which to look for package://.'),
  base: frame.optional().describe('The root link in the world.'),
  home: joints,
  limits: perJoint(z.array(value).length(2)).optional(),
  speeds: perJoint(size).optional(),
  accelerations: perJoint(size).optional(),
  locks: z
    .array(z.enum(POSTURE_PARTS))
    .optional()
    .describe('What must stay as it is at home, in every operation.'),
  controller: controller.optional().describe('For the program of an arm that is not one of the models.'),
})

const tool = z.strictObject({
  name,
  tcp: frame.optional().describe('From the tip. Its z axis points into the work.'),
  shapes: shapes.optional().describe('From the tip.'),
  mass: amount.optional().describe('In kg.'),
})

const obstacle = z.strictObject({
  name,
  ...shape,
  urdf: path.optional().describe('In place of a shape.'),
  on: z
    .enum(['world', 'work', 'base'])
    .optional()
    .describe('What `at` is measured from, and so what it moves with.'),
  clearance: amount.optional(),
})

const signal = z.union([z.int().min(0), name])
const action = z.union(
  [
    z.strictObject({ output: signal, value: z.union([z.boolean(), value]) }),
    z.strictObject({ input: signal, value: z.boolean() }),
    z.strictObject({ wait: amount }),
    z.strictObject({ call: name }),
  ],
  'Give {output, value}, {input, value}, {wait} or {call}.',
)

const recipe = z.strictObject({
  name,
  tool: name.optional(),
  approach: amount.optional().describe('Back along the tool axis.'),
  depth: value.optional().describe('Into the work.'),
  speed: size.optional().describe('Of straight moves, in mm/s.'),
  tolerance: size.optional().describe('By how much a corner of a path may be rounded.'),
  dwell: amount.optional(),
  spinSteps: z.int().min(1).max(360).optional().describe('Equal turns about the tool axis, from 0.'),
  touches: z.array(name).optional().describe('The obstacles that the tool and a held part may touch.'),
  part: shapes
    .optional()
    .describe('What the tool holds between a pick and its place, from the tool centre point.'),
  start: z.array(action).max(100).optional(),
  end: z.array(action).max(100).optional(),
})

const operation = z.strictObject({
  name,
  recipe: name.optional(),
  group: name.optional().describe('A precedence can name a group in place of an operation.'),
  point: frame.optional(),
  path: z.array(frame).min(2).optional(),
  closed: z.boolean().optional().describe('The path returns to its first pose.'),
  entryPoints: z
    .int()
    .min(1)
    .max(64)
    .optional()
    .describe('At how many of its poses a closed path may begin.'),
  reversible: z.boolean().optional().describe('The path may be followed backwards.'),
  pick: frame.optional(),
  place: frame.optional(),
  joints: joints.optional(),
})

/** A cell as its file has it, without defaults. Lengths are mm, angles degrees and times seconds. */
export const cellSchema = z.strictObject({
  $schema: z.string().optional(),
  title: name.optional(),
  description: z.string().max(10_000).optional(),
  robot,
  tools: z.array(tool).max(CELL_LIMITS.tools).optional(),
  toolChange: z
    .strictObject({ at: joints.optional(), time: amount.optional() })
    .optional()
    .describe('Where the arm stands for a change of tools, and how long that takes.'),
  obstacles: z.array(obstacle).max(CELL_LIMITS.obstacles).optional(),
  clearance: amount.optional().describe('The least distance between anything that moves and an obstacle.'),
  workFrame: frame.optional().describe('What operations are measured from.'),
  recipes: z.array(recipe).max(1000).optional(),
  operations: z.array(operation).max(CELL_LIMITS.operations),
  precedences: z.array(z.array(name).length(2)).max(CELL_LIMITS.precedences).optional(),
  cyclic: z.boolean().optional().describe('Return home.'),
})

/** Treat it as immutable: an edit makes a new one. */
export type Cell = z.infer<typeof cellSchema>
export type Shape = z.infer<typeof shapes>[number]
export type Tool = z.infer<typeof tool>
export type Obstacle = z.infer<typeof obstacle>
export type Action = z.infer<typeof action>
export type Recipe = z.infer<typeof recipe>
export type CellOperation = z.infer<typeof operation>
export type PosturePart = (typeof POSTURE_PARTS)[number]

/** A cell as a problem: plain JSON that names the exact files that it uses. */
export interface CellSpec {
  kind: 'cell'
  cell: Cell
  /** The SHA-256, in hex, of each file, by its path from the cell's folder, with forward slashes. */
  files: Record<string, string>
  /** Base64, by hash. Present on the way to a thread or another machine, and never stored in a revision. */
  contents?: Record<string, string>
}
