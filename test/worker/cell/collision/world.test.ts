import type { Scene } from '@shared/cell/scene'
import { IDENTITY, shift } from '@shared/robot/pose'
import type { Solid } from '@shared/robot/solid'
import type { Load } from '@worker/cell/collision/contact'
import { World } from '@worker/cell/collision/world'
import { describe, expect, it } from 'vitest'
import { box, cubeTriangles, drive, link, meshOf, meshSolid, sceneWith, sphere } from './shapes'

const meshes = new Map([
  ['cube', meshOf(cubeTriangles(100))],
  ['two cubes', meshOf([...cubeTriangles(4, [0, 500, 0]), ...cubeTriangles(4)])],
  ['empty', meshOf([])],
])
const BARE: Load = { tool: 0, part: null, touches: [] }
const obstacle = (name: string, clearance: number, ...solids: Solid[]) => ({ name, clearance, solids })
const tool = (name: string, ...solids: Solid[]) => ({ name, tcp: IDENTITY, solids })

/** One body that slides along x. */
const slider = (solid: Solid, changes: Partial<Scene>): World => {
  const links = [
    link('rail', -1, IDENTITY, null),
    link('slide', 0, IDENTITY, drive('sliding', [1, 0, 0], 0), solid),
  ]
  return new World(sceneWith(links, changes), meshes)
}

/** Three bars of 100 mm, stretched along x at home, which turn about z. */
const bar = box([100, 10, 10], shift(50, 0, 0))
const BARS = [
  link('base', -1, IDENTITY, null, box([20, 20, 20], shift(0, 0, -30))),
  link('upper', 0, IDENTITY, drive('turning', [0, 0, 1], 0), bar),
  link('fore', 1, shift(100, 0, 0), drive('turning', [0, 0, 1], 1), bar),
  link('hand', 2, shift(100, 0, 0), drive('turning', [0, 0, 1], 2), bar),
  link('flange', 3, shift(100, 0, 0), null, sphere(6)),
]
const FOLDED = [0, 140, 140]

describe('obstacles', () => {
  it('are each kept at their own clearance, and exactly that is enough', () => {
    const obstacles = [
      obstacle('Near', 0, sphere(10, shift(-100, 0, 0))),
      obstacle('Far', 5, sphere(10, shift(100, 0, 0))),
    ]
    const world = slider(sphere(10), { obstacles })
    expect([-79.999, 75].map((x) => world.contactAt([x], BARE))).toEqual([null, null])
    expect(world.contactAt([-80], BARE)).toMatchObject({ other: 'Near', distance: 0 })
    expect(world.contactAt([76], BARE)).toEqual({
      body: 'slide',
      other: 'Far',
      distance: 4,
      clearance: 5,
      self: false,
      joints: [76],
    })
    expect(world.closest([-30], BARE)).toMatchObject({ other: 'Near', distance: 50 })
  })

  it.each([
    ['a primitive in a mesh', sphere(5), meshSolid('cube')],
    ['a mesh in a mesh', meshSolid('cube', IDENTITY, [0.1, 0.1, 0.1]), meshSolid('cube')],
    ['a mesh in a primitive', meshSolid('cube'), sphere(200)],
    ['one shell of a mesh in a mesh', meshSolid('two cubes'), meshSolid('cube')],
  ])('collide with %s, either way round', (_, inner, outer) => {
    for (const [moving, fixed] of [
      [inner, outer],
      [outer, inner],
    ]) {
      const world = slider(moving, { obstacles: [obstacle('Block', 0, fixed)] })
      expect(world.contactAt([1], BARE)).toMatchObject({ other: 'Block', distance: 0 })
      expect(world.contactAlong([[1], [2]], BARE)).toMatchObject({ other: 'Block', distance: 0, joints: [1] })
      expect(world.closest([1], BARE)?.distance).toBe(0)
      expect(world.contactAt([400], BARE)).toBeNull()
    }
  })

  it('may be empty', () => {
    const world = slider(sphere(5), {
      obstacles: [obstacle('None', 5), obstacle('Empty', 5, meshSolid('empty'))],
    })
    expect([
      world.contactAt([0], BARE),
      world.closest([0], BARE),
      world.contactAlong([[0], [9]], BARE),
    ]).toEqual([null, null, null])
  })

  it('may be touched by a base that stands on them', () => {
    const obstacles = [obstacle('Table', 5, box([900, 900, 20], shift(0, 0, -49)))]
    const world = new World(sceneWith(BARS, { obstacles }), meshes)
    expect(world.contactAt([0, 0, 0], BARE)).toBeNull()
    expect(world.closest([0, 0, 0], BARE)).toMatchObject({ body: 'flange', distance: expect.closeTo(33) })
  })

  it('may be touched by the tool and the part where that is said, and never by the arm', () => {
    const at = (x: number): World => {
      const obstacles = [obstacle('Work', 0, sphere(2, shift(x, 0, 0)))]
      const carried = {
        tools: [tool('Drill', sphere(5, shift(20, 0, 0)))],
        parts: [[sphere(5, shift(40, 0, 0))]],
      }
      return new World(sceneWith(BARS, { obstacles, ...carried }), meshes)
    }
    const hit = (x: number, part: number | null, touches: number[]): unknown =>
      at(x).contactAt([0, 0, 0], { tool: 0, part, touches })?.body
    expect([hit(320, 0, []), hit(340, 0, []), hit(340, null, [])]).toEqual([
      'Drill',
      'the held part',
      undefined,
    ])
    expect([hit(320, 0, [0]), hit(340, 0, [0]), hit(305, 0, [0])]).toEqual([undefined, undefined, 'flange'])
  })
})

describe('the arm against itself', () => {
  it('collides without a clearance, but not between neighbours', () => {
    const world = new World(sceneWith(BARS), meshes)
    expect(world.contactAt([0, 170, 0], BARE)).toBeNull()
    expect(world.contactAt(FOLDED, BARE)).toMatchObject({
      body: 'hand',
      other: 'upper',
      self: true,
      clearance: 0,
    })
    expect(world.touchingAtHome).toEqual([])
  })

  it('may touch where the description allows it', () => {
    expect(new World(sceneWith(BARS, {}, [[1, 3]]), meshes).contactAt(FOLDED, BARE)).toBeNull()
  })

  it('may touch where it does at home, and lists that', () => {
    const world = new World(sceneWith(BARS, { home: FOLDED }), meshes)
    expect(world.contactAt([50, 141, 140], BARE)).toBeNull()
    expect(world.touchingAtHome).toEqual([['upper', 'hand']])
  })

  it('excuses only the tool that touches at home, and never a held part', () => {
    const reachingBack = sphere(5, shift(-250, 0, 0))
    const tools = [tool('Hose', reachingBack), tool('Probe', sphere(5, shift(-250, 20, 0)))]
    const world = new World(sceneWith(BARS, { tools, parts: [[reachingBack]] }), meshes)
    expect(world.touchingAtHome).toEqual([['upper', 'Hose']])
    expect(world.contactAt([0, 0, 0], BARE)).toBeNull()
    expect(world.contactAt([0, 0, 0], { ...BARE, part: 0 })).toMatchObject({
      body: 'the held part',
      other: 'upper',
    })
    expect(world.contactAt([0, 0, 7], { ...BARE, tool: 1 })).toMatchObject({ body: 'Probe', other: 'upper' })
  })

  it('takes a link on a held joint for a body of its own', () => {
    const finger = link('finger', 3, IDENTITY, null, sphere(4, shift(0, 40, 0)))
    const hit = (held: boolean): unknown =>
      new World(sceneWith([...BARS, { ...finger, held }]), meshes).contactAt([0, 0, 90], BARE)?.other
    expect([hit(false), hit(true)]).toEqual([undefined, 'fore'])
  })
})

describe('a move', () => {
  it('never jumps a sheet', () => {
    const world = slider(sphere(0.1), {
      obstacles: [obstacle('Sheet', 0, box([0.01, 50, 50], shift(12_345, 0, 0)))],
    })
    expect(world.contactAlong([[0], [50_000]], BARE)?.joints[0]).toBeCloseTo(12_344.8, 0)
    expect(world.contactAlong([[0], [12_344.7], [12_344.7], [-9]], BARE)).toBeNull()
  })

  it('may graze an obstacle at a fifth of a millimetre, and ends when it is nearer', () => {
    const above = (gap: number): World =>
      slider(box([10, 10, 10]), {
        obstacles: [obstacle('Table', 0, box([5000, 50, 10], shift(0, 0, -10 - gap)))],
      })
    expect(above(0.2).contactAlong([[-2000], [2000]], BARE)).toBeNull()
    expect(above(1e-5).contactAlong([[-2000], [2000]], BARE)).not.toBeNull()
    expect(above(1e-5).contactAt([0], BARE)).toBeNull()
  })

  it('keeps room for its stray', () => {
    const world = slider(sphere(10), { obstacles: [obstacle('Wall', 5, sphere(10, shift(100, 0, 0)))] })
    expect(world.contactAlong([[0], [70]], BARE, [4.8])).toBeNull()
    expect(world.contactAlong([[0], [70]], BARE, [5.1])).toMatchObject({ other: 'Wall' })
    expect(world.contactAlong([[70]], BARE, [5.1])).toMatchObject({ other: 'Wall' })
  })

  it('is not called free for a joint value that is no number', () => {
    const world = slider(sphere(10), {})
    expect(() => world.contactAlong([[0], [NaN]], BARE)).toThrow(RangeError)
    expect(() => world.contactAt([], BARE)).toThrow(RangeError)
  })
})
