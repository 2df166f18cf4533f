<script setup lang="ts">
import { timeSplitChart } from '@shared/charts/cell/cycle-charts'
import { costSplitChart } from '@shared/charts/cost-split'
import { skippedIn } from '@shared/runs/figures'
import { computed, ref } from 'vue'
import { useTheme } from '../../app/theme'
import { useThrottled } from '../../app/throttled'
import CyclePanel from '../../cell/run/CyclePanel.vue'
import DetourList from '../../cell/run/DetourList.vue'
import OperationTable from '../../cell/run/OperationTable.vue'
import SkippedList from '../../cell/run/SkippedList.vue'
import { useCyclePlayback } from '../../cell/run/use-cycle-playback'
import ChartView from '../../charts/ChartView.vue'
import PageLayout from '../../ui/PageLayout.vue'
import SegmentedTabs from '../../ui/SegmentedTabs.vue'
import RunStatus from '../RunStatus.vue'
import { usePlayback } from '../sequence/playback'
import PlaybackPanel from '../sequence/PlaybackPanel.vue'
import StepTable from '../sequence/StepTable.vue'
import ConvergenceView from './ConvergenceView.vue'
import MissingRun from './MissingRun.vue'
import RunActions from './RunActions.vue'
import RunFigures from './RunFigures.vue'
import RunNotes from './RunNotes.vue'
import RunResult from './RunResult.vue'
import SettingsTable from './SettingsTable.vue'
import { useRun } from './use-run'

const DETAIL_MILLISECONDS = 500

const { id } = defineProps<{ id: number }>()
const { open, error, cycleError } = useRun(id)
const { colors } = useTheme()

// The path and the curve follow a running run closely; the costlier details come in a turn of their own.
const task = computed(() => open.value?.task ?? null)
const listed = computed(() => open.value?.listed ?? null)
const priced = useThrottled(() => open.value?.priced ?? null, DETAIL_MILLISECONDS)
const sequence = computed(() => task.value && priced.value && { task: task.value, priced: priced.value })
const playback = usePlayback(sequence)

// A list made in the template would be new in every frame of playback, and redraw its chart.
const runs = computed(() => (open.value ? [open.value.run] : []))

const problem = computed(() => open.value?.problem)
const cycle = computed(() => open.value?.cycle)
const played = computed(() =>
  problem.value?.kind === 'cell' && cycle.value ? { cell: problem.value.cell, cycle: cycle.value } : null,
)
const cyclePlayback = useCyclePlayback(played)

const split = computed(() => {
  if (cycle.value) return timeSplitChart([{ name: `Run ${id}`, cycle: cycle.value }], colors.value)
  if (!sequence.value) return null
  const baseline = listed.value
    ? [{ ...sequence.value, name: 'Listed order', priced: listed.value, baseline: true }]
    : []
  return costSplitChart([{ ...sequence.value, name: `Run ${id}` }, ...baseline], colors.value)
})

const skipped = computed(() => (open.value ? skippedIn(open.value) : []))
const tabs = computed(() => [
  ...(sequence.value ? ['Steps'] : []),
  ...(cycle.value ? ['Operations'] : []),
  ...(skipped.value.length > 0 ? ['Skipped'] : []),
  ...(cycle.value?.detours.length ? ['Detours'] : []),
  'Settings',
  'Notes',
])
const chosenTab = ref<string>()
const tab = computed({
  get: () => tabs.value.find((name) => name === chosenTab.value) ?? tabs.value[0],
  set: (name) => (chosenTab.value = name),
})
</script>

<template>
  <MissingRun v-if="error && !open" :error />
  <PageLayout
    v-else-if="open"
    :title="open.run.problem"
    :subtitle="`Run ${id}`"
    :parent="{ title: 'Runs', to: '/runs' }"
    flush
  >
    <template #status><RunStatus :run="open.run" role="status" /></template>
    <template #actions><RunActions :open /></template>
    <div class="run">
      <RunFigures class="across" :open />
      <div class="column">
        <RunResult
          :open
          :playback="playback.place"
          :time="cyclePlayback.clock.time"
          :cycle-error
          :selection="playback.selection"
          @select="playback.select"
          @seek="cyclePlayback.clock.stopAt"
        />
        <PlaybackPanel v-if="sequence" v-bind="sequence" :playback />
        <CyclePanel v-if="played" v-bind="played" :playback="cyclePlayback" />
      </div>
      <div class="column side">
        <div v-if="open.run.trace.length > 0" class="convergence"><ConvergenceView :runs /></div>
        <div v-if="split"><ChartView :chart="split" :height="66 + 30 * split.table!().rows.length" /></div>
        <section class="column details">
          <SegmentedTabs v-model="tab" label="Details" :choices="tabs" />
          <StepTable
            v-if="tab === 'Steps' && sequence"
            v-bind="sequence"
            :current="playback.step"
            @choose="playback.goToStep"
          />
          <OperationTable
            v-if="tab === 'Operations'"
            :steps="cyclePlayback.steps"
            :current="cyclePlayback.step"
            @choose="cyclePlayback.goToStep"
          />
          <div v-show="tab !== 'Steps' && tab !== 'Operations'" class="scroll">
            <SkippedList v-if="tab === 'Skipped'" :skipped />
            <DetourList
              v-if="cycle && tab === 'Detours'"
              :detours="cycle.detours"
              @seek="cyclePlayback.clock.stopAt"
            />
            <SettingsTable v-if="tab === 'Settings'" :runs />
            <RunNotes v-show="tab === 'Notes'" :run="open.run" />
          </div>
        </section>
      </div>
    </div>
  </PageLayout>
</template>

<style scoped>
.run {
  display: grid;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr) clamp(340px, 36%, 560px);
  height: 100%;
}
.across {
  grid-column: 1 / -1;
}
.column {
  display: flex;
  flex-direction: column;
  min-height: 0;
}
.side {
  border-left: 1px solid var(--border);
}
.side > div {
  border-bottom: 1px solid var(--border);
}
.convergence {
  flex: 0 0 30%;
}
.details {
  flex: 1;
}
.details > :first-child {
  align-self: flex-start;
  margin: 8px 12px 4px;
}
.scroll {
  padding: 4px 12px 12px;
  overflow: auto;
}
</style>
