import { expect, test } from 'vitest'
import { ARMS } from '@shared/robot/arms'
import { linkageOf } from '@shared/robot/built-in-linkage'
import { linkPoses, type Linkage } from '@shared/robot/linkage'
import { poseOf } from '@shared/robot/orientation'
import { compose, IDENTITY, invert, place, type Vector } from '@shared/robot/pose'
import type { Mesh, Solid } from '@shared/robot/solid'
import { loadArm, MAKERS_URDFS, makersArm } from './arms'

/** Millimetres between the points at which a triangle is tried. */
const SPACING = 3

/** How far a point, in a solid's own frame, is outside it. */
function outside(solid: Solid, [x, y, z]: Vector): number {
  if (solid.kind === 'box')
    return Math.max(...[x, y, z].map((value, i) => Math.abs(value) - solid.size[i] / 2))
  if (solid.kind === 'cylinder')
    return Math.max(Math.hypot(x, y) - solid.radius, Math.abs(z) - solid.length / 2)
  if (solid.kind === 'capsule')
    return Math.hypot(x, y, Math.max(0, Math.abs(z) - solid.length / 2)) - solid.radius
  return solid.kind === 'sphere' ? Math.hypot(x, y, z) - solid.radius : Infinity
}

/** Corners are not enough, since a triangle can bridge the gap between two solids. */
function* pointsOn({ positions, indices }: Mesh, scale: Vector): Generator<Vector> {
  for (let at = 0; at < indices.length; at += 3) {
    const [a, b, c] = [0, 1, 2].map((corner) =>
      scale.map((by, i) => by * positions[3 * indices[at + corner] + i]),
    )
    const [along, across] = [b, c].map((to) =>
      Math.ceil(Math.hypot(...to.map((value, i) => value - a[i])) / SPACING),
    )
    for (let u = 0; u <= along; u++) {
      for (let v = 0; v <= across; v++) {
        const [s, t] = [u / along, (v / across) * (1 - u / along)]
        yield a.map((value, i) => value + s * (b[i] - value) + t * (c[i] - value)) as Vector
      }
    }
  }
}

/** How many joints move a link. */
const depthOf = ({ links }: Linkage, link: number): number =>
  link < 0 ? 0 : Number(links[link].drive !== null) + depthOf({ links } as Linkage, links[link].parent)

test('every built-in arm has its URDF here', () =>
  expect(Object.keys(MAKERS_URDFS)).toEqual(Object.keys(ARMS)))

test.each(Object.keys(ARMS))("the bodies of the %s enclose its maker's meshes", async (model) => {
  const { inventory, meshes } = await loadArm({ urdf: MAKERS_URDFS[model] })
  const [own, makers] = [linkageOf(ARMS[model]), inventory.linkage]
  const joints = [10, -20, 30, -40, 50, -60]
  const ownPoses = linkPoses(own, joints, IDENTITY)
  const poses = linkPoses(makers, joints, poseOf(makersArm(model).base))
  let [points, farthest] = [0, -Infinity]
  makers.links.forEach(({ solids }, link) => {
    const depth = depthOf(makers, link)
    for (const solid of solids) {
      if (solid.kind !== 'mesh') throw new Error('A link is not a mesh.')
      const hull = own.links[depth].solids.map((ours) => ({
        ours,
        from: compose(invert(compose(ownPoses[depth], ours.at)), poses[link], solid.at),
      }))
      for (const point of pointsOn(meshes.get(solid.mesh)!, solid.scale)) {
        points++
        farthest = Math.max(
          farthest,
          Math.min(...hull.map(({ ours, from }) => outside(ours, place(from, point)))),
        )
      }
    }
  })
  expect(points).toBeGreaterThan(10_000)
  expect(farthest).toBeLessThanOrEqual(0)
})
