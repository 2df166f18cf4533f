<script setup lang="ts">
import { timeSplitChart } from '@shared/charts/cell/cycle-charts'
import { costSplitChart } from '@shared/charts/cost-split'
import { seriesColor } from '@shared/charts/palette'
import { formatAmount, formatPercent } from '@shared/display'
import { shownValue } from '@shared/runs/basis'
import { isMaximized } from '@shared/search/problem-spec'
import { computed } from 'vue'
import { useTheme } from '../../app/theme'
import PairedCycles from '../../cell/run/PairedCycles.vue'
import ChartView from '../../charts/ChartView.vue'
import PageLayout from '../../ui/PageLayout.vue'
import RunStatus from '../RunStatus.vue'
import { useClock } from '../sequence/clock'
import ConvergenceView from './ConvergenceView.vue'
import MissingRun from './MissingRun.vue'
import RunFigures from './RunFigures.vue'
import RunResult from './RunResult.vue'
import SettingsTable from './SettingsTable.vue'
import { useRun } from './use-run'

const { id, other } = defineProps<{ id: number; other: number }>()
const { colors } = useTheme()
const loaded = [useRun(id), useRun(other)]

const error = computed(() => loaded[0].error.value ?? loaded[1].error.value)
const pair = computed(() => loaded.flatMap(({ open }) => open.value ?? []))
const runs = computed(() => pair.value.map(({ run }) => run))

const cycles = computed(() =>
  pair.value.flatMap(({ run, problem, cycle }) =>
    problem.kind === 'cell' && cycle ? [{ name: `Run ${run.id}`, cell: problem.cell, cycle }] : [],
  ),
)
const longest = (): number => Math.max(0, ...cycles.value.map(({ cycle }) => cycle.time))
const clock = useClock(longest, () => 1000 * longest())

const split = computed(() => {
  if (cycles.value.length === 2) return timeSplitChart(cycles.value, colors.value)
  const sequences = pair.value.flatMap(({ run, task, priced }) =>
    task && priced ? [{ name: `Run ${run.id}`, task, priced }] : [],
  )
  return sequences.length === 2 ? costSplitChart(sequences, colors.value) : null
})

const verdict = computed(() => {
  const [a, b] = runs.value
  const noun = a.kind === 'cell' && b.kind === 'cell' ? 'cell' : 'task'
  if (a.taskId !== b.taskId) return `They solved different ${noun}s.`
  if (a.revisionId !== b.revisionId) {
    // What moving the part or changing the arm has gained, as long as the work is the same.
    const [first, second] = cycles.value.map(({ cell, cycle }) =>
      cycle.operations
        .map((index) => cell.operations[index].name)
        .sort()
        .join('\n'),
    )
    if (second === undefined || first !== second) return `They solved different revisions of the ${noun}.`
  }
  if (a.best === null || b.best === null) return undefined
  const difference = Math.abs(a.best - b.best)
  // The same sequence, summed in another order, differs in the last digits.
  const revisions = a.revisionId === b.revisionId ? '' : ' They solved different revisions of the cell.'
  if (difference <= 1e-12 * Math.abs(a.best)) return `They are equally good.${revisions}`
  const [better, worse] = a.best < b.best !== isMaximized(pair.value[0].problem) ? [a, b] : [b, a]
  const share = formatPercent(difference / Math.abs(shownValue(worse.best!, worse.basis)))
  if (a.basis.optimum !== null) return `Run ${better.id} is ${share} nearer to the optimum.`
  return `Run ${better.id} is better by ${formatAmount(difference, a.basis.unit, 4)} (${share}).${revisions}`
})
</script>

<template>
  <MissingRun v-if="error" :error />
  <PageLayout
    v-else-if="pair.length === 2"
    :title="`Run ${id} beside run ${other}`"
    :subtitle="verdict"
    :parent="{ title: 'Runs', to: '/runs' }"
    flush
  >
    <div class="pair">
      <section v-for="(open, i) in pair" :key="i" class="half" :aria-label="`Run ${open.run.id}`">
        <h2 class="toolbar">
          <i :style="{ background: seriesColor(colors, i) }" />
          <RouterLink class="truncate" :to="`/runs/${open.run.id}`"
            >Run {{ open.run.id }}: {{ open.run.problem }}</RouterLink
          >
          <RunStatus :run="open.run" />
        </h2>
        <RunFigures :open brief />
        <RunResult :open :time="clock.time" :cycle-error="loaded[i].cycleError.value" @seek="clock.stopAt" />
      </section>
      <PairedCycles v-if="cycles.length > 0" class="across" :cycles :clock />
      <div class="both">
        <ConvergenceView :runs />
        <ChartView v-if="split" :chart="split" />
        <div class="settings"><SettingsTable :runs /></div>
      </div>
    </div>
  </PageLayout>
</template>

<style scoped>
.pair {
  display: grid;
  grid-template: minmax(0, 1fr) auto 200px / repeat(2, minmax(0, 1fr));
  height: 100%;
}
.half {
  display: flex;
  flex-direction: column;
}
.half + .half,
.both > * + * {
  border-left: 1px solid var(--border);
}
h2 {
  padding: 8px 16px 0;
}
i {
  flex: 0 0 14px;
  height: 4px;
}
.across {
  grid-column: 1 / -1;
}
.both {
  display: grid;
  grid-auto-columns: minmax(0, 1fr);
  grid-auto-flow: column;
  grid-area: 3 / 1 / auto / -1;
  grid-template-rows: 100%;
  border-top: 1px solid var(--border);
}
.settings {
  padding: 5px 12px;
  overflow: auto;
}
</style>
