<script setup lang="ts">
import {
  COORDINATE_UNITS,
  defaultApproach,
  EXPORT_DEFAULTS,
  PROGRAM_FORMATS,
} from '@shared/programs/settings'
import type { ExportChoices, ProgramFormat } from '@shared/programs/settings'
import { rulesOf } from '@shared/programs/gcode/dialects'
import { computed } from 'vue'
import NumberField from '../ui/NumberField.vue'
import CheckField from '../ui/fields/CheckField.vue'
import { optionsOf, type Draft } from '../ui/fields/draft'
import FieldGroup from '../ui/fields/FieldGroup.vue'
import NumbersField from '../ui/fields/NumbersField.vue'
import SelectField from '../ui/fields/SelectField.vue'
import { COUPLING_OPTIONS } from './couplings'
import HabitFields from './HabitFields.vue'
import type { Machine } from './machine'

const FORMATS = Object.entries(PROGRAM_FORMATS).map(([value, { title, extensions }]) => ({
  value: value as ProgramFormat,
  label: `${title} (.${extensions[0]})`,
}))
const UNITS = COORDINATE_UNITS.map((value) => ({ value, label: value }))
const DIALECTS = optionsOf({ grbl: 'GRBL', linuxcnc: 'LinuxCNC', marlin: 'Marlin', fanuc: 'FANUC' })
const MODES = optionsOf({ spindle: 'Spindle', laser: 'Laser', plasma: 'Plasma', pen: 'Pen' })
const NUMBERS = [
  { key: 'workSpeed', label: 'Work speed', unit: 'mm/s', min: 0.01, max: 5000 },
  { key: 'plungeSpeed', label: 'Plunge speed', unit: 'mm/s', min: 0.01, max: 5000 },
  { key: 'travelSpeed', label: 'Travel speed', unit: 'mm/s', min: 0.01, max: 5000 },
  { key: 'jointSpeed', label: 'Joint speed', unit: '%', min: 1, max: 100, integer: true },
  { key: 'spindle', label: 'Spindle', unit: 'rpm', min: 0, max: 1e6, integer: true },
  { key: 'spinUp', label: 'Spin-up', unit: 's', min: 0, max: 600 },
  { key: 'power', label: 'Power (S)', min: 1, max: 1e6, integer: true },
  { key: 'pierceDelay', label: 'Pierce delay', unit: 's', min: 0, max: 60 },
  { key: 'pierceHeight', label: 'Pierce height', unit: 'mm', min: 0, max: 100 },
  { key: 'cutHeight', label: 'Cut height', unit: 'mm', min: 0, max: 100 },
  { key: 'approach', label: 'Approach height', unit: 'mm', min: 0, max: 10_000 },
  { key: 'depth', label: 'Depth', unit: 'mm', min: 0, max: 10_000 },
  { key: 'passes', label: 'Passes', min: 1, max: 100, integer: true },
  { key: 'tolerance', label: 'Tolerance', unit: 'mm', min: 0.001, max: 100 },
  { key: 'override', label: 'Override', unit: '%', min: 1, max: 100, integer: true },
] as const

const { fields, machine } = defineProps<{ fields: Set<keyof ExportChoices>; machine: Machine }>()
const draft = defineModel<Draft<ExportChoices>>({ required: true })
const format = defineModel<ProgramFormat>('format', { required: true })
const defaults = computed(() => ({
  ...EXPORT_DEFAULTS,
  approach: defaultApproach(
    !machine.inJoints || machine.arm !== undefined,
    (fields.has('mode') && draft.value.mode) || undefined,
  ),
  plungeSpeed: draft.value.workSpeed ?? EXPORT_DEFAULTS.workSpeed,
  power: rulesOf(draft.value.dialect ?? undefined).laser.power,
}))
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
    <template v-if="fields.has('dialect')">
      <SelectField v-model="draft.dialect" label="Dialect" unset="Common" :options="DIALECTS" />
      <SelectField v-model="draft.mode" label="Tool" fallback="spindle" :options="MODES" />
    </template>
  </FieldGroup>
  <FieldGroup v-if="numbers.length > 0" title="Moves">
    <NumberField
      v-for="{ key, ...field } in numbers"
      :key
      v-model="draft[key]"
      v-bind="field"
      :placeholder="`${defaults[key]}`"
    />
    <CheckField v-model="draft.arcs" label="Write curves as arcs" fallback />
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
      <NumbersField
        v-model="draft.home"
        label="Home (°), or empty to stop and ask"
        :names="['A1', 'A2', 'A3', 'A4', 'A5', 'A6']"
      />
    </template>
    <SelectField
      v-if="fields.has('coupling')"
      v-model="draft.coupling"
      class="wide"
      label="The controller's axis 3 is"
      :unset="
        format === 'csv'
          ? 'As in the model'
          : machine.arm?.coupling
            ? 'As known of this arm'
            : 'Not confirmed'
      "
      help="Choose only what you have seen in the maker's simulator."
      :options="COUPLING_OPTIONS"
    />
  </FieldGroup>
  <HabitFields
    v-if="fields.has('template')"
    v-model="draft"
    :lines="format === 'gcode' ? 'No limit' : '5000'"
  />
</template>
