<script setup lang="ts">
import { jointsChart } from '@shared/charts/joints'
import { timelineChart } from '@shared/charts/timeline'
import { formatAmount } from '@shared/display'
import type { PricedSequence } from '@shared/task/check'
import { usesTrapezoid, type Task } from '@shared/task/model'
import { costUnitOf } from '@shared/task/units'
import { computed, ref } from 'vue'
import { useTheme } from '../../app/theme'
import SegmentedTabs from '../../ui/SegmentedTabs.vue'
import ClockPanel from './ClockPanel.vue'
import type { Playback } from './playback'

const VIEWS = ['Timeline', 'Joints'] as const

const { task, priced, playback } = defineProps<{ task: Task; priced: PricedSequence; playback: Playback }>()
const { colors } = useTheme()
const view = ref<(typeof VIEWS)[number]>('Timeline')
const chart = computed(() =>
  (view.value === 'Joints' ? jointsChart : timelineChart)(task, priced, colors.value),
)

const readout = computed(() => {
  if (playback.step === null) return ''
  const where =
    playback.step < priced.steps.length
      ? `Step ${playback.step + 1} of ${priced.steps.length}`
      : 'Closing move'
  return `${where} · ${formatAmount(playback.clock.time, costUnitOf(task), 4)}`
})
</script>

<template>
  <ClockPanel
    :clock="playback.clock"
    :chart
    :height="view === 'Joints' ? 220 : 140"
    :readout
    @step="playback.goToStep((playback.step ?? -1) + $event)"
  >
    <SegmentedTabs v-if="usesTrapezoid(task)" v-model="view" label="Chart" :choices="VIEWS" />
  </ClockPanel>
</template>
