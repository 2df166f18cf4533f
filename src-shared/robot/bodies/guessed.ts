import type { Arm, OpwArm, UrArm } from '../arm'
import type { Solid } from '../solid'
import { capsule, cylinder, type Bodies } from './shapes'

function urBodies({ d1, a2, a3, d4, d5, d6 }: UrArm): Solid[][] {
  const thick = Math.min(0.075 * (Math.abs(a2) + Math.abs(a3)), 0.7 * Math.abs(d1) || Infinity)
  const thin = Math.max(0.25 * thick, Math.min(0.7 * thick, 0.42 * Math.abs(d5)))
  const side = (d4 < 0 ? -2.5 : 2.5) * thick
  return [
    [cylinder([0, 0, 0], [0, 0, d1 - thick], 1.2 * thick)],
    [cylinder([0, 0, -thick], [0, 0, thick], thick), cylinder([0, 0, 0], [0, -side / 2, 0], thick)],
    [
      cylinder([0, 0, side / 2], [0, 0, 1.5 * side], thick),
      capsule([0, 0, side], [a2, 0, side], 0.8 * thick),
      cylinder([a2, 0, side / 2], [a2, 0, 1.5 * side], thick),
    ],
    [
      cylinder([0, 0, -side / 2], [0, 0, side / 2], thick),
      capsule([0, 0, 0], [a3, 0, 0], 0.65 * thick),
      cylinder([a3, 0, -side / 3], [a3, 0, d4 / 2], thin),
    ],
    [cylinder([0, 0, -d4 / 2], [0, 0, 0], thin), cylinder([0, d5 / 2, 0], [0, -d5 / 2, 0], thin)],
    [cylinder([0, 0, -d5 / 2], [0, 0, 0], thin), cylinder([0, -d6 / 2, 0], [0, d6 / 2, 0], thin)],
    [cylinder([0, 0, -d6 / 2], [0, 0, 0], 0.9 * thin)],
  ]
}

function opwBodies({ a1, a2, b, c1, c2, c3, c4 }: OpwArm): Solid[][] {
  const thick = Math.min(0.1 * (Math.abs(c2) + Math.abs(c3)), 0.45 * Math.abs(c1) || Infinity)
  const thin = Math.max(0.25 * thick, Math.min(0.6 * thick, 0.6 * Math.abs(c4)))
  return [
    [cylinder([0, 0, 0], [0, 0, 0.4 * c1], 1.6 * thick)],
    [
      cylinder([0, 0, 0.4 * c1], [0, 0, 0.8 * c1], 1.3 * thick),
      cylinder([a1, b - thick, c1], [a1, b + thick, c1], 1.1 * thick),
    ],
    [capsule([0, 0, 0], [0, 0, c2], 0.9 * thick)],
    [
      cylinder([0, -thick, 0], [0, thick, 0], 0.9 * thick),
      capsule([a2, 0, -0.1 * c3], [a2, 0, 0.2 * c3], 0.8 * thick),
    ],
    [cylinder([0, 0, 0.4 * c3], [0, 0, c3], thin)],
    [cylinder([0, -thin, 0], [0, thin, 0], thin), cylinder([0, 0, 0], [0, 0, 0.8 * c4], 0.7 * thin)],
    [cylinder([0, 0, -0.2 * c4], [0, 0, 0], 0.6 * thin)],
  ]
}

/** For an arm of which only the lengths are known: the proportions of common arms of its kind. */
export const guessedBodies = (arm: Arm): Bodies => ({
  solids: arm.kinematics === 'ur' ? urBodies(arm) : opwBodies(arm),
  // A wrist is built so that its flange clears the link two before it.
  mayTouch: [[4, 6]],
})
