<script setup lang="ts">
import { MapPinned } from '@lucide/vue'
import type { Cell } from '@shared/cell/model'
import { NButton } from 'naive-ui'
import { useCommands } from '../../app/commands'
import { openDialog } from '../../app/dialogs'
import type { CellDocument } from '../cell-document'

const { document } = defineProps<{ document: CellDocument }>()

async function findPlacement(): Promise<void> {
  const { default: dialog } = await import('./PlacementDialog.vue')
  const placed = await openDialog<Cell>(dialog, { problem: document.spec })
  if (placed) document.edit('apply placement', () => placed)
}

useCommands([{ id: 'cell.place', title: 'Find a placement…', run: findPlacement }])
</script>

<template>
  <NButton @click="findPlacement">
    <template #icon><MapPinned :size="15" /></template>
    Find a placement
  </NButton>
</template>
