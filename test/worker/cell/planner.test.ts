import { IDENTITY, shift } from '@shared/robot/pose'
import { PlainWorld } from '@worker/cell/collision/plain-world'
import { World } from '@worker/cell/collision/world'
import { Metric } from '@worker/cell/planner/metric'
import { Planner } from '@worker/cell/planner/planner'
import { Random } from '@worker/search/random'
import { expect, test } from 'vitest'
import { LOAD, meshes, near, randomScene } from './collision/random-arms'
import { box, drive, link, sceneWith, sphere } from './collision/shapes'

const BARE = { tool: 0, part: null, touches: [] }
const PATIENT = { effort: 1, goOn: () => true }

/** A ball that slides in x and y among walls, each given by its centre and its sizes. */
function maze(walls: number[][], seed = 1) {
  const links = [
    link('rail', -1, IDENTITY, null),
    link('bridge', 0, IDENTITY, drive('sliding', [1, 0, 0], 0)),
    link('ball', 1, IDENTITY, drive('sliding', [0, 1, 0], 1), sphere(10)),
  ]
  const solids = walls.map(([x, y, width, depth]) => box([width, depth, 50], shift(x, y, 0)))
  const scene = sceneWith(links, { obstacles: [{ name: 'Walls', clearance: 2, solids }], home: [-300, 0] })
  for (const joint of scene.linkage.joints) joint.kind = 'sliding'
  return { scene, planner: new Planner(scene, new World(scene, meshes), seed) }
}
const ACROSS = { from: [-300, 0], to: [300, 0], load: BARE }
/** Two walls across all of the range, with a door of 40 mm in each, at opposite ends. */
const DOORS = [
  [-100, -100, 1, 800],
  [-100, 375, 1, 70],
  [100, 100, 1, 800],
  [100, -375, 1, 70],
]

test('on random arms, every way is within the limits and free by the plain checker, in both directions', () => {
  const random = new Random(1)
  let detours = 0
  for (let trial = 0; trial < 60; trial++) {
    const scene = randomScene(random)
    const plain = new PlainWorld(scene, meshes)
    const planner = new Planner(scene, new World(scene, meshes), trial)
    const free = Array.from({ length: 12 }, () => near(random, scene.home, 180)).filter(
      (joints) => !plain.obstructionAt(joints, LOAD),
    )
    free.slice(1, 4).forEach((to, i) => {
      const way = planner.findWay({ from: free[i], to, load: LOAD }, { ...PATIENT, effort: 0.05 })
      if (!way?.length) return
      detours++
      expect(way.flat().every((value) => Math.abs(value) <= 360)).toBe(true)
      expect(plain.contactAlong([free[i], ...way, to], LOAD)).toBeNull()
      expect(planner.knownWay({ from: to, to: free[i], load: LOAD })).toEqual(way.toReversed())
    })
  }
  expect(detours).toBeGreaterThan(20)
})

test('a straight move has no via point, and one around a wall has one, at nearly the least time', () => {
  const { scene, planner } = maze([[0, -300, 1, 1200]])
  expect(planner.findWay({ ...ACROSS, to: [-100, 200] }, PATIENT)).toEqual([])
  const way = planner.findWay(ACROSS, PATIENT)!
  const timeOf = (via) => new Metric(scene).timeOf([ACROSS.from, via, ACROSS.to])
  expect(way).toHaveLength(1)
  // The ball and its clearance make 12 mm, across a line at about 45°.
  expect(timeOf(way[0])).toBeLessThan(1.02 * timeOf([0, 317.5]))
})

test('the same seed gives the same way, and refining never makes it slower', () => {
  const [first, second, other] = [1, 1, 2].map((seed) => maze(DOORS, seed))
  const way = first.planner.findWay(ACROSS, PATIENT)!
  expect(second.planner.findWay(ACROSS, PATIENT)).toEqual(way)
  expect(other.planner.findWay(ACROSS, PATIENT)).not.toEqual(way)
  const times = [0, 1, 2, 3].map((round) => {
    if (round > 0) first.planner.refine(ACROSS, () => true)
    return new Metric(first.scene).timeOf([ACROSS.from, ...first.planner.knownWay(ACROSS)!, ACROSS.to])
  })
  expect(times).toEqual(times.toSorted((a, b) => b - a))
  expect(times[3]).toBeLessThan(times[0])
})

test('what was hard to find serves other ends, at an effort that finds nothing afresh', () => {
  const hasty = { ...PATIENT, effort: 0.002 }
  const beside = { from: [-310, 50], to: [290, -40], load: BARE }
  const { planner } = maze(DOORS)
  expect(planner.findWay(beside, hasty)).toBeNull()
  expect(planner.findWay(ACROSS, PATIENT)).not.toBeNull()
  expect(planner.findWay(beside, hasty)).not.toBeNull()
})

test('ends that known ways connect are joined without any search', () => {
  const { scene, planner } = maze([[0, -100, 1, 800]])
  const stops = [ACROSS.from, [-50, 340], [50, 340], ACROSS.to]
  stops.slice(1).forEach((to, i) => planner.knownWay({ from: stops[i], to, load: BARE }))
  expect(planner.connects(ACROSS)).toBe(true)
  const way = planner.findWay(ACROSS, { ...PATIENT, effort: 0 })!
  expect(new PlainWorld(scene, meshes).contactAlong([ACROSS.from, ...way, ACROSS.to], BARE)).toBeNull()
})

test('it gives up where there is no way, and at once when it is cancelled', () => {
  const { planner } = maze([[0, 0, 1, 2000]])
  expect(planner.findWay(ACROSS, { ...PATIENT, effort: 0.1 })).toBeNull()
  let asked = 0
  expect(planner.findWay(ACROSS, { effort: Infinity, goOn: () => ++asked < 3 })).toBeNull()
  expect(asked).toBe(3)
})
