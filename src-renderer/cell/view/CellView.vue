<script setup lang="ts">
import type { Cycle } from '@shared/cell/cycle'
import type { CellSpec } from '@shared/cell/model'
import { isError } from '@shared/input/diagnostic'
import type { Joints } from '@shared/robot/arm'
import { Color } from 'three'
import { useTemplateRef } from 'vue'
import { useTheme } from '../../app/theme'
import DiagnosticList from '../../ui/DiagnosticList.vue'
import { traceModel } from './trace'
import { useCellStage } from './use-cell-stage'
import { useScene } from './use-scene'
import { NO_WEBGL } from '../../geometry/space/no-webgl'

/** A cell to look at. It fills the nearest positioned element. */
const props = defineProps<{
  problem: CellSpec
  /** By default, home. */
  joints?: Joints
  tool?: number
  /** The recipe whose part is held. */
  part?: number | null
  /** Draws the course of the tool through it. */
  trace?: Cycle
  /** The names of the operations to draw in red. */
  skipped?: string[]
}>()

const { colors } = useTheme()
const loaded = useScene(() => props.problem)
const { scene, loading, diagnostics } = loaded
const { unavailable, show, fit } = useCellStage(useTemplateRef('host'), loaded, {
  cell: () => props.problem.cell,
  joints: () => props.joints ?? props.problem.cell.robot.home,
  tool: () => props.tool ?? 0,
  part: () => props.part ?? null,
  colorOf() {
    const [done, failed] = [new Color(colors.value.work), new Color(colors.value.error)]
    const skipped = new Set(props.skipped)
    const { operations } = props.problem.cell
    return (row) => (skipped.has(operations[row].name) ? failed : done)
  },
})
show(() => (scene.value && props.trace ? traceModel(scene.value, props.trace, colors.value) : null))
defineExpose({ fit })
</script>

<template>
  <div
    ref="host"
    class="cell-view"
    tabindex="0"
    role="img"
    aria-label="The cell. Arrow keys pan, and orbit with Shift."
    :aria-busy="loading"
  >
    <p v-if="unavailable" class="muted">{{ NO_WEBGL }}</p>
    <p v-else-if="loading" class="muted">Reading the cell’s files…</p>
    <DiagnosticList v-else-if="!scene" :diagnostics="diagnostics.filter(isError)" />
  </div>
</template>

<style scoped>
.cell-view {
  position: absolute;
  inset: 0;
  display: grid;
  place-items: center;
}
.cell-view > * {
  z-index: 1;
}
</style>
