import { LIGHT } from '@shared/charts/palette'
import { pathPicture } from '@shared/charts/path-picture'
import { parseSeq, writeSeq } from '@shared/formats/seq'
import { exportProgram } from '@shared/programs'
import { otherSetUpOf, withStamp } from '@shared/robot/annotations'
import { ARMS } from '@shared/robot/arms'
import { poseOf } from '@shared/robot/orientation'
import { turnBetween } from '@shared/robot/thin'
import { checkSequence, listedSequence } from '@shared/task/check'
import { validateTask } from '@shared/task/validate'
import { expect, test } from 'vitest'
import { imported, near } from '../../shared/import/support'
import { startApp } from '../../support/app'

const POSES = 'name,x,y,z,rx,ry,rz,tool\nA,400,100,150,180,10,0,T1\nB,450,-80,200,175,0,20,T2\n'
const TOOL = [0, 0, 120, 0, 0, 0]
const relabelled = (task, annotations) => ({ ...task, annotations: { ...task.annotations, ...annotations } })
const forUr = async (table = POSES, more = {}) =>
  (await imported('a.csv', table, { robot: 'ur5e', toolFrame: TOOL, maxConfigurations: 16, ...more })).task

test.for([
  [{ Robot: 'UR10e' }, 'the UR5e'],
  [{ WorkFrame: '100 0 0 0 0 0' }, 'WorkFrame 0 0 0 0 0 0'],
  [{ ToolFrame: '0 0 200 0 0 0' }, 'ToolFrame 0 0 120 0 0 0'],
] as const)('relabelling a task with %o is said, and gets no program', async ([change, original]) => {
  const task = relabelled(await forUr(), change)
  const words = `The joint values were computed for another set-up (${original})`
  expect(validateTask(task)).toMatchObject([{ severity: 'warning', message: expect.stringContaining(words) }])
  for (const file of ['a.script', 'a.csv'])
    expect(() => exportProgram(task, listedSequence(task), file)).toThrow(words)
})

test('another spelling is the same set-up, and a task from before the stamp gets one for its text', async () => {
  const task = await forUr()
  expect(otherSetUpOf(relabelled(task, { Robot: 'ur5e', WorkFrame: '0.0 0 0  0 0 0' }))).toBeNull()
  const { JointsFor, ...annotations } = task.annotations
  const text = writeSeq(withStamp({ ...task, annotations })).replace('Robot: UR5e', 'Robot: UR10e')
  expect(otherSetUpOf(parseSeq(text).task)).toContain('the UR5e')
})

test.for(['UR10e', JSON.stringify({ ...ARMS.kr6, name: 'Own | arm' })])(
  'the cell of a relabelled task does the same work with the new set-up: %s',
  async (Robot) => {
    const { call, runEnded } = await startApp({ threads: 1 })
    const original = {
      ...(await forUr(POSES, { spinSteps: 4 })),
      processPrecedences: [{ before: 2, after: 1 }],
    }
    const task = relabelled(original, { Robot, WorkFrame: '100 0 0 0 0 0' })
    const { id: taskId } = await call('tasks/create', {
      name: 'Poses',
      problem: { kind: 'sequencing', task },
    })
    const { task: made, diagnostics } = await call('import/cell-of-task', { taskId })
    const { cell } = (await call('tasks/get', { id: made.id })).problem
    expect([made.name, diagnostics]).toEqual(['Poses (cell)', []])
    expect(cell).toMatchObject({
      robot: { model: Robot === 'UR10e' ? 'ur10e' : 'arm.json' },
      workFrame: [100, 0, 0, 0, 0, 0],
      tools: [
        { name: 'T1', tcp: TOOL },
        { name: 'T2', tcp: TOOL },
      ],
      recipes: [{ spinSteps: 4 }, { spinSteps: 4 }],
      precedences: [['B', 'A']],
    })
    expect(cell.operations.map(({ point }) => point.slice(0, 3))).toEqual(
      near(
        [
          [400, 100, 150],
          [450, -80, 200],
        ],
        2,
      ),
    )
    const turn = turnBetween(poseOf(cell.operations[0].point), poseOf([0, 0, 0, 180, 10, 0]))
    expect(Math.abs(turn - 90 * Math.round(turn / 90))).toBeLessThan(0.01)
    const run = await runEnded(
      (await call('runs/start', { taskId: made.id, budget: { evaluations: 2000 } })).id,
    )
    expect(await call('cells/cycle', { id: run.id })).toMatchObject({ operations: [1, 0], skipped: [] })
  },
)

test('strokes and picks keep their kind in the cell', async () => {
  const { call } = await startApp({ threads: 1 })
  const table = 'x,y,z,x2,y2,z2\n400,0,100,400,150,100\n'
  for (const [rows, operation] of [
    ['strokes', { path: expect.any(Array), reversible: true }],
    ['pairs', { pick: expect.any(Array), place: expect.any(Array) }],
  ] as const) {
    const problem = { kind: 'sequencing', task: await forUr(table, { rows }) }
    const { task } = await call('import/cell-of-task', {
      taskId: (await call('tasks/create', { name: rows, problem })).id,
    })
    expect((await call('tasks/get', { id: task.id })).problem.cell.operations).toMatchObject([operation])
  }
})

test('a task in radians makes the same cell and picture as in degrees', async () => {
  const { call } = await startApp({ threads: 1 })
  const cellOf = async (task) => {
    const { id } = await call('tasks/create', { name: 'Poses', problem: { kind: 'sequencing', task } })
    const made = await call('import/cell-of-task', { taskId: id })
    return (await call('tasks/get', { id: made.task.id })).problem.cell
  }
  const task = await forUr(POSES, { acceleration: 360 })
  const turned = (values) => values.map((value) => (value * Math.PI) / 180)
  const inRadians = {
    ...relabelled(task, { Units: 'rad' }),
    configs: task.configs.map((config) => ({ ...config, position: turned(config.position) })),
    trapezoidSpeed: turned(task.trapezoidSpeed),
    trapezoidAcceleration: turned(task.trapezoidAcceleration),
  }
  expect(await cellOf(inRadians)).toEqual(await cellOf(task))
  const draw = (task) =>
    pathPicture(task, checkSequence(task, listedSequence(task)), LIGHT, { width: 300, height: 200 })
  expect(draw(inRadians)).toBe(draw(task))
})
