<script setup lang="ts">
import { Ban, CircleX, Hourglass, SearchX } from '@lucide/vue'
import type { RunRecord } from '@shared/api/runs'
import EmptyState from '../../ui/EmptyState.vue'

defineProps<{ run: RunRecord }>()
</script>

<template>
  <EmptyState
    v-if="run.stopReason === 'infeasible'"
    :icon="Ban"
    :title="run.kind === 'cell' ? 'None of the operations can be done' : 'No solution exists'"
    :text="
      run.kind === 'cell'
        ? 'Move the work or the arm, and solve again.'
        : 'These rules cannot all hold at once. Remove or change one of them, and solve again.'
    "
  >
    <ul class="panel" :aria-label="run.kind === 'cell' ? 'Skipped operations' : 'Conflicting rules'">
      <li v-for="(rule, i) in run.conflict" :key="i">{{ rule }}</li>
    </ul>
  </EmptyState>
  <EmptyState
    v-else-if="run.status === 'failed'"
    :icon="CircleX"
    title="The run failed"
    :text="run.faults.length > 0 ? 'Another algorithm or seed may get past the fault.' : (run.error ?? '')"
  />
  <EmptyState
    v-else-if="run.status === 'queued'"
    :icon="Hourglass"
    title="Waiting for a free core"
    text="The run starts when those before it have ended."
  />
  <EmptyState v-else-if="run.status === 'running'" :icon="Hourglass" title="Looking for a first solution" />
  <EmptyState
    v-else
    :icon="SearchX"
    title="No solution was found"
    text="One may still exist. Run it again with a larger budget, or with another algorithm."
  />
</template>

<style scoped>
ul {
  max-width: 560px;
  max-height: 260px;
  margin: 0;
  padding: 10px 16px 10px 30px;
  overflow: auto;
  overflow-wrap: anywhere;
  text-align: left;
}
</style>
