<script setup lang="ts">
import { computed, useTemplateRef, watch, watchEffect } from 'vue'
import { afterClick, type Picture } from '../picture'
import { positionAt, toolPlace } from '../route'
import type { Selection } from '../selection'
import { coordinates } from '../shapes'
import { Cloud } from './cloud'
import { RouteModel, selectionModel, taskModel } from './models'
import { useStage } from './use-stage'
import { NO_WEBGL } from './no-webgl'

const props = defineProps<{ picture: Picture; axes: number[]; compact: boolean }>()
const emit = defineEmits<{ select: [selection: Selection] }>()

const { stage, unavailable, show, onPick } = useStage(useTemplateRef('host'))

// Taken apart, so that playback rebuilds none of the models.
const shapes = computed(() => props.picture.shapes)
const route = computed(() => props.picture.route)
const colors = computed(() => props.picture.colors)
const selection = computed(() => props.picture.selection)
const cloud = computed(() => new Cloud(props.axes.map((axis) => coordinates(shapes.value, axis))))
const routeModel = computed(
  () => route.value && new RouteModel(cloud.value, shapes.value, route.value, colors.value),
)

show(() => taskModel(cloud.value, shapes.value, route.value, colors.value))
show(() => selectionModel(cloud.value, shapes.value, selection.value, colors.value))
show(() => routeModel.value)

watchEffect(() => {
  const { playback } = props.picture
  const place = route.value && playback !== null ? toolPlace(shapes.value, route.value, playback) : null
  const position = place && positionAt(shapes.value, place)
  routeModel.value?.play(playback, position && props.axes.map((axis) => position[axis]))
  stage.value?.render()
})

const fit = (): void =>
  stage.value?.fit(
    cloud.value.box,
    shapes.value.task.configs.map((_, row) => cloud.value.at(row)),
  )
watch([stage, () => props.axes.join()], fit)
watch(cloud, ({ box }, before) => before.box.containsBox(box) || fit())

onPick(
  () => cloud.value,
  (row, adding) => emit('select', afterClick(props.picture, row, adding)),
)

defineExpose({ fit })
</script>

<template>
  <div
    ref="host"
    class="space"
    :tabindex="compact ? undefined : 0"
    role="img"
    aria-label="3D view. Arrow keys pan, and orbit with Shift."
  >
    <p v-if="unavailable">{{ NO_WEBGL }} The 2D view works without it.</p>
  </div>
</template>

<style scoped>
.space {
  position: absolute;
  inset: 0;
  display: grid;
  place-items: center;
  color: var(--muted);
}
</style>
