<script setup lang="ts">
import { NButton } from 'naive-ui'
import { computed, defineAsyncComponent, ref, shallowRef, useTemplateRef } from 'vue'
import type { Mark } from '@shared/formats/import-log'
import type { PricedSequence } from '@shared/task/check'
import type { Task } from '@shared/task/model'
import { useTheme } from '../app/theme'
import SegmentedTabs from '../ui/SegmentedTabs.vue'
import { axisName, bestView, defaultAxes, VIEW_TITLES, viewsFor } from './axes'
import HeatMapView from './heat-map/HeatMapView.vue'
import ParallelView from './parallel/ParallelView.vue'
import type { Picture } from './picture'
import type { PlaneEvents, Tool } from './plane/gestures'
import PlaneView from './plane/PlaneView.vue'
import ResourceLegend from './ResourceLegend.vue'
import { resourceKeys } from '@shared/charts/resources'
import { routeOf } from './route'
import { NO_SELECTION, type Selection } from './selection'
import { shapesOf } from './shapes'

const ArmView = defineAsyncComponent(() => import('./robot/ArmView.vue'))
const SpaceView = defineAsyncComponent(() => import('./space/SpaceView.vue'))

const {
  task,
  sequence = null,
  playback = null,
  selection = NO_SELECTION,
  tool = 'inspect',
  compact,
  marks = [],
} = defineProps<{
  /** Need not be valid. */
  task: Task
  sequence?: PricedSequence | null
  /** In steps: step i approaches from i to i + 0.5, and works from there to i + 1. */
  playback?: number | null
  selection?: Selection
  /** What a click does in the 2D view. */
  tool?: Tool
  /** Only the picture, for thumbnails. */
  compact?: boolean
  /** An import's findings. */
  marks?: Mark[]
}>()
const emit = defineEmits<PlaneEvents>()

const { colors } = useTheme()
const shapes = computed(() => shapesOf(task))
const route = computed(() => sequence && routeOf(shapes.value, sequence))
const resources = computed(() => resourceKeys(task, colors.value))
const picture = computed((): Picture => {
  return {
    shapes: shapes.value,
    route: route.value,
    playback,
    selection,
    colors: colors.value,
    resources: resources.value,
  }
})

const views = computed(() => viewsFor(shapes.value))
const chosenTitle = ref<string>()
const view = computed(
  () =>
    views.value.find((kind) => VIEW_TITLES[kind] === chosenTitle.value) ??
    bestView(shapes.value, sequence !== null),
)

const chosenAxes = shallowRef<number[]>()
const axes = computed((before?: number[]) => {
  const chosen = chosenAxes.value?.every((axis) => axis < shapes.value.dimension) && chosenAxes.value
  const next = chosen || defaultAxes(task)
  return before?.join() === next.join() ? before : next
})
const axisLabels = computed(() => {
  if (shapes.value.dimension < 3) return []
  if (view.value === 'plane') return ['Horizontal axis', 'Vertical axis']
  return view.value === 'space' && shapes.value.dimension > 3
    ? ['First axis', 'Second axis', 'Upright axis']
    : []
})

/** An axis that is already shown changes places, so that none is shown twice. */
function chooseAxis(place: number, event: Event): void {
  const axis = Number((event.target as HTMLSelectElement).value)
  chosenAxes.value = axes.value.map((it, i) => (i === place ? axis : it === axis ? axes.value[place] : it))
}

const camera = useTemplateRef<{ fit: () => void }>('camera')
const select = (picked: Selection): void => emit('select', picked)
</script>

<template>
  <div class="geometry" :class="{ compact }">
    <div v-if="!compact" class="toolbar">
      <slot name="tools" :view="view" />
      <span v-if="sequence" class="legend"><i class="work" />Work <i class="travel" />Idle travel</span>
      <span class="gap" />
      <select
        v-for="(label, place) in axisLabels"
        :key="label"
        :aria-label="label"
        :title="label"
        :value="axes[place]"
        @change="chooseAxis(place, $event)"
      >
        <option v-for="(_, axis) in shapes.ranges" :key="axis" :value="axis">
          {{ axisName(task, shapes.dimension, axis) }}
        </option>
      </select>
      <SegmentedTabs
        v-if="views.length > 1"
        label="View"
        :choices="views.map((kind) => VIEW_TITLES[kind])"
        :model-value="VIEW_TITLES[view]"
        @update:model-value="chosenTitle = $event"
      />
      <NButton
        v-if="view !== 'parallel' && view !== 'heatMap'"
        size="small"
        quaternary
        @click="camera?.fit()"
      >
        Fit
      </NButton>
    </div>
    <div class="picture">
      <PlaneView
        v-if="view === 'plane'"
        ref="camera"
        v-bind="{ picture, axes, tool, compact, marks }"
        @select="select"
        @draw="emit('draw', $event)"
        @move="(configs, offset) => emit('move', configs, offset)"
      />
      <SpaceView
        v-else-if="view === 'space'"
        ref="camera"
        v-bind="{ picture, axes, compact }"
        @select="select"
      />
      <ArmView v-else-if="view === 'arm'" ref="camera" v-bind="{ picture, compact }" @select="select" />
      <ParallelView v-else-if="view === 'parallel'" v-bind="{ picture, compact }" @select="select" />
      <HeatMapView v-else v-bind="{ picture, compact }" @select="select" />
      <slot :view="view" />
    </div>
    <ResourceLegend
      v-if="view === 'plane' && !compact && resources.size > 0"
      :resources="[...resources.values()]"
    />
  </div>
</template>

<style scoped>
.geometry {
  display: flex;
  flex-direction: column;
  width: 100%;
  height: 100%;
  min-width: 0;
  background: var(--surface);
}
.compact {
  pointer-events: none;
}
.toolbar {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 4px 6px;
  min-height: 37px;
  box-sizing: border-box;
  padding: 4px 8px;
  border-bottom: 1px solid var(--border);
}
.gap {
  flex: 1;
}
select {
  height: 28px;
  border: 1px solid var(--border);
  border-radius: 4px;
  background: var(--surface);
  color: var(--text);
  font: inherit;
}
.legend {
  color: var(--muted);
  font-size: 12px;
  white-space: nowrap;
}
.legend i {
  display: inline-block;
  width: 18px;
  margin: 0 5px 3px 4px;
}
.work {
  border-top: 2px solid var(--work);
}
.travel {
  border-top: 2px dashed var(--travel);
}
.picture {
  position: relative;
  flex: 1;
  min-height: 0;
  overflow: hidden;
}
.picture :deep(canvas) {
  position: absolute;
  width: 100%;
  height: 100%;
  outline-offset: -2px;
}
.picture :deep(.readout) {
  position: absolute;
  top: 6px;
  right: 8px;
  padding: 0 4px;
  background: var(--surface);
  color: var(--muted);
  font-size: 12px;
  font-variant-numeric: tabular-nums;
  pointer-events: none;
}
</style>
