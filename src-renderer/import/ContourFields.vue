<script setup lang="ts">
import type { ImportReport } from '@shared/import/report'
import { IMPORT_DEFAULTS, type ImportChoices } from '@shared/import/settings'
import { computed } from 'vue'
import NumberField from '../ui/NumberField.vue'
import CheckField from '../ui/fields/CheckField.vue'
import { optionsOf, type Draft } from '../ui/fields/draft'
import FieldGroup from '../ui/fields/FieldGroup.vue'
import SelectField from '../ui/fields/SelectField.vue'

const DIRECTIONS = optionsOf({
  free: 'Free',
  locked: 'Locked as drawn',
  clockwise: 'Clockwise',
  anticlockwise: 'Anticlockwise',
})

const { report } = defineProps<{ report: ImportReport }>()
const draft = defineModel<Draft<ImportChoices>>({ required: true })
const drawing = computed(() => report.format === 'dxf' || report.format === 'svg')
const loops = computed(() => drawing.value || report.made?.operations['closed contour'])
</script>

<template>
  <FieldGroup v-if="drawing || report.made?.length" title="Contours">
    <template v-if="report.format !== 'excellon'">
      <NumberField
        v-if="drawing"
        v-model="draft.tolerance"
        label="Curve tolerance"
        unit="mm"
        :placeholder="`${IMPORT_DEFAULTS.tolerance}`"
        :min="1e-5"
        :max="1000"
      />
      <NumberField
        v-model="draft.join"
        label="Join ends within"
        unit="mm"
        :placeholder="`${IMPORT_DEFAULTS.join}`"
        :min="0"
        :max="1000"
      />
    </template>
    <SelectField
      v-model="draft.direction"
      label="Direction"
      :fallback="IMPORT_DEFAULTS.direction"
      :options="DIRECTIONS"
    />
    <template v-if="loops">
      <NumberField
        v-model="draft.entryPoints"
        label="Entry points"
        integer
        :placeholder="`${report.settled?.entryPoints ?? ''}`"
        :min="1"
        :max="64"
      />
      <CheckField
        v-model="draft.innerFirst"
        label="Inner contours before those around them"
        :fallback="IMPORT_DEFAULTS.innerFirst"
      />
    </template>
  </FieldGroup>
</template>
