<script setup lang="ts">
import { RECIPE_DEFAULTS } from '@shared/cell/defaults'
import { CELL_LIMITS } from '@shared/cell/limits'
import type { Recipe } from '@shared/cell/model'
import { USUAL_APPROACH } from '@shared/import/cell-tools'
import type { ImportChoices } from '@shared/import/settings'
import NumberField from '../ui/NumberField.vue'
import type { Draft } from '../ui/fields/draft'
import FieldGroup from '../ui/fields/FieldGroup.vue'
import NumbersField from '../ui/fields/NumbersField.vue'
import SelectField from '../ui/fields/SelectField.vue'

const FIELDS = [
  { key: 'approach', label: 'Approach', unit: 'mm', usual: USUAL_APPROACH, min: 0 },
  { key: 'depth', label: 'Depth', unit: 'mm', usual: RECIPE_DEFAULTS.depth, min: -CELL_LIMITS.magnitude },
  { key: 'speed', label: 'Speed', unit: 'mm/s', usual: RECIPE_DEFAULTS.speed, min: 0.001 },
  { key: 'dwell', label: 'Dwell', unit: 's', usual: RECIPE_DEFAULTS.dwell, min: 0 },
] as const

/** `recipes` are those of the cell that the work is added to. */
const { recipes = [] } = defineProps<{ recipes?: Recipe[] }>()
const draft = defineModel<Draft<ImportChoices>>({ required: true })
</script>

<template>
  <FieldGroup title="Work">
    <NumbersField v-model="draft.workFrame" label="The file’s origin in the world (mm, °)" />
    <SelectField
      v-if="recipes.length > 0"
      v-model="draft.recipe"
      class="wide"
      label="Recipe"
      unset="A new one"
      :options="recipes.map(({ name }) => ({ value: name, label: name }))"
    />
    <template v-if="!draft.recipe">
      <NumbersField v-model="draft.toolFrame" label="Tool frame (mm, °)" />
      <NumberField
        v-for="{ key, label, unit, usual, min } in FIELDS"
        :key
        v-model="draft[key]"
        :label
        :unit
        :placeholder="`${usual}`"
        :min
        :max="CELL_LIMITS.magnitude"
      />
      <NumberField
        v-model="draft.spinSteps"
        label="Steps about tool axis"
        integer
        :placeholder="`${RECIPE_DEFAULTS.spinSteps}`"
        :min="1"
        :max="72"
      />
    </template>
  </FieldGroup>
</template>
