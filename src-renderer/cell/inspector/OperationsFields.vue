<script setup lang="ts">
import { changed, changeEntries } from '@shared/cell/edits/entries'
import { setGroup } from '@shared/cell/edits/operations'
import { computed } from 'vue'
import FieldGroup from '../../ui/fields/FieldGroup.vue'
import FormField from '../../ui/FormField.vue'
import SelectInput from '../../ui/SelectInput.vue'
import { useEditor } from '../editor/editor'
import TextField from './fields/TextField.vue'
import { namesAsOptions } from './use-entry'

/** What any number of selected operations can be given at once. */
const { document } = useEditor()

/** Null for none, and false if they differ. */
function common(key: 'recipe' | 'group'): string | null | false {
  const { cell, selection } = document
  const values = new Set(selection.rows.map((row) => cell.operations[row]?.[key] ?? null))
  return values.size === 1 && [...values][0]
}
const recipe = computed(() => common('recipe'))
const group = computed(() => common('group'))
const recipes = computed(() => [
  ...(recipe.value === false ? [{ value: false as const, label: 'Several' }] : []),
  { value: null, label: 'The defaults' },
  ...namesAsOptions(document.cell.recipes),
])

function setRecipe(name: string | null | false): void {
  if (name === false) return
  document.edit('change recipe', (cell) =>
    changeEntries(cell, 'operations', document.selection.rows, (operation) =>
      changed(operation, { recipe: name }),
    ),
  )
}

const regroup = (name: string): void =>
  document.edit('change group', (cell) => setGroup(cell, document.selection.rows, name || undefined))
</script>

<template>
  <FieldGroup title="Work">
    <FormField v-slot="{ id }" label="Recipe">
      <SelectInput :id :model-value="recipe" :options="recipes" @update:model-value="setRecipe" />
    </FormField>
    <TextField
      label="Group"
      :value="group || ''"
      :placeholder="group === false ? 'Several' : 'None'"
      :commit="regroup"
    />
  </FieldGroup>
</template>
