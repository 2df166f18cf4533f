import {
  changed,
  changeEntries,
  entriesOf,
  type Changes,
  type Entry,
  type NamedList,
} from '@shared/cell/edits/entries'
import type { Cell } from '@shared/cell/model'
import { computed, type ComputedRef } from 'vue'
import { useEditor } from '../editor/editor'

interface EntryEditing<T> {
  entry: ComputedRef<T>
  put: (cell: Cell, changes: Changes<T>) => Cell
  /** Quick changes of the same keys are one step of the history. */
  set: (label: string, changes: Changes<T>) => void
}

/** For the fields of one entry of a list. */
export function useEntry<List extends NamedList>(list: List, row: number): EntryEditing<Entry<List>> {
  const { document } = useEditor()
  const put = (cell: Cell, changes: Changes<Entry<List>>): Cell =>
    changeEntries(cell, list, [row], (entry) => changed(entry, changes))
  return {
    // Its fields may be drawn once more before they go, when it has been deleted.
    entry: computed((previous) => entriesOf(document.cell, list)[row] ?? previous),
    put,
    set: (label, changes) => document.edit(label, (cell) => put(cell, changes), { typing: true }),
  }
}

export const namesAsOptions = (entries: { name: string }[] = []): { value: string; label: string }[] =>
  entries.map(({ name }) => ({ value: name, label: name }))
