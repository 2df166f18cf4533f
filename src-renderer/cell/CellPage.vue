<script setup lang="ts">
import { onBeforeUnmount } from 'vue'
import { useQuery } from '../app/query'
import DiagnosticList from '../ui/DiagnosticList.vue'
import PageLayout from '../ui/PageLayout.vue'
import CellEditor from './editor/CellEditor.vue'
import { openCell } from './open-cell'

const { id } = defineProps<{ id: number }>()

const { data, error, refresh } = useQuery(() => openCell(id), ['tasks/changed'])

const listening = new AbortController()
window.addEventListener('focus', refresh, listening)
onBeforeUnmount(() => listening.abort())
</script>

<template>
  <CellEditor v-if="data" :id :name="data.name" :document="data.document" />
  <PageLayout v-else-if="error" title="This cell cannot be opened" :parent="{ title: 'Cells', to: '/cells' }">
    <DiagnosticList :diagnostics="error" />
  </PageLayout>
</template>
