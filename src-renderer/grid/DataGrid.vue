<script setup lang="ts">
import { Trash2 } from '@lucide/vue'
import { NInput } from 'naive-ui'
import { computed, nextTick, useId, useTemplateRef, watch } from 'vue'
import { formatNumber } from '@shared/display'
import { shortNumber } from '../geometry/axes'
import IconButton from '../ui/IconButton.vue'
import { GridState, type Square } from './grid-state'
import type { Sheet } from './sheet'
import { useGridInput } from './use-grid-input'
import { ROW_HEIGHT, useScrollWindow } from './use-scroll-window'

const props = defineProps<{
  sheet: Sheet
  label: string
  /** Whether a row is selected in some other view. The grid scrolls to the first such row. */
  marked?: (row: number) => boolean
  /** What is wrong with a row. */
  faults?: ReadonlyMap<number, string>
  /** What to do while there are no rows. */
  hint?: string
}>()
const emit = defineEmits<{ select: [rows: number[]] }>()

const COLUMN_WIDTH = 80

const id = useId()
const element = useTemplateRef('element')
const state = new GridState(() => props.sheet)
const { filter, anchor, corner, refusal, rows, lineCount } = state
const scroll = useScrollWindow(element, () => lineCount.value, ROW_HEIGHT)
const { lines, span, onScroll } = scroll
const { typed, beginEdit, commit, onKey, onEditorKey } = useGridInput({
  state,
  element,
  sheet: () => props.sheet,
  pageSize: () => scroll.pageSize.value - 2,
  select,
  removeRows,
})

const gutter = computed(() => (props.sheet.rowTitle ? 96 : 20 + 7 * String(props.sheet.rowCount).length))
const placed = computed(() => {
  let right = gutter.value
  return props.sheet.columns.map(({ width = COLUMN_WIDTH, ...rest }, column) => {
    const left = right
    right += width
    return { ...rest, column, left, right, style: { left: `${left}px`, width: `${width}px` } }
  })
})
const columns = computed(() =>
  placed.value.filter((it) => it.right > span.value[0] && it.left < span.value[1]),
)
const rowTitle = (line: number): string =>
  line >= rows.value.length ? '+' : (props.sheet.rowTitle?.(rows.value[line]) ?? String(rows.value[line] + 1))

function scrollTo(square: Square): void {
  scroll.scrollToLine(square.line)
  const { left = 0, right = 0 } = placed.value[square.column] ?? {}
  const { scrollLeft, clientWidth } = element.value!
  element.value!.scrollLeft = Math.min(left - gutter.value, Math.max(right - clientWidth, scrollLeft))
  onScroll()
}

function select(from: Square, to = from, scrolls = true): void {
  state.select(from, to)
  emit('select', state.selectedRows())
  if (scrolls) scrollTo(corner.value)
}

function removeRows(): void {
  const selected = state.selectedRows()
  if (selected.length === 0) return
  state.select({ line: Math.min(anchor.value.line, corner.value.line), column: anchor.value.column })
  props.sheet.remove!(selected)
}

/** A press starts a range, and Shift or dragging extends it. A header stands for its whole row or column. */
function point(event: MouseEvent, { line, column }: Partial<Square>): void {
  if (event.buttons !== 1 || event.target instanceof HTMLInputElement) return
  const isDrag = event.type === 'mouseenter'
  if (isDrag ? document.activeElement !== element.value : !commit()) return event.preventDefault()
  const from = isDrag || event.shiftKey ? anchor.value : { line: line ?? 0, column: column ?? 0 }
  select(from, { line: line ?? Infinity, column: column ?? Infinity }, false)
}

/** A long fraction is rounded to fit, since cutting it off could hide its exponent. */
function shownText(square: Square, numeric = false): string {
  const text = state.text(square)
  const isLong = numeric && text.length > 9 && text.includes('.') && Number.isFinite(Number(text))
  return isLong ? shortNumber(Number(text), text.includes('e') ? 3 : 7) : text
}

/** Leaving a square keeps its text if it can, and says why if it cannot. */
function onEditorBlur(): void {
  commit()
  typed.value = null
}

/** Puts the cursor on a row of the sheet. */
async function reveal(row: number): Promise<void> {
  filter.value = ''
  await nextTick()
  select({ line: row, column: 0 })
  element.value!.focus()
}

function followMarks(): void {
  const { marked } = props
  if (!marked || !element.value || element.value.contains(document.activeElement)) return
  const line = rows.value.findIndex((row) => marked(row))
  if (line < 0) return
  state.select({ line, column: anchor.value.column })
  scroll.scrollToLine(line)
}

const editor = useTemplateRef<HTMLInputElement[]>('editor')
const editing = computed(() => typed.value !== null)
watch(editing, () => editing.value && scrollTo(anchor.value))
watch(editing, () => editor.value?.[0]?.focus(), { flush: 'post' })
// Scrolling forces a layout, which is cheaper once the other views have been drawn.
watch([() => props.marked, element], () => setTimeout(followMarks))
watch([lineCount, () => props.sheet.columns.length], () => state.select(anchor.value, corner.value))

defineExpose({ reveal })
</script>

<template>
  <div class="data-grid">
    <div class="bar toolbar">
      <NInput
        v-model:value="filter"
        class="filter"
        size="small"
        clearable
        placeholder="Filter"
        :input-props="{ 'aria-label': `Filter ${label}` }"
      />
      <span class="count muted truncate">
        {{ rows.length < sheet.rowCount ? `${formatNumber(rows.length)} of` : '' }}
        {{ formatNumber(sheet.rowCount) }} {{ sheet.rowCount === 1 ? 'row' : 'rows' }}
      </span>
      <slot />
      <IconButton
        v-if="sheet.remove"
        label="Delete rows"
        :icon="Trash2"
        :disabled="Math.min(anchor.line, corner.line) >= rows.length"
        @click="removeRows"
      />
    </div>
    <div
      ref="element"
      class="scroller"
      role="grid"
      tabindex="0"
      aria-multiselectable="true"
      :aria-label="label"
      :aria-rowcount="lineCount + 1"
      :aria-colcount="placed.length + 1"
      :aria-activedescendant="`${id}-${anchor.line}-${anchor.column}`"
      @scroll="onScroll"
      @keydown.self="onKey"
    >
      <div
        class="body"
        :style="{
          height: `${(lineCount + 1) * ROW_HEIGHT}px`,
          width: `${placed.at(-1)?.right ?? 0}px`,
          '--gutter': `${gutter}px`,
          '--row': `${ROW_HEIGHT}px`,
        }"
      >
        <div class="row head" role="row" aria-rowindex="1">
          <div class="gutter" role="columnheader" aria-label="Row" />
          <div
            v-for="{ column, title, help, numeric, style } in columns"
            :key="column"
            class="square truncate"
            :class="{ numeric }"
            role="columnheader"
            :title="help ?? title"
            :style
            @mousedown="point($event, { column })"
          >
            {{ title }}
          </div>
        </div>
        <div
          v-for="line in lines"
          :key="line"
          class="row"
          :class="{ marked: line < rows.length && marked?.(rows[line]), faulty: faults?.has(rows[line]) }"
          role="row"
          :aria-rowindex="line + 2"
          :title="faults?.get(rows[line])"
          :style="{ top: `${(line + 1) * ROW_HEIGHT}px` }"
        >
          <div
            class="gutter truncate"
            role="rowheader"
            @mousedown="point($event, { line })"
            @mouseenter="point($event, { line })"
          >
            {{ rowTitle(line) }}
          </div>
          <div
            v-for="{ column, title, numeric, readonly, choices, style } in columns"
            :id="`${id}-${line}-${column}`"
            :key="column"
            class="square truncate"
            :class="{ numeric, muted: readonly, anchor: anchor.line === line && anchor.column === column }"
            role="gridcell"
            :aria-colindex="column + 2"
            :aria-selected="state.isSelected(line, column)"
            :style
            @mousedown="point($event, { line, column })"
            @mouseenter="point($event, { line, column })"
            @dblclick.self="beginEdit"
          >
            <input
              v-if="editing && anchor.line === line && anchor.column === column"
              ref="editor"
              v-model="typed"
              :aria-label="title"
              :list="choices && `${id}-choices`"
              @keydown="onEditorKey"
              @blur="onEditorBlur"
            />
            <template v-else>{{ shownText({ line, column }, numeric) }}</template>
          </div>
        </div>
      </div>
      <p v-if="rows.length === 0" class="hint muted">{{ filter ? 'No row matches the filter.' : hint }}</p>
    </div>
    <datalist :id="`${id}-choices`">
      <option v-for="value in placed[anchor.column]?.choices" :key="value" :value />
    </datalist>
    <p v-if="refusal" class="refusal" role="alert">{{ refusal }} Nothing was changed.</p>
  </div>
</template>

<style scoped src="./grid.css"></style>
