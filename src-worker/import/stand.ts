import type { Obstacle } from '@shared/cell/model'
import { rounded } from '@shared/import/operation'
import type { Pose } from '@shared/robot/pose'
import type { Envelope } from './envelope'

/** An arm that reaches further than this many millimetres is too heavy for a table. */
const TABLE_REACH = 1450
const THICKNESS = 40
/** What carries the base ends this far below it, since other tools count a base that touches as a collision. */
const SEAT = 0.5
/** The surface runs on past the tool, so that no part of the arm can dip below it at an edge. */
const RIM = 100
/** Between a base and the surface, in shares of the reach, for a URDF whose moving links reach below its base. */
const GAPS = [0.01, 0.03, 0.06, 0.12, 0.25, 0.5, 1, 2]

/**
 * The height of the surface: that of the base, unless work that could be in reach lies lower. A tool that does
 * not point down needs room for the wrist below it.
 */
function levelFor(poses: Pose[], { box, reach }: Envelope, toolLength: number): number {
  const isNear = ({ origin }: Pose): boolean =>
    origin.every((value, i) => value >= box.min[i] - toolLength && value <= box.max[i] + toolLength)
  return poses
    .filter((pose) => pose.origin[2] < 0 && isNear(pose))
    .reduce(
      (level, { origin, z }) =>
        Math.min(level, origin[2] - (z[2] < -Math.SQRT1_2 ? 0 : Math.round(reach / 4))),
      -SEAT,
    )
}

function surfaceAt(level: number, { box, centre, reach }: Envelope, toolLength: number): Obstacle {
  const [x, y] = centre.map((value) => Math.round(value) + 0)
  const halves = [x, y].map((middle, i) => Math.max(reach, box.max[i] - middle, middle - box.min[i]))
  return {
    name: reach > TABLE_REACH ? 'Floor' : 'Table',
    box: [...halves.map((half) => 200 * Math.ceil((half + toolLength + RIM) / 100)), THICKNESS],
    at: [x, y, rounded(level - THICKNESS / 2), 0, 0, 0],
  }
}

export const topOf = ({ at, box }: Obstacle): number => at![2] + box![2] / 2

/**
 * What the arm could stand on, the likeliest first. Each begins with a table or the floor. If that is below the
 * base, a pedestal stands between them.
 */
export function standsFor(work: Pose[], envelope: Envelope, toolLength: number): Obstacle[][] {
  const { centre, reach } = envelope
  const hangs = centre[2] < 0
  const level = rounded(
    Math.min(levelFor(work, envelope, toolLength), hangs ? Math.round(centre[2] - 0.7 * reach) : 0),
  )
  const cylinder = { radius: 10 * Math.ceil(reach / 120), length: -level - SEAT }
  const pedestal: Obstacle = {
    name: 'Pedestal',
    cylinder,
    at: [0, 0, (level - SEAT) / 2, 0, 0, 0],
    on: 'base',
  }
  return [
    [surfaceAt(level, envelope, toolLength), ...(level < -SEAT && !hangs ? [pedestal] : [])],
    ...GAPS.map((gap) => [surfaceAt(Math.min(level, -Math.ceil(gap * reach)), envelope, toolLength)]),
  ]
}
