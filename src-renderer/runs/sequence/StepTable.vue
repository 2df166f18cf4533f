<script setup lang="ts">
import { costDecimals } from '@shared/display'
import type { PricedSequence, PricedStep } from '@shared/task/check'
import { totalOf } from '@shared/task/costs'
import { computed } from 'vue'
import StepList from './StepList.vue'

type Row = Partial<Pick<PricedStep, 'motion' | 'reversed' | 'configs'>> & {
  key: number
  costs: (number | null)[]
}

const COLUMNS = ['Step', 'Motion', 'Process', 'Approach', 'Work', 'Total']

const { priced } = defineProps<{ priced: PricedSequence; current: number | null }>()
defineEmits<{ choose: [step: number] }>()

const rows = computed((): Row[] => {
  let total = 0
  const steps = priced.steps.map(({ motion, reversed, configs, approach, inside }, key) => {
    total += totalOf(approach) + totalOf(inside)
    return { key, motion, reversed, configs, costs: [totalOf(approach), totalOf(inside), total] }
  })
  const closing = totalOf(priced.closing)
  return closing > 0 ? [...steps, { key: steps.length, costs: [closing, null, priced.cost] }] : steps
})

const decimals = computed(() => costDecimals(rows.value.map(({ costs }) => costs[2]!)))
</script>

<template>
  <StepList
    v-slot="{ key, motion, reversed, configs, costs }"
    label="Steps"
    :columns="COLUMNS"
    widths="32px minmax(0, 1fr) 48px 58px 52px 68px"
    :rows
    :current
    @choose="$emit('choose', $event)"
  >
    <span role="cell" class="muted">{{ motion ? key + 1 : '' }}</span>
    <span
      v-if="motion"
      role="cell"
      :title="
        `${motion.name}\nMotion ${motion.id}, alternative ${motion.alternative}, task ${motion.task}\nConfigurations ${configs?.slice(0, 20).join(', ')}`.trim()
      "
    >
      <span v-if="reversed" role="img" aria-label="reversed" title="Reversed">↩ </span
      >{{ motion.name || motion.id }}
    </span>
    <span v-else role="cell" class="muted">Closing move</span>
    <span role="cell">{{ motion?.process }}</span>
    <span v-for="(cost, i) in costs" :key="i" role="cell" :class="{ muted: !cost }">{{
      cost === null ? '' : cost.toFixed(decimals)
    }}</span>
  </StepList>
</template>
