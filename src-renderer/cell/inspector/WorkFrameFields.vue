<script setup lang="ts">
import { computed } from 'vue'
import FieldGroup from '../../ui/fields/FieldGroup.vue'
import { useEditor } from '../editor/editor'
import VectorField from './fields/VectorField.vue'

const NAMED = 4

const { document } = useEditor()

const carried = computed(() => {
  const names = (document.cell.obstacles ?? []).flatMap(({ name, on }) => (on === 'work' ? name : []))
  const shown = names.length > NAMED ? [...names.slice(0, NAMED - 1), 'others'] : names
  return new Intl.ListFormat('en-GB').format(['The operations', ...shown])
})

const move = (workFrame: number[]): void =>
  document.edit('move work frame', (cell) => ({ ...cell, workFrame }), { typing: true })
</script>

<template>
  <FieldGroup title="Where the part stands">
    <VectorField label="Work frame" :model-value="document.cell.workFrame" @update:model-value="move" />
    <p class="wide muted">{{ carried }} move with it.</p>
  </FieldGroup>
</template>
