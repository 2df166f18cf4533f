<script setup lang="ts">
import { computed, shallowRef, useTemplateRef, watch } from 'vue'
import type { Mark } from '@shared/formats/import-log'
import { moveConfigs } from '@shared/task/edits/drawing'
import { shortNumber } from '../axes'
import type { Picture } from '../picture'
import { isEmpty, NO_SELECTION } from '../selection'
import { shapesOf } from '../shapes'
import { SlowLayer } from '../slow-layer'
import { useCanvas } from '../use-canvas'
import { Gestures, type PlaneEvents, type Tool } from './gestures'
import { drawBox, drawGrid, drawPolyline, drawSheet, drawTool } from './overlay'
import { drawMarks } from './marks'
import { paintPlane } from './paint'
import { Projection } from './projection'
import { fitted, panned, snapped, toScreen, toWorld, zoomed, type Viewport } from './viewport'

const props = defineProps<{ picture: Picture; axes: number[]; tool: Tool; compact: boolean; marks: Mark[] }>()
const emit = defineEmits<PlaneEvents>()

const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
}
const ZOOM_KEYS: Record<string, number> = { '+': 1.4, '=': 1.4, '-': 1 / 1.4 }

const canvas = useTemplateRef('canvas')
const { size, redraw } = useCanvas(canvas, draw)
const view = shallowRef<Viewport>({ width: 0, height: 0, x: 0, y: 0, scale: 1 })
/** Until the user pans, zooms or draws, the view keeps the whole task in sight. */
let untouched = true

const shapes = computed(() => props.picture.shapes)
const projection = computed(() => new Projection(shapes.value, props.axes, view.value))
const gestures = new Gestures({
  view,
  picture: () => props.picture,
  projection: () => projection.value,
  axes: () => props.axes,
  tool: () => props.tool,
  on: {
    select: (selection) => emit('select', selection),
    draw: (spots) => emit('draw', spots),
    move: (configs, offset) => emit('move', configs, offset),
  },
})
const { state } = gestures

const layer = new SlowLayer<Viewport>((context, viewport) => {
  const { drag } = state
  const shown = drag ? shapesOf(moveConfigs(shapes.value.task, drag.configs, drag.offset)) : shapes.value
  const picture = { ...props.picture, shapes: shown }
  return paintPlane(context, picture, new Projection(shown, props.axes, viewport), props.compact)
})

function draw(context: CanvasRenderingContext2D): void {
  const { picture, axes } = props
  if (!props.compact) drawGrid(context, view.value, picture.colors)
  drawSheet(context, view.value, layer.advance(view.value))
  drawTool(context, view.value, picture, axes)
  if (axes[0] === 0 && axes[1] === 1) drawMarks(context, view.value, props.marks, picture.colors)
  if (state.box) drawBox(context, state.box, picture.colors.selection)
  if (state.stroke.length > 0) {
    const pixels = state.stroke.map(({ position }) =>
      toScreen(view.value, { x: position[axes[0]] ?? 0, y: position[axes[1]] ?? 0 }),
    )
    drawPolyline(context, state.pointer ? [...pixels, state.pointer] : pixels, picture.colors.selection)
  }
  if (layer.busy) redraw()
}

function fit(): void {
  const [xs, ys] = props.axes.map((axis) => shapes.value.ranges[axis] ?? [0, 0])
  view.value = fitted(size.value, xs, ys, props.compact ? 12 : 32)
  untouched = true
}

const readout = computed(() => {
  if (!state.pointer) return ''
  const { x, y } = toWorld(view.value, state.pointer)
  return [x, y].map((value) => shortNumber(snapped(view.value, value), 10)).join(', ')
})

function onWheel(event: WheelEvent): void {
  const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30)
  view.value = zoomed(view.value, Math.exp(-pixels / 500), { x: event.offsetX, y: event.offsetY })
}

function onKey(event: KeyboardEvent): void {
  if (event.ctrlKey || event.metaKey || event.altKey) return
  const arrow = ARROWS[event.key]
  const middle = { x: size.value.width / 2, y: size.value.height / 2 }
  const nudges = event.shiftKey && props.tool === 'edit' && !isEmpty(props.picture.selection)
  if (arrow && nudges) gestures.nudge(10 * arrow[0], 10 * arrow[1])
  else if (arrow) view.value = panned(view.value, -40 * arrow[0], -40 * arrow[1])
  else if (event.key in ZOOM_KEYS) view.value = zoomed(view.value, ZOOM_KEYS[event.key], middle)
  else if (event.key === '0') fit()
  else if (event.key === 'Enter') gestures.finishStroke()
  else if (event.key === 'Escape' && (state.stroke.length > 0 || state.drag)) gestures.cancel()
  else if (event.key === 'Escape' && props.tool === 'edit') emit('select', NO_SELECTION)
  else return
  event.preventDefault()
  event.stopPropagation()
}

watch(view, () => (untouched = false), { flush: 'sync' })
watch(size, () => (untouched ? fit() : (view.value = { ...view.value, ...size.value })))
watch(() => props.axes.join(), fit)
watch(
  () => props.tool,
  () => gestures.cancel(),
)
watch(shapes, ({ task }, before) => {
  if (document.activeElement === canvas.value) return void (untouched = false)
  const isNewPointHidden =
    task.configs.length > before.task.configs.length && !projection.value.shows(task.configs.length - 1)
  if (untouched || isNewPointHidden) fit()
})
watch([() => props.picture, view, () => state.drag], () => {
  layer.invalidate()
  redraw()
})
watch(() => [props.marks, state.box, state.stroke, state.stroke.length > 0 && state.pointer], redraw)

defineExpose({ fit })
</script>

<template>
  <canvas
    ref="canvas"
    :class="tool"
    :tabindex="compact ? undefined : 0"
    role="img"
    aria-label="2D view. Arrow keys pan, plus and minus zoom, 0 fits."
    @pointerdown="gestures.down($event)"
    @pointermove="gestures.move($event)"
    @pointerup="gestures.up($event)"
    @pointercancel="gestures.cancel()"
    @pointerleave="state.pointer = null"
    @wheel.prevent="onWheel"
    @keydown="onKey"
  />
  <span v-if="readout" class="readout">{{ readout }}</span>
</template>

<style scoped>
canvas {
  touch-action: none;
}
.point,
.stroke {
  cursor: crosshair;
}
</style>
