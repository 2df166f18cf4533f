<script setup lang="ts">
import { formatNumber } from '@shared/display'
import type { Mark } from '@shared/formats/import-log'
import { computed } from 'vue'
import { useTheme } from '../app/theme'
import { markColor } from '../geometry/plane/marks'

const TITLES = { gap: 'Gap', doubled: 'Drawn twice', sliver: 'Sliver', skipped: 'Skipped' }

const { marks } = defineProps<{ marks: Mark[] }>()
const { colors } = useTheme()
const kinds = computed(() => Map.groupBy(marks, ({ kind }) => kind))
</script>

<template>
  <ul aria-label="Marked in the drawing">
    <li v-for="[kind, { length }] in kinds" :key="kind" class="muted">
      <i :class="kind" :style="{ borderColor: markColor(kind, colors) }" />
      {{ TITLES[kind] }} ({{ formatNumber(length) }})
    </li>
  </ul>
</template>

<style scoped>
ul {
  display: flex;
  gap: 14px;
  margin: 0;
  padding: 0;
  font-size: 12px;
}
li {
  display: flex;
  align-items: center;
  gap: 5px;
}
i {
  width: 8px;
  height: 8px;
  border: 2px solid;
  border-radius: 50%;
}
.doubled {
  width: 18px;
  height: 0;
  border-width: 3px 0;
  border-radius: 0;
  opacity: 0.5;
}
.skipped {
  width: 18px;
  height: 0;
  border-width: 2px 0 0;
  border-style: dashed;
  border-radius: 0;
}
</style>
