<script setup lang="ts">
import { RECIPE_DEFAULTS } from '@shared/cell/defaults'
import { CELL_LIMITS } from '@shared/cell/limits'
import { computed } from 'vue'
import CheckField from '../../ui/fields/CheckField.vue'
import FieldGroup from '../../ui/fields/FieldGroup.vue'
import SelectField from '../../ui/fields/SelectField.vue'
import { useEditor } from '../editor/editor'
import ActionList from './fields/ActionList.vue'
import AmountField from './fields/AmountField.vue'
import ShapeList from './fields/ShapeList.vue'
import { namesAsOptions, useEntry } from './use-entry'

const AMOUNTS = [
  { key: 'approach', label: 'Approach', unit: 'mm' },
  { key: 'depth', label: 'Depth', unit: 'mm', min: -CELL_LIMITS.magnitude },
  { key: 'speed', label: 'Speed', unit: 'mm/s', min: 0.001 },
  { key: 'dwell', label: 'Dwell', unit: 's' },
  { key: 'spinSteps', label: 'Spin steps', min: 1, max: 360, integer: true },
  { key: 'tolerance', label: 'Corner tolerance', unit: 'mm', min: 0.001 },
] as const

const { row } = defineProps<{ row: number }>()
const { document } = useEditor()
const { entry: recipe, put, set } = useEntry('recipes', row)

/** With those that the cell lacks, so that they can be taken out. */
const touchable = computed(
  () =>
    new Set([...(document.cell.obstacles ?? []).map(({ name }) => name), ...(recipe.value.touches ?? [])]),
)

function setTouch(name: string, touches: boolean): void {
  const others = (recipe.value.touches ?? []).filter((known) => known !== name)
  set('change what may be touched', { touches: touches ? [...others, name] : others })
}
</script>

<template>
  <FieldGroup title="Motion">
    <SelectField
      label="Tool"
      class="wide"
      unset="The first tool"
      :options="namesAsOptions(document.cell.tools)"
      :model-value="recipe.tool"
      @update:model-value="set('change tool', { tool: $event })"
    />
    <AmountField
      v-for="{ key, ...field } in AMOUNTS"
      :key
      v-bind="field"
      :fallback="RECIPE_DEFAULTS[key]"
      :model-value="recipe[key]"
      @update:model-value="set(`change ${field.label.toLowerCase()}`, { [key]: $event })"
    />
  </FieldGroup>
  <FieldGroup v-if="touchable.size > 0" title="The tool may touch">
    <CheckField
      v-for="name in touchable"
      :key="name"
      :label="name"
      :model-value="recipe.touches?.includes(name) ?? false"
      @update:model-value="setTouch(name, !!$event)"
    />
  </FieldGroup>
  <ActionList
    title="At the start, or to grip"
    :model-value="recipe.start"
    @update:model-value="set('edit actions', { start: $event })"
  />
  <ActionList
    title="At the end, or to release"
    :model-value="recipe.end"
    @update:model-value="set('edit actions', { end: $event })"
  />
  <ShapeList
    title="Held part"
    place-label="From the tool centre point"
    :shapes="recipe.part"
    :put="(cell, part) => put(cell, { part })"
  />
</template>
