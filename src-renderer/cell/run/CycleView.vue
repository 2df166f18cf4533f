<script setup lang="ts">
import type { Cycle } from '@shared/cell/cycle'
import type { CellSpec } from '@shared/cell/model'
import { Playback } from '@shared/cell/playback'
import { computed } from 'vue'
import CellView from '../view/CellView.vue'
import CycleLegend from './CycleLegend.vue'

/** `time` is in seconds. */
const { problem, cycle, time } = defineProps<{ problem: CellSpec; cycle: Cycle | null; time: number }>()
defineEmits<{ seek: [time: number] }>()

const playback = computed(() => cycle && new Playback(cycle.trajectory))
const moment = computed(() => Math.min(time, cycle?.time ?? 0))
const joints = computed(() => playback.value?.jointsAt(moment.value) ?? problem.cell.robot.home)
const segment = computed(() => playback.value?.segmentAt(moment.value))
const skipped = computed(() => cycle?.skipped.map(({ name }) => name))
</script>

<template>
  <CellView
    :problem
    :joints
    :tool="segment?.tool"
    :part="segment?.part"
    :trace="cycle ?? undefined"
    :skipped
  />
  <CycleLegend v-if="cycle" :cycle @seek="$emit('seek', $event)" />
</template>
