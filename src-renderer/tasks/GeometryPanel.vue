<script setup lang="ts">
import { CircleDot, Flag, House, MousePointer2, Spline, Trash2 } from '@lucide/vue'
import { NButton } from 'naive-ui'
import { computed, ref, type Component } from 'vue'
import { drawMotion, erase, moveConfigs, setDepot, type Spot } from '@shared/task/edits/drawing'
import GeometryView from '../geometry/GeometryView.vue'
import type { Tool } from '../geometry/plane/gestures'
import { isEmpty, NO_SELECTION, selectionOf } from '../geometry/selection'
import IconButton from '../ui/IconButton.vue'
import { useDocument } from './open-document'

const MODES = {
  select: {
    title: 'Select',
    icon: MousePointer2,
    tool: 'edit',
    hint: 'Drag a point or stroke to move it. Shift and drag selects an area.',
  },
  point: { title: 'Point', icon: CircleDot, tool: 'point', hint: 'Click to add a point to visit.' },
  stroke: {
    title: 'Stroke',
    icon: Spline,
    tool: 'stroke',
    hint: 'Click the points of a stroke. Enter or a double click ends it.',
  },
  startDepot: { title: 'Start depot', icon: House, tool: 'point', hint: 'Click where the path must start.' },
  finishDepot: { title: 'Finish depot', icon: Flag, tool: 'point', hint: 'Click where the path must end.' },
} satisfies Record<string, { title: string; icon: Component; tool: Tool; hint: string }>

const document = useDocument()
const mode = ref<keyof typeof MODES>('select')
const hint = computed(() => {
  if (mode.value !== 'select') return MODES[mode.value].hint
  return document.task.configs.length === 0
    ? 'Choose Point or Stroke and click here, or paste a table below.'
    : ''
})

function draw(spots: Spot[]): void {
  const chosen = mode.value
  if (chosen === 'startDepot' || chosen === 'finishDepot') {
    mode.value = 'select'
    return document.edit('set depot', (task) => setDepot(task, chosen, spots[0]))
  }
  document.edit(`add ${chosen}`, (task) => drawMotion(task, spots))
  document.select(selectionOf({ motions: [document.task.motions.at(-1)!.id] }))
}

function eraseSelection(): void {
  document.edit('delete', (task) => erase(task, document.selection))
  document.select(NO_SELECTION)
}
</script>

<template>
  <GeometryView
    role="region"
    aria-label="Geometry"
    :task="document.task"
    :selection="document.selection"
    :tool="document.draft ? 'inspect' : MODES[mode].tool"
    @select="document.select($event)"
    @draw="draw"
    @move="(ids, offset) => document.edit('move', (task) => moveConfigs(task, ids, offset))"
    @keydown.delete="eraseSelection"
    @keydown.esc="mode = 'select'"
  >
    <template #tools="{ view }">
      <NButton
        v-for="({ title, icon, hint: help }, key) in view === 'plane' ? MODES : ({} as typeof MODES)"
        :key
        size="small"
        :quaternary="mode !== key"
        :secondary="mode === key"
        :type="mode === key ? 'primary' : 'default'"
        :aria-pressed="mode === key"
        :title="help"
        :disabled="document.draft"
        @click="mode = key"
      >
        <template #icon><component :is="icon" :size="14" /></template>
        {{ title }}
      </NButton>
      <IconButton
        label="Delete selection"
        :icon="Trash2"
        :disabled="isEmpty(document.selection) || document.draft"
        @click="eraseSelection"
      />
    </template>
    <template #default="{ view }">
      <p v-if="hint && view === 'plane'" class="hint muted">{{ hint }}</p>
    </template>
  </GeometryView>
</template>

<style scoped>
.hint {
  position: absolute;
  top: 8px;
  left: 50%;
  padding: 2px 10px;
  border-radius: 10px;
  background: var(--raised);
  font-size: 12px;
  pointer-events: none;
  translate: -50%;
}
</style>
