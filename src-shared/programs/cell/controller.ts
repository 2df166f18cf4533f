import type { Cell } from '../../cell/model'
import { InputError } from '../../input/diagnostic'
import type { Arm, Joints } from '../../robot/arm'
import { ARMS, worldHeightOf } from '../../robot/arms'
import { linkageOf } from '../../robot/built-in-linkage'
import { wayToTip } from '../../robot/chain'
import { linkPoses, type Linkage } from '../../robot/linkage'
import { poseOf } from '../../robot/orientation'
import {
  compose,
  cross,
  dot,
  IDENTITY,
  invert,
  minus,
  rotate,
  scaled,
  shift,
  unit,
  type Pose,
} from '../../robot/pose'
import type { Make } from '../axes'

/** How a cell's arm is known to its controller. */
export interface Controller extends Make {
  /** The controller's base in the root link, and the tip in its flange. */
  base: Pose
  tip: Pose
  /** Before any coupling. */
  axesOf(joints: Joints): Joints
  /** The top speeds that its percentages refer to. */
  rated: (number | null)[]
}

type Model = Make & Pick<Controller, 'base' | 'tip'>

const ZEROS = [0, 0, 0, 0, 0, 0]
const TRIALS = Array.from({ length: 12 }, (_, i) =>
  ZEROS.map((_, j) => 120 * Math.sin(5 * (i + 1) * (j + 1) + j)),
)
/** Millimetres, at the tip and a tenth of a metre along its axes. */
const ALIKE = 1

const tipAt = (linkage: Linkage, joints: Joints): Pose => linkPoses(linkage, joints, IDENTITY)[linkage.tip]

/** A frame that only the first two axes decide, whatever frames the description uses. */
function shoulderOf(linkage: Linkage): Pose {
  const poses = linkPoses(linkage, ZEROS, IDENTITY)
  const [first, second] = wayToTip(linkage).flatMap((link) => {
    const { drive } = linkage.links[link]
    return drive ? { point: poses[link].origin, direction: rotate(poses[link], drive.axis) } : []
  })
  const z = first.direction
  const x = unit(cross(second.direction, z))
  return {
    x,
    y: cross(z, x),
    z,
    origin: minus(first.point, scaled(z, dot(minus(first.point, second.point), z))),
  }
}

/** Where a model's base and flange are in a linkage that moves as the model does, with the same joint values. */
function fitTo(model: Arm, linkage: Linkage): Pick<Controller, 'base' | 'tip'> | null {
  const own = linkageOf(model)
  const base = compose(shoulderOf(linkage), invert(shoulderOf(own)))
  const tip = compose(invert(compose(base, tipAt(own, ZEROS))), tipAt(linkage, ZEROS))
  const isAlike = TRIALS.every((joints) => {
    const [ideal, real] = [compose(base, tipAt(own, joints), tip), tipAt(linkage, joints)]
    const gap = (key: keyof Pose): number => Math.hypot(...minus(ideal[key], real[key]))
    return Math.max(gap('origin'), 100 * gap('x'), 100 * gap('z')) < ALIKE
  })
  return isAlike ? { base, tip } : null
}

/** The model that a linkage is, or moves as. */
function modelOf(linkage: Linkage): Model | null {
  const onMount = (arm: Arm, { base, tip }: Pick<Controller, 'base' | 'tip'>): Model => ({
    ...arm,
    base: compose(base, shift(0, 0, worldHeightOf(arm))),
    tip,
  })
  if (linkage.arm) return onMount(linkage.arm, { base: IDENTITY, tip: IDENTITY })
  for (const arm of Object.values(ARMS)) {
    const fit = fitTo(arm, linkage)
    if (fit) return onMount(arm, fit)
  }
  return null
}

/** ROS-Industrial's URDFs have links for the controller's frames. */
function namedFrames(linkage: Linkage): Pick<Controller, 'base' | 'tip'> {
  const poses = linkPoses(linkage, ZEROS, IDENTITY)
  const named = (name: string): Pose | undefined =>
    poses[linkage.links.findIndex((link) => link.name === name)]
  return {
    base: named('base') ?? IDENTITY,
    tip: compose(invert(named('tool0') ?? poses[linkage.tip]), poses[linkage.tip]),
  }
}

const isSixAxis = ({ joints }: Linkage): boolean =>
  joints.length === 6 && joints.every(({ kind }) => kind === 'turning')

/** Undefined if neither the cell nor its arm tells. */
export const makerOf = ({ robot }: Cell, linkage: Linkage): string | undefined =>
  robot.controller?.maker ?? (isSixAxis(linkage) ? modelOf(linkage)?.maker : undefined)

/** What the cell states comes before what is known of a model. Throws InputError if the arm cannot be programmed. */
export function controllerOf({ robot }: Cell, linkage: Linkage): Controller {
  if (!isSixAxis(linkage)) {
    throw new InputError(`Programs are for arms of six turning joints, and the ${linkage.name} is not one.`, {
      hint: 'Export its stops or its samples as CSV.',
    })
  }
  const known: Model = modelOf(linkage) ?? { name: linkage.name, ...namedFrames(linkage) }
  const {
    maker = known.maker,
    coupling = known.coupling,
    signs,
    offsets,
    base,
    flange,
  } = robot.controller ?? {}
  if (!maker) {
    throw new InputError(`The ${linkage.name} is no arm whose controller Seqwright knows.`, {
      hint: 'State robot.controller in the cell: its maker, and how its axes differ from the joints.',
    })
  }
  // FANUC's controllers count axis 3 from the horizontal, so a URDF of theirs needs a rule.
  const coupled = known.coupled ?? (maker.toLowerCase() === 'fanuc' || undefined)
  return {
    ...{ name: known.name, maker, coupled, coupling },
    base: base ? poseOf(base) : known.base,
    tip: flange ? invert(poseOf(flange)) : known.tip,
    axesOf: (joints) => joints.map((value, i) => (signs?.[i] ?? 1) * value + (offsets?.[i] ?? 0)),
    rated: linkage.joints.map(({ speed }) => speed),
  }
}
