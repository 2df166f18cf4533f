<script setup lang="ts">
import { entriesOf } from '@shared/cell/edits/entries'
import type { Diagnostic } from '@shared/input/diagnostic'
import { computed, provide } from 'vue'
import { call } from '../../app/api'
import { useCommands } from '../../app/commands'
import { openDialog } from '../../app/dialogs'
import EditorActions from '../../tasks/EditorActions.vue'
import ProblemsPanel from '../../tasks/ProblemsPanel.vue'
import RevisionsDialog from '../../tasks/RevisionsDialog.vue'
import { renameTask } from '../../tasks/task-actions'
import PageLayout from '../../ui/PageLayout.vue'
import { cellActions } from '../cell-actions'
import type { CellDocument } from '../cell-document'
import CellInspector from '../inspector/CellInspector.vue'
import { specOf } from '../open-cell'
import PlacementButton from '../placement/PlacementButton.vue'
import { summaryOfCell } from '../summary'
import CellTree from '../tree/CellTree.vue'
import { additionsOf } from './additions'
import CellViewport from './CellViewport.vue'
import { createEditor, EDITOR } from './editor'
import { deleteSelection, duplicateSelection, isList } from './entry-actions'

const props = defineProps<{ id: number; name: string; document: CellDocument }>()
const editor = createEditor(props.document)
provide(EDITOR, editor)

async function restoreRevision(): Promise<void> {
  const id = await openDialog<number>(RevisionsDialog, { taskId: props.id })
  if (id !== undefined)
    props.document.replace('restore revision', specOf(await call('revisions/restore', { id })))
}

const actions = cellActions(props, [{ title: 'Revisions…', run: restoreRevision }])
const additions = Object.values(additionsOf(editor)).flat()

/** Both answers tell of the files. */
const diagnostics = computed(() => {
  const all = [...editor.loaded.diagnostics.value, ...editor.reach.diagnostics.value]
  return [...new Map(all.map((diagnostic) => [diagnostic.message, diagnostic])).values()]
})

function goTo({ at }: Diagnostic): void {
  const { document } = props
  const key = at?.key.split('.')[0] as Parameters<typeof isList>[0] | undefined
  if (key === undefined) return
  if (!isList(key)) return document.select(key === 'robot' || key === 'workFrame' ? key : 'settings')
  document.select(key, at?.row !== undefined && at.row < entriesOf(document.cell, key).length ? [at.row] : [])
}

useCommands([
  {
    id: 'cell.duplicate',
    title: 'Duplicate',
    menu: 'Edit',
    order: 30,
    shortcut: 'Mod+D',
    run: () => duplicateSelection(editor),
  },
  {
    id: 'cell.delete',
    title: 'Delete',
    menu: 'Edit',
    order: 31,
    shortcut: 'Delete',
    run: () => deleteSelection(editor),
  },
  ...additions.map(({ title, run }) => ({
    id: `cell.add.${title}`,
    title: `Add ${title.toLowerCase()}`,
    run,
  })),
])
</script>

<template>
  <PageLayout
    :title="name"
    :subtitle="summaryOfCell(document.cell)"
    :parent="{ title: 'Cells', to: '/cells' }"
    flush
  >
    <template #title>
      <h1 class="truncate">
        <button class="plain-button" title="Rename" @click="renameTask(props)">{{ name }}</button>
      </h1>
    </template>
    <template #actions>
      <PlacementButton :document />
      <EditorActions :task-id="id" :editor="document" menu-label="Cell actions" :actions />
    </template>
    <div class="cell-editor">
      <CellTree :additions />
      <div class="middle">
        <CellViewport />
        <ProblemsPanel :diagnostics @select="goTo" />
      </div>
      <CellInspector />
    </div>
  </PageLayout>
</template>

<style scoped>
h1 {
  font-size: 15px;
  font-weight: 600;
}
.cell-editor {
  display: grid;
  grid-template: 100% / clamp(210px, 21%, 340px) minmax(0, 1fr) 304px;
  height: 100%;
}
.middle {
  display: flex;
  flex-direction: column;
  border-inline: 1px solid var(--border);
}
</style>
