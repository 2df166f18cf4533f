<script setup lang="ts">
import { ENCODINGS } from '@shared/formats/encodings'
import { EULER_AXES } from '@shared/formats/tables/roles'
import { LENGTH_UNITS } from '@shared/formats/units'
import type { ImportReport } from '@shared/import/report'
import type { ImportChoices } from '@shared/import/settings'
import { computed } from 'vue'
import NumberField from '../ui/NumberField.vue'
import CheckField from '../ui/fields/CheckField.vue'
import { optionsOf, type Draft } from '../ui/fields/draft'
import FieldGroup from '../ui/fields/FieldGroup.vue'
import SelectField from '../ui/fields/SelectField.vue'

const { report = undefined } = defineProps<{ report?: ImportReport }>()
const draft = defineModel<Draft<ImportChoices>>({ required: true })

const asOptions = <T extends string>(values: readonly T[]): { value: T; label: string }[] =>
  values.map((value) => ({ value, label: value }))

const format = computed(() => report?.numberFormat)
const digits = computed(() => format.value && `${format.value.integers}:${format.value.decimals}`)
const digitOptions = computed(() =>
  asOptions([...new Set([digits.value!, '2:3', '2:4', '2:5', '3:2', '3:3', '4:2', '4:3', '4:4'])].sort()),
)
const isGuessed = computed(() => report?.diagnostics.some(({ hint }) => hint?.includes('--encoding')))
const table = computed(() => report?.table)

function chooseSheet(sheet: string | null | undefined): void {
  Object.assign(draft.value, { sheet, columns: null, rows: null, groups: null })
}
</script>

<template>
  <FieldGroup title="Reading">
    <SelectField
      v-model="draft.units"
      label="Units"
      unset="Automatic"
      :options="asOptions(LENGTH_UNITS)"
      @update:model-value="draft.groups = null"
    />
    <NumberField v-model="draft.scale" label="Scale factor" placeholder="1" :min="1e-6" :max="1e6" />
    <CheckField v-model="draft.toOrigin" label="Move the lower left corner to the origin" />
    <CheckField v-model="draft.cleanUp" label="Clean up doubled lines, slivers and guides" :fallback="true" />
    <SelectField
      v-if="isGuessed || draft.encoding"
      v-model="draft.encoding"
      class="wide"
      label="Encoding"
      unset="Automatic"
      :options="optionsOf(ENCODINGS)"
    />
    <template v-if="format">
      <SelectField v-model="draft.digits" label="Digits" :fallback="digits" :options="digitOptions" />
      <SelectField
        v-model="draft.zeros"
        label="Zeros kept"
        :fallback="format.zeros"
        :options="optionsOf({ leading: 'Leading (LZ)', trailing: 'Trailing (TZ)' })"
      />
    </template>
    <template v-if="table">
      <SelectField
        v-if="table.sheets && table.sheets.length > 1"
        class="wide"
        label="Sheet"
        :model-value="draft.sheet ?? table.sheet"
        :options="asOptions(table.sheets)"
        @update:model-value="chooseSheet"
      />
      <SelectField
        v-model="draft.rows"
        label="Rows are"
        :fallback="table.rows"
        :options="optionsOf({ points: 'Points or poses', strokes: 'Strokes', pairs: 'Pick and place' })"
      />
      <SelectField
        v-model="draft.decimal"
        label="Decimal mark"
        :fallback="table.decimal"
        :options="optionsOf({ point: 'Point', comma: 'Comma' })"
      />
      <SelectField
        v-if="table.columns.some((role) => role === 'a1' || role === 'rx')"
        v-model="draft.axes"
        label="Euler axes"
        :unset="table.axes?.toUpperCase() ?? 'None'"
        :options="EULER_AXES.map((value) => ({ value, label: value.toUpperCase() }))"
      />
      <SelectField
        v-if="table.axes"
        v-model="draft.angles"
        label="Angles in"
        :fallback="table.angles"
        :options="optionsOf({ degrees: 'Degrees', radians: 'Radians' })"
      />
      <SelectField
        v-else-if="table.columns.some((role) => role.startsWith('r'))"
        v-model="draft.angles"
        class="wide"
        label="rx, ry and rz are"
        :fallback="table.angles"
        :options="
          optionsOf({
            degrees: 'Roll, pitch and yaw in degrees',
            radians: 'Roll, pitch and yaw in radians',
            'rotation-vector': 'A rotation vector in radians',
          })
        "
      />
    </template>
  </FieldGroup>
</template>
