<script setup lang="ts">
import { NVirtualList, type VirtualListInst } from 'naive-ui'
import { computed, useTemplateRef, watch } from 'vue'

/** In pixels. */
const ROW = 18
/** So many lines stay in view above the current one. */
const LEAD = 10

/** `times` are by line, and `time` is null until the cycle has been played. */
const { text, times, time } = defineProps<{ text: string; times: (number | null)[]; time: number | null }>()
defineEmits<{ seek: [time: number] }>()

const rows = computed(() => text.split('\n').map((line, key) => ({ key, line, at: times[key] ?? null })))
/** Of lines that begin at one moment, the last is the one that takes time. */
const current = computed(() =>
  time === null ? -1 : times.findLastIndex((at) => at !== null && at <= time + 1e-9),
)
const list = useTemplateRef<VirtualListInst>('list')
watch(current, (line) => line >= 0 && list.value?.scrollTo({ top: ROW * Math.max(0, line - LEAD) }))
</script>

<template>
  <div class="listing panel" role="group" aria-label="The program">
    <NVirtualList ref="list" v-slot="{ item }" :items="rows" :item-size="ROW">
      <div
        :key="item.key"
        class="line"
        :class="{ timed: item.at !== null }"
        :aria-current="item.key === current ? 'step' : undefined"
        :title="item.line.trim()"
        @click="item.at !== null && $emit('seek', item.at)"
      >
        <span class="number muted" aria-hidden="true">{{ item.key + 1 }}</span>{{ item.line }}
      </div>
    </NVirtualList>
  </div>
</template>

<style scoped>
.listing {
  overflow: hidden;
  font: 12px/18px var(--mono);
}
.line {
  height: 18px;
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: pre;
}
.timed {
  cursor: pointer;
}
.timed:hover {
  background: var(--raised);
}
.line[aria-current] {
  background: color-mix(in srgb, var(--accent) 22%, transparent);
}
.number {
  display: inline-block;
  width: 44px;
  padding-right: 8px;
  text-align: right;
  user-select: none;
}
</style>
