import { SIGNIFICANCE, type Comparison } from '../../compare/comparison'
import { formatP } from '../../compare/wording'
import { formatPercent } from '../../display'
import { literal } from '../chart'
import type { Colors } from '../palette'
import { axis, frame, leading, medianRuns, type RunChart } from './parts'

/** How often each algorithm beats each other one. Null without a pair that has a problem in common. */
export function winChart(comparison: Comparison, colors: Colors): RunChart | null {
  const { algorithms, duels } = comparison
  if (duels.length === 0) return null
  const { shown, note } = leading(algorithms, 'How often the row beats the column; * is significant')
  const all = duels.flatMap(({ first, second, effect, adjustedP }) => [
    { row: first, column: second, effect, adjustedP },
    { row: second, column: first, effect: 1 - effect, adjustedP },
  ])
  const tiles = all.filter(({ row, column }) => Math.max(row, column) < shown.length)
  const name = (algorithm: number): string => literal(algorithms[algorithm].title)
  const heading = (algorithm: number): string => `${algorithm + 1}. ${name(algorithm)}`
  const places = shown.map((_, index) => index)
  return {
    title: 'Pairwise wins',
    note,
    option: {
      ...frame(),
      xAxis: axis('Against', 'category', {
        data: places.map((index) => (shown.length > 4 ? String(index + 1) : heading(index))),
        axisLabel: { interval: 0, width: 300 / shown.length, overflow: 'break' },
      }),
      yAxis: {
        type: 'category',
        inverse: true,
        data: places.map(heading),
        axisLabel: { width: 170, overflow: 'break', interval: 0 },
      },
      // Tints keep the figures readable, and blue against orange is safe in colour blindness.
      visualMap: {
        show: false,
        min: 0,
        max: 1,
        inRange: { color: [`${colors.travel}99`, `${colors.muted}14`, `${colors.work}99`] },
      },
      tooltip: {
        formatter: (item) => {
          const { row, column, effect, adjustedP } = tiles[(item as { dataIndex: number }).dataIndex]
          return `${name(row)} beats ${name(column)}\n${formatPercent(effect)} of the time\nCorrected p: ${formatP(adjustedP)}`
        },
      },
      series: [
        {
          type: 'heatmap',
          data: tiles.map(({ row, column, effect }) => [column, row, effect]),
          itemStyle: { borderColor: colors.surface, borderWidth: 2 },
          label: {
            show: true,
            color: colors.text,
            fontSize: shown.length > 8 ? 9 : 12,
            formatter: ({ dataIndex }) =>
              `${Math.round(100 * tiles[dataIndex].effect)}%${tiles[dataIndex].adjustedP <= SIGNIFICANCE ? '*' : ''}`,
          },
        },
      ],
    },
    runsAt: (_, item) => medianRuns(comparison, [tiles[item].row, tiles[item].column]),
    table: () => ({
      columns: ['algorithm', 'against', 'win_chance', 'corrected_p'],
      rows: all.map(({ row, column, effect, adjustedP }) => [
        algorithms[row].name,
        algorithms[column].name,
        effect,
        adjustedP,
      ]),
    }),
  }
}
