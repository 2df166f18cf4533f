import { InputError, quote } from '../input/diagnostic'
import type { Task } from '../task/model'
import { ARMS, findArm, parseArm } from './arms'
import type { Xyzwpr } from './orientation'
import { NO_OFFSET, Robot } from './robot'

/** What a task must remember so that its joint values can be drawn and exported. */
export function robotAnnotations({ arm, toolFrame, workFrame }: Robot): Task['annotations'] {
  return {
    Units: 'deg',
    Robot: Object.values(ARMS).includes(arm) ? arm.name : JSON.stringify(arm),
    ToolFrame: toolFrame.join(' '),
    WorkFrame: workFrame.join(' '),
  }
}

function frameOf({ annotations }: Task, key: string): Xyzwpr {
  if (!annotations[key]) return NO_OFFSET
  const values = annotations[key].trim().split(/\s+/).map(Number)
  if (values.length === 6 && values.every(Number.isFinite)) return values
  throw new InputError(`The task's ${key} ${quote(annotations[key])} is not a frame.`, {
    hint: 'Give six numbers with spaces between them: x y z rx ry rz.',
  })
}

/** The robot whose joint values a task holds, if it names one. */
export function robotOf(task: Task): Robot | null {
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
