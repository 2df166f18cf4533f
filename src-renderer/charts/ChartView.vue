<script setup lang="ts">
import { Download } from '@lucide/vue'
import type { Chart } from '@shared/charts/chart'
import { chartTheme } from '@shared/charts/theme'
import type { ECElementEvent } from 'echarts/core'
import { computed, onMounted, ref, useTemplateRef } from 'vue'
import VChart from 'vue-echarts'
import { FONT, useTheme } from '../app/theme'
import { useThrottled } from '../app/throttled'
import MenuButton from '../ui/MenuButton.vue'
import { savePicture, saveTable } from './save-chart'

/** Without a height in pixels, it fills its parent. */
const props = defineProps<{ chart: Chart; height?: number }>()
const emit = defineEmits<{ select: [event: ECElementEvent] }>()

const { colors } = useTheme()
const theme = computed(() => chartTheme(colors.value, FONT))
// Each chart is drawn in a turn of its own, so that a page full of them does not block the window.
const mounted = ref(false)
const option = useThrottled(() => mounted.value && props.chart.option, 0)
onMounted(() => (mounted.value = true))
const plot = useTemplateRef('plot')

function save(format: 'svg' | 'png'): Promise<boolean> {
  const { clientWidth: width, clientHeight: height } = plot.value!
  return savePicture(props.chart, format, colors.value, { width, height })
}

const formats = computed(() => [
  { title: 'Save as SVG', run: () => save('svg') },
  { title: 'Save as PNG', run: () => save('png') },
  ...(props.chart.table
    ? [{ title: 'Save as CSV', run: () => saveTable(props.chart.title, props.chart.table!()) }]
    : []),
])
</script>

<template>
  <figure class="chart-view" :aria-label="chart.title" :style="{ height: height ? `${height}px` : '100%' }">
    <figcaption class="toolbar">
      <h3>{{ chart.title }}</h3>
      <span class="chart-note muted">{{ chart.note }}</span>
      <slot name="controls" />
      <MenuButton :label="`Save ${chart.title}`" :icon="Download" :items="formats" />
    </figcaption>
    <div ref="plot" class="chart-plot">
      <VChart
        v-if="option"
        :option
        :theme
        :update-options="{ notMerge: true }"
        autoresize
        @click="emit('select', $event)"
      />
      <slot />
    </div>
  </figure>
</template>

<style scoped>
.chart-view {
  display: flex;
  flex-direction: column;
  min-width: 0;
  margin: 0;
}
figcaption {
  flex: none;
  padding: 4px 4px 0 12px;
}
.chart-note {
  flex: 1;
  font-size: 11.5px;
  line-height: 1.15;
}
.chart-plot {
  position: relative;
  flex: 1;
  min-height: 0;
}
.chart-plot > .echarts {
  position: absolute;
  inset: 0;
}
</style>
