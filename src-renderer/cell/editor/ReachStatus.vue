<script setup lang="ts">
import { CircleCheck, CircleX } from '@lucide/vue'
import { formatNumber } from '@shared/display'
import { computed } from 'vue'
import { useEditor } from './editor'

const { document, reach } = useEditor()
const { operations, checking } = reach

const failed = computed(() =>
  document.history.present.cell.operations.flatMap(({ name }, row) =>
    operations.value.get(name)?.reason ? row : [],
  ),
)

function selectNextFailed(): void {
  const { key, rows } = document.selection
  const from = key === 'operations' ? (rows[0] ?? -1) : -1
  document.select('operations', [failed.value.find((row) => row > from) ?? failed.value[0]])
}
</script>

<template>
  <div class="reach toolbar numeric" role="status" aria-label="Reach" :aria-busy="checking">
    <template v-if="operations.size > 0">
      <button
        v-if="failed.length > 0"
        class="failed toolbar plain-button"
        title="Show the next that cannot be done"
        @click="selectNextFailed"
      >
        <CircleX :size="14" /> {{ formatNumber(failed.length) }} of {{ formatNumber(operations.size) }} cannot
        be done
      </button>
      <span v-else class="toolbar">
        <CircleCheck :size="14" color="var(--success)" /> {{ formatNumber(operations.size) }} of
        {{ formatNumber(operations.size) }} within reach
      </span>
    </template>
    <span v-else-if="checking && document.cell.operations.length > 0">Checking reach…</span>
  </div>
</template>

<style scoped>
.reach {
  margin-left: auto;
  font-size: 12px;
  white-space: nowrap;
}
.reach[aria-busy='true'] {
  opacity: 0.45;
  transition: opacity 0.2s 0.1s;
}
.toolbar {
  gap: 5px;
}
.failed {
  color: var(--error);
  font-weight: 500;
}
</style>
