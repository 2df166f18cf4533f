<script setup lang="ts">
import type { MeasuresRequest } from '@shared/api/compare'
import type { Comparison, ProblemResults } from '@shared/compare/comparison'
import { measureTable } from '@shared/compare/measure-table'
import { csvFile } from '@shared/formats/csv'
import { NButton } from 'naive-ui'
import { computed, ref, watchEffect } from 'vue'
import { call } from '../app/api'
import { saveFile } from '../app/files'
import { useQuery } from '../app/query'
import DiagnosticList from '../ui/DiagnosticList.vue'
import SelectInput from '../ui/SelectInput.vue'
import { useCompareStore } from './compare-store'
import TextTableView from './TextTableView.vue'

type TableName = MeasuresRequest['table']

const TITLES: Record<TableName, string> = {
  times: 'By target',
  'fixed-budget': 'Best value by budget',
  instances: 'By instance',
  runs: 'By run',
  summary: 'Summary, as cocopp prints it',
}
const options = Object.entries(TITLES).map(([value, label]) => ({ value: value as TableName, label }))

const props = defineProps<{ comparison: Comparison; problem: ProblemResults }>()
const store = useCompareStore()
const table = ref<TableName>('times')
const [allTargets, balance, append] = [ref(false), ref(true), ref(false)]
watchEffect(() => (balance.value = props.comparison.settings.convention === 'coco'))

const { data: answer, error } = useQuery(async () => {
  const { settings } = props.comparison
  const title = TITLES[table.value]
  const content = await call('compare/measures', {
    selection: store.selection,
    settings,
    problem: props.problem.key,
    table: table.value,
    target: allTargets.value && table.value !== 'runs' ? undefined : props.problem.target,
    balance: balance.value,
    append: append.value,
  })
  return { title, content, clock: settings.clock }
})

const shown = computed(() => {
  if (!answer.value || typeof answer.value.content === 'string') return null
  const text = measureTable(answer.value.title, answer.value.content, answer.value.clock)
  const names = props.comparison.algorithms.map(({ name }) => name)
  return { ...text, algorithms: text.rows.map(([name]) => names.indexOf(name)) }
})

function save(): Promise<boolean> {
  const { title, content } = answer.value!
  const isText = typeof content === 'string'
  return saveFile(new File([isText ? content : csvFile(content)], `${title}.${isText ? 'txt' : 'csv'}`))
}
</script>

<template>
  <div class="choices toolbar">
    <SelectInput v-model="table" aria-label="Table" :options />
    <label v-if="table === 'times' || table === 'instances'" class="toolbar"
      ><input v-model="allTargets" type="checkbox" />All standard targets</label
    >
    <label class="toolbar" title="Every instance weighs the same, however often it was run"
      ><input v-model="balance" type="checkbox" />Balance instances</label
    >
    <label class="toolbar" title="Join the runs of each instance end to end"
      ><input v-model="append" type="checkbox" />Append runs as restarts</label
    >
    <NButton :disabled="!answer" @click="save">Save table</NButton>
  </div>
  <DiagnosticList v-if="error" :diagnostics="error" />
  <TextTableView v-else-if="shown" :table="shown" :algorithms="comparison.algorithms" />
  <pre v-else-if="answer" class="panel">{{ answer.content }}</pre>
</template>

<style scoped>
.choices {
  flex-wrap: wrap;
  gap: 4px 12px;
}
label {
  gap: 4px;
}
.n-button {
  margin-left: auto;
}
pre {
  margin: 0;
  padding: 8px 12px;
  overflow-x: auto;
}
</style>
