<script setup lang="ts">
import type { ImportReport } from '@shared/import/report'
import type { ImportChoices } from '@shared/import/settings'
import { computed } from 'vue'
import CheckField from '../ui/fields/CheckField.vue'
import { optionsOf, type Draft } from '../ui/fields/draft'
import FieldGroup from '../ui/fields/FieldGroup.vue'
import NumbersField from '../ui/fields/NumbersField.vue'
import SelectField from '../ui/fields/SelectField.vue'

const PLACES = optionsOf({
  origin: 'The origin',
  'bottom-left': 'Bottom left corner',
  'bottom-right': 'Bottom right corner',
  'top-left': 'Top left corner',
  'top-right': 'Top right corner',
  point: 'A point',
})
const JOINTS = ['J1', 'J2', 'J3', 'J4', 'J5', 'J6']

const { report } = defineProps<{ report: ImportReport }>()
const draft = defineModel<Draft<ImportChoices>>({ required: true })

const axes = computed(() => ['x', 'y', 'z'].slice(0, report.made?.size.length ?? 2))
const place = computed({
  get: () => (Array.isArray(draft.value.start) ? 'point' : draft.value.start),
  set: (chosen) => (draft.value.start = chosen === 'point' ? axes.value.map(() => 0) : chosen),
})
const numbers = computed({
  get: () => (Array.isArray(draft.value.start) ? draft.value.start : null),
  set: (values) => (draft.value.start = values),
})
</script>

<template>
  <FieldGroup title="Route">
    <NumbersField
      v-if="draft.robot"
      :key="String(draft.robot)"
      v-model="numbers"
      label="Start joints (°), or empty for anywhere"
      :names="JOINTS"
    />
    <template v-else>
      <SelectField v-model="place" class="wide" label="Start at" unset="Wherever is best" :options="PLACES" />
      <NumbersField v-if="numbers" v-model="numbers" label="Start point (mm)" :names="axes" />
    </template>
    <CheckField v-model="draft.cyclic" label="Return to the start" />
  </FieldGroup>
</template>
