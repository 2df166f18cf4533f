<script setup lang="ts">
import { NButton } from 'naive-ui'
import { call } from '../../app/api'
import { saveFile } from '../../app/files'
import { useSubmit } from '../../app/use-submit'
import DiagnosticList from '../../ui/DiagnosticList.vue'

const { id } = defineProps<{ id: number }>()
const { submit, busy, refusal } = useSubmit(async () => {
  await saveFile(await call('logs/history', { id }))
})
</script>

<template>
  <div>
    <NButton size="small" :loading="busy" @click="submit">Save every evaluation</NButton>
    <div v-if="refusal.length > 0" role="alert"><DiagnosticList :diagnostics="refusal" /></div>
  </div>
</template>
