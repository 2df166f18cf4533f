import { computed, shallowRef, watch, type ComputedRef, type Ref } from 'vue'
import { pathOf, type NodePath } from '@shared/task/edits/hierarchy'
import { hierarchyOf } from '@shared/task/hierarchy'
import { selectionOf, toggle, type Selection } from '../../geometry/selection'
import { useScrollWindow, type ScrollWindow } from '../../grid/use-scroll-window'
import type { TaskDocument } from '../task-document'
import { TreeActions } from './tree-actions'
import { motionsOf, treeRows, type TreeRow } from './tree-rows'

type Modifiers = Partial<Pick<MouseEvent, 'shiftKey' | 'ctrlKey' | 'metaKey'>>

export interface Tree extends ScrollWindow {
  rows: ComputedRef<TreeRow[]>
  /** The line of the node that the keys and buttons act on, or −1. */
  cursor: ComputedRef<number>
  actions: TreeActions
  flip: (row: TreeRow) => void
  pick: (line: number, modifiers?: Modifiers) => void
  onKey: (event: KeyboardEvent) => void
}

/** The rows, the cursor and the keys of the hierarchy tree. */
export function useTree(document: TaskDocument, element: Readonly<Ref<HTMLElement | null>>): Tree {
  const motions = computed(() => document.task.motions)
  const processes = computed(() => hierarchyOf({ motions: motions.value }))
  const flipped = shallowRef<ReadonlySet<string>>(new Set())
  const rows = computed(() => treeRows(processes.value, flipped.value))
  const scroll = useScrollWindow(element, () => rows.value.length)

  const cursorPath = shallowRef<NodePath>([])
  /** A node that is hidden or gone leaves the cursor on the nearest one above it. */
  const cursor = computed(() =>
    rows.value.findLastIndex(({ path }) => path.every((id, depth) => id === cursorPath.value[depth])),
  )
  let rangeStart = 0
  /** The selection for which the cursor is already in place. */
  let followed: Selection | undefined

  function moveCursor(path: NodePath): void {
    cursorPath.value = path
    followed = document.selection
    setTimeout(() => cursor.value >= 0 && scroll.scrollToLine(cursor.value))
  }

  const actions = new TreeActions(document, (path) => {
    const keys = new Set(flipped.value)
    if (path.length > 1) keys.add(String(path[0]))
    for (let depth = 2; depth < path.length; depth++) keys.delete(path.slice(0, depth).join(' '))
    flipped.value = keys
    moveCursor(path)
  })

  function flip({ key }: TreeRow): void {
    const keys = new Set(flipped.value)
    if (!keys.delete(key)) keys.add(key)
    flipped.value = keys
  }

  function pick(wanted: number, { shiftKey, ctrlKey, metaKey }: Modifiers = {}): void {
    const line = Math.max(0, Math.min(rows.value.length - 1, wanted))
    if (!shiftKey) rangeStart = line
    const range = rows.value.slice(Math.min(line, rangeStart), Math.max(line, rangeStart) + 1)
    const picked = selectionOf({ motions: range.flatMap(({ node }) => motionsOf(node).map(({ id }) => id)) })
    document.select(ctrlKey || metaKey ? toggle(document.selection, picked) : picked)
    moveCursor(rows.value[line].path)
  }

  function onKey(event: KeyboardEvent): void {
    const { key, shiftKey, altKey } = event
    const line = cursor.value
    const row: TreeRow | undefined = rows.value[line]
    const page = scroll.pageSize.value - 1
    const by = { ArrowUp: -1, ArrowDown: 1, PageUp: -page, PageDown: page, Home: -Infinity, End: Infinity }[
      key
    ]
    if (row && altKey && (by === 1 || by === -1)) actions.reorder(row.path, by)
    else if (by) pick(line + by, { shiftKey })
    else if (!row) return
    else if (key === 'ArrowRight' || key === 'ArrowLeft') {
      if (row.expanded === (key === 'ArrowLeft')) flip(row)
      else if (key === 'ArrowRight') pick(line + Number(row.expanded === true))
      else if (row.path.length > 1)
        pick(rows.value.findIndex((it) => it.key === row.path.slice(0, -1).join(' ')))
    } else if (key === 'Delete' || key === 'Backspace') actions.removeSelection()
    else if (key === 'd' && (event.ctrlKey || event.metaKey)) actions.duplicate(row.path)
    else return
    event.preventDefault()
  }

  watch(
    () => document.selection,
    (selection) => {
      const first = selection !== followed && motions.value.find(({ id }) => document.related.motions.has(id))
      if (first) moveCursor(pathOf(first))
    },
  )

  return { ...scroll, rows, cursor, actions, flip, pick, onKey }
}
