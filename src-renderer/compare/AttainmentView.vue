<script setup lang="ts">
import { attainmentCharts } from '@shared/charts/compare'
import type { Comparison, ProblemDetail } from '@shared/compare/comparison'
import { computed, ref } from 'vue'
import { useTheme } from '../app/theme'
import SelectInput from '../ui/SelectInput.vue'
import ChartGrid from './ChartGrid.vue'

const props = defineProps<{ comparison: Comparison; detail: ProblemDetail }>()
const { colors } = useTheme()

const names = computed(() =>
  props.detail.algorithms.map(({ algorithm }) => props.comparison.algorithms[algorithm].title),
)
const wanted = ref<string[]>([])

/** The chosen two, filled up with the best if a choice is not on this problem. */
const pair = computed(() =>
  [...new Set([...wanted.value, ...names.value])].filter((name) => names.value.includes(name)).slice(0, 2),
)
const options = computed(() => names.value.map((name) => ({ value: name, label: name })))

/** Choosing the other side's algorithm swaps the two. */
function choose(side: number, name: string): void {
  wanted.value = pair.value.includes(name) ? pair.value.toReversed() : pair.value.with(side, name)
}

const charts = computed(() => {
  const chosen = pair.value.map((name) => props.detail.algorithms[names.value.indexOf(name)])
  return attainmentCharts(props.comparison, props.detail, colors.value, chosen)
})
</script>

<template>
  <div v-if="names.length > 2" class="toolbar">
    <SelectInput
      aria-label="Algorithm"
      :model-value="pair[0]"
      :options
      @update:model-value="choose(0, $event)"
    />
    against
    <SelectInput
      aria-label="Other algorithm"
      :model-value="pair[1]"
      :options
      @update:model-value="choose(1, $event)"
    />
  </div>
  <ChartGrid :charts />
</template>
