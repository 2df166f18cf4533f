<script setup lang="ts">
import { X } from '@lucide/vue'
import { newShape, SHAPE_KINDS, shapeKindOf } from '@shared/cell/edits/shapes'
import type { Cell, Shape } from '@shared/cell/model'
import FieldGroup from '../../../ui/fields/FieldGroup.vue'
import IconButton from '../../../ui/IconButton.vue'
import MenuButton from '../../../ui/MenuButton.vue'
import { useEditor } from '../../editor/editor'
import { chooseMesh } from '../../files/file-actions'
import ShapeFields from './ShapeFields.vue'
import VectorField from './VectorField.vue'

/** The shapes of the selected tool or held part. The one that is open has the gizmo. */
const { shapes = [], put } = defineProps<{
  title: string
  /** Says what they are measured from. */
  placeLabel: string
  shapes?: Shape[]
  put: (cell: Cell, shapes: Shape[]) => Cell
}>()
const { document } = useEditor()

const open = (piece?: number): void => document.select(document.selection.key, document.selection.rows, piece)

const additions = (Object.keys(SHAPE_KINDS) as (keyof typeof SHAPE_KINDS)[]).map((kind) => ({
  title: kind === 'mesh' ? `${SHAPE_KINDS[kind]}…` : SHAPE_KINDS[kind],
  async run(): Promise<void> {
    const count = shapes.length
    if (kind === 'mesh') await chooseMesh(document, (cell, mesh) => put(cell, [...shapes, { mesh }]))
    else
      document.edit('add shape', (cell) =>
        put(cell, [...shapes, { ...newShape(kind, 40), at: [0, 0, 20, 0, 0, 0] }]),
      )
    open(count)
  },
}))

function remove(piece: number): void {
  document.edit('delete shape', (cell) => put(cell, shapes.toSpliced(piece, 1)))
  open()
}

const place = (piece: number, at: number[]): void =>
  document.edit('move shape', (cell) => put(cell, shapes.with(piece, { ...shapes[piece], at })), {
    typing: true,
  })
</script>

<template>
  <FieldGroup :title>
    <div v-for="(shape, i) in shapes" :key="i" class="shape panel wide">
      <div class="toolbar wide">
        <button
          class="plain-button truncate"
          :aria-expanded="document.selection.piece === i"
          @click="open(document.selection.piece === i ? undefined : i)"
        >
          {{ shape.mesh ?? SHAPE_KINDS[shapeKindOf(shape)] }}
        </button>
        <IconButton :label="`Delete shape ${i + 1}`" :icon="X" @click="remove(i)" />
      </div>
      <template v-if="document.selection.piece === i">
        <ShapeFields :shape :put="(cell, next) => put(cell, shapes.with(i, next))" />
        <VectorField :label="placeLabel" :model-value="shape.at" @update:model-value="place(i, $event)" />
      </template>
    </div>
    <MenuButton label="Add a shape" :items="additions" />
  </FieldGroup>
</template>

<style scoped>
.shape {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 7px;
  padding: 0 0 0 6px;
}
.shape:has([aria-expanded='true']) {
  padding: 0 6px 6px;
  border-color: var(--selection);
}
.plain-button {
  flex: 1;
  line-height: 26px;
}
</style>
