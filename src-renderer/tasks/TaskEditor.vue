<script setup lang="ts">
import { isError } from '@shared/input/diagnostic'
import { NSplit } from 'naive-ui'
import { provide, ref } from 'vue'
import { call } from '../app/api'
import { openDialog } from '../app/dialogs'
import { showDiagnostics } from '../app/feedback'
import PageLayout from '../ui/PageLayout.vue'
import DetailPanel from './DetailPanel.vue'
import EditorActions from './EditorActions.vue'
import GeometryPanel from './GeometryPanel.vue'
import HierarchyTree from './hierarchy/HierarchyTree.vue'
import { DOCUMENT, versionOf } from './open-document'
import RevisionsDialog from './RevisionsDialog.vue'
import SetUpNotice from './SetUpNotice.vue'
import { summaryOf } from './summary'
import { actionsOf, exportActions, makeCell, renameTask } from './task-actions'
import type { TaskDocument } from './task-document'

const props = defineProps<{ id: number; name: string; document: TaskDocument }>()
provide(DOCUMENT, props.document)

async function restoreRevision(): Promise<void> {
  const id = await openDialog<number>(RevisionsDialog, { taskId: props.id })
  if (id === undefined) return
  props.document.replace('restore revision', versionOf(await call('revisions/restore', { id })))
}

function canSolve(): boolean {
  const errors = props.document.diagnostics.filter(isError)
  if (errors.length > 0) void showDiagnostics('The task cannot be solved yet', errors)
  return errors.length === 0
}

const toCell = (): Promise<void> => props.document.settle().then(() => makeCell({ taskId: props.id }))

const actions = actionsOf(props, 'task', [
  { title: 'Revisions…', run: restoreRevision },
  ...(props.document.task.annotations.Robot ? [{ title: 'Make a cell of the task', run: toCell }] : []),
  ...exportActions(props),
])
/** The geometry's share of the height. */
const split = ref(0.56)
const enlarged = ref(props.document.draft)
</script>

<template>
  <PageLayout
    :title="name"
    :subtitle="summaryOf(document.task)"
    :parent="{ title: 'Tasks', to: '/tasks' }"
    flush
  >
    <template #title>
      <h1 class="truncate">
        <button class="plain-button" title="Rename" @click="renameTask(props)">{{ name }}</button>
      </h1>
    </template>
    <template #actions>
      <EditorActions :task-id="id" :editor="document" menu-label="Task actions" :actions :can-solve />
    </template>
    <div class="editor">
      <SetUpNotice :task="document.task" @make-cell="toCell" />
      <NSplit class="panes" default-size="280px" min="230px" max="600px" :resize-trigger-size="1">
        <template #1><HierarchyTree /></template>
        <template #resize-trigger><div class="divider upright" /></template>
        <template #2>
          <NSplit
            direction="vertical"
            :size="enlarged ? 0 : split"
            :min="0.15"
            :max="0.88"
            :disabled="enlarged"
            :resize-trigger-size="1"
            :pane2-style="{ minHeight: 0 }"
            @update:size="split = Number($event)"
          >
            <template #1><GeometryPanel v-show="!enlarged" /></template>
            <template #resize-trigger><div class="divider" /></template>
            <template #2><DetailPanel v-model:enlarged="enlarged" /></template>
          </NSplit>
        </template>
      </NSplit>
    </div>
  </PageLayout>
</template>

<style scoped>
h1 {
  font-size: 15px;
  font-weight: 600;
}
.editor {
  display: flex;
  flex-direction: column;
  height: 100%;
}
.panes {
  flex: 1;
  min-height: 0;
}
.divider {
  position: relative;
  height: 100%;
  background: var(--border);
}
/* Wider than the line, to be easy to grab. */
.divider::after {
  content: '';
  position: absolute;
  inset: -3px 0;
  z-index: 3;
}
.upright::after {
  inset: 0 -3px;
}
.divider:hover {
  background: var(--accent);
}
</style>
