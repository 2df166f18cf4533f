<script setup lang="ts">
import type { RunSettings, RunSummary } from '@shared/api/runs'
import { solvedAs, type ProblemKind } from '@shared/search/problem-spec'
import { NButton } from 'naive-ui'
import { ref, shallowRef } from 'vue'
import { useSubmit } from '../app/use-submit'
import { useProjectStore } from '../project/project-store'
import AppDialog from '../ui/AppDialog.vue'
import DiagnosticList from '../ui/DiagnosticList.vue'
import SettingsForm, { type Settings } from '../ui/SettingsForm.vue'
import { useAlgorithmStore } from './algorithm-store'
import RevisionChoice, { type Revision } from './RevisionChoice.vue'

const props = defineProps<{
  title: string
  kind: ProblemKind
  initial: RunSettings
  /** Of the run that is repeated or continued. */
  revision?: Revision
  start: (settings: Settings, current: boolean) => Promise<RunSummary>
}>()
const emit = defineEmits<{ close: [run?: RunSummary] }>()

const project = useProjectStore()
const algorithms = useAlgorithmStore()
const { algorithm, parameters, seed, threads, budget } = props.initial
const settings = shallowRef<Settings>({ algorithm, parameters, seed, threads, budget })
const current = ref(false)

const { submit, busy, refusal } = useSubmit(async () => {
  const threads = settings.value.threads ?? project.info?.cores
  emit('close', await props.start({ ...settings.value, threads }, current.value))
})
</script>

<template>
  <AppDialog :title :width="680" @close="emit('close')">
    <form id="start-run" @submit.prevent="submit">
      <RevisionChoice v-if="revision" v-model="current" :revision :kind />
      <SettingsForm v-model="settings" :algorithms="algorithms.all" :kind="solvedAs(kind)" />
    </form>
    <div v-if="refusal.length > 0" role="alert" style="margin-top: 12px">
      <DiagnosticList :diagnostics="refusal" />
    </div>
    <template #actions>
      <NButton @click="emit('close')">Cancel</NButton>
      <NButton type="primary" attr-type="submit" form="start-run" :loading="busy">Start run</NButton>
    </template>
  </AppDialog>
</template>
