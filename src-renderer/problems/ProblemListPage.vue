<script setup lang="ts">
import { Sigma } from '@lucide/vue'
import type { TaskSummary } from '@shared/api/tasks'
import { plural } from '@shared/display'
import { EXAMPLE_PROBLEMS } from '@shared/problems/examples'
import { KIND_TITLES, problemName } from '@shared/search/problem-spec'
import { NButton, type DataTableColumn } from 'naive-ui'
import { computed } from 'vue'
import { call } from '../app/api'
import { pickAndOpenFiles } from '../app/open-files'
import { useQuery } from '../app/query'
import { nounOf } from '../tasks/task-actions'
import TaskTable from '../tasks/TaskTable.vue'
import DiagnosticList from '../ui/DiagnosticList.vue'
import EmptyState from '../ui/EmptyState.vue'
import MenuButton from '../ui/MenuButton.vue'
import PageLayout from '../ui/PageLayout.vue'
import { addProblem, NEW_PROBLEMS, problemActions } from './problem-actions'

const list = useQuery(() => call('tasks/list', {}), ['tasks/changed'])
const problems = computed(() => list.data.value?.filter(({ kind }) => nounOf(kind) === 'problem'))

const examples = Object.values(EXAMPLE_PROBLEMS).map((problem) => ({
  title: problemName(problem),
  run: () => addProblem(problemName(problem), problem),
}))

const KIND: DataTableColumn<TaskSummary> = {
  title: 'Kind',
  key: 'kind',
  sorter: 'default',
  width: 200,
  render: ({ kind }) => KIND_TITLES[kind],
}
</script>

<template>
  <PageLayout title="Problems" :subtitle="problems?.length ? plural(problems.length, 'problem') : ''" flush>
    <template #actions>
      <NButton @click="pickAndOpenFiles">Import…</NButton>
      <MenuButton label="Examples" :items="examples" />
      <MenuButton label="New problem" :items="NEW_PROBLEMS" />
    </template>
    <DiagnosticList v-if="list.error.value" :diagnostics="list.error.value" />
    <EmptyState
      v-else-if="problems?.length === 0"
      title="No problems yet"
      text="Tune parameters with a formula, lay out a cell, order a list, or try a method on a benchmark function. You can also drop a JSON or QAPLIB file here."
      :icon="Sigma"
    >
      <NButton v-for="{ title, run } in NEW_PROBLEMS" :key="title" @click="run">{{ title }}</NButton>
    </EmptyState>
    <TaskTable v-else-if="problems" :tasks="problems" :menu-of="problemActions" :details="[KIND]" />
  </PageLayout>
</template>
