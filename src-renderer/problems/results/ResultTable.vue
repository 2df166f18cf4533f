<script setup lang="ts">
import { formatNumber } from '@shared/display'
import type { VariableValue } from '@shared/problems/variables'

const SHOWN = 500

/** `broken` marks rows. Numbers are set to the right. */
const { rows, broken = [] } = defineProps<{
  title: string
  columns: string[]
  rows: VariableValue[][]
  broken?: boolean[]
}>()

const isNumeric = (column: number): boolean =>
  column > 0 && rows.some((row) => typeof row[column] === 'number')
</script>

<template>
  <table class="value-table" :aria-label="title">
    <thead>
      <tr>
        <th v-for="(heading, column) in columns" :key="column" :class="{ numeric: isNumeric(column) }">
          {{ heading }}
        </th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="(fields, row) in rows.slice(0, SHOWN)" :key="row" :class="{ broken: broken[row] }">
        <td
          v-for="(field, column) in fields"
          :key="column"
          :class="{ numeric: isNumeric(column) }"
          :title="String(field)"
        >
          {{ typeof field === 'number' ? formatNumber(field) : field }}
        </td>
      </tr>
      <tr v-if="rows.length > SHOWN">
        <td class="muted" :colspan="columns.length">
          and {{ formatNumber(rows.length - SHOWN) }} more, which Export includes
        </td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
th {
  white-space: nowrap;
}
.broken {
  color: var(--error);
}
</style>
