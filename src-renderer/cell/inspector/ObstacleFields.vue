<script setup lang="ts">
import { CELL_DEFAULTS } from '@shared/cell/defaults'
import { changeEntries } from '@shared/cell/edits/entries'
import { attachObstacle } from '@shared/cell/edits/frames'
import type { Cell, Shape } from '@shared/cell/model'
import { optionsOf } from '../../ui/fields/draft'
import FieldGroup from '../../ui/fields/FieldGroup.vue'
import SelectField from '../../ui/fields/SelectField.vue'
import { useEditor } from '../editor/editor'
import AmountField from './fields/AmountField.vue'
import ShapeFields from './fields/ShapeFields.vue'
import VectorField from './fields/VectorField.vue'
import { useEntry } from './use-entry'

const CARRIERS = { world: 'Nothing', work: 'The work frame', base: 'The robot’s base' }

const { row } = defineProps<{ row: number }>()
const { document } = useEditor()
const { entry: obstacle, set } = useEntry('obstacles', row)

const putShape = (cell: Cell, shape: Shape): Cell =>
  changeEntries(cell, 'obstacles', [row], ({ name }) => ({ name, ...shape }))
</script>

<template>
  <FieldGroup title="Form">
    <p v-if="obstacle.urdf" class="wide">From the URDF {{ obstacle.urdf }}</p>
    <ShapeFields v-else :shape="obstacle" :put="putShape" />
  </FieldGroup>
  <FieldGroup title="Place">
    <SelectField
      label="Moves with"
      :model-value="obstacle.on ?? 'world'"
      :options="optionsOf(CARRIERS)"
      @update:model-value="(on) => document.edit('attach obstacle', (cell) => attachObstacle(cell, row, on!))"
    />
    <AmountField
      label="Clearance"
      unit="mm"
      :fallback="document.cell.clearance ?? CELL_DEFAULTS.clearance"
      :model-value="obstacle.clearance"
      @update:model-value="set('change clearance', { clearance: $event })"
    />
    <VectorField
      label="Position"
      :model-value="obstacle.at"
      @update:model-value="set('move obstacle', { at: $event })"
    />
    <p v-if="obstacle.on === 'work'" class="wide muted">
      Measured from the work frame. To move it together with the operations,
      <button class="plain-button link" @click="document.select('workFrame')">move the work frame</button>.
    </p>
    <p v-else-if="obstacle.on === 'base'" class="wide muted">Measured from the robot’s base.</p>
  </FieldGroup>
</template>

<style scoped>
.link {
  color: var(--accent);
}
</style>
