<script setup lang="ts">
import { isError } from '@shared/input/diagnostic'
import { plural } from '@shared/display'
import type { ExperimentSpec } from '@shared/experiments/spec'
import { solvedAs } from '@shared/search/problem-spec'
import { NButton, NInput } from 'naive-ui'
import { storeToRefs } from 'pinia'
import { computed, ref, watch, watchEffect } from 'vue'
import { call } from '../../app/api'
import { useCommands } from '../../app/commands'
import { useQuery } from '../../app/query'
import { router } from '../../app/router'
import BudgetFields from '../../ui/BudgetFields.vue'
import DiagnosticList from '../../ui/DiagnosticList.vue'
import FormField from '../../ui/FormField.vue'
import NumberField from '../../ui/NumberField.vue'
import PageLayout from '../../ui/PageLayout.vue'
import { pickExperimentFile, saveDescription } from '../actions'
import { useDraftStore } from '../draft-store'
import { clusterChoice, clusterUrl } from '../cluster-choice'
import ClusterFields from '../ClusterFields.vue'
import { roughly } from '../time-left'
import { useSubmit } from '../../app/use-submit'
import AlgorithmRows from './AlgorithmRows.vue'
import './form.css'
import LoggingFields from './LoggingFields.vue'
import ProblemRows from './ProblemRows.vue'
import { useForecast } from './use-forecast'

const draft = useDraftStore()
const { spec } = storeToRefs(draft)
const cluster = ref(clusterChoice())
const { lack, preview, diagnostics } = useForecast(spec)
const { data: tasks } = useQuery(() => call('tasks/list', {}), ['tasks/changed'])
const { data: experiments } = useQuery(() => call('experiments/list', {}))

const kinds = computed(() =>
  spec.value.problems
    .flatMap((entry) =>
      'suite' in entry ? entry.suite : (tasks.value?.find(({ name }) => name === entry.task)?.kind ?? []),
    )
    .map(solvedAs),
)
// The sequencing engine counts millions of evaluations a second, so no one count suits every problem.
watchEffect(() => {
  if (draft.budgetChosen) return
  spec.value.budget = kinds.value.includes('sequencing') ? { timeLimit: 1000 } : { evaluations: 10_000 }
})
const freeName = computed(() => {
  let number = (experiments.value?.length ?? 0) + 1
  while (experiments.value?.some(({ name }) => name === `Experiment ${number}`)) number++
  return `Experiment ${number}`
})
const named = (): ExperimentSpec =>
  JSON.parse(JSON.stringify({ ...spec.value, name: spec.value.name.trim() || freeName.value }))
/** Read once for each description, so that unticking the last box does not fold the panel away. */
const logsMore = ref(false)
watch(
  () => draft.edition,
  () => (logsMore.value = Boolean(spec.value.track?.length || spec.value.behaviour)),
  { immediate: true },
)
const ready = computed(() => !lack.value && !diagnostics.value.some(isError))

const { submit, busy, refusal } = useSubmit(async () => {
  const { id } = await call('experiments/start', { spec: named(), queue: clusterUrl(cluster.value) })
  await router.push(`/experiments/${id}`)
  draft.load()
})
watch([spec, cluster], () => (refusal.value = []), { deep: true })
useCommands([
  {
    id: 'experiment.start',
    title: 'Start experiment',
    menu: 'Run',
    order: 62,
    shortcut: 'Mod+Enter',
    enabled: () => ready.value,
    run: submit,
  },
])
</script>

<template>
  <PageLayout title="New experiment" :parent="{ title: 'Experiments', to: '/experiments' }">
    <template #actions>
      <NButton @click="pickExperimentFile">Open description…</NButton>
      <NButton :disabled="!ready" @click="draft.keep(() => saveDescription(named()))"
        >Save description…</NButton
      >
    </template>
    <div :key="draft.edition" class="experiment-form">
      <div class="parts">
        <section class="panel">
          <h2>Problems</h2>
          <ProblemRows v-model="spec.problems" :tasks="tasks ?? []" />
        </section>
        <section class="panel">
          <h2>Algorithms</h2>
          <AlgorithmRows v-model="spec.algorithms" :kinds />
        </section>
        <section class="panel">
          <h2>
            Budget
            <span class="muted">Each run has one thread, and ends at the first limit that it meets.</span>
          </h2>
          <BudgetFields
            v-model="spec.budget"
            :target-help="kinds.includes('bbob') ? 'On BBOB, above the optimum.' : undefined"
            @update:model-value="draft.budgetChosen = true"
          />
        </section>
        <details class="panel" :open="logsMore">
          <summary>
            <h2>Logging <span class="muted">Every improvement is always kept.</span></h2>
          </summary>
          <div class="parts"><LoggingFields v-model="spec" /></div>
        </details>
      </div>

      <section class="panel launch">
        <FormField v-slot="{ id }" label="Name">
          <NInput v-model:value="spec.name" :placeholder="freeName" :maxlength="200" :input-props="{ id }" />
        </FormField>
        <div class="pair">
          <NumberField
            label="Repetitions"
            integer
            :min="1"
            placeholder="1"
            :model-value="spec.repetitions"
            @update:model-value="spec.repetitions = $event ?? 1"
          />
          <NumberField
            label="Seed"
            integer
            :min="0"
            placeholder="1"
            :model-value="spec.seed"
            @update:model-value="spec.seed = $event ?? 1"
          />
        </div>
        <ClusterFields v-model="cluster" />
        <div class="forecast numeric" role="status">
          <p v-if="lack" class="muted">{{ lack }}</p>
          <template v-else-if="preview">
            <strong>{{ plural(preview.runs, 'run') }}</strong>
            <p class="muted">
              {{ plural(preview.problems, 'problem') }} × {{ plural(preview.variants, 'variant') }} ×
              {{ plural(spec.repetitions, 'repetition') }}
            </p>
            <p v-if="preview.duration === null">How long it takes will show once runs have ended.</p>
            <p v-else>
              Takes {{ roughly(preview.duration) }} on {{ plural(preview.threads, 'thread') }} here.
            </p>
          </template>
          <DiagnosticList :diagnostics="refusal.length > 0 ? refusal : diagnostics" />
        </div>
        <NButton type="primary" :disabled="!ready" :loading="busy" @click="submit">Start experiment</NButton>
      </section>
    </div>
  </PageLayout>
</template>
