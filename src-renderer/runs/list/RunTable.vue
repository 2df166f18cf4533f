<script setup lang="ts">
import type { RunQuery, RunSummary } from '@shared/api/runs'
import type { WithBasis } from '@shared/runs/basis'
import { computed } from 'vue'
import { changeQuery, COLUMNS, runQuery } from './run-query'
import RunRow from './RunRow.vue'

const { runs } = defineProps<{ runs: WithBasis<RunSummary>[] }>()
const selected = defineModel<number[]>('selected', { required: true })

const query = computed(runQuery)
const isAll = computed(() => runs.every(({ id }) => selected.value.includes(id)))

function orderOf(sort?: RunQuery['sort']): 'ascending' | 'descending' | undefined {
  if (sort !== query.value.sort) return undefined
  return query.value.descending ? 'descending' : 'ascending'
}

const sortBy = (sort: RunQuery['sort']): void =>
  changeQuery({ sort, order: orderOf(sort) === 'ascending' ? '' : 'ascending' })

function toggle(id: number): void {
  selected.value = selected.value.includes(id)
    ? selected.value.filter((other) => other !== id)
    : [...selected.value, id]
}
</script>

<template>
  <table aria-label="Runs">
    <thead>
      <tr>
        <th class="check">
          <input
            type="checkbox"
            aria-label="Select all runs on this page"
            :checked="isAll"
            @change="selected = isAll ? [] : runs.map(({ id }) => id)"
          />
        </th>
        <th
          v-for="{ title, sort, width, numeric, hint } in COLUMNS"
          :key="title"
          :title="hint"
          :aria-sort="orderOf(sort)"
          :style="{ width: width && `${width}px`, textAlign: numeric ? 'right' : 'left' }"
        >
          <button v-if="sort" class="plain-button" @click="sortBy(sort)">{{ title }}</button>
          <template v-else>{{ title }}</template>
        </th>
      </tr>
    </thead>
    <tbody>
      <RunRow
        v-for="run in runs"
        :key="run.id"
        :run
        :selected="selected.includes(run.id)"
        @toggle="toggle(run.id)"
      />
    </tbody>
  </table>
</template>

<style scoped>
table {
  width: 100%;
  min-width: 1100px;
  border-spacing: 0;
  table-layout: fixed;
}
th {
  position: sticky;
  top: 0;
  height: 30px;
  padding: 0 8px;
  border-bottom: 1px solid var(--border);
  background: var(--surface);
  color: var(--muted);
  font-size: 12px;
  font-weight: 500;
}
.check {
  width: 36px;
  padding: 0 0 0 12px;
  text-align: left;
}
th[aria-sort] {
  color: var(--text);
}
th[aria-sort='ascending']::after {
  content: ' ↑' / '';
}
th[aria-sort='descending']::after {
  content: ' ↓' / '';
}
</style>
