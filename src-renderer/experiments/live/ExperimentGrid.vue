<script setup lang="ts">
import type { ExperimentGrid } from '@shared/api/experiments'
import { leadersOf } from '@shared/experiments/leaders'
import { NDataTable, type DataTableColumns } from 'naive-ui'
import { computed, h, type VNode } from 'vue'
import { useAlgorithmStore } from '../../runs/algorithm-store'
import PairingTile from './PairingTile.vue'

type Row = ExperimentGrid['rows'][number]

const { grid, repetitions } = defineProps<{ grid: ExperimentGrid; repetitions: number }>()

const algorithms = useAlgorithmStore()

const WIDTH = { problem: 280, variant: 140 }
const ROW_HEIGHT = 36
const HEADER_HEIGHT = 52
/** With more variants than this, only the columns in view are drawn. */
const MOST_COLUMNS = 30

function tileOf(row: Row, column: number): VNode {
  const pairing = row.cells[column]
  if (!pairing) return h('span', { class: 'muted' }, 'Cannot solve it')
  const label = `${grid.variants[column]} on ${row.problem}`
  return h(PairingTile, {
    pairing,
    runs: repetitions,
    label,
    scale: row.scale,
    leading: leadersOf(row)[column],
  })
}

function headingOf(label: string): VNode {
  const [id, ...settings] = label.split(' ')
  return h('div', { title: label }, [
    h('div', { class: 'truncate' }, algorithms.titleOf(id)),
    h('div', { class: 'truncate muted', style: 'font-weight: 400' }, settings.join(' ')),
  ])
}

const columns = computed((): DataTableColumns<Row> => [
  {
    key: 'problem',
    title: 'Problem',
    fixed: 'left',
    width: WIDTH.problem,
    render: ({ problem, scale }) =>
      h('div', { class: 'toolbar', title: problem }, [
        h('span', { class: 'truncate' }, problem),
        h('span', { class: 'muted', style: 'flex: none' }, scale.unit && `(${scale.unit})`),
      ]),
  },
  ...grid.variants.map((label, column) => ({
    key: column,
    title: () => headingOf(label),
    width: WIDTH.variant,
    render: (row: Row) => tileOf(row, column),
  })),
])
const wide = computed(() => grid.variants.length > MOST_COLUMNS)
</script>

<template>
  <NDataTable
    size="small"
    flex-height
    :style="{ flex: `0 1 ${HEADER_HEIGHT + (grid.rows.length + 0.5) * ROW_HEIGHT}px` }"
    virtual-scroll
    table-layout="fixed"
    :virtual-scroll-x="wide"
    :virtual-scroll-header="wide"
    :header-height="HEADER_HEIGHT"
    :min-row-height="ROW_HEIGHT"
    :height-for-row="() => ROW_HEIGHT"
    :scroll-x="WIDTH.problem + grid.variants.length * WIDTH.variant"
    :columns
    :data="grid.rows"
    :row-key="({ problem }) => problem"
  />
</template>
