<script setup lang="ts">
import { setDiagnostics } from '@codemirror/lint'
import { EditorView, type ViewUpdate } from '@codemirror/view'
import { computed, onBeforeUnmount, onMounted, shallowRef, useTemplateRef, watch } from 'vue'
import { unfold, type Diagnostic } from '@shared/input/diagnostic'
import type { Direction } from '../../app/history-commands'
import { useHolder } from '../../app/unsaved'
import { selectionOf, type Selection } from '../../geometry/selection'
import { useSize } from '../../geometry/use-canvas'
import { useDocument } from '../open-document'
import { readText, type Reading } from '../reading'
import { useWorker } from '../use-worker'
import { difference, lineAt, markLines, seqExtensions, underline } from './extensions'

/** Milliseconds without a keystroke before the text is parsed and saved. */
const PAUSE = 150

const document = useDocument()
const host = useTemplateRef('host')
let view: EditorView
/** Set from a keystroke until the document has the text. */
let typing: ReturnType<typeof setTimeout> | undefined
/** Undo and redo wait for the typing before them, rather than have it parsed on this thread. */
const waiting: Direction[] = []
/** True while the document's own text is being put into the editor. */
let following = false

/** The reading of a text that was derived from the task, once it has arrived. */
const derived = shallowRef<Reading>()
const reading = computed(() => document.reading ?? derived.value)

const worker = new Worker(new URL('./reading-worker.ts', import.meta.url), { type: 'module' })
const read = useWorker<string, Reading>(worker, (answer, text) => {
  if (typing !== undefined && text === view.state.doc.toString()) handOver(answer)
  else if (text === document.text) derived.value = answer
})

function handOver(known?: Reading): void {
  if (typing === undefined) return
  clearTimeout(typing)
  typing = undefined
  document.editText(view.state.doc.toString(), known)
  for (const direction of waiting.splice(0)) document.travel(direction)
}

function travel(direction: Direction): void {
  if (typing === undefined) return document.travel(direction)
  waiting.push(direction)
}

function onUpdate({ docChanged, selectionSet, state }: ViewUpdate): void {
  if (following) return
  if (docChanged) {
    clearTimeout(typing)
    waiting.length = 0
    typing = setTimeout(() => read(state.doc.toString()), PAUSE)
  } else if (selectionSet && typing === undefined && reading.value?.task) {
    const { task, lines } = reading.value
    const { from, to } = state.selection.main
    const [first, last] = [state.doc.lineAt(from).number, state.doc.lineAt(to).number]
    const within = (key: keyof Selection): number[] =>
      lines[key].flatMap((line, row) => (line >= first && line <= last ? task[key][row].id : []))
    document.select(selectionOf({ configs: within('configs'), motions: within('motions') }))
  }
}

function showText(): void {
  derived.value = undefined
  if (!document.reading) read(document.text)
  const changes = difference(view.state.doc.toString(), document.text)
  if (changes.to === changes.from && changes.insert === '') return
  const selection = view.hasFocus ? { anchor: changes.from + changes.insert.length } : undefined
  following = true
  view.dispatch({ changes, selection, scrollIntoView: view.hasFocus })
  following = false
}

function linesOf(selection: Selection): number[] {
  const { task, lines } = reading.value ?? {}
  if (!task || !lines) return []
  return (['motions', 'configs'] as const).flatMap((key) =>
    lines[key].filter((_, row) => selection[key].has(task[key][row].id)),
  )
}

function showMarks(): void {
  const underlines = unfold(reading.value?.diagnostics ?? []).map((it) => underline(view.state.doc, it))
  view.dispatch(setDiagnostics(view.state, underlines), { effects: markLines.of(linesOf(document.related)) })
}

function scrollToSelection(): void {
  const [line] = view.hasFocus ? [] : linesOf(document.selection)
  if (line)
    view.dispatch({ effects: EditorView.scrollIntoView(lineAt(view.state.doc, line).from, { y: 'center' }) })
}

/** A problem that was found in the task has no line, but its twin in the text has. */
function reveal({ line, message }: Diagnostic): void {
  line ??= (reading.value ?? readText(document.text)).diagnostics.find((it) => it.message === message)?.line
  const anchor = lineAt(view.state.doc, line).from
  view.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { y: 'center' }) })
  view.focus()
}

useHolder({ flush: () => handOver() })
onMounted(() => {
  const extensions = [seqExtensions(() => document.task, travel), EditorView.updateListener.of(onUpdate)]
  view = new EditorView({ parent: host.value!, doc: document.text, extensions })
  document.flushTyping = () => handOver()
  if (!document.reading) read(document.text)
  showMarks()
  scrollToSelection()
})
onBeforeUnmount(() => {
  handOver()
  document.flushTyping = null
  view.destroy()
})

// At once, because typing and undoing it within one tick must still reach the editor.
watch(() => document.history.present, showText, { flush: 'sync' })
watch([reading, () => document.related], showMarks)
watch([reading, () => document.selection], scrollToSelection)

// The list of problems grows as one types, and must not cover the cursor.
watch(useSize(host), () => view.hasFocus && view.dispatch({ scrollIntoView: true }))

defineExpose({ reveal })
</script>

<template>
  <div ref="host" style="height: 100%" />
</template>
