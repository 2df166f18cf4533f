<script setup lang="ts">
import { parseDecimal } from '@shared/formats/value-reader'
import type { OrderingSpec } from '@shared/problems/schema'
import { NButton, NInput } from 'naive-ui'
import { computed, ref } from 'vue'
import DataGrid from '../../grid/DataGrid.vue'
import { rowFaults } from '../../grid/faults'
import { field, recordSheet } from '../../grid/records'
import MenuButton from '../../ui/MenuButton.vue'
import type { EditEvents, EditorProps } from './editing'
import FormulaHelp from './FormulaHelp.vue'
import ObjectiveField from './ObjectiveField.vue'

type Item = OrderingSpec['items'][number]

const { problem } = defineProps<EditorProps<OrderingSpec>>()
const emit = defineEmits<EditEvents<OrderingSpec>>()

const keys = computed(() => [...new Set(problem.items.flatMap(Object.keys))])
const isNumeric = (key: string): boolean => typeof problem.items[0]?.[key] === 'number'

function parseField(key: string, text: string): string | number {
  const value = text === '' && isNumeric(key) ? 0 : parseDecimal(text)
  return key !== 'name' && Number.isFinite(value) ? value : text
}

const sheet = computed(() =>
  recordSheet<Item>({
    records: problem.items,
    fields: (keys.value.length > 0 ? keys.value : ['name']).map((key) =>
      field<Item, string>(
        key,
        { title: key, numeric: isNumeric(key), width: key === 'name' ? 160 : 100 },
        (text) => parseField(key, text),
      ),
    ),
    create: () => Object.fromEntries(keys.value.map((key) => [key, isNumeric(key) ? 0 : ''])),
    save: (items) => emit('edit', 'edit items', { items }),
  }),
)

const typedKey = ref('')
const newKey = computed(() => typedKey.value.trim().replace(/\s+/g, '_'))
const canAdd = computed(() => newKey.value !== '' && !keys.value.includes(newKey.value))

function addField(): void {
  emit('edit', 'add field', { items: problem.items.map((item) => ({ ...item, [newKey.value]: 0 })) })
  typedKey.value = ''
}

const removals = computed(() =>
  keys.value.map((key) => ({
    title: key,
    run: () => emit('edit', 'remove field', { items: problem.items.map(({ [key]: _, ...rest }) => rest) }),
  })),
)
</script>

<template>
  <section>
    <h2>Cost of each item</h2>
    <ObjectiveField :problem :diagnostics @edit="(label, changes) => emit('edit', label, changes)" />
    <p class="muted">
      It is summed over the list. For a field <code>x</code>, <code>previous.x</code> and
      <code>next.x</code> are the neighbours' and <code>before.x</code> is the total of all earlier items.
      <code>i</code> is the place, from 0, and <code>n</code> the number of items.
    </p>
    <FormulaHelp />
  </section>
  <section class="fill">
    <form class="toolbar" @submit.prevent="canAdd && addField()">
      <h2>Items</h2>
      <NInput
        v-model:value="typedKey"
        class="new-field"
        placeholder="Name of a new field"
        :input-props="{ 'aria-label': 'Name of a new field' }"
      />
      <NButton attr-type="submit" :disabled="!canAdd">Add field</NButton>
      <MenuButton label="Remove field" :items="removals" :disabled="keys.length < 2" />
    </form>
    <div class="panel grid">
      <DataGrid
        :sheet
        label="Items"
        :faults="rowFaults(diagnostics, 'items')"
        hint="Type or paste the items."
      />
    </div>
  </section>
</template>

<style scoped>
.new-field {
  width: 170px;
  margin-left: auto;
}
</style>
