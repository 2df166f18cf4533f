import { TASK_EXPORT_FORMATS, type TaskSummary } from '@shared/api/tasks'
import { createTask } from '@shared/task/model'
import { call } from '../app/api'
import { openDialog } from '../app/dialogs'
import { attempt, offerUndo, showDiagnostics } from '../app/feedback'
import { saveFile } from '../app/files'
import { router } from '../app/router'

type Named = Pick<TaskSummary, 'id' | 'name'>

export interface Action {
  title: string
  run: () => unknown
}

type Noun = 'task' | 'cell' | 'problem'

/** Each has a section of the window. */
export const nounOf = (kind: TaskSummary['kind']): Noun =>
  kind === 'sequencing' ? 'task' : kind === 'cell' ? 'cell' : 'problem'

export function pageOf({ id, kind }: Pick<TaskSummary, 'id' | 'kind'>): string {
  return `/${nounOf(kind)}s/${id}`
}

export async function newTask(): Promise<void> {
  const problem = { kind: 'sequencing', task: createTask({ validate: true }) } as const
  await router.push(pageOf(await call('tasks/create', { name: 'New task', problem })))
}

export async function renameTask({ id, name }: Named): Promise<void> {
  const { default: RenameDialog } = await import('./RenameDialog.vue')
  const chosen = await openDialog<string>(RenameDialog, { name })
  if (chosen && chosen !== name) await call('tasks/rename', { id, name: chosen })
}

export async function makeCell(request: { taskId: number; revisionId?: number }): Promise<void> {
  const made = await attempt(() => call('import/cell-of-task', request), 'No cell can be made of this task')
  if (!made) return
  await router.push(pageOf(made.task))
  if (made.diagnostics.length > 0) await showDiagnostics('The cell is made', made.diagnostics)
}

async function duplicateTask({ id }: Named): Promise<void> {
  await router.push(pageOf(await call('tasks/duplicate', { id })))
}

async function deleteTask({ id, name }: Named, list: string): Promise<void> {
  await router.push(list)
  await call('tasks/delete', { id })
  offerUndo(`Deleted ${name}. Its runs stay.`, () => call('tasks/undelete', { id }))
}

/** The menu of a task, cell or problem, around the entries that only its kind has. */
export const actionsOf = (task: Named, noun: Noun, own: Action[]): Action[] => [
  { title: `Rename ${noun}…`, run: () => renameTask(task) },
  { title: `Duplicate ${noun}`, run: () => duplicateTask(task) },
  { title: 'Show runs', run: () => router.push(`/runs?task=${task.id}`) },
  ...own,
  { title: `Delete ${noun}`, run: () => deleteTask(task, `/${noun}s`) },
]

export function exportActions({ id }: Named): Action[] {
  return TASK_EXPORT_FORMATS.map((format) => ({
    title: `Export as .${format}`,
    run: async () => saveFile(await call('tasks/export', { id, format })),
  }))
}
