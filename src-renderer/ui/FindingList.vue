<script setup lang="ts">
import type { Diagnostic } from '@shared/input/diagnostic'
import { computed } from 'vue'
import DiagnosticList from './DiagnosticList.vue'

const { diagnostics } = defineProps<{ diagnostics: Diagnostic[] }>()

/** The dialog names the file already, and has a field wherever a hint names a flag. */
const shown = computed(() =>
  diagnostics.map(({ file, hint, ...rest }) => ({ ...rest, hint: hint?.replace(/ \(--[^)]*\)/, '') })),
)
</script>

<template>
  <DiagnosticList :diagnostics="shown" />
</template>
