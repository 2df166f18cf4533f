<script setup lang="ts">
import type { Pairing } from '@shared/api/experiments'
import { formatNumber } from '@shared/display'
import RunsBar from '../RunsBar.vue'

/** `leading` marks the best mean of the row. */
defineProps<{ pairing: Pairing; runs: number; label: string; leading: boolean }>()
</script>

<template>
  <div
    class="pairing numeric"
    :title="`Mean ${formatNumber(pairing.mean, 10)}, best ${formatNumber(pairing.best, 10)}`"
  >
    <span class="truncate" :class="{ leading }">{{ formatNumber(pairing.mean) }}</span>
    <span class="muted">
      <span v-if="pairing.failed > 0" style="color: var(--error)"
        >{{ formatNumber(pairing.failed) }} failed ·
      </span>
      {{ formatNumber(pairing.finished) }}/{{ formatNumber(runs) }}
    </span>
    <RunsBar :label :runs :finished="pairing.finished" :failed="pairing.failed" />
  </div>
</template>

<style scoped>
.pairing {
  display: grid;
  grid-template-columns: 1fr auto;
  gap: 1px 8px;
  max-width: 220px;
  padding-right: 10px;
  white-space: nowrap;
}
.pairing > :last-child {
  grid-column: span 2;
  height: 3px;
}
.leading {
  font-weight: 700;
}
</style>
