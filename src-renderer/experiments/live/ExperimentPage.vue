<script setup lang="ts">
import type { StopRequest } from '@shared/api/experiments'
import type { Diagnostic } from '@shared/input/diagnostic'
import { formatNumber, plural } from '@shared/display'
import { NButton } from 'naive-ui'
import { computed } from 'vue'
import { call } from '../../app/api'
import { openDialog } from '../../app/dialogs'
import { ask } from '../../app/feedback'
import { useQuery } from '../../app/query'
import { router } from '../../app/router'
import DiagnosticList from '../../ui/DiagnosticList.vue'
import MenuButton from '../../ui/MenuButton.vue'
import PageLayout from '../../ui/PageLayout.vue'
import { editDescription, exportLogs, saveDescription } from '../actions'
import RunsBar from '../RunsBar.vue'
import StatusMark from '../StatusMark.vue'
import { roughly } from '../time-left'
import ExperimentGrid from './ExperimentGrid.vue'
import ResumeDialog, { type Purpose } from './ResumeDialog.vue'

const { id } = defineProps<{ id: number }>()

const {
  data: experiment,
  error,
  refresh,
} = useQuery(() => call('experiments/get', { id }), ['experiments/changed'])
const { data: grid } = useQuery(() => call('experiments/grid', { id }), ['experiments/changed'])
const running = computed(() => experiment.value?.status === 'running')

const news = computed((): Diagnostic[] => [
  ...(experiment.value?.notice ? [{ severity: 'warning' as const, message: experiment.value.notice }] : []),
  ...(grid.value?.errors ?? []).map(({ message, runs }) => ({
    severity: 'error' as const,
    message: `${plural(runs, 'run')} failed: ${message}`,
  })),
])

const openResume = (purpose: Purpose): Promise<void> =>
  openDialog(ResumeDialog, { experiment: experiment.value, purpose })

/** A cluster is only ever used after the user has seen its address, and may need its password again. */
async function carryOn(purpose: 'resume' | 'retry'): Promise<void> {
  if (experiment.value?.queue && !running.value) return openResume(purpose)
  await call('experiments/resume', { id, retryFailed: purpose === 'retry' })
  refresh()
}

async function stop(how: StopRequest): Promise<void> {
  await call('experiments/stop', { id, how })
  refresh()
}

async function remove(): Promise<void> {
  const { name, finished, failed } = experiment.value!
  const question = `Delete ${name} and its ${plural(finished + failed, 'run')}? This cannot be undone.`
  if ((await ask('Delete experiment', question, ['Delete'])) === undefined) return
  await call('experiments/delete', { id })
  await router.push('/experiments')
}

async function duplicate(): Promise<void> {
  const spec = await call('experiments/spec', { id })
  await editDescription({ ...spec, name: `${spec.name} (copy)` })
}

const more = computed(() => [
  { title: 'Add repetitions…', run: () => openResume('extend') },
  {
    title: 'Resume elsewhere…',
    run: () => openResume('resume'),
    disabled: running.value || experiment.value?.status === 'finished',
  },
  { title: 'Show the runs', run: () => router.push(`/runs?experiment=${id}`) },
  { title: 'Export logs…', run: () => exportLogs({ experimentId: id }) },
  {
    title: 'Save the description…',
    run: async () => saveDescription(await call('experiments/spec', { id })),
  },
  { title: 'Edit a copy', run: duplicate },
  { title: 'Delete…', run: remove, disabled: running.value },
])
</script>

<template>
  <PageLayout
    :title="experiment?.name ?? 'Experiment'"
    :parent="{ title: 'Experiments', to: '/experiments' }"
    flush
  >
    <template v-if="experiment" #status><StatusMark role="status" :experiment /></template>
    <template v-if="experiment" #actions>
      <NButton v-if="experiment.failed > 0" @click="carryOn('retry')">Retry failures</NButton>
      <template v-if="running">
        <NButton
          :disabled="experiment.stopping !== null"
          title="Let the runs under way finish"
          @click="stop('pause')"
        >
          Pause
        </NButton>
        <NButton title="Drop the runs under way, and keep the finished ones" @click="stop('cancel')"
          >Cancel</NButton
        >
      </template>
      <NButton v-else-if="experiment.status !== 'finished'" type="primary" @click="carryOn('resume')"
        >Resume</NButton
      >
      <NButton
        :type="experiment.status === 'finished' ? 'primary' : 'default'"
        :disabled="experiment.finished === 0"
        @click="router.push(`/compare?experiment=${id}`)"
      >
        Compare
      </NButton>
      <MenuButton label="More" :items="more" />
    </template>

    <div class="experiment">
      <DiagnosticList v-if="error" :diagnostics="error" />
      <template v-else-if="experiment">
        <div class="toolbar numeric">
          <strong
            >{{ formatNumber(experiment.finished) }} of {{ plural(experiment.runs, 'run') }} finished</strong
          >
          <span v-if="experiment.timeLeft" class="muted">· {{ roughly(experiment.timeLeft) }} left</span>
          <span class="muted truncate" style="margin-left: auto">
            {{ plural(experiment.repetitions, 'repetition') }} on {{ experiment.queue ?? 'this computer' }}
          </span>
        </div>
        <RunsBar
          label="All runs"
          :runs="experiment.runs"
          :finished="experiment.finished"
          :failed="experiment.failed"
          style="height: 6px"
        />
        <div v-if="news.length > 0" class="news" role="alert"><DiagnosticList :diagnostics="news" /></div>
        <ExperimentGrid v-if="grid" class="grid" :grid :repetitions="experiment.repetitions" />
        <p class="muted">
          Each entry shows the mean of its runs' best values, and how many runs have finished. The best mean
          of each problem is in bold.
        </p>
      </template>
    </div>
  </PageLayout>
</template>

<style scoped>
.experiment {
  display: flex;
  flex-direction: column;
  gap: 8px;
  width: 100%;
  height: 100%;
  padding: 14px 16px 10px;
}
.experiment > * {
  flex: none;
}
.experiment > .grid {
  min-height: 0;
  margin-top: 6px;
}
.news {
  max-height: 25%;
  overflow: auto;
}
</style>
