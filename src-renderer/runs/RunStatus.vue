<script setup lang="ts">
import type { RunSummary } from '@shared/api/runs'
import { spentOf, STOP_REASON_TITLES, statusTitleOf } from '@shared/runs/status'
import { computed } from 'vue'

const { run } = defineProps<{ run: RunSummary }>()

const tone = computed(() => {
  if (run.status === 'failed' || run.stopReason === 'infeasible') return 'error'
  if (run.status === 'finished') return run.best === null ? 'warning' : 'success'
  return { running: 'accent', interrupted: 'warning', queued: 'muted', cancelled: 'muted' }[run.status]
})
</script>

<template>
  <span
    class="run-status"
    :style="{ color: `var(--${tone})` }"
    :title="run.stopReason ? STOP_REASON_TITLES[run.stopReason] : undefined"
  >
    <i aria-hidden="true" />
    <span>{{ statusTitleOf(run) }}</span>
    <template v-if="run.status === 'running'">
      <progress v-if="spentOf(run) !== null" aria-label="Budget spent" :value="spentOf(run)!" />
    </template>
  </span>
</template>

<style scoped>
.run-status {
  display: inline-flex;
  flex: none;
  align-items: center;
  gap: 6px;
  font-weight: 500;
  white-space: nowrap;
}
i {
  width: 7px;
  height: 7px;
  border-radius: 50%;
  background: currentcolor;
}
progress {
  width: 48px;
  height: 12px;
}
</style>
