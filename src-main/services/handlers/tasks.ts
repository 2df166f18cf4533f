import { isDeepStrictEqual } from 'node:util'
import type { taskCalls, TaskSummary } from '@shared/api/tasks'
import { stemOf } from '@shared/formats/lines'
import type exportTask from '../../background/export-task'
import type importTask from '../../background/import-task'
import type listCellExamples from '../../background/list-cell-examples'
import type listExamples from '../../background/list-examples'
import { toStoredCopy, type WorkingCopy } from '../../store/tasks'
import type { Context, Handlers } from '../context'
import { InputError } from '@shared/input/diagnostic'

/** Adds a task that comes from outside, with its first revision, and tells the window. */
export function addTask(name: string, copy: WorkingCopy, { project, emit }: Context): TaskSummary {
  const task = project.write(() => {
    const task = project.tasks.create(name, copy)
    project.revisions.keep(task.id)
    return task
  })
  emit('tasks/changed', null)
  return task
}

/** Wraps a handler that changes the list of tasks. */
const listing =
  <Args, Result>(handler: (args: Args, context: Context) => Result) =>
  (args: Args, context: Context): Result => {
    const result = handler(args, context)
    context.emit('tasks/changed', null)
    return result
  }

export const taskHandlers: Handlers<typeof taskCalls> = {
  'tasks/list': (_, { project }) => project.tasks.list(),
  'tasks/get': ({ id }, { project }) => project.tasks.get(id),
  'tasks/save': ({ id, ...copy }, { project }) => project.tasks.save(id, copy),
  'tasks/create': listing(({ name, ...copy }, { project }) => project.tasks.create(name, copy)),
  'tasks/rename': listing(({ id, name }, { project }) => project.tasks.rename(id, name)),
  'tasks/delete': listing(({ id }, { project }) => project.tasks.delete(id)),
  'tasks/undelete': listing(({ id }, { project }) => project.tasks.undelete(id)),
  'tasks/duplicate': listing(({ id }, { project }) => {
    const task = project.tasks.get(id)
    return project.tasks.create(task.name, task)
  }),
  'tasks/import': async ({ file }, context) => {
    const { diagnostics, ...copy } = await context.pool.background<typeof importTask>('import-task', file)
    return { task: addTask(stemOf(file.name), copy, context), diagnostics }
  },
  'tasks/export': (request, { read }) => read<typeof exportTask>('export-task', request),
  'tasks/examples': async (_, { pool }) => {
    const examples = await pool.background<typeof listExamples>('list-examples', undefined)
    return examples.map(({ text, ...example }) => example)
  },
  'tasks/cell-examples': (_, { pool }) =>
    pool.background<typeof listCellExamples>('list-cell-examples', undefined),
  'tasks/add-example': async ({ example: id }, context) => {
    const examples = id.endsWith('.cell')
      ? await context.pool.background<typeof listCellExamples>('list-cell-examples', undefined)
      : await context.pool.background<typeof listExamples>('list-examples', undefined)
    const example = examples.find((known) => known.id === id)
    if (!example) throw new InputError(`There is no example "${id}".`)
    const { title } = example
    const { tasks } = context.project
    const copy: WorkingCopy =
      'problem' in example
        ? { problem: example.problem }
        : { problem: { kind: 'sequencing', task: example.task }, text: example.text }
    const isUnchanged = ({ id, name }: TaskSummary): boolean =>
      name.startsWith(title) && isDeepStrictEqual(tasks.storedCopy(id), toStoredCopy(copy))
    return tasks.list().find(isUnchanged) ?? addTask(title, copy, context)
  },
  'revisions/list': ({ taskId }, { project }) => project.revisions.list(taskId),
  'revisions/get': ({ id }, { project }) => project.revisions.get(id),
  'revisions/is-current': ({ id }, { project }) => project.revisions.isCurrent(id),
  'revisions/restore': listing(({ id }, { project }) => project.revisions.restore(id)),
}
