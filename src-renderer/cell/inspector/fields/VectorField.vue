<script setup lang="ts">
import { CELL_LIMITS } from '@shared/cell/limits'
import { NInputNumber } from 'naive-ui'

/** Numbers that belong together, by default a frame. An emptied field keeps its value. */
const {
  modelValue = [0, 0, 0, 0, 0, 0],
  names = ['x', 'y', 'z', 'rx', 'ry', 'rz'],
  unit = 'mm, °',
  min = -CELL_LIMITS.magnitude,
} = defineProps<{ label: string; modelValue?: number[]; names?: string[]; unit?: string; min?: number }>()
const emit = defineEmits<{ 'update:modelValue': [values: number[]] }>()

function set(index: number, value: number | null): void {
  if (value !== null && value !== modelValue[index]) emit('update:modelValue', modelValue.with(index, value))
}
</script>

<template>
  <fieldset class="vector wide">
    <legend>
      {{ label }} <span class="muted">{{ unit }}</span>
    </legend>
    <NInputNumber
      v-for="(name, i) in names"
      :key="name"
      :value="modelValue[i]"
      :input-props="{ 'aria-label': `${label} ${name}` }"
      :show-button="false"
      :min
      :max="CELL_LIMITS.magnitude"
      placeholder=""
      size="small"
      @update:value="set(i, $event)"
    >
      <template #prefix>
        <span class="muted" :class="name.at(-1)">{{ name }}</span>
      </template>
    </NInputNumber>
  </fieldset>
</template>

<style scoped>
.vector {
  display: grid;
  grid-template-columns: repeat(3, 1fr);
  gap: 4px;
  min-width: 0;
  margin: 0;
  padding: 0;
  border: 0;
}
.vector :deep(.n-input-wrapper) {
  padding: 0 4px 0 6px;
}
legend {
  padding: 0 0 3px;
  font-size: 12px;
  font-weight: 500;
}
.muted {
  font-size: 11.5px;
  font-weight: 400;
}
/* As the gizmo's arrows. */
.x {
  color: var(--error);
}
.y {
  color: var(--success);
}
.z {
  color: var(--work);
}
</style>
