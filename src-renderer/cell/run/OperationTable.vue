<script setup lang="ts">
import { Spline } from '@lucide/vue'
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
    v-slot="{ key, operation, name, vias, times }"
    label="Operations"
    :columns="COLUMNS"
    widths="32px minmax(0, 1fr) 54px 54px 60px"
    :rows
    :current
    @choose="$emit('choose', $event)"
  >
    <span role="cell" class="muted">{{ operation === null ? '' : key + 1 }}</span>
    <span role="cell" :class="{ muted: operation === null }" :title="name">
      <Spline v-if="vias > 0" role="img" aria-label="By a detour" :size="13" />
      {{ name }}
    </span>
    <span v-for="(time, i) in times" :key="i" role="cell" :class="{ muted: !time }">{{
      time.toFixed(2)
    }}</span>
  </StepList>
</template>

<style scoped>
svg {
  color: var(--success);
  vertical-align: -2px;
}
</style>
