import { nextTick, onBeforeUnmount, onMounted, shallowRef, type Ref, type ShallowRef } from 'vue'
import type { Square, GridState } from './grid-state'
import type { Sheet } from './sheet'

interface Host {
  state: GridState
  element: Readonly<Ref<HTMLElement | null>>
  sheet: () => Sheet
  pageSize: () => number
  /** Selects a range and reports it. */
  select: (anchor: Square, corner?: Square, scrolls?: boolean) => void
  removeRows: () => void
}

export interface GridInput {
  /** The text being typed into the anchor square, if it is being edited. */
  typed: ShallowRef<string | null>
  beginEdit: () => void
  commit: () => boolean
  onKey: (event: KeyboardEvent) => void
  onEditorKey: (event: KeyboardEvent) => void
}

/** The keys and the clipboard of a grid, as spreadsheets have them. */
export function useGridInput({ state, element, sheet, pageSize, select, removeRows }: Host): GridInput {
  const typed = shallowRef<string | null>(null)

  function beginEdit(text = state.text(state.anchor.value)): void {
    if (state.lineCount.value > 0 && !sheet().columns[state.anchor.value.column].readonly) typed.value = text
  }

  function commit(): boolean {
    const text = typed.value
    if (text !== null && !state.fill(() => text)) return false
    typed.value = null
    return true
  }

  function step(event: KeyboardEvent): [lines: number, columns: number] | undefined {
    const far = event.ctrlKey || event.metaKey ? Infinity : 1
    const steps: Record<string, [number, number]> = {
      ArrowUp: [-far, 0],
      ArrowDown: [far, 0],
      ArrowLeft: [0, -far],
      ArrowRight: [0, far],
      PageUp: [-pageSize(), 0],
      PageDown: [pageSize(), 0],
      Home: [far > 1 ? -far : 0, -Infinity],
      End: [far > 1 ? far : 0, Infinity],
    }
    return steps[event.key]
  }

  function onKey(event: KeyboardEvent): void {
    const { key, shiftKey } = event
    // AltGr arrives as Ctrl with Alt, and types a character.
    const mod = (event.ctrlKey && !event.altKey) || event.metaKey
    const move = step(event)
    if (move) {
      const { line, column } = (shiftKey ? state.corner : state.anchor).value
      const to = { line: line + move[0], column: column + move[1] }
      select(shiftKey ? state.anchor.value : to, to)
    } else if (mod && key === 'a') select({ line: 0, column: 0 }, { line: Infinity, column: Infinity }, false)
    else if (mod && key === 'd') state.fillDown()
    else if (key === 'Delete' || key === 'Backspace') {
      const width = Math.abs(state.anchor.value.column - state.corner.value.column) + 1
      if (sheet().remove && (mod || width === sheet().columns.length)) removeRows()
      else state.fill(() => '')
    } else if (!mod && (key === 'Enter' || key === 'F2')) beginEdit()
    else if (!mod && key.length === 1 && event.altKey === event.ctrlKey) beginEdit(key)
    else return
    event.preventDefault()
  }

  function onEditorKey(event: KeyboardEvent): void {
    const { key, shiftKey } = event
    if (event.isComposing || !['Enter', 'Tab', 'Escape'].includes(key)) return
    event.preventDefault()
    if (key === 'Escape') {
      typed.value = null
      state.refusal.value = ''
    } else if (commit()) {
      const { line, column } = state.anchor.value
      const by = shiftKey ? -1 : 1
      // After the sheet has changed, so that a new row can be left downwards.
      void nextTick(() => select(key === 'Tab' ? { line, column: column + by } : { line: line + by, column }))
    } else return
    element.value?.focus()
  }

  // Browsers send these to the document, not to a focused element that holds no text.
  function onClipboard(event: ClipboardEvent): void {
    if (document.activeElement !== element.value || !event.clipboardData) return
    event.preventDefault()
    if (event.type === 'paste') return state.paste(event.clipboardData.getData('text/plain'))
    event.clipboardData.setData('text/plain', state.copy())
    if (event.type === 'cut') state.fill(() => '')
  }
  const types = ['copy', 'cut', 'paste'] as const
  onMounted(() => types.forEach((type) => document.addEventListener(type, onClipboard)))
  onBeforeUnmount(() => types.forEach((type) => document.removeEventListener(type, onClipboard)))

  return { typed, beginEdit: () => beginEdit(), commit, onKey, onEditorKey }
}
