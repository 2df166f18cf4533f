import { boxOf, type Box } from '@shared/formats/drawings/geometry'
import type { Joints } from '@shared/robot/arm'
import { linkPoses, type Linkage } from '@shared/robot/linkage'
import { IDENTITY, type Vector } from '@shared/robot/pose'

/** Roughly where an arm can put its tip, in millimetres from its root link. */
export interface Envelope {
  box: Box
  /** On the axis that it turns about, at the height of its shoulder, with any rail at its middle. */
  centre: Vector
  /** Outwards from there, on the level. */
  reach: number
}

const SAMPLES = 600
/** Multiples of their roots spread evenly, and independently of each other. */
const PRIMES = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37]

export const middleOf = ({ joints }: Linkage): Joints =>
  joints.map(({ limits: [low, high] }) => (low + high) / 2)

/** Joint values that cover the limits, the same every time. */
export const spreadOf = ({ joints }: Linkage): Joints[] =>
  Array.from({ length: SAMPLES }, (_, n) =>
    joints.map(({ limits: [low, high] }, i) => low + (high - low) * ((0.5 + n * Math.sqrt(PRIMES[i])) % 1)),
  )

export function envelopeOf(linkage: Linkage): Envelope {
  const { links, tip } = linkage
  const turning = [...links.keys()].filter((link) => links[link].drive?.kind === 'turning')
  const [pivot = 0, shoulder = pivot] = turning
  const poses = spreadOf(linkage).map((joints) => linkPoses(linkage, joints, IDENTITY))
  const reaches = poses.map((all) =>
    Math.hypot(...[0, 1].map((i) => all[tip].origin[i] - all[pivot].origin[i])),
  )
  const middle = linkPoses(linkage, middleOf(linkage), IDENTITY)
  return {
    box: boxOf(
      poses.map((all) => [...all[tip].origin]),
      3,
    ),
    centre: [middle[pivot].origin[0], middle[pivot].origin[1], middle[shoulder].origin[2]],
    reach: Math.max(1, ...reaches),
  }
}
