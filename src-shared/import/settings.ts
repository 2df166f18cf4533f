import { z } from 'zod'
import { CELL_LIMITS } from '../cell/limits'
import { ANGLE_FORMS, COLUMN_ROLES, EULER_AXES, ROW_KINDS } from '../formats/tables/roles'
import { LENGTH_UNITS } from '../formats/units'
import { armSchema } from '../robot/arm'

export const DIRECTIONS = ['free', 'locked', 'clockwise', 'anticlockwise'] as const
export const ORIGINS = ['base', 'world'] as const
const CORNERS = ['origin', 'bottom-left', 'bottom-right', 'top-left', 'top-right'] as const

const coordinate = z.number().min(-1e10).max(1e10)
const amount = z.number().min(0).max(CELL_LIMITS.magnitude)
export const frameSchema = z.array(coordinate).length(6)

/** Every choice of an import, in millimetres and degrees. What is left out is taken from the file, or guessed. */
export const importSettingsSchema = z.strictObject({
  units: z.enum(LENGTH_UNITS).optional(),
  scale: z.number().min(1e-6).max(1e6).default(1),
  toOrigin: z.boolean().default(false),
  encoding: z.string().max(40).optional(),
  cleanUp: z.boolean().default(true),

  tolerance: z.number().min(1e-5).max(1000).default(0.01),
  /** Ends this close count as touching. 0 joins nothing. */
  join: z.number().min(0).max(1000).default(0.01),
  entryPoints: z.int().min(1).max(64).optional(),
  direction: z.enum(DIRECTIONS).default('free'),
  innerFirst: z.boolean().default(true),

  groupBy: z.enum(['layer', 'colour']).default('layer'),
  /** The layers, colours or tools to import, in order. */
  groups: z.array(z.string()).optional(),
  resources: z.boolean().optional(),
  changeover: z.number().min(0).max(1e9).optional(),
  /** Finish each group before the next; drills go by rising size. */
  ordered: z.boolean().default(false),

  /** A corner, a point, or for a robot its joint values. */
  start: z
    .union(
      [z.enum(CORNERS), z.array(coordinate).min(2).max(CELL_LIMITS.joints)],
      `Use ${CORNERS.join(', ')} or two to ${CELL_LIMITS.joints} numbers`,
    )
    .optional(),
  /** A cell returns home unless told not to, and a task does not. */
  cyclic: z.boolean().optional(),

  /** Of a drill file, as integers:decimals. */
  digits: z
    .string()
    .regex(/^\d:\d$/, 'Write it like 2:4')
    .optional(),
  zeros: z.enum(['leading', 'trailing']).optional(),

  sheet: z.string().optional(),
  columns: z.array(z.enum(COLUMN_ROLES)).optional(),
  rows: z.enum(ROW_KINDS).optional(),
  angles: z.enum(ANGLE_FORMS).optional(),
  axes: z.enum(EULER_AXES).optional(),
  decimal: z.enum(['point', 'comma']).optional(),

  robot: z.union([z.string(), armSchema]).optional(),
  toolFrame: frameSchema.optional(),
  workFrame: frameSchema.optional(),
  /** What the work frame is measured from: the mounting face, or the controller's world. */
  origin: z.enum(ORIGINS).optional(),
  /** Of every joint. The makers publish none. */
  acceleration: z.number().min(0.01).max(1e6).optional(),
  /** Equal steps of free rotation about the tool axis; 1 keeps each pose as given. */
  spinSteps: z.int().min(1).max(72).optional(),
  maxConfigurations: z.int().min(1).max(10_000).optional(),

  /** Of a cell's new recipes. */
  approach: amount.optional(),
  depth: z.number().min(-CELL_LIMITS.magnitude).max(CELL_LIMITS.magnitude).optional(),
  speed: z.number().min(0.001).max(CELL_LIMITS.magnitude).optional(),
  dwell: amount.optional(),
  /** One that the cell already has, in place of new ones. */
  recipe: z.string().optional(),
})

export const IMPORT_DEFAULTS = importSettingsSchema.parse({})

export type ImportChoices = z.input<typeof importSettingsSchema>
export type ImportSettings = z.output<typeof importSettingsSchema>

/** The settings whose defaults depend on the work, or on what is made of it. */
export type Settled = Required<
  Pick<
    ImportSettings,
    'entryPoints' | 'resources' | 'changeover' | 'maxConfigurations' | 'acceleration' | 'spinSteps' | 'cyclic'
  >
>
export type SettledSettings = ImportSettings & Settled
export type ReadSettings = ImportSettings & { forRobot: boolean }
