<script setup lang="ts">
import { figuresOf, type SolvedRun } from '@shared/runs/figures'
import { computed } from 'vue'
import { useAlgorithmStore } from '../algorithm-store'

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
      <div class="small muted numeric detail" :title="detail">{{ detail }}</div>
    </div>
  </div>
</template>

<style scoped>
.figures {
  display: grid;
  grid-auto-columns: minmax(0, 1fr);
  grid-template-columns: minmax(0, 1.3fr);
  grid-auto-flow: column;
  padding: 6px 0;
  border-bottom: 1px solid var(--border);
}
.figure {
  min-width: 0;
  padding: 0 8px 0 16px;
}
.small {
  font-size: 11.5px;
}
/* Two lines, whatever it says, so that a running run does not shift the page. */
.detail {
  height: 2.6em;
  overflow: hidden;
  line-height: 1.3;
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
