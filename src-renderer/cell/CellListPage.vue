<script setup lang="ts">
import { Bot } from '@lucide/vue'
import { plural } from '@shared/display'
import { NButton } from 'naive-ui'
import { computed } from 'vue'
import { call } from '../app/api'
import { runCommand } from '../app/commands'
import { pickAndOpenFiles } from '../app/open-files'
import { useQuery } from '../app/query'
import { router } from '../app/router'
import TaskTable from '../tasks/TaskTable.vue'
import DiagnosticList from '../ui/DiagnosticList.vue'
import EmptyState from '../ui/EmptyState.vue'
import MenuButton from '../ui/MenuButton.vue'
import PageLayout from '../ui/PageLayout.vue'
import { cellActions } from './cell-actions'

const IMPORTS = [
  { title: 'Files or a zip…', run: pickAndOpenFiles },
  { title: 'Folder…', run: () => runCommand('cell.import-folder') },
]

const { data, error } = useQuery(() => call('tasks/list', {}), ['tasks/changed'])
const cells = computed(() => data.value?.filter(({ kind }) => kind === 'cell'))
</script>

<template>
  <PageLayout title="Cells" :subtitle="cells?.length ? plural(cells.length, 'cell') : ''" flush>
    <template #actions>
      <MenuButton label="Import" :items="IMPORTS" />
      <NButton type="primary" @click="runCommand('cell.new')">New cell</NButton>
    </template>
    <DiagnosticList v-if="error" :diagnostics="error" />
    <EmptyState
      v-else-if="cells?.length === 0"
      title="No cells yet"
      text="A cell is an arm with its tools, fixtures and work. Start one with New cell, or drop a URDF, a STEP file or a cell on this window."
      :icon="Bot"
    >
      <NButton @click="router.push('/')">See the examples</NButton>
    </EmptyState>
    <TaskTable v-else-if="cells" :tasks="cells" :menu-of="cellActions" />
  </PageLayout>
</template>
