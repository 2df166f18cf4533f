<script setup lang="ts">
import type { Cycle } from '@shared/cell/cycle'
import { describeClosest, VERIFY_ADVICE } from '@shared/cell/describe'

defineProps<{ cycle: Cycle }>()
/** `time` is in seconds. */
defineEmits<{ seek: [time: number] }>()
</script>

<template>
  <div class="legend">
    <div class="keys">
      <span :title="VERIFY_ADVICE">Free of collisions as drawn</span>
      <span class="key muted" style="--key: var(--work)">Work</span>
      <span class="key muted" style="--key: var(--travel)">Travel</span>
      <span v-if="cycle.detours.length > 0" class="key muted" style="--key: var(--success)">Detour</span>
    </div>
    <button
      v-if="cycle.closest"
      class="closest"
      title="Go to that moment"
      @click="$emit('seek', cycle.closest.time)"
    >
      Closest: {{ describeClosest(cycle.closest) }}
    </button>
  </div>
</template>

<style scoped>
.legend {
  position: absolute;
  top: 8px;
  left: 12px;
  z-index: 2;
  display: grid;
  gap: 4px;
  justify-items: start;
  max-width: calc(100% - 24px);
  font-size: 12px;
}
.keys {
  display: flex;
  gap: 12px;
  padding: 2px 8px;
  border-radius: 4px;
  background: color-mix(in srgb, var(--surface) 85%, transparent);
}
.key::before,
.closest::before {
  display: inline-block;
  flex: none;
  width: 12px;
  height: 2px;
  margin-right: 5px;
  background: var(--key);
  vertical-align: middle;
  content: '';
}
.closest {
  padding: 2px 8px;
  border: 1px solid var(--border);
  border-radius: 6px;
  background: var(--surface);
  color: inherit;
  font: inherit;
  cursor: pointer;
}
.closest:hover {
  background: var(--raised);
}
.closest::before {
  width: 9px;
  height: 9px;
  margin-right: 2px;
  border-radius: 50%;
  background: var(--selection);
}
</style>
