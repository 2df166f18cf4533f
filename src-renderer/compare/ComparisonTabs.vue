<script setup lang="ts">
import type { ComparisonAnswer } from '@shared/api/compare'
import { parameterCharts, pooledCharts, resultCharts, runtimeCharts, winChart } from '@shared/charts/compare'
import type { Comparison } from '@shared/compare/comparison'
import { duelTable, friedmanTable, problemsTable, problemTable } from '@shared/compare/tables'
import { describeMethod } from '@shared/compare/wording'
import { computed } from 'vue'
import { useTheme } from '../app/theme'
import EmptyState from '../ui/EmptyState.vue'
import SelectInput from '../ui/SelectInput.vue'
import TabList from '../ui/TabList.vue'
import AttainmentView from './AttainmentView.vue'
import BehaviourView from './BehaviourView.vue'
import ChartGrid from './ChartGrid.vue'
import { useCompareStore } from './compare-store'
import MeasuresView from './MeasuresView.vue'
import TextTableView from './TextTableView.vue'

const TABS: Record<string, string> = {
  results: 'Results',
  runtime: 'Running time',
  attainment: 'Attainment',
  parameters: 'Parameters',
  behaviour: 'Behaviour',
  tests: 'Tests',
  measures: 'Measures',
}

const props = defineProps<{ comparison: Comparison; behaviours: ComparisonAnswer['behaviours'] }>()
const store = useCompareStore()
const { colors } = useTheme()

const detail = computed(() => props.comparison.details[0])
const problems = computed(() =>
  props.comparison.problems.map(({ key, title }) => ({ value: key, label: title })),
)
const problem = computed({
  get: () => problems.value.find(({ value }) => value === store.problem)?.value ?? detail.value.problem.key,
  set: (key) => (store.problem = key),
})
const restarts = computed({
  get: () => store.settings.restarts ?? false,
  set: (restarts) => (store.settings = { ...store.settings, restarts }),
})

const charts = computed(() => {
  const args = [props.comparison, detail.value, colors.value] as const
  switch (store.tab) {
    case 'results':
      return resultCharts(...args, store.asGaps)
    case 'runtime':
      return [
        ...runtimeCharts(...args),
        ...pooledCharts(props.comparison, colors.value, detail.value.problem.key),
      ]
    case 'parameters':
      return parameterCharts(...args)
    default:
      return [winChart(props.comparison, colors.value)].filter((chart) => chart !== null)
  }
})

const tables = computed(() => {
  const { comparison } = props
  if (store.tab === 'tests')
    return [duelTable(comparison), friedmanTable(comparison)].filter((table) => table !== null)
  const own = problemTable(comparison, detail.value.problem)
  if (store.tab === 'runtime') return [own]
  return store.tab === 'results' && problems.value.length > 1 ? [own, problemsTable(comparison)] : []
})
</script>

<template>
  <div class="strip toolbar">
    <TabList v-model="store.tab" :tabs="Object.keys(TABS)" :titles="TABS" label="Views of the comparison" />
    <label v-if="store.tab === 'results' && detail.problem.scale === 'gap'" class="toolbar"
      ><input v-model="store.asGaps" type="checkbox" />Show as % behind the best known</label
    >
    <label v-if="store.tab === 'runtime'" class="toolbar"
      ><input v-model="restarts" type="checkbox" />Simulate restarts</label
    >
    <SelectInput
      v-if="problems.length > 1 && store.tab !== 'tests' && store.tab !== 'behaviour'"
      v-model="problem"
      aria-label="Problem"
      :options="problems"
    />
  </div>
  <div role="tabpanel" :aria-label="TABS[store.tab]">
    <AttainmentView v-if="store.tab === 'attainment'" :comparison :detail />
    <BehaviourView v-else-if="store.tab === 'behaviour'" :behaviours />
    <MeasuresView v-else-if="store.tab === 'measures'" :comparison :problem="detail.problem" />
    <EmptyState
      v-else-if="store.tab === 'parameters' && charts.length === 0"
      title="No parameter differs between these runs"
      text="Give an algorithm several values of a parameter in an experiment, or track one that it adapts, to see its effect here."
    />
    <template v-else>
      <ChartGrid :charts />
      <TextTableView v-for="table in tables" :key="table.title" :table :algorithms="comparison.algorithms" />
      <section v-if="store.tab === 'tests'" class="method panel">
        <h3>Method</h3>
        <p v-for="paragraph in describeMethod(comparison)" :key="paragraph" class="muted">{{ paragraph }}</p>
      </section>
    </template>
  </div>
</template>

<style scoped>
.strip {
  flex-wrap: wrap-reverse;
  gap: 4px 12px;
  border-bottom: 1px solid var(--border);
}
[role='tablist'] {
  flex: 1 0 auto;
}
[role='tabpanel'] {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  align-content: start;
  gap: 12px;
  min-height: 340px;
}
label {
  gap: 4px;
  white-space: nowrap;
}
.method {
  display: grid;
  gap: 6px;
  padding: 8px 12px 12px;
}
</style>
