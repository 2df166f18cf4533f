import { ARMS } from '@shared/robot/arms'
import { linkageOf } from '@shared/robot/built-in-linkage'
import { kinematicsOf } from '@shared/robot/kinematics'
import type { JointKind, Link, Linkage } from '@shared/robot/linkage'
import { poseOf } from '@shared/robot/orientation'
import { compose, IDENTITY, shift, type Pose, type Vector } from '@shared/robot/pose'
import type { Random } from '@worker/search/random'

const { x: X, y: Y, z: Z } = IDENTITY

type Stage = [origin: Pose, axis: Vector, low: number, high: number, kind?: JointKind]

function serial(name: string, stages: Stage[], tip: Pose): Linkage {
  const fixed = (name: string, parent: number, origin: Pose): Link => ({
    name,
    parent,
    origin,
    drive: null,
    solids: [],
  })
  const moving = stages.map(([origin, axis, , , kind = 'turning'], joint) => ({
    ...fixed(`link ${joint + 1}`, joint, origin),
    drive: { kind, axis, joint, multiplier: 1, offset: 0 },
  }))
  return {
    name,
    links: [fixed('root', -1, IDENTITY), ...moving, fixed('tip', stages.length, tip)],
    joints: stages.map(([, , low, high, kind = 'turning'], i) => ({
      name: `J${i + 1}`,
      kind,
      limits: [low, high],
      speed: 100,
    })),
    tip: stages.length + 1,
    mayTouch: [],
  }
}

/** A serial arm on a carriage that slides 3 m along x. */
export function onRail({ name, links, joints, tip }: Linkage): Linkage {
  const rail = serial(name, [[shift(0, 0, 200), X, -500, 2500, 'sliding']], IDENTITY)
  const carried = links.map((link) => ({
    ...link,
    parent: link.parent + 2,
    drive: link.drive && { ...link.drive, joint: link.drive.joint + 1 },
  }))
  return {
    name: `${name} on a rail`,
    links: [...rail.links.slice(0, 2), ...carried],
    joints: [...rail.joints, ...joints],
    tip: tip + 2,
    mayTouch: [],
  }
}

const shoulderAndElbow: Stage[] = [
  [shift(0, 0, 250), Z, -170, 170],
  [IDENTITY, Y, -120, 120],
  [shift(0, 0, 600), Y, -150, 150],
]

export const OFFSET_WRIST = serial(
  'an offset wrist',
  [
    ...shoulderAndElbow,
    [IDENTITY, Z, -190, 190],
    [shift(0, -140, 500), Y, -180, 180],
    [IDENTITY, Z, -190, 190],
  ],
  shift(0, 0, 150),
)

export const SEVEN_JOINTS = serial(
  'seven joints',
  [300, 0, 0, 420, 0, 400, 0].map((rise, i) =>
    i % 2 ? [shift(0, 0, rise), Y, -120, 120] : [shift(0, 0, rise), Z, -170, 170],
  ),
  shift(0, 0, 120),
)

export const FIVE_JOINTS = serial(
  'five joints',
  [...shoulderAndElbow, [shift(0, 0, 500), Y, -110, 110], [IDENTITY, Z, -180, 180]],
  shift(0, 0, 100),
)

/** Its tip points down, if `half` is a half turn. */
export const scara = (half = 180): Linkage =>
  serial(
    'a SCARA',
    [
      [shift(0, 0, 400), Z, -130, 130],
      [shift(350, 0, 0), Z, -145, 145],
      [shift(250, 0, 0), Z, -200, 0, 'sliding'],
      [IDENTITY, Z, -360, 360],
    ],
    poseOf([0, 0, -50, half, 0, 0]),
  )

export const GANTRY = serial(
  'a gantry',
  [
    [shift(0, 0, 1500), X, 0, 4000, 'sliding'],
    [IDENTITY, Y, 0, 2000, 'sliding'],
    [IDENTITY, Z, -800, 0, 'sliding'],
  ],
  poseOf([0, 0, -100]),
)

/** A parallelogram keeps its wrist level, by a joint that mimics the elbow and one that mimics the shoulder. */
export function palletiser(): Linkage {
  const level: Stage[] = [
    [shift(0, 0, 700), Y, 0, 0],
    [IDENTITY, Y, 0, 0],
  ]
  const arm = serial(
    'a palletiser',
    [...shoulderAndElbow, ...level, [shift(150, 0, 0), Z, -300, 300]],
    poseOf([0, 0, -100]),
  )
  Object.assign(arm.links[4].drive!, { joint: 2, multiplier: -1 })
  Object.assign(arm.links[5].drive!, { joint: 1, multiplier: -1 })
  arm.links[6].drive!.joint = 3
  arm.joints.splice(3, 2)
  return arm
}

export const RAIL = onRail(linkageOf(ARMS.kr6))

export const limitsOf = ({ joints }: Linkage) => joints.map(({ limits }) => limits)
export const solverOf = (linkage: Linkage) => kinematicsOf(linkage, limitsOf(linkage))
export const anyJoints = (linkage: Linkage, random: Random) =>
  limitsOf(linkage).map(([low, high]) => random.uniform(low, high))

export const gap = (a: readonly number[], b: readonly number[]) =>
  Math.max(...a.map((value, i) => Math.abs(value - b[i])))

/** The largest difference in degrees, leaving out full turns. */
export const gapOfTurns = (a: readonly number[], b: readonly number[]) =>
  gap(
    a.map((q, i) => q + 360 * Math.round((b[i] - q) / 360)),
    b,
  )

/** Millimetres, at the origins and a metre along the axes. */
export function poseGap(a: Pose, b: Pose): number {
  const points = (pose: Pose) =>
    [IDENTITY, shift(1000, 0, 0), shift(0, 0, 1000)].flatMap((at) => compose(pose, at).origin)
  return gap(points(a), points(b))
}
