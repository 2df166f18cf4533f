import { z } from 'zod'
import { frameSchema } from '../import/settings'
import type { Task } from '../task/model'
import { LENGTH_UNITS, lengthUnitOf } from '../formats/units'

export const PROGRAM_FORMATS = {
  urscript: { title: 'URScript', extensions: ['script'], maker: 'Universal Robots' },
  rapid: { title: 'ABB RAPID', extensions: ['mod'], maker: 'ABB' },
  krl: { title: 'KUKA KRL', extensions: ['src'], maker: 'KUKA' },
  gcode: { title: 'G-code', extensions: ['nc', 'gcode', 'ngc'], maker: null },
  svg: { title: 'Ordered SVG', extensions: ['svg'], maker: null },
  csv: { title: 'CSV of waypoints', extensions: ['csv'], maker: null },
} as const
export type ProgramFormat = keyof typeof PROGRAM_FORMATS

export const COORDINATE_UNITS = [...LENGTH_UNITS, 'deg', 'rad'] as const
export type CoordinateUnit = (typeof COORDINATE_UNITS)[number]

export const isAngle = (units: CoordinateUnit | undefined): boolean => units === 'deg' || units === 'rad'

export function statedUnits({ annotations: { Units = '' } }: Task): CoordinateUnit | undefined {
  if (/^(deg(rees?)?|°)$/i.test(Units)) return 'deg'
  return /^rad(ians?)?$/i.test(Units) ? 'rad' : lengthUnitOf(Units)
}

/** How the controller's axis 3 follows from the model's joints: q₃, q₃ + q₂ or q₃ − q₂. */
export const COUPLINGS = ['none', 'add', 'subtract'] as const

export const SAFETY_NOTICE = [
  'A task is not checked for collisions.',
  "Verify this program in the maker's simulator before you run it.",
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
})

export const EXPORT_DEFAULTS = exportSettingsSchema.parse({})

/** Joint moves go straight to the solved configurations, as their planned time assumes. */
export const defaultApproach = (inJoints: boolean): number => (inJoints ? 0 : 10)

export type ExportChoices = z.input<typeof exportSettingsSchema>
export type ExportSettings = z.output<typeof exportSettingsSchema>
