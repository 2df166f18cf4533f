<script setup lang="ts">
import { changeRobot } from '@shared/cell/edits/robot'
import { CELL_LIMITS } from '@shared/cell/limits'
import type { Scene } from '@shared/cell/scene'
import { NButton, NInputNumber } from 'naive-ui'
import { computed } from 'vue'
import FieldGroup from '../../ui/fields/FieldGroup.vue'
import { useEditor } from '../editor/editor'

const COLUMNS = ['Lowest', 'Highest', 'Speed', 'Acceleration']
const { magnitude } = CELL_LIMITS

const { scene } = defineProps<{ scene: Scene }>()
const { document } = useEditor()

const rows = computed(() =>
  scene.linkage.joints.map(({ limits }, i) => [
    ...(scene.limits[i] ?? limits),
    scene.speeds[i],
    scene.accelerations[i],
  ]),
)
const isStated = computed(() => {
  const { limits, speeds, accelerations } = document.cell.robot
  return [limits, speeds, accelerations].some(Boolean)
})

function set(joint: number, column: number, value: number | null): void {
  if (value === null) return
  const next = rows.value.with(joint, rows.value[joint].with(column, value))
  // A rate that nothing states starts as the one that was typed.
  const rates = next.map((row) => row[column] || value)
  const changes =
    column < 2
      ? { limits: next.map((row) => row.slice(0, 2)) }
      : column === 2
        ? { speeds: rates }
        : { accelerations: rates }
  document.edit('change joint limits', (cell) => changeRobot(cell, changes), { typing: true })
}

const reset = (): void =>
  document.edit('reset joint limits', (cell) =>
    changeRobot(cell, { limits: null, speeds: null, accelerations: null }),
  )
</script>

<template>
  <FieldGroup title="Joint limits">
    <div class="table wide">
      <span v-for="title in ['', 'Lowest', 'Highest', 'Speed /s', 'Accel. /s²']" :key="title" class="muted">{{
        title
      }}</span>
      <template v-for="(row, joint) in rows" :key="joint">
        <span class="muted" :title="scene.linkage.joints[joint].name">{{ joint + 1 }}</span>
        <NInputNumber
          v-for="(title, column) in COLUMNS"
          :key="column"
          size="small"
          placeholder=""
          :value="column < 2 || row[column] ? Number(row[column].toFixed(3)) : null"
          :min="column < 2 ? -magnitude : 0.001"
          :max="magnitude"
          :show-button="false"
          :input-props="{ 'aria-label': `${title} of joint ${joint + 1}` }"
          @update:value="set(joint, column, $event)"
        />
      </template>
    </div>
    <NButton v-if="isStated" size="small" class="wide" @click="reset">Use the arm’s own</NButton>
  </FieldGroup>
</template>

<style scoped>
.table {
  display: grid;
  grid-template-columns: auto repeat(4, minmax(0, 1fr));
  align-items: center;
  gap: 3px;
  font-size: 11.5px;
}
.table :deep(.n-input-wrapper) {
  padding: 0 2px 0 5px;
}
</style>
