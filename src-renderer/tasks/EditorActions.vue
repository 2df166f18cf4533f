<script setup lang="ts">
import { Ellipsis, Play, Redo2, Undo2 } from '@lucide/vue'
import { NButton } from 'naive-ui'
import type { Autosave } from '../app/autosave'
import { runCommand, useCommands, type Command } from '../app/commands'
import { historyCommands, type Direction } from '../app/history-commands'
import { openStartRun, solve } from '../runs/start'
import IconButton from '../ui/IconButton.vue'
import MenuButton from '../ui/MenuButton.vue'
import type { Action } from './task-actions'

/** The buttons at the top of the editors of tasks and problems, and the commands behind them. */
const {
  taskId,
  editor,
  actions,
  canSolve = () => true,
} = defineProps<{
  taskId: number
  editor: {
    history: { undoLabel?: string; redoLabel?: string }
    autosave: Autosave
    travel(direction: Direction): void
    settle(): Promise<void>
  }
  menuLabel: string
  actions: Action[]
  /** Tells the user why, if not. */
  canSolve?: () => boolean
}>()

const onceSaved = (action: () => unknown) => (): Promise<unknown> => editor.settle().then(action)
// Looked up when run, as an action holds the name, which can change.
const items = actions.map(({ title }, i) => ({ title, run: onceSaved(() => actions[i].run()) }))
const labelOf = (verb: string, edit?: string): string => (edit ? `${verb}: ${edit}` : verb)

useCommands([
  ...historyCommands((direction) => editor.travel(direction)),
  {
    id: 'task.solve',
    title: 'Solve',
    menu: 'Run',
    order: 10,
    shortcut: 'Mod+Enter',
    run: onceSaved(() => canSolve() && solve({ taskId })),
  },
  {
    id: 'task.solve-with',
    title: 'Solve with…',
    menu: 'Run',
    order: 11,
    shortcut: 'Mod+Shift+Enter',
    run: onceSaved(() => canSolve() && openStartRun({ taskId })),
  },
  ...items.map((item): Command => ({ id: `task.${item.title}`, menu: 'File', order: 30, ...item })),
])
</script>

<template>
  <NButton v-if="editor.autosave.status.value === 'failed'" type="error" ghost @click="editor.settle()">
    Not saved: try again
  </NButton>
  <span v-else class="status muted">{{
    editor.autosave.status.value === 'saved' ? 'Saved' : 'Saving…'
  }}</span>
  <IconButton
    :label="labelOf('Undo', editor.history.undoLabel)"
    :icon="Undo2"
    :disabled="!editor.history.undoLabel"
    @click="editor.travel('undo')"
  />
  <IconButton
    :label="labelOf('Redo', editor.history.redoLabel)"
    :icon="Redo2"
    :disabled="!editor.history.redoLabel"
    @click="editor.travel('redo')"
  />
  <MenuButton :label="menuLabel" :icon="Ellipsis" :items />
  <NButton @click="runCommand('task.solve-with')">Solve with…</NButton>
  <NButton type="primary" title="Solve with its own settings" @click="runCommand('task.solve')">
    <template #icon><Play :size="14" /></template>
    Solve
  </NButton>
</template>

<style scoped>
.status {
  width: 48px;
  font-size: 12px;
  text-align: right;
}
</style>
