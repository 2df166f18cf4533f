import type { Joints } from '@shared/robot/arm'
import { linkPoses } from '@shared/robot/linkage'
import { compose, place } from '@shared/robot/pose'
import { Body } from '@worker/cell/collision/body'
import { frameOf } from '@worker/cell/collision/frame'
import { Member } from '@worker/cell/collision/member'
import { PlainWorld } from '@worker/cell/collision/plain-world'
import { Skeleton } from '@worker/cell/collision/skeleton'
import { MOVE_TOLERANCE } from '@worker/cell/collision/sweep'
import { Random } from '@worker/search/random'
import { describe, expect, it } from 'vitest'
import { between, JOINTS, LOAD, meshes, near, randomScene } from './random-arms'
import { randomPose, sphere } from './shapes'

describe('on random arms', () => {
  it('the skeleton stands where the plain kinematics do', () => {
    const random = new Random(2)
    for (let trial = 0; trial < 20; trial++) {
      const { linkage, base, home } = randomScene(random)
      const joints = near(random, home, 360)
      const skeleton = new Skeleton(linkage, base)
      const frames = skeleton.createFrames()
      skeleton.place(Float64Array.from(joints), frames)
      linkPoses(linkage, joints, base).forEach((pose, index) => {
        if (!linkage.links[index].drive) return
        const expected = [...frameOf(pose)].map((value) => expect.closeTo(value, 8))
        expect([...frames[skeleton.mounts[index].bone]]).toEqual(expected)
      })
    }
  })

  it('no point travels farther than its bound', () => {
    const random = new Random(3)
    let tightest = 0
    for (let trial = 0; trial < 300; trial++) {
      const { linkage, base, home } = randomScene(random)
      const skeleton = new Skeleton(linkage, base)
      const at = randomPose(random, 100)
      const member = new Member(new Body('', [sphere(5, at)], meshes), skeleton.mounts[7].bone, skeleton)
      const low = near(random, home, 300)
      const high = low.map((value) => value + 400 * random.next() ** 3)
      member.confine(Float64Array.from(low), Float64Array.from(high))
      const point = (joints: Joints) => place(compose(linkPoses(linkage, joints, base)[7], at), [5, 0, 0])
      for (let joint = 0; joint < JOINTS; joint++) {
        const from = low.map((value, i) => (random.int(2) ? value : high[i]))
        const to = from.with(joint, from[joint] + 0.01 * (low[joint] + high[joint] - 2 * from[joint]))
        const amounts = Float64Array.from(from, (value, i) => Math.abs(to[i] - value))
        const travelled = Math.hypot(...point(from).map((value, i) => value - point(to)[i]))
        tightest = Math.max(tightest, (travelled - 1e-9) / member.travel(member.chain.length, amounts))
      }
    }
    expect(tightest).toBeLessThanOrEqual(1)
    expect(tightest).toBeGreaterThan(0.99)
  })

  it('a certified course has no contact at any sample, and a refused one comes within the tolerance', () => {
    const random = new Random(4)
    const counts = { free: 0, refused: 0, self: 0 }
    for (let trial = 0; trial < 40; trial++) {
      const scene = randomScene(random)
      const world = new PlainWorld(scene, meshes)
      for (let move = 0; move < 12; move++) {
        const start = near(random, scene.home, 180)
        const course = [start, near(random, start, 60), near(random, start, 60)]
        if (course.some((joints) => world.contactAt(joints, LOAD))) continue
        const stray = move % 3 ? 0 : 0.5
        const contact = world.contactAlong(course, LOAD, Array(JOINTS).fill(stray))
        if (contact) {
          counts[contact.self ? 'self' : 'refused']++
          if (stray === 0) expect(contact.distance).toBeLessThan(contact.clearance + MOVE_TOLERANCE + 1e-5)
          if (!contact.self)
            expect(world.closest(contact.joints, LOAD)!.distance).toBeLessThan(contact.distance + 1e-5)
          continue
        }
        counts.free++
        const samples = Array.from({ length: 200 }, (_, i) =>
          between(course[1], course[2 * (i % 2)], i / 200),
        )
        expect(samples.find((joints) => world.contactAt(near(random, joints, stray), LOAD))).toBeUndefined()
      }
    }
    expect(Math.min(...Object.values(counts))).toBeGreaterThan(5)
  })
})
