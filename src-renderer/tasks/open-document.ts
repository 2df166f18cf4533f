import { inject, type InjectionKey } from 'vue'
import type { TaskRecord } from '@shared/api/tasks'
import { InputError } from '@shared/input/diagnostic'
import { call } from '../app/api'
import { offerUndo, showError } from '../app/feedback'
import { TaskDocument, type Version } from './task-document'

/** Documents outlive their page, so that undo still works after a look at a run. */
const KEPT_DOCUMENTS = 8
const opened = new Map<number, TaskDocument>()
/** When each task was last written, as far as this window knows. */
const savedAt = new Map<number, number>()
const names = new Map<number, string>()

export function versionOf({ name, problem, text, draft }: TaskRecord): Version {
  if (problem.kind === 'sequencing') return { task: problem.task, text, draft }
  throw new InputError(`${name} is not a sequencing task.`, { hint: 'Open it under Problems.' })
}

function createDocument(id: number, version: Version): TaskDocument {
  const document: TaskDocument = new TaskDocument(version, {
    name: () => names.get(id)!,
    async save({ task, text, draft }): Promise<void> {
      const saved = await call('tasks/save', { id, problem: { kind: 'sequencing', task }, text, draft })
      savedAt.set(id, saved.updatedAt)
    },
    onSaveFailure: (error) => showError(error, 'The task could not be saved'),
    onCommentsLost(): void {
      const edited = document.history.present
      const undo = (): void => {
        if (document.history.present === edited) document.travel('undo')
      }
      // A first message restyles the whole page, which is too much for the frame of a large edit.
      setTimeout(() => offerUndo('The text was written anew, without its comments.', undo), 100)
    },
  })
  return document
}

/** The document of a task, brought up to date if another window has edited the task meanwhile. */
export async function openDocument(id: number): Promise<{ document: TaskDocument; name: string }> {
  const known = opened.get(id)
  const listed = known && (await call('tasks/list', {})).find((task) => task.id === id)
  if (listed && listed.updatedAt === savedAt.get(id)) return { document: known, name: listed.name }

  const settled = known?.autosave.status.value === 'saved' && known.history.present
  const record = await call('tasks/get', { id })
  savedAt.set(id, record.updatedAt)
  names.set(id, record.name)
  const version = versionOf(record)
  const document = opened.get(id) ?? createDocument(id, version)
  if (settled === document.history.present && JSON.stringify(settled) !== JSON.stringify(version)) {
    document.history.push('take over edits from another window', version)
  }
  opened.delete(id)
  opened.set(id, document)
  for (const [old, { autosave }] of [...opened].slice(0, -KEPT_DOCUMENTS)) {
    if (autosave.status.value === 'saved') opened.delete(old)
  }
  return { document, name: record.name }
}

export const DOCUMENT: InjectionKey<TaskDocument> = Symbol('task document')

export const useDocument = (): TaskDocument => inject(DOCUMENT)!
