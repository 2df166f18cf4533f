<script setup lang="ts">
import { History } from '@lucide/vue'
import { NButton } from 'naive-ui'
import { computed, defineAsyncComponent, ref } from 'vue'
import { formatDate, plural } from '@shared/display'
import { call } from '../app/api'
import { useQuery } from '../app/query'
import { summaryOfCell } from '../cell/summary'
import GeometryView from '../geometry/GeometryView.vue'
import AppDialog from '../ui/AppDialog.vue'
import DiagnosticList from '../ui/DiagnosticList.vue'
import EmptyState from '../ui/EmptyState.vue'
import { summaryOf } from './summary'

const CellView = defineAsyncComponent(() => import('../cell/view/CellView.vue'))

const { taskId } = defineProps<{ taskId: number }>()
const emit = defineEmits<{ close: [revisionId?: number] }>()

const { data: revisions, error } = useQuery(() => call('revisions/list', { taskId }))
const picked = ref<number>()
const chosen = computed(() => picked.value ?? revisions.value?.[0]?.id)
const { data: revision } = useQuery(async () => chosen.value && call('revisions/get', { id: chosen.value }))
const problem = computed(() => (revision.value ? revision.value.problem : null))
const task = computed(() => (problem.value?.kind === 'sequencing' ? problem.value.task : null))
const cell = computed(() => (problem.value?.kind === 'cell' ? problem.value : null))
</script>

<template>
  <AppDialog title="Revisions" :width="720" @close="emit('close')">
    <DiagnosticList v-if="error" :diagnostics="error" />
    <EmptyState
      v-else-if="revisions?.length === 0"
      title="No revisions yet"
      text="A revision is kept each time it is imported or solved."
      :icon="History"
    />
    <div v-else class="revisions">
      <div class="list panel" role="radiogroup" aria-label="Revisions">
        <label v-for="{ id, number, createdAt, runs } in revisions" :key="id" class="toolbar">
          <input type="radio" name="revision" :checked="id === chosen" @change="picked = id" />
          <span>
            Revision {{ number }}<br />
            <small class="muted">{{ formatDate(createdAt) }} · {{ plural(runs, 'run') }}</small>
          </span>
        </label>
      </div>
      <div class="preview panel">
        <GeometryView v-if="task" :task compact /><CellView v-else-if="cell" :problem="cell" />
      </div>
      <p class="muted">The present state is kept as a revision too.</p>
      <p class="muted">{{ task ? summaryOf(task) : cell && summaryOfCell(cell.cell) }}</p>
    </div>
    <template #actions>
      <NButton @click="emit('close')">Cancel</NButton>
      <NButton type="primary" :disabled="chosen === undefined" @click="emit('close', chosen)"
        >Restore</NButton
      >
    </template>
  </AppDialog>
</template>

<style scoped>
.revisions {
  display: grid;
  grid-template: 320px auto / 270px minmax(0, 1fr);
  gap: 8px 12px;
}
.list,
.preview {
  position: relative;
  overflow: auto;
}
label {
  padding: 5px 8px;
  cursor: pointer;
}
label:has(:checked) {
  background: var(--accent-soft);
}
</style>
