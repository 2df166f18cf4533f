import type { Arm, OpwArm, UrArm } from './arm'
import { ARMS } from './arms'
import { guessedBodies } from './bodies/guessed'
import { OPW_BODIES } from './bodies/opw'
import type { Bodies } from './bodies/shapes'
import { UR_BODIES } from './bodies/ur'
import type { Link, Linkage } from './linkage'
import { fromRotationVector } from './orientation'
import { compose, IDENTITY, radians, scaled, shift, turnX, type Pose, type Vector } from './pose'

type Hinge = [name: string, origin: Pose, axis: Vector]

const { y: Y, z: Z } = IDENTITY

const urHinges = ({ d1, a2, a3, d4, d5, d6 }: UrArm): Hinge[] => [
  ['shoulder', shift(0, 0, d1), Z],
  ['upper arm', turnX(Math.PI / 2), Z],
  ['forearm', shift(a2, 0, 0), Z],
  ['wrist 1', shift(a3, 0, d4), Z],
  ['wrist 2', compose(shift(0, -d5, 0), turnX(Math.PI / 2)), Z],
  ['wrist 3', compose(shift(0, d6, 0), turnX(-Math.PI / 2)), Z],
]

/** The links' frames are all upright when the model's angles are 0, and the arm points straight up. */
function opwHinges({ a1, a2, b, c1, c2, c3, c4, signs, offsets }: OpwArm): Hinge[] {
  const upright: Hinge[] = [
    ['shoulder', IDENTITY, Z],
    ['upper arm', shift(a1, b, c1), Y],
    ['elbow', shift(0, 0, c2), Y],
    ['forearm', shift(a2, 0, 0), Z],
    ['wrist', shift(0, 0, c3), Y],
    ['flange', shift(0, 0, c4), Z],
  ]
  return upright.map(([name, origin, axis], i) => [
    name,
    compose(origin, fromRotationVector(scaled(axis, radians(-offsets[i])))),
    scaled(axis, signs[i]),
  ])
}

function bodiesOf(arm: Arm): Bodies {
  // By value, since an arm that has come from another thread is a copy.
  const model = Object.keys(ARMS).find((id) => JSON.stringify(ARMS[id]) === JSON.stringify(arm))
  return model ? (UR_BODIES[model] ?? OPW_BODIES[model]) : guessedBodies(arm)
}

/** A built-in arm, or one from a user's parameters. The root is its base frame, and the tip its flange. */
export function linkageOf(arm: Arm): Linkage {
  const { solids, mayTouch } = bodiesOf(arm)
  const moving = (arm.kinematics === 'ur' ? urHinges(arm) : opwHinges(arm)).map(
    ([name, origin, axis], joint): Link => ({
      name,
      parent: joint,
      origin,
      drive: { kind: 'turning', axis, joint, multiplier: 1, offset: 0 },
      solids: solids[joint + 1],
    }),
  )
  return {
    name: arm.name,
    links: [{ name: 'base', parent: -1, origin: IDENTITY, drive: null, solids: solids[0] }, ...moving],
    joints: arm.limits.map(([low, high], i) => ({
      name: `J${i + 1}`,
      kind: 'turning',
      limits: [low, high],
      speed: arm.speeds[i],
    })),
    tip: moving.length,
    mayTouch,
    arm,
  }
}
