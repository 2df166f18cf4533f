<script setup lang="ts">
import { ChevronDown, ChevronRight, ListTree } from '@lucide/vue'
import { NButton } from 'naive-ui'
import { computed, ref, useId, useTemplateRef } from 'vue'
import { pinnedProcess } from '@shared/task/edits/precedences'
import { ROW_HEIGHT } from '../../grid/use-scroll-window'
import EmptyState from '../../ui/EmptyState.vue'
import { Labels } from '../labels'
import { useDocument } from '../open-document'
import { describe, LEVEL_NAMES, motionsOf, type TreeRow } from './tree-rows'
import TreeToolbar from './TreeToolbar.vue'
import { useTree } from './use-tree'

const DROP_HINTS = ['as an alternative', 'as the next task', 'as another motion']

const document = useDocument()
const id = useId()
const { rows, lines, cursor, actions, flip, pick, onKey, onScroll } = useTree(
  document,
  useTemplateRef('element'),
)

const labels = computed(() => new Labels(document.task))
const pins = computed(() => ({
  first: pinnedProcess(document.task, 'first'),
  last: pinnedProcess(document.task, 'last'),
}))

/** An open row leaves the mark to its children, unless all of it is selected. */
function isMarked({ node, expanded }: TreeRow): boolean {
  return motionsOf(node)[expanded ? 'every' : 'some']((motion) => document.related.motions.has(motion.id))
}

const shown = computed(() =>
  lines.value.map((line) => {
    const row = rows.value[line]
    const pin = (['first', 'last'] as const).find((end) => row.key === String(pins.value[end]))
    const title = `${LEVEL_NAMES[row.path.length - 1]} ${row.node.id}`
    return {
      row,
      line,
      pin,
      title,
      marked: isMarked(row),
      detail: row.expanded ? '' : describe(row.node, labels.value),
    }
  }),
)

const dragging = ref(false)
const dropLine = ref<number>()

function onDragStart(event: DragEvent, line: number): void {
  if (!isMarked(rows.value[line])) pick(line)
  event.dataTransfer!.setData('application/x-seqwright-motions', '')
  dragging.value = true
}

function onDragOver(event: DragEvent, line: number): void {
  const { node, expanded } = rows.value[line]
  const takes = expanded !== undefined && motionsOf(node).some((it) => !document.related.motions.has(it.id))
  dropLine.value = dragging.value && takes ? line : undefined
  if (dropLine.value !== undefined) event.preventDefault()
}

function endDrag(): void {
  dragging.value = false
  dropLine.value = undefined
}

function onDrop(): void {
  const target = rows.value[dropLine.value ?? -1]
  endDrag()
  if (target) actions.moveSelection(target.path)
}
</script>

<template>
  <div class="hierarchy">
    <TreeToolbar :node="rows[cursor]?.path" :actions :pins />
    <EmptyState
      v-if="rows.length === 0"
      title="No processes yet"
      text="A process is one job, such as a hole to drill or a part to pick and place."
      :icon="ListTree"
    >
      <NButton :disabled="document.draft" @click="actions.add([])">Add a process</NButton>
    </EmptyState>
    <div
      v-show="rows.length > 0"
      ref="element"
      class="scroller"
      role="tree"
      tabindex="0"
      aria-label="Hierarchy"
      aria-multiselectable="true"
      :aria-activedescendant="cursor < 0 ? undefined : `${id}-${cursor}`"
      @scroll="onScroll"
      @keydown="onKey"
      @drop="onDrop"
      @dragend="endDrag"
    >
      <div :style="{ height: `${rows.length * ROW_HEIGHT}px` }">
        <div
          v-for="{ row, line, title, detail, pin, marked } in shown"
          :id="`${id}-${line}`"
          :key="line"
          class="node toolbar"
          :class="{ cursor: line === cursor, target: line === dropLine }"
          role="treeitem"
          :draggable="!document.draft"
          :aria-level="row.path.length"
          :aria-expanded="row.expanded"
          :aria-selected="marked"
          :style="{
            top: `${line * ROW_HEIGHT}px`,
            height: `${ROW_HEIGHT}px`,
            paddingLeft: `${12 * row.path.length - 8}px`,
          }"
          @click="pick(line, $event)"
          @dblclick="flip(row)"
          @dragstart="onDragStart($event, line)"
          @dragover="onDragOver($event, line)"
        >
          <span class="twisty muted" @click.stop="flip(row)" @dblclick.stop>
            <component
              :is="row.expanded ? ChevronDown : ChevronRight"
              v-if="row.expanded !== undefined"
              :size="14"
            />
          </span>
          <span class="title">{{ title }}</span>
          <span class="muted truncate" :title="detail">{{
            line === dropLine ? DROP_HINTS[row.path.length - 1] : detail
          }}</span>
          <span v-if="pin" class="pin">{{ pin }}</span>
        </div>
      </div>
    </div>
  </div>
</template>

<style scoped>
.hierarchy {
  display: flex;
  flex-direction: column;
  height: 100%;
}
.scroller {
  flex: 1;
  overflow: hidden auto;
  outline: none;
  font-size: 12px;
  user-select: none;
  contain: strict;
}
.node {
  position: absolute;
  gap: 6px;
  width: 100%;
  padding-right: 8px;
  cursor: default;
}
.node:hover {
  background: var(--raised);
}
.node[aria-selected='true'] {
  background: color-mix(in srgb, var(--selection) 11%, transparent);
}
.cursor {
  box-shadow: inset 2px 0 var(--selection);
}
.scroller:focus-visible .cursor,
.target {
  outline: 2px solid var(--accent);
  outline-offset: -2px;
}
.twisty {
  display: grid;
  flex: 0 0 16px;
  height: 100%;
  margin-right: -3px;
  place-items: center;
}
.title {
  flex: none;
}
.pin {
  margin-left: auto;
  padding: 0 6px;
  border-radius: 8px;
  background: var(--accent-soft);
  color: var(--accent);
  font-size: 11px;
}
</style>
