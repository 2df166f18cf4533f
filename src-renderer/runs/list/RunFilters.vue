<script setup lang="ts">
import { Search, X } from '@lucide/vue'
import { STATUS_TITLES } from '@shared/runs/status'
import { NButton, NInput } from 'naive-ui'
import { computed } from 'vue'
import { call } from '../../app/api'
import { useQuery } from '../../app/query'
import SelectInput from '../../ui/SelectInput.vue'
import { useAlgorithmStore } from '../algorithm-store'
import { queryField } from './run-query'

const [text, status, algorithm, tag, task, experiment] = (
  ['text', 'status', 'algorithm', 'tag', 'task', 'experiment'] as const
).map(queryField)

const algorithms = useAlgorithmStore()
const { data: facets } = useQuery(() => call('runs/facets', {}), ['runs/changed'])
const { data: tasks } = useQuery(() => call('tasks/list', {}), ['tasks/changed'])

const choices = (all: string, pairs: string[][] = []): { value: string; label: string }[] =>
  [['', all], ...pairs].map(([value, label]) => ({ value, label }))

const statuses = choices('Any status', [['active', 'Queued or running'], ...Object.entries(STATUS_TITLES)])
const taskChoices = computed(() =>
  choices(
    'All tasks',
    tasks.value?.map(({ id, name }) => [String(id), name]),
  ),
)
const algorithmChoices = computed(() =>
  choices(
    'All algorithms',
    facets.value?.algorithms.map((id) => [id, algorithms.titleOf(id)]),
  ),
)
const tagChoices = computed(() =>
  choices(
    'Any tag',
    facets.value?.tags.map((name) => [name, name]),
  ),
)
</script>

<template>
  <div class="filters toolbar" role="search">
    <NInput
      :default-value="text"
      clearable
      placeholder="Search names, notes and tags"
      :maxlength="200"
      :input-props="{ 'aria-label': 'Search runs' }"
      @update:value="text = $event"
    >
      <template #prefix><Search :size="14" class="muted" /></template>
    </NInput>
    <SelectInput v-model="task" aria-label="Task" :options="taskChoices" />
    <SelectInput v-model="algorithm" aria-label="Algorithm" :options="algorithmChoices" />
    <SelectInput v-model="status" aria-label="Status" :options="statuses" />
    <SelectInput v-model="tag" aria-label="Tag" :options="tagChoices" />
    <NButton
      v-if="experiment"
      secondary
      icon-placement="right"
      title="Show all runs"
      @click="experiment = ''"
    >
      One experiment
      <template #icon><X :size="14" /></template>
    </NButton>
  </div>
</template>

<style scoped>
.filters {
  padding: 10px 16px;
}
.n-input {
  width: 260px;
}
select {
  width: 150px;
}
</style>
