import type { Scene } from '@shared/cell/scene'
import type { Joints } from '@shared/robot/arm'
import type { Link } from '@shared/robot/linkage'
import { shift } from '@shared/robot/pose'
import type { Load } from '@worker/cell/collision/contact'
import { Random } from '@worker/search/random'
import { box, drive, link, randomPose, randomSolid, sceneWith, soup, torus } from './shapes'

export const meshes = new Map([
  ['soup', soup(new Random(1), 12, 20)],
  ['ring', torus(25, 6, 6)],
])
export const LOAD: Load = { tool: 0, part: 0, touches: [] }
export const JOINTS = 4

/** Turning, sliding, mimic and fixed joints on skew axes, with a side branch, among thin sheets. */
export function randomScene(random: Random): Scene {
  const solid = () => randomSolid(random, randomPose(random, 40), 30, [...meshes.keys()])
  const moved = (joint: number, multiplier = 1, offset = 0) =>
    drive(random.int(4) ? 'turning' : 'sliding', randomPose(random, 0).z, joint, multiplier, offset)
  const drives = [null, moved(0), moved(1), null, moved(1, -2.5, 30), moved(2), moved(0, 1.5, -10), moved(3)]
  const parents = [-1, 0, 1, 2, 3, 4, 2, 5]
  const links: Link[] = drives.map((how, i) =>
    link(`link ${i}`, parents[i], randomPose(random, 90), how, solid()),
  )
  const sheet = () => box([200, 200, 1], randomPose(random, 300))
  return sceneWith(links, {
    base: randomPose(random, 50),
    tools: [{ name: 'Tool', tcp: shift(0, 0, 0), solids: [solid(), solid()] }],
    parts: [[solid()]],
    obstacles: [sheet(), sheet(), { ...solid(), at: randomPose(random, 200) }].map((shape, i) => ({
      name: `obstacle ${i}`,
      clearance: 3 * i,
      solids: [shape],
    })),
  })
}

export const near = (random: Random, joints: Joints, reach: number): number[] =>
  joints.map((value) => value + random.uniform(-reach, reach))
export const between = (from: Joints, to: Joints, share: number): number[] =>
  from.map((value, i) => value + share * (to[i] - value))
