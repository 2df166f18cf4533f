<script setup lang="ts">
import type { ExperimentSummary } from '@shared/api/experiments'
import { plural } from '@shared/display'
import { NButton } from 'naive-ui'
import { computed, ref } from 'vue'
import { call } from '../../app/api'
import AppDialog from '../../ui/AppDialog.vue'
import DiagnosticList from '../../ui/DiagnosticList.vue'
import NumberField from '../../ui/NumberField.vue'
import { clusterChoice, clusterUrl } from '../cluster-choice'
import ClusterFields from '../ClusterFields.vue'
import { useSubmit } from '../../app/use-submit'

export type Purpose = 'resume' | 'retry' | 'extend'

const { experiment, purpose } = defineProps<{ experiment: ExperimentSummary; purpose: Purpose }>()
const emit = defineEmits<{ close: [] }>()

const TITLES = { resume: 'Resume', retry: 'Retry failures', extend: 'Add repetitions' }
const running = experiment.status === 'running'
const cluster = ref(clusterChoice(running ? null : experiment.queue))
const more = ref<number | null>(experiment.repetitions)
const moreRuns = computed(() => ((more.value ?? 0) * experiment.runs) / experiment.repetitions)

const { submit, busy, refusal } = useSubmit(async () => {
  await call('experiments/resume', {
    id: experiment.id,
    queue: clusterUrl(cluster.value),
    retryFailed: purpose === 'retry',
    addRepetitions: (purpose === 'extend' && more.value) || undefined,
  })
  emit('close')
})
</script>

<template>
  <AppDialog :title="TITLES[purpose]" :width="420" @close="emit('close')">
    <form id="resume" style="display: grid; gap: 12px" @submit.prevent="submit">
      <NumberField
        v-if="purpose === 'extend'"
        v-model="more"
        label="More repetitions"
        :help="`${plural(moreRuns, 'more run')}. Those already made stay as they are.`"
        integer
        :min="1"
      />
      <ClusterFields v-if="!running" v-model="cluster" />
      <div v-if="refusal.length > 0" role="alert"><DiagnosticList :diagnostics="refusal" /></div>
    </form>
    <template #actions>
      <NButton @click="emit('close')">Cancel</NButton>
      <NButton type="primary" attr-type="submit" form="resume" :loading="busy">{{ TITLES[purpose] }}</NButton>
    </template>
  </AppDialog>
</template>
