<script setup lang="ts">
import { CELL_DEFAULTS } from '@shared/cell/defaults'
import { changeEntries } from '@shared/cell/edits/entries'
import {
  frameAfter,
  framesOf,
  kindOf,
  OPERATION_KINDS,
  withFrames,
  withKind,
  type OperationKind,
} from '@shared/cell/edits/operations'
import { formatNumber } from '@shared/display'
import { NButton } from 'naive-ui'
import { computed } from 'vue'
import CheckField from '../../ui/fields/CheckField.vue'
import { optionsOf } from '../../ui/fields/draft'
import FieldGroup from '../../ui/fields/FieldGroup.vue'
import SelectField from '../../ui/fields/SelectField.vue'
import NumberField from '../../ui/NumberField.vue'
import { useEditor } from '../editor/editor'
import { stanceOf } from '../editor/entry-actions'
import AmountField from './fields/AmountField.vue'
import JointSliders from './fields/JointSliders.vue'
import VectorField from './fields/VectorField.vue'
import { useEntry } from './use-entry'

const { row } = defineProps<{ row: number }>()
const editor = useEditor()
const { document } = editor
const { entry: operation, put, set } = useEntry('operations', row)

const frames = computed(() => framesOf(operation.value))
const piece = computed(() => Math.min(document.selection.piece ?? 0, frames.value.length - 1))
const hold = (index?: number): void => document.select('operations', [row], index)

const setFrame = (index: number, frame: number[]): void =>
  set('move operation', withFrames(operation.value, frames.value.with(index, frame)))

function setKind(kind: OperationKind): void {
  const next = withKind(operation.value, kind, stanceOf(editor))
  document.edit('change kind', (cell) => changeEntries(cell, 'operations', [row], () => next))
  hold()
}

function insertPose(): void {
  const at = piece.value + 1
  const path = frames.value.toSpliced(at, 0, frameAfter(frames.value[piece.value]))
  document.edit('add pose', (cell) => put(cell, { path }))
  hold(at)
}

function deletePose(): void {
  const at = piece.value
  document.edit('delete pose', (cell) => put(cell, { path: frames.value.toSpliced(at, 1) }))
  hold(Math.max(0, at - 1))
}
</script>

<template>
  <FieldGroup title="Poses, in the work frame">
    <SelectField
      label="Kind"
      class="wide"
      :model-value="kindOf(operation)"
      :options="optionsOf(OPERATION_KINDS)"
      @update:model-value="setKind($event!)"
    />
    <JointSliders
      v-if="operation.joints"
      :model-value="operation.joints"
      @update:model-value="set('move operation', { joints: $event })"
    />
    <template v-else-if="operation.path">
      <NumberField
        :label="`Pose, of ${formatNumber(frames.length)}`"
        placeholder="Whole path"
        integer
        :min="1"
        :max="frames.length"
        :model-value="document.selection.piece === undefined ? null : piece + 1"
        @update:model-value="hold($event === null ? undefined : $event - 1)"
      />
      <div class="toolbar" style="align-self: end; gap: 4px">
        <NButton title="Add a pose after this one" @click="insertPose">Add</NButton>
        <NButton title="Delete this pose" :disabled="frames.length <= 2" @click="deletePose">Delete</NButton>
      </div>
      <VectorField
        :label="`Pose ${piece + 1}`"
        :model-value="frames[piece]"
        @update:model-value="setFrame(piece, $event)"
      />
      <CheckField
        label="May be followed backwards"
        :model-value="operation.reversible"
        @update:model-value="set('change direction', { reversible: $event || null })"
      />
      <CheckField
        label="Closed: it returns to its first pose"
        :model-value="operation.closed"
        @update:model-value="
          set('open or close path', $event ? { closed: true } : { closed: null, entryPoints: null })
        "
      />
      <AmountField
        v-if="operation.closed"
        label="Entry points"
        integer
        :min="1"
        :max="64"
        :fallback="CELL_DEFAULTS.entryPoints"
        :model-value="operation.entryPoints"
        @update:model-value="set('change entry points', { entryPoints: $event })"
      />
    </template>
    <template v-else>
      <VectorField
        v-for="(frame, i) in frames"
        :key="i"
        :label="operation.point ? 'Point' : ['Pick', 'Place'][i]"
        :model-value="frame"
        @focusin="operation.point || hold(i)"
        @update:model-value="setFrame(i, $event)"
      />
    </template>
  </FieldGroup>
</template>
