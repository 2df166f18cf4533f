<script setup lang="ts">
import {
  COORDINATE_UNITS,
  defaultApproach,
  EXPORT_DEFAULTS,
  PROGRAM_FORMATS,
} from '@shared/programs/settings'
import type { ExportChoices, ProgramFormat } from '@shared/programs/settings'
import { computed } from 'vue'
import NumberField from '../ui/NumberField.vue'
import CheckField from '../ui/fields/CheckField.vue'
import { optionsOf, type Draft } from '../ui/fields/draft'
import FieldGroup from '../ui/fields/FieldGroup.vue'
import NumbersField from '../ui/fields/NumbersField.vue'
import SelectField from '../ui/fields/SelectField.vue'
import type { Machine } from './machine'

const FORMATS = Object.entries(PROGRAM_FORMATS).map(([value, { title, extensions }]) => ({
  value: value as ProgramFormat,
  label: `${title} (.${extensions[0]})`,
}))
const UNITS = COORDINATE_UNITS.map((value) => ({ value, label: value }))
const COUPLINGS = optionsOf({
  none: 'Joint 3',
  add: 'Joint 3 plus joint 2',
  subtract: 'Joint 3 minus joint 2',
})
const NUMBERS = [
  { key: 'workSpeed', label: 'Work speed', unit: 'mm/s', min: 0.01, max: 5000 },
  { key: 'travelSpeed', label: 'Travel speed', unit: 'mm/s', min: 0.01, max: 5000 },
  { key: 'jointSpeed', label: 'Joint speed', unit: '%', min: 1, max: 100, integer: true },
  { key: 'spindle', label: 'Spindle', unit: 'rpm', min: 0, max: 1e6, integer: true },
  { key: 'approach', label: 'Approach height', unit: 'mm', min: 0, max: 10_000 },
  { key: 'depth', label: 'Depth', unit: 'mm', min: 0, max: 10_000 },
] as const

const { fields, machine } = defineProps<{ fields: Set<keyof ExportChoices>; machine: Machine }>()
const draft = defineModel<Draft<ExportChoices>>({ required: true })
const format = defineModel<ProgramFormat>('format', { required: true })
const defaults = computed(() => ({ ...EXPORT_DEFAULTS, approach: defaultApproach(machine.inJoints) }))
const numbers = computed(() => NUMBERS.filter(({ key }) => fields.has(key)))
</script>

<template>
  <FieldGroup title="File">
    <SelectField
      class="wide"
      label="Format"
      :model-value="format"
      :options="FORMATS"
      @update:model-value="format = $event!"
    />
    <SelectField
      v-model="draft.units"
      label="Units of the task"
      :fallback="machine.stated"
      :unset="machine.stated ? undefined : 'Not stated'"
      :options="UNITS"
    />
  </FieldGroup>
  <FieldGroup v-if="numbers.length > 0" title="Moves">
    <NumberField
      v-for="{ key, ...field } in numbers"
      :key
      v-model="draft[key]"
      v-bind="field"
      :placeholder="`${defaults[key]}`"
    />
    <CheckField
      v-if="fields.has('toolChanges')"
      v-model="draft.toolChanges"
      label="Change tools with the resources"
      :fallback="defaults.toolChanges"
    />
  </FieldGroup>
  <FieldGroup v-if="fields.has('toolFrame') || fields.has('coupling')" title="Robot">
    <template v-if="fields.has('toolFrame')">
      <NumbersField v-model="draft.toolFrame" label="Tool frame (mm, °)" />
      <NumbersField v-model="draft.workFrame" label="Work frame (mm, °)" />
    </template>
    <SelectField
      v-if="fields.has('coupling')"
      v-model="draft.coupling"
      class="wide"
      label="The controller's axis 3 is"
      unset="Not confirmed"
      help="Choose only what you have seen in the maker's simulator."
      :options="COUPLINGS"
    />
  </FieldGroup>
</template>
