<script setup lang="ts" generic="Row extends { key: number }">
import { NVirtualList, type VirtualListInst } from 'naive-ui'
import { useTemplateRef, watch } from 'vue'

const ROW_HEIGHT = 24

/** A row's key is its index, and the slot gives its cells. `widths` are the tracks of a CSS grid. */
const { current, widths } = defineProps<{
  label: string
  columns: string[]
  widths: string
  rows: Row[]
  current: number | null
}>()
const emit = defineEmits<{ choose: [step: number] }>()
defineSlots<{ default(row: Row): unknown }>()

const list = useTemplateRef<VirtualListInst>('list')
watch(
  () => current,
  (index) => index !== null && list.value?.scrollTo({ index }),
)
</script>

<template>
  <div
    class="steps"
    role="table"
    :aria-label="label"
    tabindex="0"
    :aria-rowcount="rows.length + 1"
    @keydown.up.prevent="emit('choose', (current ?? 0) - 1)"
    @keydown.down.prevent="emit('choose', (current ?? -1) + 1)"
  >
    <div class="row head muted" role="row">
      <span v-for="title in columns" :key="title" role="columnheader">{{ title }}</span>
    </div>
    <NVirtualList ref="list" v-slot="{ item }" :items="rows" :item-size="ROW_HEIGHT">
      <div
        :key="item.key"
        class="row"
        role="row"
        :aria-rowindex="item.key + 2"
        :aria-current="item.key === current"
        :style="{ height: `${ROW_HEIGHT}px` }"
        @click="emit('choose', item.key)"
      >
        <slot v-bind="item" />
      </div>
    </NVirtualList>
  </div>
</template>

<style scoped>
.steps {
  display: grid;
  flex: 1;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
  min-height: 0;
  font-size: 12px;
  font-variant-numeric: tabular-nums;
}
.row {
  display: grid;
  grid-template-columns: v-bind(widths);
  align-items: center;
  gap: 6px;
  padding: 0 14px 0 12px;
  cursor: pointer;
}
.row > :deep(*) {
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}
.row > :deep(:nth-child(n + 3)) {
  text-align: right;
}
.row:not(.head):hover {
  background: var(--raised);
}
.steps .row[aria-current='true'] {
  background: var(--accent-soft);
}
.head {
  height: 24px;
  border-bottom: 1px solid var(--border);
  cursor: default;
}
</style>
