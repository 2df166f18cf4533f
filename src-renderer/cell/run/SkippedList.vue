<script setup lang="ts">
import type { Skipped } from '@shared/cell/cycle'
import type { Diagnostic } from '@shared/input/diagnostic'
import { computed } from 'vue'
import DiagnosticList from '../../ui/DiagnosticList.vue'

const { skipped } = defineProps<{ skipped: Skipped[] }>()

const diagnostics = computed(() =>
  skipped.map(({ name, reason }): Diagnostic => ({ severity: 'warning', message: `${name}:`, hint: reason })),
)
</script>

<template>
  <DiagnosticList aria-label="Skipped operations" :diagnostics />
</template>
