<script setup lang="ts">
import { CELL_DEFAULTS } from '@shared/cell/defaults'
import { changed, type Changes } from '@shared/cell/edits/entries'
import type { Cell } from '@shared/cell/model'
import CheckField from '../../ui/fields/CheckField.vue'
import FieldGroup from '../../ui/fields/FieldGroup.vue'
import { useEditor } from '../editor/editor'
import AmountField from './fields/AmountField.vue'
import JointSliders from './fields/JointSliders.vue'
import TextField from './fields/TextField.vue'

const { document } = useEditor()

const set = (label: string, changes: Changes<Cell>): void =>
  document.edit(label, (cell) => changed(cell, changes), { typing: true })

const setToolChange = (changes: Changes<NonNullable<Cell['toolChange']>>): void =>
  set('edit tool change', { toolChange: changed(document.cell.toolChange ?? {}, changes) })
</script>

<template>
  <FieldGroup title="Cycle">
    <AmountField
      label="Clearance"
      unit="mm"
      class="wide"
      help="The least distance between anything that moves and an obstacle."
      :fallback="CELL_DEFAULTS.clearance"
      :model-value="document.cell.clearance"
      @update:model-value="set('change clearance', { clearance: $event })"
    />
    <CheckField
      label="Return home at the end"
      fallback
      :model-value="document.cell.cyclic"
      @update:model-value="set('change return home', { cyclic: $event })"
    />
  </FieldGroup>
  <FieldGroup title="Tool change">
    <AmountField
      label="Time"
      unit="s"
      :fallback="CELL_DEFAULTS.toolChangeTime"
      :model-value="document.cell.toolChange?.time"
      @update:model-value="setToolChange({ time: $event })"
    />
    <CheckField
      label="At a place other than home"
      :model-value="document.cell.toolChange?.at !== undefined"
      @update:model-value="setToolChange({ at: $event ? document.cell.robot.home : null })"
    />
    <JointSliders
      v-if="document.cell.toolChange?.at"
      :model-value="document.cell.toolChange.at"
      @update:model-value="setToolChange({ at: $event })"
    />
  </FieldGroup>
  <FieldGroup title="In its file">
    <TextField
      label="Title"
      class="wide"
      :value="document.cell.title"
      :commit="(text) => set('edit title', { title: text || null })"
    />
    <TextField
      label="Description"
      class="wide"
      multiline
      :longest="10_000"
      :value="document.cell.description"
      :commit="(text) => set('edit description', { description: text || null })"
    />
  </FieldGroup>
</template>
