<script setup lang="ts">
import { figuresOf } from '@shared/runs/figures'
import { computed } from 'vue'
import { useAlgorithmStore } from '../algorithm-store'
import type { SolvedRun } from '@shared/runs/figures'

/** `brief` is for half a page. */
const { open, brief } = defineProps<{ open: SolvedRun; brief?: boolean }>()
const algorithms = useAlgorithmStore()

const figures = computed(() => figuresOf(open, algorithms.titleOf(open.run.algorithm), brief))
</script>

<template>
  <div class="figures">
    <div
      v-for="{ label, value, detail } in figures"
      :key="label"
      class="figure"
      role="group"
      :aria-label="label"
    >
      <div class="small muted">{{ label }}</div>
      <output class="truncate numeric" aria-live="off" :title="value">{{ value }}</output>
      <div class="small muted truncate numeric" :title="detail">{{ detail }}</div>
    </div>
  </div>
</template>

<style scoped>
.figures {
  display: grid;
  grid-auto-columns: minmax(0, 1fr);
  grid-auto-flow: column;
  padding: 8px 0;
  border-bottom: 1px solid var(--border);
}
.figure {
  min-width: 0;
  padding: 0 8px 0 16px;
}
.small {
  font-size: 11.5px;
}
output {
  display: block;
  font-size: 18px;
  font-weight: 600;
  line-height: 1.3;
}
.figure:first-child output {
  color: var(--accent);
}
</style>
