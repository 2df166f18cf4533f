<script setup lang="ts">
import { COLUMN_ROLES, isTextRole, type ColumnRole } from '@shared/formats/tables/roles'
import type { TableReport } from '@shared/import/table-operations'
import { computed } from 'vue'
import SelectInput from '../ui/SelectInput.vue'

const { table } = defineProps<{ table: TableReport }>()
const chosen = defineModel<ColumnRole[] | null | undefined>()
const roles = computed(() => chosen.value ?? table.columns)
const options = COLUMN_ROLES.map((value) => ({ value, label: value === 'ignore' ? 'not used' : value }))

/** A coordinate that another column holds changes places with this column's. */
function assign(column: number, role: ColumnRole): void {
  const before = roles.value[column]
  chosen.value = roles.value.map((own, i) =>
    i === column ? role : own === role && !isTextRole(role) ? before : own,
  )
}
</script>

<template>
  <div class="mapper panel">
    <table class="numeric" aria-label="Columns">
      <thead>
        <tr>
          <th v-for="(name, i) in table.header" :key="i">
            <SelectInput
              :model-value="roles[i]"
              :options
              :aria-label="`Column ${name || i + 1}`"
              @update:model-value="assign(i, $event)"
            />
            <div class="truncate">{{ name }}</div>
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(fields, row) in table.sample" :key="row">
          <td
            v-for="(field, i) in fields"
            :key="i"
            class="truncate"
            :class="{ muted: roles[i] === 'ignore' }"
          >
            {{ field }}
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.mapper {
  flex: none;
  padding: 4px;
  overflow-x: auto;
  font-size: 12px;
}
table {
  width: 100%;
  border-spacing: 4px 0;
  table-layout: fixed;
}
th {
  width: 96px;
  padding: 0 0 2px;
  text-align: left;
}
th select {
  width: 100%;
  height: 26px;
  font-weight: 400;
}
td,
th div {
  padding: 0 6px;
}
</style>
