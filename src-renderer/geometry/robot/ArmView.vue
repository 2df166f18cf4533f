<script setup lang="ts">
import { knownRobotOf } from '@shared/robot/annotations'
import { Box3, GridHelper, Vector3 } from 'three'
import { computed, useTemplateRef, watch, watchEffect } from 'vue'
import { afterClick, selectedRows, type Picture } from '../picture'
import type { Selection } from '../selection'
import type { Cloud } from '../space/cloud'
import { useStage } from '../space/use-stage'
import { ArmModel } from './arm-model'
import { JointTask } from './joint-task'
import { cloudOf, targetsModel, Trail } from './tool-path'
import { NO_WEBGL } from '../space/no-webgl'

/** The task must name a known robot. */
const props = defineProps<{ picture: Picture; compact: boolean }>()
const emit = defineEmits<{ select: [selection: Selection] }>()
const { stage, unavailable, show, onPick } = useStage(useTemplateRef('host'))

// Taken apart, so that playback rebuilds none of the models.
const shapes = computed(() => props.picture.shapes)
const route = computed(() => props.picture.route)
const colors = computed(() => props.picture.colors)
const selection = computed(() => props.picture.selection)
const selected = computed(() => selectedRows(shapes.value, selection.value))

const jointTask = computed(() => new JointTask(knownRobotOf(shapes.value.task)!, shapes.value))
const arm = computed(() => new ArmModel(jointTask.value.robot, colors.value))
const trail = computed(
  () => route.value && new Trail(jointTask.value, route.value, colors.value, 1.5 * arm.value.length),
)
const joints = computed(() => {
  const { playback } = props.picture
  const inspecting = playback === null && selected.value.length > 0
  return inspecting
    ? jointTask.value.jointsAt(selected.value[0])
    : jointTask.value.jointsDuring(route.value, playback)
})
const cloudAt = (rows: number[]): Cloud => cloudOf(rows.map((row) => jointTask.value.pointAt(row)))

show(() => arm.value)
show(() => trail.value)
show(() => targetsModel(jointTask.value, colors.value, route.value !== null))
show(() => cloudAt(selected.value).dots([...selected.value.keys()], colors.value.selection, 9))
show(() =>
  new GridHelper(1.5 * arm.value.length, 16, colors.value.border, colors.value.border).rotateX(Math.PI / 2),
)

watchEffect(() => {
  arm.value.pose(joints.value)
  trail.value?.play(props.picture.playback)
  stage.value?.render()
})

// Many configurations share each point, so a click goes to the one that the path uses, or else to the first.
const pickable = computed(() => route.value?.stops ?? jointTask.value.targets.flat())
onPick(
  () => cloudAt(pickable.value),
  (hit, adding) =>
    emit('select', afterClick(props.picture, hit === null ? null : pickable.value[hit], adding)),
)

function fit(): void {
  const targets = jointTask.value.targets.flat().map((row) => new Vector3(...jointTask.value.pointAt(row)))
  stage.value?.fit(new Box3().setFromPoints([...targets, ...arm.value.cornersAt(joints.value)]))
}
watch(stage, fit)
defineExpose({ fit })
</script>

<template>
  <div
    ref="host"
    class="arm muted"
    :tabindex="compact ? undefined : 0"
    role="img"
    :aria-label="`The ${jointTask.robot.arm.name} and its path. Arrow keys pan, and orbit with Shift.`"
  >
    <p v-if="unavailable">{{ NO_WEBGL }}</p>
    <p v-else-if="!compact" class="readout" style="z-index: 1">
      {{ jointTask.robot.arm.name }} · {{ joints.map((angle) => `${Math.round(angle)}°`).join(' ') }}
    </p>
  </div>
</template>

<style scoped>
.arm {
  position: absolute;
  inset: 0;
  display: grid;
  place-items: center;
}
</style>
