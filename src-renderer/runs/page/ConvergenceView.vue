<script setup lang="ts">
import type { RunRecord } from '@shared/api/runs'
import { runConvergenceChart, tracedRun } from '@shared/charts/run-convergence'
import type { WithBasis } from '@shared/runs/basis'
import { computed } from 'vue'
import { preference } from '../../app/preferences'
import { useTheme } from '../../app/theme'
import ChartView from '../../charts/ChartView.vue'
import SegmentedTabs from '../../ui/SegmentedTabs.vue'

const AXES = ['Time', 'Evaluations'] as const

const { runs } = defineProps<{ runs: WithBasis<RunRecord>[] }>()
const { colors } = useTheme()
const axis = preference('convergence axis', AXES)

const chart = computed(() =>
  runConvergenceChart(runs.map(tracedRun), axis.value === 'Time' ? 'elapsed' : 'evaluations', colors.value),
)
</script>

<template>
  <ChartView :chart>
    <template #controls><SegmentedTabs v-model="axis" label="Horizontal axis" :choices="AXES" /></template>
  </ChartView>
</template>
