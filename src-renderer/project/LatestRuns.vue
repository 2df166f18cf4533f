<script setup lang="ts">
import { describeBest } from '@shared/runs/basis'
import { call } from '../app/api'
import { useQuery } from '../app/query'
import { useAlgorithmStore } from '../runs/algorithm-store'
import RunStatus from '../runs/RunStatus.vue'

const algorithms = useAlgorithmStore()
const { data: latest } = useQuery(() => call('runs/list', { limit: 6 }), ['runs/changed', 'tasks/changed'])
</script>

<template>
  <RouterLink v-for="run in latest?.runs" :key="run.id" class="list-row" :to="`/runs/${run.id}`">
    <span class="truncate">{{ run.problem }}</span>
    <span class="origin muted truncate"
      >rev. {{ run.revisionNumber }} · {{ algorithms.titleOf(run.algorithm) }}</span
    >
    <span class="numeric best">{{ describeBest(run) }}</span>
    <RunStatus v-if="run.status !== 'finished'" :run class="status" />
  </RouterLink>
  <p v-if="latest?.total === 0" class="muted">
    Every run is kept in the project, with its settings and result.
  </p>
</template>

<style scoped>
.origin {
  flex: 1 0 150px;
}
.best,
.status {
  flex: none;
}
</style>
