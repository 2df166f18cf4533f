<script setup lang="ts">
import type { Diagnostic } from '@shared/input/diagnostic'
import { NButton } from 'naive-ui'
import AppDialog from './AppDialog.vue'
import DiagnosticList from './DiagnosticList.vue'

defineProps<{ title: string; diagnostics: Diagnostic[] }>()
const emit = defineEmits<{ close: [] }>()
</script>

<template>
  <AppDialog :title :width="600" @close="emit('close')">
    <DiagnosticList :diagnostics />
    <template #actions><NButton type="primary" @click="emit('close')">Close</NButton></template>
  </AppDialog>
</template>
