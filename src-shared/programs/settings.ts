import { z } from 'zod'
import { frameSchema } from '../import/settings'
import { COUPLINGS } from '../robot/arm'
import { degrees } from '../robot/pose'
import type { Task } from '../task/model'
import { LENGTH_UNITS, lengthUnitOf } from '../formats/units'
import { templateSchema } from './template'

export const PROGRAM_FORMATS = {
  urscript: { title: 'URScript', extensions: ['script'], maker: 'Universal Robots' },
  rapid: { title: 'ABB RAPID', extensions: ['mod'], maker: 'ABB' },
  krl: { title: 'KUKA KRL', extensions: ['src'], maker: 'KUKA' },
  ls: { title: 'FANUC LS', extensions: ['ls'], maker: 'FANUC' },
  gcode: { title: 'G-code', extensions: ['nc', 'gcode', 'ngc'], maker: null },
  svg: { title: 'Ordered SVG', extensions: ['svg'], maker: null },
  csv: { title: 'CSV of waypoints', extensions: ['csv'], maker: null },
} as const
export type ProgramFormat = keyof typeof PROGRAM_FORMATS

/** The language of a maker's controllers, if it is one of ours. */
export const formatOfMaker = (name: string | undefined): ProgramFormat | undefined =>
  (Object.keys(PROGRAM_FORMATS) as ProgramFormat[]).find(
    (format) => name !== undefined && PROGRAM_FORMATS[format].maker?.toLowerCase() === name.toLowerCase(),
  )

export const DIALECTS = ['grbl', 'linuxcnc', 'marlin', 'fanuc'] as const
export type Dialect = (typeof DIALECTS)[number]
export const MODES = ['spindle', 'laser', 'plasma', 'pen'] as const

export const COORDINATE_UNITS = [...LENGTH_UNITS, 'deg', 'rad'] as const
export type CoordinateUnit = (typeof COORDINATE_UNITS)[number]

export const isAngle = (units: CoordinateUnit | undefined): boolean => units === 'deg' || units === 'rad'

export function statedUnits({ annotations: { Units = '' } }: Task): CoordinateUnit | undefined {
  if (/^(deg(rees?)?|°)$/i.test(Units)) return 'deg'
  return /^rad(ians?)?$/i.test(Units) ? 'rad' : lengthUnitOf(Units)
}

/** A task's joint values, or their rates, as an arm takes them. */
export const inDegrees = (task: Task, values: number[]): number[] =>
  statedUnits(task) === 'rad' ? values.map(degrees) : values

export const SAFETY_NOTICE = [
  'A task is not checked for collisions.',
  "Verify this program in the maker's simulator before you run it.",
]

export const CELL_NOTICE = [
  'It is checked for collisions only against the cell as it is drawn.',
  "Verify this program in the maker's simulator, and run it slowly at first.",
]

/** Every choice of an export, in millimetres, degrees and seconds. */
export const exportSettingsSchema = z.strictObject({
  /** Of the task's coordinates, in place of its `Units`. */
  units: z.enum(COORDINATE_UNITS).optional(),
  workSpeed: z.number().min(0.01).max(5000).default(20),
  travelSpeed: z.number().min(0.01).max(5000).default(100),
  /** Percent of the top speed. */
  jointSpeed: z.int().min(1).max(100).default(20),
  /** How far the tool stays back from the work while it travels. */
  approach: z.number().min(0).max(10_000).optional(),
  /** How far the tool goes below each point. */
  depth: z.number().min(0).max(10_000).default(0),
  /** Revolutions a minute; 0 never starts the spindle. */
  spindle: z.int().min(0).max(1e6).default(0),
  toolChanges: z.boolean().default(true),
  toolFrame: frameSchema.optional(),
  workFrame: frameSchema.optional(),
  coupling: z.enum(COUPLINGS).optional(),
  /** The axis values that a robot starts from, for a task of points. */
  home: z.array(z.number().min(-720).max(720)).length(6).optional(),
  /** How far an arc or a blend may leave a task's points. */
  tolerance: z.number().min(0.001).max(100).default(0.05),
  arcs: z.boolean().default(true),

  dialect: z.enum(DIALECTS).optional(),
  mode: z.enum(MODES).default('spindle'),
  /** By default the work speed. */
  plungeSpeed: z.number().min(0.01).max(5000).optional(),
  passes: z.int().min(1).max(100).default(1),
  spinUp: z.number().min(0).max(600).default(3),
  /** The S word of a laser or a torch. By default the dialect's full power. */
  power: z.int().min(1).max(1e6).optional(),
  pierceDelay: z.number().min(0).max(60).default(0.5),
  /** Of a plasma torch, above the work. */
  pierceHeight: z.number().min(0).max(100).default(3.8),
  cutHeight: z.number().min(0).max(100).default(1.5),

  /** Percent of the planned speeds. */
  override: z.int().min(1).max(100).default(100),
  /** Of a routine or a file. */
  maxLines: z.int().min(30).max(1e7).optional(),
  template: templateSchema.optional(),
  allowSkipped: z.boolean().default(false),
})

export const EXPORT_DEFAULTS = exportSettingsSchema.parse({})

/** A cell says all else itself. */
export const CELL_EXPORT_SETTINGS = [
  'override',
  'maxLines',
  'template',
  'allowSkipped',
  'coupling',
  'arcs',
] as const

export const USUAL_APPROACH = 10

/** A laser stays in focus, and joint values of an unknown arm cannot be lifted. */
export const defaultApproach = (canLift: boolean, mode: ExportSettings['mode'] = 'spindle'): number =>
  canLift && mode !== 'laser' ? USUAL_APPROACH : 0

export type ExportChoices = z.input<typeof exportSettingsSchema>
export type ExportSettings = z.output<typeof exportSettingsSchema>
