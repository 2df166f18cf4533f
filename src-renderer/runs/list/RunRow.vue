<script setup lang="ts">
import type { RunSummary } from '@shared/api/runs'
import { formatDate, formatDuration, formatPercent } from '@shared/display'
import { describeBest, gapOf, type WithBasis } from '@shared/runs/basis'
import { router } from '../../app/router'
import { useAlgorithmStore } from '../algorithm-store'
import RunStatus from '../RunStatus.vue'

defineProps<{ run: WithBasis<RunSummary>; selected: boolean }>()
defineEmits<{ toggle: [] }>()
const algorithms = useAlgorithmStore()
</script>

<template>
  <tr :class="{ selected }" @click="router.push(`/runs/${run.id}`)">
    <td @click.stop>
      <input
        type="checkbox"
        :aria-label="`Select run ${run.id}`"
        :checked="selected"
        @change="$emit('toggle')"
      />
    </td>
    <td class="muted numeric">{{ run.id }}</td>
    <td :title="[run.problem, run.tags.join(', '), run.notes].filter(Boolean).join('\n')">
      <RouterLink :to="`/runs/${run.id}`" @click.stop>{{ run.problem }}</RouterLink>
      <span v-if="run.revisionNumber > 1" class="muted"> rev. {{ run.revisionNumber }}</span>
      <span v-for="tag in run.tags" :key="tag" class="tag">{{ tag }}</span>
      <span class="notes muted">{{ run.notes }}</span>
    </td>
    <td :title="`${run.algorithm} ${algorithms.changesOf(run)}`">
      {{ algorithms.titleOf(run.algorithm) }} <span class="muted">{{ algorithms.changesOf(run) }}</span>
    </td>
    <td><RunStatus :run /></td>
    <td class="number best">{{ describeBest(run) }}</td>
    <td class="number">{{ formatPercent(gapOf(run)) }}</td>
    <td class="number">{{ formatDuration(run.status === 'queued' ? null : run.elapsed) }}</td>
    <td class="number" :title="String(run.seed)">{{ run.seed }}</td>

    <td class="muted">{{ formatDate(run.createdAt) }}</td>
  </tr>
</template>

<style scoped>
tr {
  cursor: pointer;
}
tr:hover {
  background: var(--raised);
}
tr.selected {
  background: var(--accent-soft);
}
td {
  height: 32px;
  padding: 0 8px;
  overflow: hidden;
  border-bottom: 1px solid var(--raised);
  text-overflow: ellipsis;
  white-space: nowrap;
}
td:first-child {
  padding: 0 0 0 12px;
}
a,
.best {
  color: inherit;
  font-weight: 500;
}
.number {
  font-variant-numeric: tabular-nums;
  text-align: right;
}
.tag,
.notes {
  margin-left: 6px;
}
</style>
