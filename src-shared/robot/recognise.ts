import type { Arm, OpwArm, UrArm } from './arm'
import { wayToTip } from './chain'
import { linkPoses, type Linkage } from './linkage'
import {
  compose,
  cross,
  degrees,
  dot,
  IDENTITY,
  invert,
  minus,
  rotate,
  scaled,
  turnY,
  turnZ,
  unit,
} from './pose'
import type { Pose, Vector } from './pose'
import { Robot } from './robot'

/** A linkage as one of our arms: its tip is at base · flange · tool, where the arm's joints are sign · joint + zero. */
export interface Likeness {
  arm: Arm
  base: Pose
  tool: Pose
  signs: number[]
  zeros: number[]
  /** The most millimetres by which the two were seen to differ, with a turn counting at the arm's length. */
  deviation: number
}

interface Axis {
  point: Vector
  direction: Vector
}

/** All joints at 0, seen from a base frame that has axis 1 as its z axis and axis 2 along its y axis. */
interface Stance {
  axes: Axis[]
  tip: Pose
}

type Common = Pick<Arm, 'name' | 'limits' | 'speeds'>
type Guess = Pick<Likeness, 'arm' | 'signs' | 'zeros'>

/** The share of its length by which an arm may differ from the ideal. It allows for π as 3.14, and for a calibration. */
const TOLERANCE = 0.005
/** Millimetres that count as nothing when a direction is chosen. */
const TINY = 1e-3
const TRIALS = Array.from({ length: 24 }, (_, i) =>
  [1, 2, 3, 4, 5, 6].map((j) => 180 * Math.sin(7 * i * j + j)),
)

/** The sign of the first value that is clearly not 0. */
const signOf = (...values: number[]): 1 | -1 =>
  (values.find((value) => Math.abs(value) > TINY) ?? 1) < 0 ? -1 : 1
const angleOf = (sine: number, cosine: number): number => degrees(Math.atan2(sine, cosine))

/** The point of one axis that is nearest to another at right angles to it. */
const meeting = ({ point, direction }: Axis, other: Vector): Vector =>
  minus(point, scaled(direction, dot(minus(point, other), direction)))

function baseOf([first, second]: Axis[], side: number): Pose {
  const origin = meeting(first, IDENTITY.origin)
  const z = scaled(
    first.direction,
    signOf(dot(minus(second.point, origin), first.direction), first.direction[2]),
  )
  const across = unit(cross(second.direction, z))
  const x = scaled(across, side * signOf(...across))
  return { x, y: cross(z, x), z, origin }
}

function asOpw({ axes, tip }: Stance, common: Common): Guess {
  const [first, second, third, fourth, fifth, sixth] = axes
  const centre = meeting(fourth, fifth.point)
  const upper = minus(third.point, second.point)
  const fore = minus(centre, third.point)
  const hand = dot(minus(tip.origin, centre), sixth.direction)
  const sign4 = signOf(dot(fore, fourth.direction))
  const sign6 = signOf(hand, sign4 * dot(fourth.direction, sixth.direction))

  const t2 = Math.atan2(upper[0], upper[2])
  const pitch = Math.atan2(sign4 * fourth.direction[0], sign4 * fourth.direction[2])
  const [a2, , c3] = rotate(turnY(-pitch), fore)
  const hinge = rotate(turnY(-pitch), fifth.direction)
  const sign5 = signOf(hinge[1])
  const t4 = Math.atan2(-sign5 * hinge[0], sign5 * hinge[1])
  const unrolled = compose(turnZ(-t4), turnY(-pitch))
  const pointing = rotate(unrolled, scaled(sixth.direction, sign6))
  const t5 = Math.atan2(pointing[0], pointing[2])
  const spin = compose(turnY(-t5), unrolled, tip).x

  const arm: OpwArm = {
    kinematics: 'opw',
    ...common,
    ...{ a1: second.point[0], a2, b: centre[1] },
    ...{ c1: second.point[2], c2: Math.hypot(upper[0], upper[2]), c3, c4: sign6 * hand },
    offsets: [0, t2, pitch - t2, t4, t5, Math.atan2(spin[1], spin[0])].map((angle) => -degrees(angle)),
    signs: [
      signOf(first.direction[2]),
      signOf(second.direction[1]),
      signOf(third.direction[1]),
      sign4,
      sign5,
      sign6,
    ],
  }
  return { arm, signs: [1, 1, 1, 1, 1, 1], zeros: [0, 0, 0, 0, 0, 0] }
}

function asUr({ axes, tip }: Stance, common: Common): Guess {
  const [first, second, third, fourth, fifth, sixth] = axes
  const centre = meeting(fifth, sixth.point)
  const upper = minus(third.point, second.point)
  const fore = minus(fourth.point, third.point)
  const drop = dot(minus(centre, fourth.point), fifth.direction)
  const hand = dot(minus(tip.origin, centre), sixth.direction)
  const down = scaled(fifth.direction, signOf(drop))
  const pointing = scaled(sixth.direction, signOf(hand))

  const arm: UrArm = {
    kinematics: 'ur',
    ...common,
    ...{ a2: -Math.hypot(upper[0], upper[2]), a3: -Math.hypot(fore[0], fore[2]) },
    ...{ d1: second.point[2], d4: -centre[1], d5: Math.abs(drop), d6: Math.abs(hand) },
  }
  const q2 = angleOf(-upper[2], -upper[0])
  const q23 = angleOf(-fore[2], -fore[0])
  const q5 = angleOf(-dot(pointing, [-down[2], 0, down[0]]), -pointing[1])
  const sideways = [second, third, fourth].map(({ direction }) => signOf(-direction[1]))
  return {
    arm,
    signs: [signOf(first.direction[2]), ...sideways, signOf(drop), signOf(hand)],
    zeros: [0, q2, q23 - q2, angleOf(down[0], -down[2]) - q23, q5, 0],
  }
}

/** Finds the tool from the zero pose, and then sees how well the guess holds elsewhere. */
function tried(guess: Guess, base: Pose, linkage: Linkage, size: number): Likeness {
  const robot = new Robot(guess.arm)
  const tools = [[0, 0, 0, 0, 0, 0], ...TRIALS].map((joints) => {
    const flange = robot.forward(joints.map((q, i) => guess.signs[i] * q + guess.zeros[i]))
    return { flange: compose(base, flange), tip: linkPoses(linkage, joints, IDENTITY)[linkage.tip] }
  })
  const tool = compose(invert(tools[0].flange), tools[0].tip)
  const gaps = tools.flatMap(({ flange, tip }) => {
    const ideal = compose(flange, tool)
    const gap = (key: keyof Pose): number => Math.hypot(...minus(ideal[key], tip[key]))
    return [gap('origin'), size * gap('x'), size * gap('z')]
  })
  return { ...guess, base, tool, deviation: Math.max(...gaps) }
}

/**
 * The UR or ortho-parallel arm that moves as a linkage does, or null. Lengths and angles are read off the axes as if
 * it were one, and forward kinematics then decide whether it is. `size` is its length in millimetres.
 */
export function recognise(linkage: Linkage, limits: Arm['limits'], size: number): Likeness | null {
  const moving = wayToTip(linkage).filter((link) => linkage.links[link].drive)
  const drives = moving.map((link) => linkage.links[link].drive!)
  const plain = drives.every(
    ({ kind, joint, multiplier }, i) => kind === 'turning' && joint === i && Math.abs(multiplier) === 1,
  )
  if (linkage.joints.length !== 6 || drives.length !== 6 || !plain) return null

  const axesIn = (poses: Pose[]): Axis[] =>
    moving.map((link, i) => ({
      point: poses[link].origin,
      direction: rotate(poses[link], scaled(drives[i].axis, drives[i].multiplier)),
    }))
  const posesIn = (base: Pose): Pose[] => linkPoses(linkage, [0, 0, 0, 0, 0, 0], invert(base))
  const common = { name: linkage.name, limits, speeds: linkage.joints.map(({ speed }) => speed ?? 180) }

  for (const read of [asOpw, asUr]) {
    const [front, back] = [1, -1].map((side) => {
      const base = baseOf(axesIn(posesIn(IDENTITY)), side)
      const poses = posesIn(base)
      return { base, guess: read({ axes: axesIn(poses), tip: poses[linkage.tip] }, common) }
    })
    // Either side could be the front. Makers choose the one that makes this length positive.
    const { arm } = front.guess
    const { base, guess } = signOf(arm.kinematics === 'ur' ? arm.d4 : arm.a1) > 0 ? front : back
    const levers = arm.kinematics === 'ur' ? [arm.a2, arm.a3] : [arm.c2, arm.c3]
    const likeness = tried(guess, base, linkage, size)
    if (likeness.deviation < TOLERANCE * size && levers.every((lever) => Math.abs(lever) > 1)) return likeness
  }
  return null
}
