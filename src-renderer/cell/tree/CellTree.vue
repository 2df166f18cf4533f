<script setup lang="ts">
import {
  Axis3d,
  Bot,
  Box,
  ChevronDown,
  ChevronRight,
  Copy,
  Drill,
  ListOrdered,
  MapPin,
  NotebookText,
  Settings2,
  Trash2,
} from '@lucide/vue'
import { SHAPE_KINDS, shapeKindOf } from '@shared/cell/edits/shapes'
import { formatNumber } from '@shared/display'
import { computed, useId, useTemplateRef } from 'vue'
import { runCommand } from '../../app/commands'
import { ROW_HEIGHT } from '../../grid/use-scroll-window'
import type { Action } from '../../tasks/task-actions'
import IconButton from '../../ui/IconButton.vue'
import MenuButton from '../../ui/MenuButton.vue'
import { useEditor } from '../editor/editor'
import type { TreeRow } from './tree-rows'
import { useCellTree } from './use-cell-tree'

const ICONS = {
  settings: Settings2,
  robot: Bot,
  workFrame: Axis3d,
  tools: Drill,
  obstacles: Box,
  recipes: NotebookText,
  operations: MapPin,
  precedences: ListOrdered,
}

defineProps<{ additions: Action[] }>()

const { document, loaded, reach } = useEditor()
const id = useId()
const { rows, lines, folded, cursor, isSelected, flip, pick, onKey, onScroll } = useCellTree(
  document,
  useTemplateRef('element'),
)

function describe({ key, rows, isEntry, fold }: TreeRow): {
  text?: string
  state?: 'free' | 'failed' | 'unknown'
} {
  const { cell } = document.history.present
  const reachOf = (row: number): string | null | undefined =>
    reach.operations.value.get(cell.operations[row].name)?.reason
  if (key === 'robot') return { text: loaded.scene.value?.linkage.name }
  if (fold !== undefined) {
    const failed = key === 'operations' ? rows.filter(reachOf).length : 0
    const count = formatNumber(rows.length)
    return failed > 0
      ? { text: `${formatNumber(failed)} of ${count} cannot be done`, state: 'failed' }
      : { text: count }
  }
  if (!isEntry) return {}
  if (key === 'recipes') return { text: cell.recipes![rows[0]].tool }
  if (key === 'obstacles') {
    const obstacle = cell.obstacles![rows[0]]
    return { text: (obstacle.mesh ?? obstacle.urdf)?.split('/').at(-1) ?? SHAPE_KINDS[shapeKindOf(obstacle)] }
  }
  if (key !== 'operations') return {}
  const reason = reachOf(rows[0])
  return {
    text: reason ?? cell.operations[rows[0]].recipe,
    state: reason ? 'failed' : reason === null ? 'free' : 'unknown',
  }
}

const shown = computed(() =>
  lines.value.map((line) => ({ line, row: rows.value[line], ...describe(rows.value[line]) })),
)
const isEmpty = computed(() => document.selection.rows.length === 0)
</script>

<template>
  <div class="cell-tree">
    <div class="tools toolbar">
      <MenuButton label="Add" :items="additions" style="margin-right: auto; height: 26px" />
      <IconButton
        label="Duplicate"
        :icon="Copy"
        :disabled="isEmpty || document.selection.key === 'precedences'"
        @click="runCommand('cell.duplicate')"
      />
      <IconButton label="Delete" :icon="Trash2" :disabled="isEmpty" @click="runCommand('cell.delete')" />
    </div>
    <div
      ref="element"
      class="scroller"
      role="tree"
      tabindex="0"
      aria-label="Objects"
      aria-multiselectable="true"
      :aria-activedescendant="`${id}-${cursor}`"
      @scroll="onScroll"
      @keydown="onKey"
    >
      <div :style="{ height: `${rows.length * ROW_HEIGHT}px` }">
        <div
          v-for="{ row, line, text, state } in shown"
          :id="`${id}-${line}`"
          :key="line"
          class="node toolbar"
          :class="[state, { cursor: line === cursor, top: row.level === 1 }]"
          role="treeitem"
          :aria-level="row.level"
          :aria-expanded="row.fold === undefined ? undefined : !folded.has(row.fold)"
          :aria-selected="isSelected(row) && (row.fold === undefined || line === cursor)"
          :style="{
            top: `${line * ROW_HEIGHT}px`,
            height: `${ROW_HEIGHT}px`,
            paddingLeft: `${row.level > 1 ? 12 * row.level - 4 : 4}px`,
          }"
          @click="pick(line, $event)"
          @dblclick="flip(row)"
        >
          <span v-if="row.isEntry" class="twisty"><i v-if="state" class="dot" /></span>
          <span v-else class="twisty muted" @click.stop="flip(row)" @dblclick.stop>
            <component
              :is="folded.has(row.fold) ? ChevronRight : ChevronDown"
              v-if="row.fold && row.rows.length > 0"
              :size="14"
            />
          </span>
          <component :is="ICONS[row.key]" v-if="row.level === 1" :size="14" class="icon" />
          <span class="title truncate" :title="row.title">{{ row.title }}</span>
          {{ ' ' }}
          <span class="detail muted truncate" :title="text">{{ text }}</span>
        </div>
      </div>
    </div>
  </div>
</template>

<style scoped>
.cell-tree {
  display: flex;
  flex-direction: column;
}
.tools {
  flex: 0 0 38px;
  gap: 2px;
  padding: 0 8px;
  border-bottom: 1px solid var(--border);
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
.scroller:focus-visible .cursor {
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
.icon {
  flex: none;
  color: var(--accent);
}
.title {
  flex: 0 1 auto;
}
.top .title {
  font-weight: 600;
}
.detail {
  flex: 1 1 0;
}
.dot {
  width: 7px;
  height: 7px;
  border-radius: 50%;
  background: var(--border);
}
.free .dot {
  background: var(--success);
}
.failed .dot {
  background: var(--error);
}
.failed .detail,
.failed:not([aria-expanded]) .title {
  color: var(--error);
}
</style>
