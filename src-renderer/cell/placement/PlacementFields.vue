<script setup lang="ts">
import type { Cell } from '@shared/cell/model'
import { presentFrame } from '@shared/cell/placement-move'
import {
  COORDINATES,
  coordinateUnit,
  MOVABLE,
  MOVABLE_TITLES,
  PLACEMENT_BUDGET,
} from '@shared/cell/placement-terms'
import type { Movable } from '@shared/cell/placement-terms'
import { formatNumber } from '@shared/display'
import { NInputNumber } from 'naive-ui'
import FormField from '../../ui/FormField.vue'
import NumberField from '../../ui/NumberField.vue'
import SelectInput from '../../ui/SelectInput.vue'
import { firstDraft, type PlacementDraft } from './draft'

const { cell } = defineProps<{ cell: Cell }>()
const draft = defineModel<PlacementDraft>({ required: true })

const options = MOVABLE.map((value) => ({ value, label: MOVABLE_TITLES[value] }))

function choose(move: Movable): void {
  const { budget, seed } = draft.value
  draft.value = { ...firstDraft(cell, move), budget, seed }
}
</script>

<template>
  <div class="placement-fields">
    <FormField v-slot="{ id }" label="Move">
      <SelectInput :id :options :model-value="draft.move" @update:model-value="choose" />
    </FormField>
    <table>
      <thead>
        <tr class="muted">
          <td />
          <th>Now</th>
          <th>From</th>
          <th>To</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(name, i) in COORDINATES" :key="name">
          <th scope="row">
            {{ name }} <span class="muted">{{ coordinateUnit(name) }}</span>
          </th>
          <td class="numeric muted">{{ formatNumber(presentFrame(cell, draft.move)[i], 4) }}</td>
          <td v-for="(end, side) in ['Lowest', 'Highest']" :key="end">
            <NInputNumber
              v-model:value="draft.ranges[i][side]"
              size="small"
              placeholder="fixed"
              :show-button="false"
              :input-props="{ 'aria-label': `${end} ${name}` }"
            />
          </td>
        </tr>
      </tbody>
    </table>
    <fieldset v-if="cell.obstacles?.length">
      <legend>Carry along</legend>
      <label v-for="{ name, on } in cell.obstacles" :key="name" class="truncate">
        <input v-if="on === draft.move" type="checkbox" checked disabled />
        <input v-else v-model="draft.carry" type="checkbox" :value="name" />
        {{ name }}
      </label>
    </fieldset>
    <div class="toolbar">
      <NumberField
        v-model="draft.budget"
        label="Placements to try"
        integer
        :min="PLACEMENT_BUDGET.least"
        :max="PLACEMENT_BUDGET.most"
        :placeholder="String(PLACEMENT_BUDGET.usual)"
      />
      <NumberField v-model="draft.seed" label="Seed" integer :min="0" placeholder="1" />
    </div>
  </div>
</template>

<style scoped>
.placement-fields {
  display: flex;
  flex-direction: column;
  gap: 10px;
}
th,
legend {
  padding: 0;
  font-size: 12px;
  font-weight: 500;
  text-align: left;
  white-space: nowrap;
}
tbody th,
td.numeric {
  padding-right: 8px;
}
fieldset {
  min-width: 0;
  max-height: 130px;
  margin: 0;
  padding: 0;
  overflow-y: auto;
  border: 0;
}
fieldset label {
  display: block;
}
</style>
