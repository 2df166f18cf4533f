<script setup lang="ts">
import type { Cell } from '@shared/api/experiments'
import { formatNumber } from '@shared/display'
import RunsBar from '../RunsBar.vue'

/** `leading` marks the best mean of the row. */
defineProps<{ cell: Cell; runs: number; label: string; leading: boolean }>()
</script>

<template>
  <div
    class="cell numeric"
    :title="`Mean ${formatNumber(cell.mean, 10)}, best ${formatNumber(cell.best, 10)}`"
  >
    <span class="truncate" :class="{ leading }">{{ formatNumber(cell.mean) }}</span>
    <span class="muted">
      <span v-if="cell.failed > 0" style="color: var(--error)"
        >{{ formatNumber(cell.failed) }} failed ·
      </span>
      {{ formatNumber(cell.finished) }}/{{ formatNumber(runs) }}
    </span>
    <RunsBar :label :runs :finished="cell.finished" :failed="cell.failed" />
  </div>
</template>

<style scoped>
.cell {
  display: grid;
  grid-template-columns: 1fr auto;
  gap: 1px 8px;
  max-width: 220px;
  padding-right: 10px;
  white-space: nowrap;
}
.cell > :last-child {
  grid-column: span 2;
  height: 3px;
}
.leading {
  font-weight: 700;
}
</style>
