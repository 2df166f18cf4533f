<script setup lang="ts">
import { entriesOf, groupsOf } from '@shared/cell/edits/entries'
import { NSelect } from 'naive-ui'
import { computed } from 'vue'
import FieldGroup from '../../ui/fields/FieldGroup.vue'
import FormField from '../../ui/FormField.vue'
import { useEditor } from '../editor/editor'
import { namesAsOptions } from './use-entry'

const { row } = defineProps<{ row: number }>()
const { document } = useEditor()

const pair = computed(() => entriesOf(document.cell, 'precedences')[row] ?? [])
const options = computed(() => [
  ...[...groupsOf(document.cell)].map((group) => ({ value: group, label: `All of ${group}` })),
  ...namesAsOptions(document.cell.operations),
])

const set = (side: number, name: string): void =>
  document.edit('change precedence', (cell) => ({
    ...cell,
    precedences: cell.precedences!.with(row, pair.value.with(side, name)),
  }))
</script>

<template>
  <FieldGroup title="Order">
    <FormField
      v-for="(label, side) in ['First', 'At some time after it']"
      :key="side"
      v-slot="{ id }"
      :label
      class="wide"
    >
      <NSelect
        filterable
        :input-props="{ id }"
        :options
        :value="pair[side]"
        @update:value="set(side, $event)"
      />
    </FormField>
  </FieldGroup>
</template>
