import { formatNumber } from '../display'
import type { Slice, SliceAxis } from '../problems/slice'
import type { VariableValue } from '../problems/variables'
import { literal, type Chart } from './chart'
import { mix, type Colors } from './palette'

const SHADES = 14
/** The place on the colour scale that stands for a broken constraint. */
const INFEASIBLE = -1

const label = (tick: VariableValue): string =>
  typeof tick === 'number' ? formatNumber(tick, 3) : literal(String(tick))

/** Shades by rank, 0 being best, so that a landscape shows its shape however steep it is. */
function shadesOf({ cells, maximize }: Slice): Map<number | null, number> {
  const values = cells.flatMap(({ objective, feasible }) => (feasible && objective !== null ? objective : []))
  const ranked = [...new Set(values)].sort((a, b) => (maximize ? b - a : a - b))
  return new Map(ranked.map((value, rank) => [value, Math.floor(SHADES * Math.sqrt(rank / ranked.length))]))
}

/** With `marked`, it shows the point that the slice goes through. */
export function sliceChart(slice: Slice, marked: boolean, colors: Colors): Chart {
  const { x, y } = slice
  const shades = shadesOf(slice)
  const tiles = slice.cells.map((tile, i) => ({
    ...tile,
    column: i % x.ticks.length,
    row: Math.floor(i / x.ticks.length),
  }))
  const drawn = tiles.filter(({ objective }) => objective !== null)
  const axis = ({ name, ticks }: SliceAxis, nameGap: number): object => ({
    type: 'category',
    name: literal(name),
    nameLocation: 'middle',
    nameGap,
    data: ticks.map(label),
    axisTick: { show: false },
    axisLabel: { interval: ticks.length > 12 ? Math.round((ticks.length - 1) / 4) - 1 : 'auto' },
  })
  const describe = ({ column, row, objective, feasible }: (typeof tiles)[number]): string =>
    `${literal(x.name)} = ${label(x.ticks[column])}\n${literal(y.name)} = ${label(y.ticks[row])}\n` +
    `Objective ${formatNumber(objective)}${feasible ? '' : '\nBreaks a constraint'}`
  const pieces = Array.from({ length: SHADES }, (_, value) => ({
    value,
    color: mix(colors.accent, colors.surface, value / SHADES),
  }))
  return {
    title: 'Landscape',
    note: drawn.every(({ feasible }) => feasible) ? 'Stronger colour is better' : 'Amber breaks a constraint',
    option: {
      animation: false,
      grid: { left: 12, right: 20, top: 8, bottom: 12 },
      tooltip: {
        trigger: 'item',
        formatter: (item) => describe(drawn[(item as { dataIndex: number }).dataIndex]),
      },
      xAxis: axis(x, 26),
      yAxis: axis(y, 40),
      visualMap: {
        type: 'piecewise',
        show: false,
        seriesIndex: 0,
        pieces: [{ value: INFEASIBLE, color: mix(colors.travel, colors.surface, 0.8) }, ...pieces],
      },
      series: [
        {
          type: 'heatmap',
          data: drawn.map(({ column, row, objective, feasible }) => [
            column,
            row,
            feasible ? shades.get(objective)! : INFEASIBLE,
          ]),
        },
        {
          type: 'scatter',
          silent: true,
          symbolSize: 11,
          itemStyle: { color: colors.selection, borderColor: colors.surface, borderWidth: 2, opacity: 1 },
          data: marked ? [[x.through, y.through]] : [],
        },
      ],
    },
    table: () => ({
      columns: [x.name, y.name, 'objective', 'feasible'],
      rows: tiles.map(({ column, row, objective, feasible }) => [
        ...[x.ticks[column], y.ticks[row]].map((tick) => (typeof tick === 'boolean' ? String(tick) : tick)),
        objective,
        String(feasible),
      ]),
    }),
  }
}
