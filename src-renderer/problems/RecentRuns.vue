<script setup lang="ts">
import { describeBest } from '@shared/runs/basis'
import { call } from '../app/api'
import { useQuery } from '../app/query'
import { useAlgorithmStore } from '../runs/algorithm-store'
import RunStatus from '../runs/RunStatus.vue'

const SHOWN = 8

const { taskId } = defineProps<{ taskId: number }>()
const algorithms = useAlgorithmStore()
const { data } = useQuery(() => call('runs/list', { taskId, limit: SHOWN }), ['runs/changed'])
</script>

<template>
  <section v-if="data" class="recent">
    <h2>Runs</h2>
    <p v-if="data.total === 0" class="muted">None yet. Solve starts one with a strong default algorithm.</p>
    <RouterLink v-for="run in data.runs" :key="run.id" class="list-row" :to="`/runs/${run.id}`">
      <span class="muted numeric">{{ run.id }}</span>
      <span class="algorithm truncate">{{ algorithms.titleOf(run.algorithm) }}</span>
      <RunStatus v-if="run.status !== 'finished'" :run />
      <span class="numeric">{{ describeBest(run) }}</span>
    </RouterLink>
    <RouterLink v-if="data.total > SHOWN" :to="`/runs?task=${taskId}`">All {{ data.total }} runs</RouterLink>
  </section>
</template>

<style scoped>
.recent {
  padding: 12px;
}
h2 {
  margin-bottom: 4px;
}
.algorithm {
  flex: 1;
}
</style>
