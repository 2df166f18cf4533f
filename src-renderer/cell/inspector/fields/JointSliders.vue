<script setup lang="ts">
import type { Joints } from '@shared/robot/arm'
import { NInputNumber } from 'naive-ui'
import { computed } from 'vue'
import { useEditor } from '../../editor/editor'
import { fitted } from '../../view/poses'

const { modelValue } = defineProps<{ modelValue: Joints }>()
const emit = defineEmits<{ 'update:modelValue': [joints: number[]] }>()
const { scene } = useEditor().loaded

const values = computed(() => (scene.value ? fitted(scene.value, modelValue) : []))
const joints = computed(() =>
  scene.value?.linkage.joints.map(({ name, kind, limits }, i) => {
    const [min, max] = scene.value!.limits[i] ?? limits
    return { name, min, max, unit: kind === 'sliding' ? 'mm' : '°' }
  }),
)

function set(index: number, value: number | null): void {
  if (value !== null) emit('update:modelValue', values.value.with(index, value))
}
</script>

<template>
  <div class="sliders wide">
    <template v-for="({ name, min, max, unit }, i) in joints" :key="i">
      <span class="muted" :title="name">{{ i + 1 }}</span>
      <input
        type="range"
        :min="Math.ceil(min)"
        :max="Math.floor(max)"
        :value="values[i]"
        :title="name"
        :aria-label="`Joint ${i + 1}`"
        @input="set(i, ($event.target as HTMLInputElement).valueAsNumber)"
      />
      <NInputNumber
        size="small"
        placeholder=""
        :value="Number(values[i].toFixed(3))"
        :min
        :max
        :show-button="false"
        :input-props="{ 'aria-label': `Joint ${i + 1} value` }"
        @update:value="set(i, $event)"
      >
        <template #suffix
          ><span class="muted">{{ unit }}</span></template
        >
      </NInputNumber>
    </template>
  </div>
</template>

<style scoped>
.sliders {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr) 92px;
  align-items: center;
  gap: 3px 6px;
}
</style>
