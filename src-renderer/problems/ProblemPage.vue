<script setup lang="ts">
import { InputError } from '@shared/input/diagnostic'
import { call } from '../app/api'
import { useQuery } from '../app/query'
import DiagnosticList from '../ui/DiagnosticList.vue'
import PageLayout from '../ui/PageLayout.vue'
import ProblemEditor from './ProblemEditor.vue'

const { id } = defineProps<{ id: number }>()

const { data, error } = useQuery(async () => {
  const { name, problem } = await call('tasks/get', { id })
  if (problem.kind === 'cell') throw new InputError(`${name} is a cell.`, { hint: 'Open it under Cells.' })
  if (problem.kind !== 'sequencing') return { name, stored: problem }
  throw new InputError(`${name} is a sequencing task.`, { hint: 'Open it under Tasks.' })
}, ['tasks/changed'])
</script>

<template>
  <ProblemEditor v-if="data" :id v-bind="data" />
  <PageLayout
    v-else-if="error"
    title="This problem cannot be opened"
    :parent="{ title: 'Problems', to: '/problems' }"
  >
    <DiagnosticList :diagnostics="error" />
  </PageLayout>
</template>
