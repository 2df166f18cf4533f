<script setup lang="ts">
import type { Cycle } from '@shared/cell/cycle'
import { collidingMoves } from '@shared/charts/cell/spans'
import type { Diagnostic } from '@shared/input/diagnostic'
import { computed } from 'vue'
import DiagnosticList from '../../ui/DiagnosticList.vue'
import type { CyclePlayback } from './use-cycle-playback'

const { cycle, playback } = defineProps<{
  cycle: Cycle
  playback: CyclePlayback
  shown: 'Skipped' | 'Collisions'
}>()

const skipped = computed(() =>
  cycle.skipped.map(({ name, reason }): Diagnostic => ({
    severity: 'warning',
    message: `${name}:`,
    hint: reason,
  })),
)
const moves = computed(() => collidingMoves(cycle))
const collisions = computed(() =>
  moves.value.map(({ start, message }): Diagnostic => ({
    severity: 'error',
    message,
    hint: `From ${start.toFixed(2)} s.`,
  })),
)
const goTo = (chosen: Diagnostic): void =>
  playback.clock.stopAt(moves.value[collisions.value.indexOf(chosen)].start)
</script>

<template>
  <DiagnosticList v-if="shown === 'Skipped'" aria-label="Skipped operations" :diagnostics="skipped" />
  <DiagnosticList v-else aria-label="Moves that collide" :diagnostics="collisions" @select="goTo" />
</template>
