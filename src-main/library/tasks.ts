import { InputError } from '@shared/input/diagnostic'
import { loadTask, writeTask as formatTask } from '@shared/formats/task-file'
import { checkSequence as check, type Verdict } from '@shared/task/check'
import { createTask as withDefaults, type Config, type Motion, type Task } from '@shared/task/model'
import type { Sequence } from '@shared/task/sequence'
import { validateTask } from '@shared/task/validate'
import { suggest } from '@shared/input/suggest'
import { readUserFile } from '../files/read'
import { writeWholeFile } from '../files/write'
import { requireNoErrors } from './run'

type Draft<T, Required extends keyof T> = Pick<T, Required> & Partial<T>

/** A task as it is convenient to write. What is left out has the default of the task language. */
export interface TaskDraft extends Partial<Omit<Task, 'configs' | 'motions'>> {
  configs: Draft<Config, 'id'>[]
  /** A motion without a `process` is a process of its own, whose ProcessID is its MotionID. */
  motions: Draft<Motion, 'id' | 'configs'>[]
}

/** Fills in the defaults. Throws InputError if the task is not valid. */
export function createTask({ configs = [], motions = [], ...fields }: TaskDraft): Task {
  const keys = Object.keys(withDefaults())
  const unknown = Object.keys(fields).find((key) => !keys.includes(key))
  if (unknown !== undefined)
    throw new InputError(`A task has no field "${unknown}".`, { hint: suggest(unknown, keys) })
  const task = withDefaults({
    ...Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)),
    configs: configs.map((config) => ({ position: [], name: '', resource: null, ...config })),
    motions: motions.map((motion) => ({
      process: motion.id,
      alternative: 0,
      task: 0,
      bidirectional: null,
      name: '',
      ...motion,
    })),
  })
  requireNoErrors(validateTask(task))
  return task
}

/** Reads a task file of any supported form. Throws InputError, with lines, if the task is not valid. */
export async function readTask(file: string): Promise<Task> {
  return (await loadTask(await readUserFile(file), file)).task
}

/** Writes a task in the form that the extension names: .seq, .txt, .json or .xml. */
export async function writeTask(task: Task, file: string): Promise<void> {
  await writeWholeFile(file, await formatTask(task, file))
}

/** Prices a sequence, or says which of the task's rules it breaks. */
export function checkSequence(task: Task, sequence: Sequence): Verdict {
  requireNoErrors(validateTask(task))
  return check(task, sequence)
}
