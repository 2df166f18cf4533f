<script setup lang="ts">
import { TriangleAlert } from '@lucide/vue'
import type { CycleStep } from '@shared/charts/cell/spans'
import { computed } from 'vue'
import StepList from '../../runs/sequence/StepList.vue'

const COLUMNS = ['Step', 'Operation', 'Way (s)', 'Work (s)', 'Done (s)']

const { steps } = defineProps<{ steps: CycleStep[]; current: number | null }>()
defineEmits<{ choose: [step: number] }>()

const rows = computed(() =>
  steps.map(({ split, ...step }, key) => ({
    ...step,
    key,
    times: [split.travel + split.toolChange, split.work + split.dwell, step.end],
  })),
)
</script>

<template>
  <StepList
    v-slot="{ key, operation, name, collides, times }"
    label="Operations"
    :columns="COLUMNS"
    widths="32px minmax(0, 1fr) 54px 54px 60px"
    :rows
    :current
    @choose="$emit('choose', $event)"
  >
    <span role="cell" class="muted">{{ operation === null ? '' : key + 1 }}</span>
    <span role="cell" :class="{ muted: operation === null }" :title="name">
      <TriangleAlert v-if="collides" role="img" aria-label="The way there collides" :size="13" />
      {{ name }}
    </span>
    <span v-for="(time, i) in times" :key="i" role="cell" :class="{ muted: !time }">{{
      time.toFixed(2)
    }}</span>
  </StepList>
</template>

<style scoped>
svg {
  color: var(--error);
  vertical-align: -2px;
}
</style>
