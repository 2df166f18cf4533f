<script setup lang="ts">
import type { Cell } from '@shared/cell/model'
import { cyclesTimelineChart, type NamedCycle } from '@shared/charts/cell/cycle-charts'
import { cycleSteps } from '@shared/charts/cell/spans'
import { seriesColor } from '@shared/charts/palette'
import { computed } from 'vue'
import { useTheme } from '../../app/theme'
import type { Clock } from '../../runs/sequence/clock'
import ClockPanel from '../../runs/sequence/ClockPanel.vue'

const { cycles, clock } = defineProps<{ cycles: (NamedCycle & { cell: Cell })[]; clock: Clock }>()
const { colors } = useTheme()
const chart = computed(() =>
  cyclesTimelineChart(cycles.map((named, i) => ({ ...named, color: seriesColor(colors.value, i) }))),
)

/** To the next or the last moment at which either arm begins an operation. */
function step(by: number): void {
  const starts = cycles.flatMap(({ cell, cycle }) => cycleSteps(cell, cycle).map(({ start }) => start))
  const ahead = starts.filter((start) => by * start > by * clock.time).sort((a, b) => by * (a - b))
  if (ahead.length > 0) clock.stopAt(ahead[0])
}
</script>

<template>
  <ClockPanel
    :clock
    :chart
    :height="100"
    :readout="clock.started ? `${clock.time.toFixed(2)} s` : ''"
    @step="step"
  />
</template>
