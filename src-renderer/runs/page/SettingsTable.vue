<script setup lang="ts">
import type { RunRecord } from '@shared/api/runs'
import { settingsOf } from '@shared/runs/settings'
import { computed } from 'vue'
import { useAlgorithmStore } from '../algorithm-store'

/** With several runs, only the settings in which they differ. */
const { runs } = defineProps<{ runs: RunRecord[] }>()
const algorithms = useAlgorithmStore()

const rows = computed(() => {
  const settings = runs.map((run) => settingsOf(run, algorithms.find(run.algorithm)))
  return [...new Set(settings.flatMap((own) => [...own.keys()]))]
    .map((label) => ({ label, values: settings.map((own) => own.get(label) ?? '–') }))
    .filter(({ values }) => runs.length === 1 || new Set(values).size > 1)
})
</script>

<template>
  <table class="value-table" aria-label="Settings">
    <thead v-if="runs.length > 1">
      <tr>
        <th><h3>Differences</h3></th>
        <th v-for="({ id }, i) in runs" :key="i">Run {{ id }}</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="{ label, values } in rows" :key="label">
        <th scope="row">{{ label }}</th>
        <td v-for="(value, i) in values" :key="i">{{ value }}</td>
      </tr>
      <tr v-if="rows.length === 0">
        <td class="muted" colspan="3">Their settings are the same.</td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
table {
  table-layout: fixed;
}
h3 {
  color: var(--text);
}
</style>
