<script setup lang="ts">
import type { TimedDetour } from '@shared/cell/cycle'
import { describeDetour } from '@shared/cell/describe'

defineProps<{ detours: TimedDetour[] }>()
/** `time` is in seconds. */
defineEmits<{ seek: [time: number] }>()
</script>

<template>
  <ul aria-label="Detours">
    <li v-for="detour in detours" :key="detour.segment">
      <button :title="describeDetour(detour)" @click="$emit('seek', detour.start)">
        <span class="muted numeric">{{ detour.start.toFixed(2) }} s</span>
        <span class="truncate">{{ detour.from }} to {{ detour.to }}</span>
        <span class="numeric">+{{ detour.extra.toFixed(2) }} s</span>
      </button>
    </li>
  </ul>
</template>

<style scoped>
ul {
  margin: 0;
  padding: 0;
  list-style: none;
}
button {
  display: grid;
  grid-template-columns: 60px minmax(0, 1fr) auto;
  width: 100%;
  padding: 4px;
  border: none;
  background: none;
  color: inherit;
  font: inherit;
  text-align: left;
  cursor: pointer;
}
button:hover {
  background: var(--raised);
}
</style>
