<script setup lang="ts">
import { formatNumber } from '@shared/display'
import type { Diagnostic } from '@shared/input/diagnostic'
import { computed, defineAsyncComponent } from 'vue'
import { features } from '../../app/feature'
import GeometryView from '../../geometry/GeometryView.vue'
import type { Selection } from '../../geometry/selection'
import SetUpNotice from '../../tasks/SetUpNotice.vue'
import { makeCell } from '../../tasks/task-actions'
import DiagnosticList from '../../ui/DiagnosticList.vue'
import FaultNotice from './FaultNotice.vue'
import NoResult from './NoResult.vue'
import { omissionOf, type SolvedRun } from '@shared/runs/figures'

const CycleView = defineAsyncComponent(() => import('../../cell/run/CycleView.vue'))

/** `playback` counts the steps of a sequence, and `time` the seconds of a cell's cycle. */
const {
  open,
  playback = null,
  time = 0,
  selection = undefined,
  cycleError = undefined,
} = defineProps<{
  open: SolvedRun
  playback?: number | null
  time?: number
  selection?: Selection
  cycleError?: Diagnostic[]
}>()
defineEmits<{ select: [selection: Selection]; seek: [time: number] }>()

const omission = computed(() => omissionOf(open))
const view = computed(() =>
  features
    .flatMap((feature) => feature.resultViews ?? [])
    .find(({ kinds }) => kinds.includes(open.problem.kind)),
)
</script>

<template>
  <section class="run-result" aria-label="Result">
    <FaultNotice v-if="open.run.faults.length > 0" class="notice" :run="open.run" />
    <p v-else-if="open.run.solution && open.run.status === 'interrupted'" class="notice">
      Seqwright stopped during this run. This is the best that it had found; Continue carries on from here.
    </p>
    <p v-else-if="open.run.solution && open.run.error" class="notice">The run failed: {{ open.run.error }}</p>
    <SetUpNotice
      v-if="open.task"
      :task="open.task"
      @make-cell="makeCell({ taskId: open.run.taskId, revisionId: open.run.revisionId })"
    />
    <p v-if="omission" class="notice" role="note">{{ omission }}</p>
    <DiagnosticList v-if="cycleError" class="notice" :diagnostics="cycleError" />
    <p
      v-else-if="open.problem.kind === 'cell' && open.run.solution && !open.cycle"
      class="notice pending muted"
    >
      Working out the trajectory…
    </p>
    <div class="view">
      <GeometryView
        v-if="open.task && (open.priced || open.run.status === 'running')"
        :task="open.task"
        :sequence="open.priced"
        :playback
        :selection
        @select="$emit('select', $event)"
      />
      <NoResult v-else-if="!open.run.solution" :run="open.run" />
      <CycleView
        v-else-if="open.problem.kind === 'cell'"
        :problem="open.problem"
        :cycle="open.cycle"
        :time
        @seek="$emit('seek', $event)"
      />
      <component :is="view.component" v-else-if="view" :run="open.run" :problem="open.problem" />
      <code v-else>{{ open.run.solution.map((value) => formatNumber(value)).join('; ') }}</code>
    </div>
  </section>
</template>

<style scoped>
.run-result {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-height: 0;
}
.notice {
  padding: 6px 16px;
  background: color-mix(in srgb, var(--warning) 14%, transparent);
}
.pending {
  background: var(--raised);
}
.view {
  position: relative;
  flex: 1;
  min-height: 0;
  overflow: auto;
}
code {
  display: block;
  padding: 16px;
}
</style>
