<script setup lang="ts">
import { costDecimals } from '@shared/display'
import { stepColumnsOf, stepRowsOf } from '@shared/runs/step-rows'
import type { PricedSequence, PricedStep } from '@shared/task/check'
import type { Task } from '@shared/task/model'
import { costUnitOf, unitOf } from '@shared/task/units'
import { computed } from 'vue'
import StepList from './StepList.vue'

const { task, priced } = defineProps<{ task: Task; priced: PricedSequence; current: number | null }>()
defineEmits<{ choose: [step: number] }>()

const rows = computed(() => stepRowsOf(priced).map((row, key) => ({ ...row, key })))
const parts = computed(() => stepColumnsOf(priced))
/** The process gives way where the cost has many parts. */
const hasRoom = computed(() => parts.value.length <= 2)
const columns = computed(() => [
  ...['Step', 'Motion', ...(hasRoom.value ? ['Process'] : [])],
  ...parts.value.map(({ title }) => title),
  'Total',
])
const decimals = computed(() => costDecimals(rows.value.map(({ total }) => total)))
const units = computed(() => {
  const [moves, costs] = [unitOf(task), costUnitOf(task)]
  return (
    moves &&
    (moves === costs ? `All costs are in ${moves}.` : `Travel and work in ${moves}, the rest in ${costs}.`)
  )
})

const describe = ({ motion: { name, id, process, alternative, task }, configs }: PricedStep): string =>
  `${name}\nMotion ${id}, process ${process}, alternative ${alternative}, task ${task}\nConfigurations ${configs.slice(0, 20).join(', ')}`.trim()
</script>

<template>
  <StepList
    v-slot="{ key, step, split, total }"
    label="Steps"
    :columns
    :widths="`32px minmax(0, 1fr) repeat(${columns.length - 3}, 54px) 64px`"
    :rows
    :current
    @choose="$emit('choose', $event)"
  >
    <span role="cell" class="muted">{{ step ? key + 1 : '' }}</span>
    <span v-if="step" role="cell" :title="describe(step)">
      <span v-if="step.reversed" role="img" aria-label="reversed" title="Reversed">↩ </span
      >{{ step.motion.name || step.motion.id }}
    </span>
    <span v-else role="cell" class="muted">Closing move</span>
    <span v-if="hasRoom" role="cell">{{ step?.motion.process }}</span>
    <span v-for="{ part } in parts" :key="part" role="cell" :class="{ muted: !split[part] }">{{
      split[part].toFixed(decimals)
    }}</span>
    <span role="cell">{{ total.toFixed(decimals) }}</span>
  </StepList>
  <p v-if="units" class="units muted">{{ units }}</p>
</template>

<style scoped>
.units {
  padding: 2px 14px;
  border-top: 1px solid var(--border);
  font-size: 11.5px;
  text-align: right;
}
</style>
