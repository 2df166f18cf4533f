import { describe, expect, it } from 'vitest'
import type { Cell } from '@shared/cell/model'
import { ARMS } from '@shared/robot/arms'
import { linkPoses } from '@shared/robot/linkage'
import { degrees, IDENTITY } from '@shared/robot/pose'
import { loadCell } from '@worker/cell/load/load-cell'
import { collada } from './scenes'
import {
  armWith,
  closeTo,
  inventoryOf,
  joint,
  LIMIT,
  link,
  refusal,
  textStl,
  uploaded,
  urdf,
  type Contents,
} from './support'

async function armOf(text: string, robot: Partial<Cell['robot']> = {}, more: Contents = {}) {
  const { inventory, diagnostics } = await inventoryOf(
    { urdf: 'a.urdf', ...robot },
    { 'a.urdf': text, ...more },
  )
  const { linkage } = inventory
  const index = (name: string) => linkage.links.findIndex((known) => known.name === name)
  const originOf = (name: string, joints: number[]) =>
    linkPoses(linkage, joints, IDENTITY)[index(name)].origin
  return { ...linkage, diagnostics, index, originOf }
}

describe('joints', () => {
  const RAIL = urdf(
    joint('arm', 'tool0', 'fixed', '<origin xyz="0.5 0 0"/>'),
    joint(
      'carriage',
      'arm',
      'continuous',
      '<origin xyz="0 0 0.2" rpy="0 0 1.5707963268"/><axis xyz="0 0 -2"/>',
    ),
    joint('rail', 'carriage', 'prismatic'),
    joint(
      'rail',
      'rod',
      'prismatic',
      '<axis xyz="0 0 1"/><mimic joint="to_arm" multiplier="0.1" offset="0.01"/>',
    ),
    joint(
      'rod',
      'cap',
      'prismatic',
      '<axis xyz="0 1 0"/><mimic joint="to_rod" multiplier="-2" offset="0.1"/>',
    ),
    joint('tool0', 'finger', 'prismatic'),
    joint('tool0', 'thumb', 'prismatic', '<mimic joint="to_finger" offset="0.03"/>'),
    ...['thumb', 'tool0', 'arm', 'carriage', 'rail', 'rod', 'cap', 'finger'].map((name) => link(name)),
  )

  it('run from the root to tool0, in mm and degrees, whatever their order in the file', async () => {
    const { joints, originOf } = await armOf(RAIL)
    expect(joints).toEqual([
      { name: 'to_carriage', kind: 'sliding', limits: [-1000, 2000], speed: 3000 },
      { name: 'to_arm', kind: 'turning', limits: [-360, 360], speed: null },
    ])
    expect(originOf('tool0', [100, 0])).toEqual(closeTo([100, 500, 200]))
    expect(originOf('tool0', [100, 90])).toEqual(closeTo([600, 0, 200]))
  })

  it('mimic others, through a chain and across kinds', async () => {
    const { originOf } = await armOf(RAIL)
    expect(originOf('cap', [0, degrees(2)])).toEqual(closeTo([0, -320, 210]))
  })

  it('are held if they are off the way to the tip', async () => {
    const { links, index, originOf } = await armOf(RAIL)
    expect(links.filter(({ held }) => held).map(({ name }) => name)).toEqual(['finger', 'thumb'])
    expect(links[index('finger')].drive).toBeNull()
    expect(originOf('thumb', [0, 90])).toEqual(closeTo([530, 0, 200]))
  })

  it('include the leader of a mimic joint on the way to the tip', async () => {
    const { joints, originOf } = await armOf(RAIL, { tip: 'cap' })
    expect(joints.map(({ name }) => name)).toEqual(['to_arm'])
    expect(originOf('rod', [degrees(1)])).toEqual(closeTo([0, 0, 110]))
  })

  it('end at the deepest link without tool0, and at a bare frame among equals', async () => {
    const parts = [link('a'), link('b'), link('cover'), link('flange', ''), joint('a', 'b')]
    const { tip, index } = await armOf(
      urdf(...parts, joint('b', 'cover', 'fixed'), joint('b', 'flange', 'fixed')),
    )
    expect(tip).toBe(index('flange'))
  })

  it('need the cell to state what the URDF leaves at 0', async () => {
    const files = uploaded({
      'a.urdf': armWith('').replace(LIMIT, '<limit lower="0" upper="0" velocity="0"/>'),
    })
    const load = (robot: object) =>
      loadCell({ robot: { urdf: 'a.urdf', home: [5], ...robot }, operations: [] }, files)
    expect(await refusal(load({}))).toMatch(
      /no speed for the joint "to_arm".*robot.speeds.*\n.*no range.*robot.limits/,
    )
    expect((await load({ speeds: [9], limits: [[0, 10]] })).scene).toMatchObject({
      speeds: [9],
      limits: [[0, 10]],
    })
  })

  it('are doubted if their limits look like degrees, and endless if they are huge', async () => {
    const limited = (limit: string) =>
      armOf(armWith('').replace('lower="-1" upper="2"', `lower="-${limit}" upper="${limit}"`))
    expect((await limited('170')).diagnostics).toMatchObject([{ hint: expect.stringContaining('radians') }])
    for (const limit of ['1e16', 'inf']) expect((await limited(limit)).joints[0].limits).toEqual([-360, 360])
  })
})

describe('geometry', () => {
  it.for([
    ['<box size="0.1 0.2 0.3"/>', { kind: 'box', size: [100, 200, 300] }],
    ['<cylinder radius="0.1" length="1"/>', { kind: 'cylinder', radius: 100, length: 1000 }],
    ['<sphere radius=" 1e-1 "/>', { kind: 'sphere', radius: 100 }],
    ['<mesh filename="m.stl" scale="0.001 -0.001 0.002"/>', { kind: 'mesh', scale: [1, -1, 2] }],
    ['<mesh filename="m.dae" scale="2 2 2"/>', { kind: 'mesh', scale: [2, 2, 2] }],
  ] as const)('%s is in mm', async ([geometry, solid]) => {
    const { links, diagnostics } = await armOf(
      armWith(geometry),
      {},
      { 'm.stl': textStl(), 'm.dae': collada() },
    )
    expect(links[0].solids).toMatchObject([solid])
    expect(diagnostics).toEqual([])
  })

  it('is doubted if a mesh in mm has no scale', async () => {
    const { diagnostics } = await armOf(
      armWith('<mesh filename="m.stl"/>'),
      {},
      { 'm.stl': textStl([300, 1, 1]) },
    )
    expect(diagnostics).toMatchObject([
      { message: 'The mesh "m.stl" is 300 m across.', file: 'a.urdf', line: 2 },
    ])
  })

  it('is never taken from visual elements, and its lack is told', async () => {
    const visual = '<link name="a"><visual><geometry><mesh filename="broken.stl"/></geometry></visual></link>'
    const warningsWith = async (geometry?: string) =>
      (await armOf(urdf(visual, link('b', geometry), joint('a', 'b')), {}, { 'broken.stl': '' })).diagnostics
    expect(await warningsWith()).toMatchObject([
      { message: expect.stringMatching(/"a" is only visual/), line: 2 },
    ])
    expect(await warningsWith('')).toMatchObject([
      { message: expect.stringMatching(/no collision geometry/) },
    ])
  })

  it('of an obstacle stands with all its joints at 0', async () => {
    const jig = urdf(link('a', ''), link('b'), joint('a', 'b', 'floating', '<origin xyz="1 0 0"/>'))
    const obstacles = [{ name: 'Jig', urdf: 'jig.urdf', at: [0, 0, 5, 0, 0, 90] }]
    const cell = { robot: { model: 'own.json', home: [0, 0, 0, 0, 0, 0] }, obstacles, operations: [] }
    const { scene } = await loadCell(
      cell,
      uploaded({ 'jig.urdf': jig, 'own.json': JSON.stringify(ARMS.kr6) }),
    )
    expect(scene.obstacles[0].solids).toMatchObject([{ radius: 50, at: { origin: closeTo([0, 1000, 5]) } }])
    expect(scene.speeds).toEqual(ARMS.kr6.speeds)
  })
})

it('lets the pairs of an SRDF touch', async () => {
  const arm = urdf(
    ...['a', 'b', 'c', 'd'].map((name) => link(name)),
    joint('a', 'b'),
    joint('b', 'c'),
    joint('c', 'd'),
  )
  const srdf = urdf(
    '<disable_collisions link1="c" link2="a"/>',
    '<disable_collisions link1="a" link2="gripper"/>',
    '<disable_default_collisions link="d"/>',
    '<enable_collisions link1="d" link2="b"/>',
  )
  const { mayTouch, diagnostics } = await armOf(arm, { srdf: 'a.srdf' }, { 'a.srdf': srdf })
  expect(mayTouch.map(String).sort()).toEqual(['0,2', '0,3', '2,3'])
  expect(diagnostics).toMatchObject([{ severity: 'warning', file: 'a.srdf', line: 3 }])
})

describe('a broken URDF', () => {
  const [a, b, c] = ['a', 'b', 'c'].map((name) => link(name))
  const chain = (length: number) =>
    urdf(link('0'), ...Array.from({ length }, (_, i) => link(`${i + 1}`) + joint(`${i}`, `${i + 1}`)))

  it.for<[string, RegExp]>([
    [armWith('').slice(0, -8), /^a.urdf:\d: error: The XML/],
    ['{}', /not XML/],
    ['<sdf><model/></sdf>', /Convert it from SDF/],
    [urdf(), /no links/],
    [urdf(a, '<xacro:include filename="b.xacro"/>'), /^a.urdf:3: .*Run `xacro a.urdf > a-plain.urdf`/],
    [armWith('<sphere radius="${radius}"/>'), /^a.urdf:2: .*xacro/],
    [`<!DOCTYPE robot [<!ENTITY more SYSTEM "more.xml">]>\n${urdf('&more;')}`, /^a.urdf:1: .*entity/],
    [urdf(a, link('base'), joint('a', 'bsae')), /^a.urdf:4: .*no link "bsae". Did you mean "base"/],
    [urdf(a, a), /^a.urdf:3: .*Two links.*line 2/],
    [urdf(a, b, c, joint('a', 'b')), /^a.urdf:4: .*No joint connects/],
    [urdf(a, b, c, joint('b', 'c'), joint('c', 'b')), /back to itself/],
    [urdf(a, joint('a', 'a')), /back to itself/],
    [
      urdf(a, b, joint('a', 'b'), joint('a', 'b').replace('to_b', 'other')),
      /^a.urdf:5: .*child of two joints/,
    ],
    [urdf(a, b, joint('a', 'b', 'revolut')), /Did you mean revolute/],
    [urdf(a, b, joint('a', 'b', 'planar')), /planar joint lies on the way/],
    [urdf(a, b, joint('a', 'b', 'fixed')), /No joint moves the link "b"/],
    [urdf(a, b, joint('a', 'b', 'revolute', '<origin xyz="0 NaN 0"/>')), /^a.urdf:4: .*xyz.*"0 NaN 0"/],
    [urdf(a, b, joint('a', 'b', 'revolute', '<origin rpy="0,0,1"/>')), /3 numbers with spaces/],
    [urdf(a, b, joint('a', 'b', 'revolute', '<origin xyz="0 0 1200"/>')), /metres, not millimetres/],
    [urdf(a, b, joint('a', 'b', 'revolute', '<axis xyz="0 0 0"/>')), /no direction/],
    [urdf(a, b, joint('a', 'b', 'revolute', '<limit lower="1" upper="-1"/>')), /Swap them/],
    [urdf(a, b, joint('a', 'b', 'revolute', '<mimic joint="to_b"/>')), /mimics itself/],
    [urdf(a, b, joint('a', 'b', 'revolute', '<mimic joint="elbow"/>')), /no joint "elbow"/],
    [armWith('<cone/>'), /"cone" is no shape/],
    [armWith('<box/>'), /<box> has no size/],
    [armWith('<sphere radius="-1"/>'), /negative/],
    [armWith('<mesh filename="m.stl" scale="1 0 1"/>'), /scale/],
    [chain(13), /13 joints .* the limit is 12/],
    [urdf(`<link name="a">${'<collision></collision>'.repeat(10_001)}</link>`), /10,000 collision elements/],
    [chain(500), /more than 500 links/],
  ])('%# is refused', async ([text, message]) => {
    expect(await refusal(armOf(text))).toMatch(message)
  })

  it('is not one that only mentions xacro in a comment', async () => {
    expect((await armOf(`<!-- <xacro:include/> -->${armWith('')}`)).joints).toHaveLength(1)
  })

  it('names the nearest link to a misspelt tip', async () => {
    expect(await refusal(armOf(armWith(''), { tip: 'amr' }))).toMatch(
      /robot.tip is "amr".* Did you mean "arm"/,
    )
  })
})
