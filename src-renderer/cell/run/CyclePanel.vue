<script setup lang="ts">
import type { Cycle } from '@shared/cell/cycle'
import type { Cell } from '@shared/cell/model'
import { cycleJointsChart, cycleTimelineChart } from '@shared/charts/cell/cycle-charts'
import { computed, ref } from 'vue'
import { useTheme } from '../../app/theme'
import ClockPanel from '../../runs/sequence/ClockPanel.vue'
import SegmentedTabs from '../../ui/SegmentedTabs.vue'
import type { CyclePlayback } from './use-cycle-playback'

const VIEWS = ['Timeline', 'Joints'] as const

const { cell, cycle, playback } = defineProps<{ cell: Cell; cycle: Cycle; playback: CyclePlayback }>()
const { colors } = useTheme()
const view = ref<(typeof VIEWS)[number]>('Timeline')
const chart = computed(() =>
  view.value === 'Joints'
    ? cycleJointsChart(cycle, colors.value)
    : cycleTimelineChart(cell, cycle, colors.value),
)
const readout = computed(() =>
  playback.step === null ? '' : `${playback.steps[playback.step].name} · ${playback.clock.time.toFixed(2)} s`,
)
</script>

<template>
  <ClockPanel
    :clock="playback.clock"
    :chart
    :height="view === 'Joints' ? 220 : 150"
    :readout
    @step="playback.goToStep((playback.step ?? -1) + $event)"
  >
    <SegmentedTabs v-model="view" label="Chart" :choices="VIEWS" />
  </ClockPanel>
</template>
