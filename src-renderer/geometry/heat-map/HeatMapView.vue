<script setup lang="ts">
import { computed, ref, useTemplateRef, watch } from 'vue'
import type { Config } from '@shared/task/model'
import { shortNumber } from '../axes'
import type { Picture } from '../picture'
import { selectionOf, type Selection } from '../selection'
import { useCanvas } from '../use-canvas'
import { drawHeatMap, frameOf, heatOf } from './paint'

const props = defineProps<{ picture: Picture; compact: boolean }>()
const emit = defineEmits<{ select: [selection: Selection] }>()

const task = computed(() => props.picture.shapes.task)
const matrix = computed(() => task.value.costMatrix)
// Grey beneath a path, whose own colours mark the tiles that it uses.
const color = computed(() => props.picture.colors[props.picture.route ? 'muted' : 'work'])
const heat = computed(() => heatOf(matrix.value, color.value))
const { size, redraw } = useCanvas(useTemplateRef('canvas'), (context) => {
  if (frame.value.count > 0) drawHeatMap(context, props.picture, frame.value, heat.value, props.compact)
})
const frame = computed(() => frameOf(size.value, task.value.configs.length, props.compact))
const readout = ref('')

/** The rows of the two configurations whose tile is under the pointer. */
function tileAt(event: MouseEvent): number[] {
  const { left, top, tile, count } = frame.value
  const rows = [event.offsetY - top, event.offsetX - left].map((pixels) => Math.floor(pixels / tile))
  return rows.every((row) => row >= 0 && row < count) ? rows : []
}

function describe(event: MouseEvent): void {
  const [from, to] = tileAt(event)
  const cost = matrix.value[from]?.[to]
  const nameOf = ({ id, name }: Config): string => (name ? `${id} ${name}` : String(id))
  const { configs } = task.value
  readout.value =
    cost === undefined ? '' : `${nameOf(configs[from])} → ${nameOf(configs[to])}: ${shortNumber(cost, 10)}`
}

function select(event: MouseEvent): void {
  emit('select', selectionOf({ configs: tileAt(event).map((row) => task.value.configs[row].id) }))
}

watch([() => props.picture, size], redraw)
</script>

<template>
  <canvas
    ref="canvas"
    role="img"
    aria-label="Heat map of the cost matrix"
    @pointermove="describe"
    @pointerleave="readout = ''"
    @click="select"
  />
  <span v-if="readout" class="readout">{{ readout }}</span>
</template>
