<script setup lang="ts">
import { CELL_LIMITS } from '@shared/cell/limits'
import NumberField from '../../../ui/NumberField.vue'

/** A number that the cell may leave out, for `fallback` to hold. */
const {
  fallback = undefined,
  min = 0,
  max = CELL_LIMITS.magnitude,
} = defineProps<{
  label: string
  fallback?: number
  min?: number
  max?: number
}>()
</script>

<template>
  <NumberField :label :min :max :placeholder="fallback?.toString()" />
</template>
