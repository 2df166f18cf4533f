<script setup lang="ts">
import { onBeforeUnmount } from 'vue'
import { useQuery } from '../app/query'
import DiagnosticList from '../ui/DiagnosticList.vue'
import PageLayout from '../ui/PageLayout.vue'
import { openDocument } from './open-document'
import TaskEditor from './TaskEditor.vue'

const { id } = defineProps<{ id: number }>()

const { data, error, refresh } = useQuery(() => openDocument(id), ['tasks/changed'])

const listening = new AbortController()
window.addEventListener('focus', refresh, listening)
onBeforeUnmount(() => listening.abort())
</script>

<template>
  <TaskEditor v-if="data" :id :name="data.name" :document="data.document" />
  <PageLayout v-else-if="error" title="This task cannot be opened" :parent="{ title: 'Tasks', to: '/tasks' }">
    <DiagnosticList :diagnostics="error" />
  </PageLayout>
</template>
