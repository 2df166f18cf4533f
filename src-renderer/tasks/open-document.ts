import { inject, type InjectionKey } from 'vue'
import type { TaskRecord } from '@shared/api/tasks'
import { InputError } from '@shared/input/diagnostic'
import { offerUndo, showError } from '../app/feedback'
import { keepDocuments, type Stored } from './keep-documents'
import { TaskDocument, type Version } from './task-document'

export function versionOf({ name, problem, text, draft }: TaskRecord): Version {
  if (problem.kind === 'sequencing') return { task: problem.task, text, draft }
  const hint = `Open it under ${problem.kind === 'cell' ? 'Cells' : 'Problems'}.`
  throw new InputError(`${name} is not a sequencing task.`, { hint })
}

function createDocument(version: Version, { name, save }: Stored): TaskDocument {
  const document: TaskDocument = new TaskDocument(version, {
    name,
    save: ({ task, text, draft }) => save({ problem: { kind: 'sequencing', task }, text, draft }),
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

export const openDocument = keepDocuments(versionOf, createDocument)

export const DOCUMENT: InjectionKey<TaskDocument> = Symbol('task document')

export const useDocument = (): TaskDocument => inject(DOCUMENT)!
