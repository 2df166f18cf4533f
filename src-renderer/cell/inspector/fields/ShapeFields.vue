<script setup lang="ts">
import { changed } from '@shared/cell/edits/entries'
import { newShape, SHAPE_KINDS, shapeKindOf, withForm, type ShapeKind } from '@shared/cell/edits/shapes'
import type { Cell, Shape } from '@shared/cell/model'
import { formatNumber, plural } from '@shared/display'
import { LENGTH_UNITS, MILLIMETRES } from '@shared/formats/units'
import { NButton } from 'naive-ui'
import { computed, ref } from 'vue'
import { optionsOf } from '../../../ui/fields/draft'
import SelectField from '../../../ui/fields/SelectField.vue'
import { useEditor } from '../../editor/editor'
import { chooseMesh } from '../../files/file-actions'
import VectorField from './VectorField.vue'

const SMALLEST = 0.001

/** `put` gives the cell with another shape in this one's place. */
const { shape, put } = defineProps<{ shape: Shape; put: (cell: Cell, shape: Shape) => Cell }>()
const { document, loaded } = useEditor()

const file = computed(() =>
  shape.mesh === undefined ? undefined : loaded.inventory.value?.meshFiles[shape.mesh],
)
const size = computed(() => {
  const scale = MILLIMETRES[shape.units ?? file.value?.units ?? 'mm']
  return file.value?.size.map((length) => formatNumber(length * scale, 4)).join(' × ')
})

const change = (label: string, next: Shape, typing = false): void =>
  document.edit(label, (cell) => put(cell, next), { typing })
const resize = (form: Shape): void => change('resize', { ...shape, ...form }, true)

/** Puts the list back on its old entry if no file is chosen. */
const attempts = ref(0)
async function setKind(kind: ShapeKind): Promise<void> {
  const extent = shape.box?.[0] ?? 2 * (shape.cylinder?.radius ?? shape.sphere ?? 50)
  if (kind !== 'mesh') return change('change shape', withForm(shape, newShape(kind, extent)))
  attempts.value++
  await chooseMesh(document, (cell, mesh) => put(cell, withForm(shape, { mesh })))
}
</script>

<template>
  <SelectField
    :key="attempts"
    label="Shape"
    class="wide"
    :model-value="shapeKindOf(shape)"
    :options="optionsOf(SHAPE_KINDS)"
    @update:model-value="setKind($event!)"
  />
  <VectorField
    v-if="shape.box"
    label="Size"
    unit="mm"
    :names="['x', 'y', 'z']"
    :min="SMALLEST"
    :model-value="shape.box"
    @update:model-value="resize({ box: $event })"
  />
  <VectorField
    v-else-if="shape.cylinder"
    label="Radius and length"
    unit="mm"
    :names="['r', 'l']"
    :min="SMALLEST"
    :model-value="[shape.cylinder.radius, shape.cylinder.length]"
    @update:model-value="resize({ cylinder: { radius: $event[0], length: $event[1] } })"
  />
  <VectorField
    v-else-if="shape.sphere !== undefined"
    label="Radius"
    unit="mm"
    :names="['r']"
    :min="SMALLEST"
    :model-value="[shape.sphere]"
    @update:model-value="resize({ sphere: $event[0] })"
  />
  <template v-else>
    <div class="wide toolbar">
      <span class="truncate" style="flex: 1" :title="shape.mesh">{{ shape.mesh }}</span>
      <NButton size="small" @click="setKind('mesh')">Replace…</NButton>
    </div>
    <SelectField
      label="Units"
      class="wide"
      :model-value="shape.units"
      :options="LENGTH_UNITS.map((value) => ({ value, label: value }))"
      :unset="file?.units ? `As the file says: ${file.units}` : 'Not in the file: mm'"
      :help="file && `${size} mm, ${plural(file.triangles, 'triangle')}`"
      @update:model-value="change('change units', changed(shape, { units: $event }))"
    />
  </template>
</template>
