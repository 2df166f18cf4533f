<script setup lang="ts">
import { computed, useTemplateRef } from 'vue'
import type { Diagnostic } from '@shared/input/diagnostic'
import type { Task } from '@shared/task/model'
import DataGrid from '../../grid/DataGrid.vue'
import { rowFaults } from '../../grid/faults'
import { useDocument } from '../open-document'
import type { Table } from './table'

const { table, name } = defineProps<{ table: Table; name: keyof Task; label: string }>()
const document = useDocument()
const grid = useTemplateRef('grid')

const faults = computed(() => rowFaults(document.draft ? [] : document.diagnostics, name))
// Made anew only for a new selection, since the grid then scrolls to it.
const marked = computed(() => {
  void document.selection
  return (row: number) => table.isMarked(row, document.related)
})

defineExpose({ reveal: ({ at }: Diagnostic) => grid.value!.reveal(at?.row ?? 0) })
</script>

<template>
  <DataGrid
    ref="grid"
    :sheet="table.sheet"
    :hint="table.hint"
    :label
    :marked
    :faults
    @select="document.select(table.selectionOf($event))"
  >
    <slot />
  </DataGrid>
</template>
