import { expect, test } from 'vitest'
import { ARMS } from '@shared/robot/arms'
import { linkPoses } from '@shared/robot/linkage'
import { loadCell } from '@worker/cell/load/load-cell'
import { newCell } from '@worker/cell/new-cell'
import { Workplace } from '@worker/cell/workplace'
import { imported } from '../import/support'
import { toolAt, workplaceOf } from './workplace'

/** Each joint is "type axis xyz", in metres. */
function urdfOf(joints: string[], velocity = 1) {
  const parts = joints.map((joint, i) => {
    const [type, axis, xyz, rpy = '0 0 0'] = joint.split(' ').map((word) => word.replaceAll(',', ' '))
    const limit = type === 'prismatic' ? 0.3 : 2.5
    return `<link name="l${i + 1}"><collision><geometry><sphere radius="0.02"/></geometry></collision></link>
      <joint name="j${i + 1}" type="${type}"><parent link="l${i}"/><child link="l${i + 1}"/><axis xyz="${axis}"/>
      <origin xyz="${xyz}" rpy="${rpy}"/><limit lower="-${limit}" upper="${limit}" velocity="${velocity}" effort="1"/></joint>`
  })
  return `<robot name="own"><link name="l0"/>${parts.join('')}</robot>`
}

async function standing(urdf: string) {
  const files = { read: async () => ({ hash: urdf, bytes: () => Buffer.from(urdf) }) }
  const cell = await newCell({ urdf: 'own.urdf' }, files)
  const workplace = new Workplace(await loadCell(cell, files))
  return { cell, tool: toolAt(workplace, cell.robot.home) }
}

const ELBOW = [
  'revolute 0,1,0 0,0,0.3',
  'revolute 0,1,0 0,0,0.4',
  'revolute 0,0,1 0,0,0.2',
  'revolute 0,1,0 0,0,0.2',
  'revolute 0,0,1 0,0,0.08',
]

test.each(Object.keys(ARMS))(
  'the %s waits with its elbow up and its tool down, clear of singularities',
  async (model) => {
    const cell = await newCell({ model }, { read: async () => null })
    const workplace = await workplaceOf(cell)
    const { scene, kinematics } = workplace
    const { origin, z } = toolAt(workplace, scene.home)
    expect(z[2]).toBeCloseTo(-1, 3)
    expect(origin[0]).toBeGreaterThan(200)
    expect(origin[2]).toBeGreaterThan(150)
    expect(kinematics.singularity(scene.home)).toBeNull()

    const heightOfElbow = (joints) =>
      linkPoses(scene.linkage, joints, scene.base)[
        scene.linkage.links.findIndex(({ drive }) => drive?.joint === 2)
      ].origin[2]
    const heights = kinematics.branches(kinematics.forward(scene.home), scene.home).map(heightOfElbow)
    expect(heightOfElbow(scene.home)).toBeGreaterThan((Math.min(...heights) + Math.max(...heights)) / 2)
  },
)

test.each([
  ['ur5e', -300, 400],
  ['kr6', 0, -450],
  ['irb2400', -700, -700],
])('the %s faces work at %d, %d', async (model, x, y) => {
  const { cell } = await imported('a.csv', `x,y,z\n${x},${y},400`, {}, model)
  const [toolX, toolY] = toolAt(await workplaceOf(cell), cell.robot.home).origin
  expect(Math.atan2(toolY, toolX)).toBeCloseTo(Math.atan2(y, x), 1)
})

test('an arm on a rail gets a surface along all of it, and speeds if its URDF has none', async () => {
  const { cell, tool } = await standing(
    urdfOf(['prismatic 0,1,0 0,0,0.1', 'revolute 0,0,1 0,0,0.1', ...ELBOW], 0),
  )
  const [width, depth] = cell.obstacles![0].box!
  expect(depth).toBeGreaterThan(width)
  expect(tool.z[2]).toBeCloseTo(-1, 3)
  expect(cell.robot).toMatchObject({ tip: 'l7', speeds: [250, 90, 90, 90, 90, 90, 90] })
})

test('an arm that hangs has the floor below its tool', async () => {
  const { cell, tool } = await standing(urdfOf(['revolute 0,0,1 0,0,0 3.14159265,0,0', ...ELBOW]))
  expect(cell.obstacles).toHaveLength(1)
  expect(cell.obstacles![0].at![2]).toBeLessThan(tool.origin[2] - 100)
  expect(tool.z[2]).toBeCloseTo(-1, 3)
})

test('an arm with too few joints to point down still gets a home', async () => {
  const { tool } = await standing(
    urdfOf(['revolute 0,0,1 0,0,0.3', 'revolute 0,0,1 0.3,0,0', 'fixed 0,0,1 0.3,0,0']),
  )
  expect(tool.origin[2]).toBeCloseTo(400)
})
