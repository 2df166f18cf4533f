<script setup lang="ts">
import { ArrowDown, ArrowUp, Copy, FolderInput, Pin, Plus, Trash2 } from '@lucide/vue'
import { computed } from 'vue'
import { motionsUnder, pathOf, type NodePath } from '@shared/task/edits/hierarchy'
import type { End } from '@shared/task/edits/precedences'
import { openDialog } from '../../app/dialogs'
import IconButton from '../../ui/IconButton.vue'
import MenuButton from '../../ui/MenuButton.vue'
import { useDocument } from '../open-document'
import MoveDialog from './MoveDialog.vue'
import type { TreeActions } from './tree-actions'
import { LEVEL_NAMES } from './tree-rows'

const { node, actions, pins } = defineProps<{
  /** The node under the tree's cursor. */
  node: NodePath | undefined
  actions: TreeActions
  pins: Record<End, number | null>
}>()
const document = useDocument()

/** A task or motion that is added higher up goes to the last alternative or task there. */
const parentAt = (depth: number): NodePath =>
  depth === 0 ? [] : pathOf(motionsUnder(document.task, node!).at(-1)!).slice(0, depth)

const additions = computed(() =>
  LEVEL_NAMES.map((name, depth) => ({
    title: `Add ${name.toLowerCase()}`,
    disabled: depth > 0 && !node,
    run: () => actions.add(parentAt(depth)),
  })),
)
const pinChoices = computed(() =>
  (['first', 'last'] as const).map((end) => ({
    title: node && pins[end] === node[0] ? `Unpin from ${end} place` : `Pin process ${end}`,
    run: () => actions.togglePin(node![0], end),
  })),
)
const locked = computed(() => !node || document.draft)
const selected = computed(() => (document.draft ? 0 : document.related.motions.size))

async function move(): Promise<void> {
  const parent = await openDialog<NodePath>(MoveDialog, { task: document.task, count: selected.value })
  if (parent) actions.moveSelection(parent)
}
</script>

<template>
  <div class="tree-toolbar toolbar" role="toolbar" aria-label="Edit the hierarchy">
    <MenuButton label="Add" :icon="Plus" :items="additions" :disabled="document.draft" />
    <IconButton label="Duplicate" :icon="Copy" :disabled="locked" @click="actions.duplicate(node!)" />
    <IconButton label="Move up" :icon="ArrowUp" :disabled="locked" @click="actions.reorder(node!, -1)" />
    <IconButton label="Move down" :icon="ArrowDown" :disabled="locked" @click="actions.reorder(node!, 1)" />
    <IconButton label="Move into…" :icon="FolderInput" :disabled="selected === 0" @click="move" />
    <MenuButton label="Pin" :icon="Pin" :items="pinChoices" :disabled="locked" />
    <IconButton
      label="Delete from hierarchy"
      :icon="Trash2"
      :disabled="selected === 0"
      @click="actions.removeSelection()"
    />
  </div>
</template>

<style scoped>
.tree-toolbar {
  flex: 0 0 37px;
  gap: 3px;
  padding: 0 8px;
  border-bottom: 1px solid var(--border);
}
.tree-toolbar > :last-child {
  margin-left: auto;
}
</style>
