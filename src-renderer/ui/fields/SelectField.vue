<script setup lang="ts" generic="T extends string">
import { computed } from 'vue'
import FormField from '../FormField.vue'
import SelectInput from '../SelectInput.vue'

const props = defineProps<{
  label: string
  options: readonly { value: T; label: string }[]
  /** The label of an entry for choosing nothing. */
  unset?: string
  /** Shown while nothing is chosen, in place of such an entry. */
  fallback?: T
  help?: string
}>()
const value = defineModel<T | null | undefined>()
const entries = computed(() => {
  const unset = props.unset ?? ((value.value ?? props.fallback) ? undefined : 'Not chosen')
  return [...(unset ? [{ value: null, label: unset }] : []), ...props.options]
})
</script>

<template>
  <FormField v-slot="{ id }" :label :help>
    <SelectInput
      :id
      :model-value="value ?? fallback ?? null"
      :options="entries"
      @update:model-value="value = $event"
    />
  </FormField>
</template>
