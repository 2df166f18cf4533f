<script setup lang="ts">
import type { Pairing } from '@shared/api/experiments'
import { formatNumber } from '@shared/display'
import { describeValue, formatValue, type Scale } from '@shared/runs/basis'
import RunsBar from '../RunsBar.vue'

/** `leading` marks the best mean of the row, whose heading has the unit. */
defineProps<{ pairing: Pairing; runs: number; label: string; scale: Scale; leading: boolean }>()
</script>

<template>
  <div
    class="pairing numeric"
    :title="`Mean ${describeValue(pairing.mean, scale)}, best ${describeValue(pairing.best, scale)}`"
  >
    <span class="truncate" :class="{ leading }">{{ formatValue(pairing.mean, scale) }}</span>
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
