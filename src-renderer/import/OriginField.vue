<script setup lang="ts">
import type { ImportReport } from '@shared/import/report'
import { optionsOf } from '../ui/fields/draft'
import SelectField from '../ui/fields/SelectField.vue'

const ORIGINS = optionsOf({ base: 'The mounting face', world: 'FANUC’s world, at the height of J2' })

defineProps<{ report: ImportReport }>()
const origin = defineModel<'base' | 'world' | null | undefined>({ required: true })
</script>

<template>
  <SelectField
    v-if="report.origin"
    v-model="origin"
    class="wide"
    label="Measured from"
    :fallback="report.origin.name"
    :options="ORIGINS"
  />
</template>
