<script setup lang="ts">
import type { RunSummary } from '@shared/api/runs'
import { formatDate } from '@shared/display'
import { describeBest } from '@shared/runs/basis'
import { NButton } from 'naive-ui'
import { call } from '../../app/api'
import { useQuery } from '../../app/query'
import AppDialog from '../../ui/AppDialog.vue'
import { useAlgorithmStore } from '../algorithm-store'

const { run } = defineProps<{ run: RunSummary }>()
const emit = defineEmits<{ close: [id?: number] }>()
const algorithms = useAlgorithmStore()
const { data: others } = useQuery(async () =>
  (await call('runs/list', { taskId: run.taskId })).runs.filter(({ id }) => id !== run.id),
)
</script>

<template>
  <AppDialog :title="`Show run ${run.id} beside…`" @close="emit('close')">
    <button
      v-for="other in others"
      :key="other.id"
      class="list-row plain-button"
      @click="emit('close', other.id)"
    >
      <span>Run {{ other.id }}</span>
      <span class="truncate" style="flex: 1"
        >{{ algorithms.titleOf(other.algorithm) }}, revision {{ other.revisionNumber }}</span
      >
      <strong class="numeric">{{ describeBest(other) }}</strong>
      <span class="muted numeric">{{ formatDate(other.createdAt) }}</span>
    </button>
    <p v-if="others?.length === 0" class="muted">
      This task has no other run. Run it again, or select any two runs in the list of runs.
    </p>
    <template #actions><NButton @click="emit('close')">Cancel</NButton></template>
  </AppDialog>
</template>
