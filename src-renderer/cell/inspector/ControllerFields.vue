<script setup lang="ts">
import { changed } from '@shared/cell/edits/entries'
import { changeRobot } from '@shared/cell/edits/robot'
import { MAKERS, type Cell } from '@shared/cell/model'
import type { Linkage } from '@shared/robot/linkage'
import { makerOf } from '@shared/programs/cell/controller'
import { computed } from 'vue'
import { COUPLING_OPTIONS } from '../../programs/couplings'
import CheckField from '../../ui/fields/CheckField.vue'
import FieldGroup from '../../ui/fields/FieldGroup.vue'
import SelectField from '../../ui/fields/SelectField.vue'
import NumberField from '../../ui/NumberField.vue'
import { useEditor } from '../editor/editor'
import VectorField from './fields/VectorField.vue'

type Controller = NonNullable<Cell['robot']['controller']>

const AXES = [0, 1, 2, 3, 4, 5]
const OPTIONS = MAKERS.map((value) => ({ value, label: value }))

const { linkage } = defineProps<{ linkage: Linkage }>()
const { document } = useEditor()
const controller = computed(() => document.cell.robot.controller ?? {})
const recognised = computed(() => makerOf(changeRobot(document.cell, { controller: null }), linkage))

function set(changes: Parameters<typeof changed<Controller>>[1]): void {
  const next = changed(controller.value, changes)
  const stated = Object.keys(next).length > 0 ? next : null
  document.edit('change controller', (cell) => changeRobot(cell, { controller: stated }), { typing: true })
}

const withAxis = <T,>(values: T[] | undefined, usual: T, axis: number, value: T): T[] =>
  (values ?? AXES.map(() => usual)).with(axis, value)
</script>

<template>
  <FieldGroup title="Controller, for programs">
    <SelectField
      label="Maker"
      class="wide"
      :unset="recognised ? `${recognised}, as recognised` : 'Not stated'"
      :options="OPTIONS"
      :model-value="controller.maker"
      @update:model-value="set({ maker: $event ?? null })"
    />
    <template v-if="controller.maker">
      <template v-for="axis in AXES" :key="axis">
        <NumberField
          :label="`Axis ${axis + 1} at joint 0`"
          unit="°"
          placeholder="0"
          :model-value="controller.offsets?.[axis]"
          @update:model-value="set({ offsets: withAxis(controller.offsets, 0, axis, $event ?? 0) })"
        />
        <CheckField
          :label="`Axis ${axis + 1} counts backwards`"
          :model-value="controller.signs?.[axis] === -1"
          @update:model-value="set({ signs: withAxis<1 | -1>(controller.signs, 1, axis, $event ? -1 : 1) })"
        />
      </template>
      <SelectField
        label="Its axis 3 is"
        class="wide"
        unset="Not stated"
        :options="COUPLING_OPTIONS"
        :model-value="controller.coupling"
        @update:model-value="set({ coupling: $event ?? null })"
      />
      <VectorField
        label="Its origin, from the root link"
        :model-value="controller.base"
        @update:model-value="set({ base: $event })"
      />
      <VectorField
        label="Its flange, from the tip"
        :model-value="controller.flange"
        @update:model-value="set({ flange: $event })"
      />
    </template>
  </FieldGroup>
</template>
