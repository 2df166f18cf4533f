import { describe, expect, test } from 'vitest'
import { importFile } from '@shared/import/import-file'
import { exportProgram } from '@shared/programs'
import { robotOf } from '@shared/robot/annotations'
import { ARMS } from '@shared/robot/arms'
import { compose, shift } from '@shared/robot/pose'
import { listedSequence } from '@shared/task/check'
import { imported, near, positionsOf, solved } from '../import/support'
import { interpret } from './interpreters'
import { Machine } from './interpreters/machine'

const listed = (task, file: string, choices = {}) => exportProgram(task, listedSequence(task), file, choices)
const messagesOf = ({ warnings }) => warnings.map(({ message }) => message).join('\n')

describe.each([
  ['ur5e', 'script', [-350, 0, -450, 0, 0, 5]],
  ['irb2400', 'mod', [50, 0, 0, 0, 0, 5]],
  ['kr6', 'src', [-350, 0, -450, 0, 0, 5]],
  ['m10ia', 'ls', [50, 0, 0, 0, 0, 5]],
])('a task for the %s in .%s', async (robot, extension, workFrame) => {
  const taskOf = async (text: string) =>
    (
      await imported('a.csv', text, {
        robot,
        toolFrame: [0, 10, 90, 0, 0, 0],
        workFrame,
        maxConfigurations: 8,
      })
    ).task
  const run = (task, sequence, choices = {}) => {
    const exported = exportProgram(task, sequence, `a.${extension}`, choices)
    return { exported, machine: new Machine(ARMS[robot], interpret(extension, exported)) }
  }
  const poses = await taskOf('850,100,700,170,20,30\n800,-150,650,-175,30,10\n900,0,750,180,40,-20')
  const { sequence, steps } = await solved(poses)
  const joints = steps.flatMap(positionsOf(poses))

  test('goes to the solved joints, in order, and needs no flag for it', () => {
    expect(joints).toHaveLength(3)
    expect(run(poses, sequence, { approach: 0 }).machine.stops).toEqual(near(joints, 2))
  })

  test('goes in and out along the tool axis, by 10 mm unless told', () => {
    const arm = robotOf(poses)!
    const ends = run(poses, sequence).machine.strokes.flatMap((stroke) => [
      stroke[0].origin,
      stroke.at(-1)!.origin,
    ])
    const due = joints.flatMap((own) =>
      [-10, 0, 0, -10].map((by) => compose(arm.work, arm.forward(own), shift(0, 0, by)).origin),
    )
    expect(ends).toEqual(near(due, 1))
  })

  test('lifts between beads, and takes the time that it states', async () => {
    const beads = await taskOf('name,x,y,z,x2,y2,z2\nA,800,-250,600,850,-250,600\nB,800,250,600,850,250,600')
    const { exported, machine } = run(beads, (await solved(beads)).sequence)
    expect(machine.stops.map((own) => robotOf(beads)!.forward(own).origin[2])).toEqual(near([610, 610], 1))
    expect(Math.abs(machine.time / exported.seconds! - 1)).toBeLessThan(0.1)
    expect(exported.text).toContain(`about ${exported.seconds!.toFixed(1)} s`)
  })

  test('leaves the work before a tool is changed, and says which', async () => {
    const task = await taskOf('name,x,y,z,tool\nA,800,-100,600,1\nB,800,100,600,2')
    for (const approach of [undefined, 0]) {
      const [, change] = run(task, listedSequence(task), { approach }).machine.events
      expect(change.text).toBe('Fit tool 2')
      expect(robotOf(task)!.forward(change.joints).origin[2]).toBeGreaterThan(649)
    }
  })

  test('names what its import left out', async () => {
    const task = await taskOf('name,x,y,z\nNear,800,0,600\nFar,9000,0,600')
    const exported = listed(task, `a.${extension}`)
    expect(exported.text).toContain('Skipped Far - it is unreachable')
    expect(messagesOf(exported)).toContain('leaves out 1 operation, such as "Far"')
  })
})

test("a coupling that contradicts the model is obeyed with a warning, and a CSV has the model's joints unless told", async () => {
  const { task } = await imported('a.csv', '1000,-300,600,180,0,170', { robot: 'irb2400' })
  const [, q2, q3] = task.configs[0].position
  const axis3 = (exported) => (interpret('mod', exported).steps[0] as any).axes[2]
  const [usual, plain] = [undefined, 'none'].map((coupling) =>
    listed(task, 'a.mod', { coupling, approach: 0 }),
  )
  expect([axis3(usual), axis3(plain)]).toEqual(near([q3 + q2, q3], 3))
  expect([messagesOf(usual), messagesOf(plain)]).toEqual([
    '',
    expect.stringContaining('contradicts the ABB IRB 2400'),
  ])
  const inCsv = (coupling) => Number(listed(task, 'a.csv', { coupling }).text.split('\n')[1].split(',')[8])
  expect([inCsv(undefined), inCsv('add')]).toEqual(near([q3, q3 + q2], 3))

  const own = {
    ...task,
    annotations: {
      ...task.annotations,
      Robot: JSON.stringify({ ...ARMS.irb2400, coupling: undefined, coupled: true }),
    },
  }
  expect(() => listed(own, 'a.mod')).toThrow('coupling is not confirmed')
})

test("a table from a FANUC pendant is measured from the controller's world, unless it is told otherwise", async () => {
  const firstOf = async (header: string, choices = {}) => {
    const { task, report } = await importFile(Buffer.from(`${header}\n890,0,800,180,-90,0`), 'a.csv', {
      robot: 'm10ia',
      ...choices,
    })
    const isZero = task!.configs.some(({ position }) => position.every((value) => Math.abs(value) < 1e-3))
    return [report.origin!.name, isZero]
  }
  expect(await firstOf('X,Y,Z,W,P,R')).toEqual(['world', true])
  expect(await firstOf('X,Y,Z,W,P,R', { origin: 'base' })).toEqual(['base', false])
  expect(await firstOf('X,Y,Z,W,P,R', { workFrame: [0, 0, 450, 0, 0, 0] })).toEqual(['base', true])
  expect(await firstOf('x,y,z,rx,ry,rz')).toEqual(['base', false])
  expect(await firstOf('x,y,z,rx,ry,rz', { origin: 'world' })).toEqual(['world', true])
})

test('a stroke is not offered in a configuration that crosses the wrist singularity', async () => {
  const text = 'path,x,y,z,rx,ry,rz\n1,1000,0,1300,0,90,0\n1,1000,0,1600,0,90,0'
  const { task } = await imported('a.csv', text, { robot: 'irb2400', maxConfigurations: 64 })
  const wrists = task.motions.map(({ configs }) =>
    configs.map((id) => task.configs.find((config) => config.id === id)!.position[4]),
  )
  expect(wrists).not.toEqual([])
  expect(wrists.filter(([from, to]) => from * to < 0)).toEqual([])
})
