import { computed, nextTick, shallowReactive, shallowRef, watch, type ComputedRef, type Ref } from 'vue'
import { useScrollWindow, type ScrollWindow } from '../../grid/use-scroll-window'
import type { CellDocument } from '../cell-document'
import { groupFold, treeRows, type TreeRow } from './tree-rows'

interface CellTree extends ScrollWindow {
  rows: ComputedRef<TreeRow[]>
  folded: ReadonlySet<string>
  cursor: Ref<number>
  isSelected(row: TreeRow): boolean
  flip(row: TreeRow): void
  pick(line: number, keys?: { shiftKey: boolean; ctrlKey: boolean; metaKey: boolean }): void
  onKey(event: KeyboardEvent): void
}

/** Folding, picking and the keys of the tree, which follows what is picked elsewhere. */
export function useCellTree(document: CellDocument, scroller: Readonly<Ref<HTMLElement | null>>): CellTree {
  const folded = shallowReactive(new Set<string>())
  const rows = computed(() => treeRows(document.history.present.cell, folded))
  const window = useScrollWindow(scroller, () => rows.value.length)
  const cursor = shallowRef(0)
  let anchor = 0
  let pickedHere: unknown

  const selected = computed(() => new Set(document.selection.rows))
  const isSelected = ({ key, rows }: TreeRow): boolean =>
    key === document.selection.key && rows.every((row) => selected.value.has(row))

  function flip({ fold }: TreeRow): void {
    if (fold !== undefined && !folded.delete(fold)) folded.add(fold)
  }

  const pick: CellTree['pick'] = (line, keys) => {
    const row = rows.value[line]
    if (!row) return
    if (keys?.shiftKey && rows.value[anchor]?.key === row.key) {
      const between = rows.value.slice(Math.min(anchor, line), Math.max(anchor, line) + 1)
      const shown = between.filter(({ fold }) => fold === undefined || folded.has(fold))
      document.select(
        row.key,
        shown.flatMap((own) => own.rows),
      )
    } else {
      if ((keys?.ctrlKey || keys?.metaKey) && row.isEntry) document.toggle(row.key, row.rows[0])
      else document.select(row.key, row.rows)
      anchor = line
    }
    pickedHere = document.selection
    cursor.value = line
    window.scrollToLine(line)
  }

  function onKey(event: KeyboardEvent): void {
    const last = rows.value.length - 1
    const page = window.pageSize.value
    const steps: Record<string, number> = {
      ArrowUp: -1,
      ArrowDown: 1,
      PageUp: -page,
      PageDown: page,
      Home: -last,
      End: last,
    }
    const row = rows.value[cursor.value]
    if (event.key in steps) pick(Math.max(0, Math.min(last, cursor.value + steps[event.key])), event)
    else if (row?.fold !== undefined && event.key === (folded.has(row.fold) ? 'ArrowRight' : 'ArrowLeft'))
      flip(row)
    else return
    event.preventDefault()
  }

  watch(
    () => document.selection,
    async (selection) => {
      if (selection === pickedHere) return
      const first = selection.rows.at(0)
      const group =
        selection.key === 'operations' && first !== undefined && document.cell.operations[first].group
      folded.delete(selection.key)
      if (group) folded.delete(groupFold(group))
      const line = rows.value.findIndex(
        (row) => row.key === selection.key && (first === undefined || (row.isEntry && row.rows[0] === first)),
      )
      anchor = cursor.value = line
      await nextTick()
      window.scrollToLine(line)
    },
    { immediate: true },
  )
  return { ...window, rows, folded, cursor, isSelected, flip, pick, onKey }
}
