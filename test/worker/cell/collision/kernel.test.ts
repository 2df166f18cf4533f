import { IDENTITY, place, shift } from '@shared/robot/pose'
import { PlainWorld } from '@worker/cell/collision/plain-world'
import { sharedKernel } from '@worker/cell/collision/simd/kernel'
import { MOVE_MARGIN } from '@worker/cell/collision/sweep'
import { World } from '@worker/cell/collision/world'
import { Random } from '@worker/search/random'
import { describe, expect, it } from 'vitest'
import { between, JOINTS, LOAD, meshes, near, randomScene } from './random-arms'
import { box, drive, link, meshSolid, randomPose, randomSolid, sceneWith, sphere } from './shapes'

const BARE = { tool: 0, part: null, touches: [] }

/** The last free share of a line from a free start to a contact, and the first that is not, a hair apart. */
function boundary(world: PlainWorld, from, to) {
  let [outside, inside] = [0, 1]
  while (inside - outside > 1e-7) {
    const share = (outside + inside) / 2
    if (world.contactAt(between(from, to, share), LOAD)) inside = share
    else outside = share
  }
  return [between(from, to, outside), between(from, to, inside)]
}

describe('on random arms, the kernel', () => {
  it('agrees with the plain checker at poses, on both sides of a contact too', () => {
    const random = new Random(5)
    let boundaries = 0
    for (let trial = 0; trial < 60; trial++) {
      const scene = randomScene(random)
      const [plain, world] = [new PlainWorld(scene, meshes), new World(scene, meshes)]
      const poses = Array.from({ length: 30 }, () => near(random, scene.home, 400))
      const [free, hit] = [false, true].map((hits) =>
        poses.find((at) => Boolean(plain.contactAt(at, LOAD)) === hits),
      )
      if (free && hit) boundaries++
      for (const joints of [...poses, ...(free && hit ? boundary(plain, free, hit) : [])]) {
        const contact = plain.contactAt(joints, LOAD)
        expect(world.contactAt(joints, LOAD) === null).toBe(contact === null)
        expect(world.obstructionAt(joints, LOAD) === null).toBe(plain.obstructionAt(joints, LOAD) === null)
        if (!contact) expect(world.spaceFor(LOAD).surelyHits(joints)).toBe(false)
        if (!plain.obstructionAt(joints, LOAD)) expect(world.spaceFor(LOAD).seemsFree(joints)).toBe(true)
      }
    }
    expect(boundaries).toBeGreaterThan(30)
  })

  it('certifies only the moves that the plain checker does, and refuses only near misses besides', () => {
    const random = new Random(6)
    const counts = { clear: 0, blocked: 0 }
    for (let trial = 0; trial < 60; trial++) {
      const scene = randomScene(random)
      const [plain, world] = [new PlainWorld(scene, meshes), new World(scene, meshes)]
      for (let move = 0; move < 20; move++) {
        const from = near(random, scene.home, 180)
        const to = near(random, from, 300 * random.next() ** 2)
        if (plain.obstructionAt(from, LOAD)) continue
        const isClear = world.spaceFor(LOAD).isClear(from, to)
        const samples = Array.from({ length: 101 }, (_, i) => between(from, to, i / 100))
        counts[isClear ? 'clear' : 'blocked']++
        if (isClear) {
          expect(plain.contactAlong([from, to], LOAD)).toBeNull()
          expect(world.contactAlong([to, from], LOAD)).toBeNull()
        } else if (!plain.contactAlong([from, to], LOAD))
          expect(samples.some((joints) => plain.obstructionAt(joints, LOAD))).toBe(true)
        const stray = Array(JOINTS).fill(move % 2)
        if (!world.contactAlong([from, to], LOAD, stray))
          expect(
            samples.find((joints) => plain.contactAt(near(random, joints, stray[0]), LOAD)),
          ).toBeUndefined()
      }
    }
    expect(Math.min(counts.clear, counts.blocked)).toBeGreaterThan(60)
  })

  it('says that a move keeps away only if it does, and finds the points that are nearest', () => {
    const random = new Random(7)
    let measured = 0
    for (let trial = 0; trial < 150; trial++) {
      const scene = randomScene(random)
      const world = new World(scene, meshes)
      const joints = near(random, scene.home, 180)
      if (world.contactAt(joints, LOAD)) continue
      measured++
      const closest = world.closest(joints, LOAD)!
      expect(world.spaceFor(LOAD).keepsAway(joints, joints, closest.distance + 1e-3)).toBe(false)
      expect(world.spaceFor(LOAD).keepsAway(joints, joints, closest.distance - MOVE_MARGIN)).toBe(true)
      const [a, b] = world.locate(closest, LOAD)
      expect(Math.hypot(...a.map((value, i) => value - b[i])) / closest.distance).toBeCloseTo(1, 1)
    }
    expect(measured).toBeGreaterThan(40)
  })
})

it('no corner of a mesh sticks out of the spheres and boxes around it', () => {
  const random = new Random(8)
  for (const [name, { positions }] of meshes) {
    const at = randomPose(random, 500)
    const links = [
      link('base', -1, IDENTITY, null),
      link('arm', 0, IDENTITY, drive('turning', [0, 0, 1], 0), meshSolid(name, at)),
    ]
    for (let i = 0; i < positions.length; i += 3) {
      const speck = sphere(1e-3, shift(...place(at, [positions[i], positions[i + 1], positions[i + 2]])))
      const world = new World(
        sceneWith(links, { obstacles: [{ name: 'Speck', clearance: 0, solids: [speck] }] }),
        meshes,
      )
      expect(world.spaceFor(BARE).suspects([0], [0])).toHaveLength(1)
    }
  }
})

it('a needle on a long arm never jumps a sheet, wherever in a wide swing that stands', () => {
  const random = new Random(9)
  const links = [
    link('base', -1, IDENTITY, null),
    link('arm', 0, IDENTITY, drive('turning', [0, 0, 1], 0), sphere(0.1, shift(3000, 0, 0))),
  ]
  const obstacles = [{ name: 'Sheet', clearance: 0, solids: [box([50, 0.01, 50], shift(3000, 0, 0))] }]
  const space = new World(sceneWith(links, { obstacles, home: [90] }), meshes).spaceFor(BARE)
  for (let trial = 0; trial < 300; trial++) {
    const [from, to] = [random.uniform(-350, -1), random.uniform(1, 350)]
    expect([space.isClear([from], [to]), space.isClear([to], [1])]).toEqual([false, true])
  }
})

it('what a chart has learnt of links two joints apart holds for poses, moves and stray, over several turns', () => {
  const random = new Random(10)
  const counts = { free: 0, touching: 0 }
  for (let trial = 0; trial < 25; trial++) {
    const solid = () => randomSolid(random, randomPose(random, 40), 40, [...meshes.keys()])
    const turning = (joint: number) =>
      drive('turning', randomPose(random, 0).z, joint, random.int(2) ? 1 : -1, 20)
    const scene = sceneWith([
      link('base', -1, IDENTITY, null, solid()),
      link('middle', 0, randomPose(random, 40), turning(0)),
      link('end', 1, randomPose(random, 40), turning(1), solid()),
    ])
    const [plain, world] = [new PlainWorld(scene, meshes), new World(scene, meshes)]
    for (let move = 0; move < 60; move++) {
      const from = near(random, scene.home, 700)
      const to = near(random, from, 60).with(0, from[0] + (move % 3 ? random.uniform(-90, 90) : 0))
      const stray = 3 * (move % 2)
      const isFree = world.spaceFor(BARE).suspects(from, to, 0, [stray, stray]).length === 0
      counts[isFree ? 'free' : 'touching']++
      for (let i = 0; isFree && i <= 40; i++)
        expect(plain.contactAt(near(random, between(from, to, i / 40), stray), BARE)).toBeNull()
    }
  }
  expect(Math.min(counts.free, counts.touching)).toBeGreaterThan(100)
})

it('a world goes on working after the kernel has forgotten it', () => {
  const random = new Random(11)
  const scene = randomScene(random)
  const world = new World(scene, meshes)
  const poses = Array.from({ length: 200 }, () => near(random, scene.home, 180))
  const verdicts = () => poses.map((joints) => world.spaceFor(LOAD).seemsFree(joints))
  const before = verdicts()
  sharedKernel().tidy(0)
  new World(randomScene(random), meshes).contactAt(poses[0], LOAD)
  expect(verdicts()).toEqual(before)
  expect(new Set(before).size).toBe(2)
})
