<script setup lang="ts">
import { seriesColor } from '@shared/charts/palette'
import type { Standing } from '@shared/compare/comparison'
import type { TextTable } from '@shared/compare/tables'
import { formatNumber } from '@shared/display'
import { NButton } from 'naive-ui'
import { computed, ref } from 'vue'
import { useTheme } from '../app/theme'

const FIRST_ROWS = 15
const MORE_ROWS = 200

const props = defineProps<{ table: TextTable; algorithms?: Standing[] }>()
const { colors } = useTheme()
const limit = ref(FIRST_ROWS)
const rows = computed(() => props.table.rows.slice(0, limit.value))

function colorOf(row: number): string | undefined {
  const standing = props.algorithms?.[props.table.algorithms?.[row] ?? -1]
  return standing && seriesColor(colors.value, standing.color)
}
</script>

<template>
  <div class="text-table panel">
    <table>
      <caption>
        {{
          table.title
        }}
        <span class="muted">{{ table.note }}</span>
      </caption>
      <thead>
        <tr>
          <th v-for="(column, i) in table.columns" :key="i" scope="col" :class="{ numeric: column.numeric }">
            {{ column.title }}
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="([heading, ...fields], row) in rows" :key="row">
          <th scope="row">
            <span v-if="colorOf(row)" class="swatch" :style="{ background: colorOf(row) }" />{{ heading }}
          </th>
          <td v-for="(field, i) in fields" :key="i" :class="{ numeric: table.columns[i + 1].numeric }">
            {{ field }}
          </td>
        </tr>
      </tbody>
    </table>
    <NButton v-if="table.rows.length > limit" text type="primary" @click="limit += MORE_ROWS">
      Show more of the {{ formatNumber(table.rows.length) }} rows
    </NButton>
  </div>
</template>

<style scoped>
.text-table {
  overflow-x: auto;
}
table {
  width: 100%;
  border-collapse: collapse;
}
caption {
  padding: 7px 12px 2px;
  font-weight: 600;
  text-align: left;
}
caption span {
  margin-left: 6px;
  font-size: 12px;
  font-weight: 400;
}
th,
td {
  padding: 4px 0 4px 12px;
  font-weight: 400;
  text-align: left;
}
tr > :last-child {
  padding-right: 12px;
}
thead th {
  color: var(--muted);
  font-size: 12px;
  vertical-align: bottom;
}
tbody tr {
  border-top: 1px solid var(--border);
}
tbody th {
  min-width: 140px;
  overflow-wrap: anywhere;
}
.numeric {
  text-align: right;
}
td.numeric {
  white-space: nowrap;
}
.swatch {
  display: inline-block;
  width: 10px;
  height: 10px;
  margin-right: 8px;
  border-radius: 3px;
}
.n-button {
  margin: 4px 12px 8px;
}
</style>
