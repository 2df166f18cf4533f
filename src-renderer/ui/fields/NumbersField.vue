<script setup lang="ts">
import { NInputNumber } from 'naive-ui'

/** A few numbers that belong together. Empty ones count as 0, and all empty as nothing. */
const { names = ['x', 'y', 'z', 'rx', 'ry', 'rz'] } = defineProps<{ label: string; names?: string[] }>()
const values = defineModel<number[] | null>({ default: null })
const typed = names.map((_, i) => values.value?.[i] ?? null)

function set(index: number, value: number | null): void {
  typed[index] = value
  values.value = typed.every((own) => own === null) ? null : typed.map((own) => own ?? 0)
}
</script>

<template>
  <fieldset class="numbers wide">
    <legend>{{ label }}</legend>
    <NInputNumber
      v-for="(name, i) in names"
      :key="name"
      :default-value="typed[i]"
      :placeholder="name"
      :title="name"
      :input-props="{ 'aria-label': `${label} ${name}` }"
      :show-button="false"
      size="small"
      @update:value="set(i, $event)"
    />
  </fieldset>
</template>

<style scoped>
.numbers {
  display: grid;
  grid-template-columns: repeat(3, 1fr);
  gap: 4px;
  min-width: 0;
  margin: 0;
  padding: 0;
  border: 0;
}
legend {
  padding: 0 0 3px;
  font-size: 12px;
  font-weight: 500;
}
</style>
