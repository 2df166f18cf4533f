import { InputError, quote } from '../input/diagnostic'
import type { Task } from '../task/model'
import { ARMS, findArm, parseArm } from './arms'
import type { Xyzwpr } from './orientation'
import { NO_OFFSET, Robot } from './robot'

type Annotated = Pick<Task, 'annotations'>

const SET_UP = ['Robot', 'ToolFrame', 'WorkFrame'] as const

/** `JointsFor` repeats the set-up, so that an edit of it shows. */
const stamped = (annotations: Task['annotations']): Task['annotations'] => ({
  ...annotations,
  JointsFor: SET_UP.map((key) => annotations[key] ?? NO_OFFSET.join(' ')).join(' | '),
})

/** What a task must remember so that its joint values can be drawn and exported. */
export const robotAnnotations = ({ arm, toolFrame, workFrame }: Robot): Task['annotations'] =>
  stamped({
    Units: 'deg',
    Robot: Object.values(ARMS).includes(arm) ? arm.name : JSON.stringify(arm),
    ToolFrame: toolFrame.join(' '),
    WorkFrame: workFrame.join(' '),
  })

/** A task that names a robot, but not yet the set-up that its joints are for. */
export const withStamp = (task: Task): Task =>
  task.annotations.Robot && !task.annotations.JointsFor
    ? { ...task, annotations: stamped(task.annotations) }
    : task

function frameOf({ annotations }: Annotated, key: string): Xyzwpr {
  if (!annotations[key]) return NO_OFFSET
  const values = annotations[key].trim().split(/\s+/).map(Number)
  if (values.length === 6 && values.every(Number.isFinite)) return values
  throw new InputError(`The task's ${key} ${quote(annotations[key])} is not a frame.`, {
    hint: 'Give six numbers with spaces between them: x y z rx ry rz.',
  })
}

/** The robot whose joint values a task holds, if it names one. */
export function robotOf(task: Annotated): Robot | null {
  const model = task.annotations.Robot
  if (!model) return null
  const arm = model.startsWith('{') ? parseArm(model) : findArm(model)
  return new Robot(arm, frameOf(task, 'ToolFrame'), frameOf(task, 'WorkFrame'))
}

/** For views, which draw a task even while its annotations are being mended. */
export function knownRobotOf(task: Task): Robot | null {
  try {
    return task.configs[0]?.position.length === 6 ? robotOf(task) : null
  } catch (error) {
    if (error instanceof InputError) return null
    throw error
  }
}

/** The set-up for which a task's joint values were computed. */
export function originalRobotOf(task: Annotated): Robot | null {
  const parts = task.annotations.JointsFor?.split('|').map((part) => part.trim())
  if (!parts) return robotOf(task)
  const [ToolFrame, WorkFrame] = parts.length >= SET_UP.length ? parts.splice(-2) : ['', '']
  return robotOf({ annotations: { Robot: parts.join('|'), ToolFrame, WorkFrame } })
}

const ANY_JOINTS = [11, -52, 33, 24, 45, 66]

function changesOf(now: Robot, then: Robot): string[] {
  const differs = (a: unknown, b: unknown): boolean => JSON.stringify(a) !== JSON.stringify(b)
  // An arm's name, speeds and coupling move no pose.
  const [flange, original] = [now, then].map(({ arm }) => new Robot(arm).forward(ANY_JOINTS))
  return [
    ...(differs(flange, original) ? [`the ${then.arm.name}`] : []),
    ...(differs(now.toolFrame, then.toolFrame) ? [`ToolFrame ${then.toolFrame.join(' ')}`] : []),
    ...(differs(now.workFrame, then.workFrame) ? [`WorkFrame ${then.workFrame.join(' ')}`] : []),
  ]
}

export const OTHER_SET_UP_HINT =
  'Make a cell of the task, which computes its joints afresh, or undo the change.'

/** Says so if the task names another arm, tool or work frame than its joint values were computed for. */
export function otherSetUpOf(task: Annotated): string | null {
  if (!task.annotations.JointsFor) return null
  try {
    const [now, then] = [robotOf(task), originalRobotOf(task)]
    const changes = now && then ? changesOf(now, then) : []
    return changes.length > 0
      ? `The joint values were computed for another set-up (${changes.join(', ')}), so they miss the work on this one.`
      : null
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    return `The set-up cannot be held against the one that the joint values were computed for. ${error.diagnostics[0].message}`
  }
}
