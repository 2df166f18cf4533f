import type { Calls } from '@shared/api'
import type { ArgsOf } from '@shared/api/contract'
import type { TaskRecord } from '@shared/api/tasks'
import { call } from '../app/api'
import type { Autosave } from '../app/autosave'
import type { History } from './history'

const KEPT_DOCUMENTS = 8

/** A document's row in the project. */
export interface Stored {
  name: () => string
  save: (workingCopy: Omit<ArgsOf<Calls['tasks/save']>, 'id'>) => Promise<void>
}

/**
 * Gives a function that opens a document, brought up to date if another window has edited it meanwhile.
 * Documents outlive their page, so that undo still works after a look at a run.
 */
export function keepDocuments<Version, Document extends { history: History<Version>; autosave: Autosave }>(
  versionOf: (record: TaskRecord) => Version,
  create: (version: Version, stored: Stored) => Document,
): (id: number) => Promise<{ document: Document; name: string }> {
  const opened = new Map<number, Document>()
  /** When each was last written, as far as this window knows. */
  const savedAt = new Map<number, number>()
  const names = new Map<number, string>()
  const storedAs = (id: number): Stored => ({
    name: () => names.get(id)!,
    save: async (workingCopy) =>
      void savedAt.set(id, (await call('tasks/save', { id, ...workingCopy })).updatedAt),
  })

  return async (id) => {
    const known = opened.get(id)
    const listed = known && (await call('tasks/list', {})).find((task) => task.id === id)
    if (listed && listed.updatedAt === savedAt.get(id)) return { document: known, name: listed.name }

    const settled = known?.autosave.status.value === 'saved' && known.history.present
    const record = await call('tasks/get', { id })
    savedAt.set(id, record.updatedAt)
    names.set(id, record.name)
    const version = versionOf(record)
    const document = opened.get(id) ?? create(version, storedAs(id))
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
}
