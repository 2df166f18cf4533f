import { z } from 'zod'

const length = z.number().min(-1e5).max(1e5)
const link = length.refine((value) => value !== 0, 'a link cannot have length 0')
const angle = z.number().min(-720).max(720)
const perJoint = <T extends z.ZodType>(item: T): z.ZodArray<T> => z.array(item).length(6)

/** How the controller's axis 3 follows from the model's joints: q₃, q₃ + q₂ or q₃ − q₂. */
export const COUPLINGS = ['none', 'add', 'subtract'] as const
export type Coupling = (typeof COUPLINGS)[number]

const common = {
  name: z.string().min(1).max(60),
  /** Decides which program language may carry the arm's joint values. */
  maker: z.string().max(60).optional(),
  /** The controller's axis 3 depends on axis 2, so it differs from the model's joint 3. */
  coupled: z.boolean().optional(),
  /** How it does, if that is known. */
  coupling: z.enum(COUPLINGS).optional(),
  limits: perJoint(
    z.tuple([angle, angle]).refine(([low, high]) => low < high, 'the lower limit comes first'),
  ),
  /** Degrees per second. */
  speeds: perJoint(z.number().positive()),
}

/** A six-axis arm as data, in millimetres and degrees. */
export const armSchema = z.discriminatedUnion('kinematics', [
  z.strictObject({
    kinematics: z.literal('ur'),
    ...common,
    ...{ d1: length, a2: link, a3: link, d4: length, d5: length, d6: length },
  }),
  z.strictObject({
    kinematics: z.literal('opw'),
    ...common,
    ...{ a1: length, a2: length, b: length, c1: length, c2: link, c3: link, c4: length },
    offsets: perJoint(angle),
    signs: perJoint(z.literal([1, -1])),
  }),
])

export type Arm = z.infer<typeof armSchema>
/** Three parallel axes and an offset wrist, in standard Denavit–Hartenberg lengths. */
export type UrArm = Extract<Arm, { kinematics: 'ur' }>
/** An ortho-parallel base with a spherical wrist. */
export type OpwArm = Extract<Arm, { kinematics: 'opw' }>

/** Six joint values in degrees. */
export type Joints = readonly number[]
