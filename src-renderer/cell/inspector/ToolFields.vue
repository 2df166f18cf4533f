<script setup lang="ts">
import FieldGroup from '../../ui/fields/FieldGroup.vue'
import AmountField from './fields/AmountField.vue'
import ShapeList from './fields/ShapeList.vue'
import VectorField from './fields/VectorField.vue'
import { useEntry } from './use-entry'

const { row } = defineProps<{ row: number }>()
const { entry: tool, put, set } = useEntry('tools', row)
</script>

<template>
  <FieldGroup title="Tool centre point">
    <VectorField
      label="From the tip"
      :model-value="tool.tcp"
      @update:model-value="set('move tool centre point', { tcp: $event })"
    />
    <p class="wide muted">Its z axis points into the work.</p>
    <AmountField
      label="Mass"
      unit="kg"
      :model-value="tool.mass"
      @update:model-value="set('change mass', { mass: $event })"
    />
  </FieldGroup>
  <ShapeList
    title="Body"
    place-label="Shape from the tip"
    :shapes="tool.shapes"
    :put="(cell, shapes) => put(cell, { shapes })"
  />
</template>
