import { formatAmount } from '../display'
import type { PricedSequence } from '../task/check'
import type { CostSplit } from '../task/costs'
import type { Task } from '../task/model'
import { unitOfPart } from '../task/units'
import { literal, type Chart } from './chart'
import { seriesColor, type Colors } from './palette'
import { PART_TITLES, PARTS, workLengths } from './sequence'

export interface NamedSequence {
  name: string
  task: Task
  priced: PricedSequence
  /** Drawn in grey, as what the others are measured against. */
  baseline?: boolean
}

/** The parts of the cost, with the working length even where the cost leaves it out. */
const totalsOf = ({ task, priced }: NamedSequence): CostSplit => ({
  ...priced.split,
  work: workLengths(task, priced).reduce((sum, length) => sum + length, 0),
})

export function costSplitChart(sequences: NamedSequence[], colors: Colors): Chart {
  const totals = sequences.map(totalsOf)
  const parts = PARTS.filter((part) => part === 'travel' || totals.some((total) => total[part] > 0))
  const isWorkFree = sequences.every(({ priced }) => priced.split.work === 0)
  const labels = parts.map((part) =>
    part === 'work' && isWorkFree ? 'Work (not counted)' : PART_TITLES[part],
  )
  const wholes = sequences.map(({ name, task, baseline }, i) => ({
    name,
    baseline,
    units: parts.map((part) => unitOfPart(task, part)),
    parts: parts.map((part) => totals[i][part]),
  }))
  return splitChart('Cost split', labels, wholes, colors)
}

/** Bars for the parts of one or more wholes. Each has a part and a unit for each label. */
export function splitChart(
  title: string,
  labels: string[],
  wholes: { name: string; units: string[]; parts: number[]; baseline?: boolean }[],
  colors: Colors,
): Chart {
  return {
    title,
    option: {
      grid: { left: 12, right: 100, top: 20, bottom: 4, outerBoundsMode: 'same' },
      legend: { top: 0, right: 12, selectedMode: false },
      xAxis: { type: 'value', show: false, max: 'dataMax' },
      yAxis: { type: 'category', inverse: true, data: labels, axisLabel: { interval: 0 } },
      series: wholes.map(({ name, units, parts, baseline }, i) => ({
        type: 'bar',
        name: literal(name),
        silent: true,
        barMaxWidth: 12,
        barGap: '15%',
        barCategoryGap: '22%',
        itemStyle: { color: baseline ? `${colors.idlePenalty}88` : seriesColor(colors, i), borderRadius: 2 },
        label: {
          show: true,
          position: 'right',
          fontSize: 11,
          color: baseline ? colors.muted : colors.text,
          formatter: ({ value, dataIndex }) => formatAmount(value as number, units[dataIndex], 4),
        },
        data: parts,
      })),
    },
    table: () => ({
      columns: ['part', ...wholes.map(({ name }) => name)],
      rows: labels.map((label, row) => [label, ...wholes.map(({ parts }) => parts[row])]),
    }),
  }
}
