import type { EChartsOption } from 'echarts'
import type { AlgorithmDetail, Comparison, ProblemDetail } from '../../compare/comparison'
import { describeTime, formatError } from '../../compare/wording'
import { formatCount, formatNumber, formatPercent } from '../../display'
import type { Colors } from '../palette'
import { axis, frame, lookOf, roundLabels, timeTitle, type RunChart } from './parts'
import { medianRun } from './progress'
import { levelAxis } from './runtime'

/** A heat map over time and level. `scale` has the colours from the least value to 1, and a label for either end. */
function levelMap(
  comparison: Comparison,
  detail: ProblemDetail,
  tiles: number[][],
  scale: { min: number; colors: string[]; ends: [top: string, bottom: string] },
  describe: (value: number) => string,
): Pick<RunChart, 'option' | 'table'> {
  const { coarseTimes: times, levels, problem } = detail
  const { clock } = comparison.settings
  const data = tiles.flatMap((row, level) => row.map((value, time) => [time, level, value]))
  const label = (time: number): string =>
    time < 1e4 ? formatNumber(Number(time.toPrecision(2))) : formatCount(time)
  const option: EChartsOption = {
    grid: { ...frame().grid, top: 34 },
    xAxis: axis(timeTitle(clock), 'category', {
      data: times.map(label),
      axisLabel: roundLabels(times),
    }),
    yAxis: levelAxis(detail, { inverse: true }),
    visualMap: {
      min: scale.min,
      max: 1,
      inRange: { color: scale.colors },
      text: scale.ends,
      textStyle: { width: 170, overflow: 'truncate' },
      orient: 'horizontal',
      right: 12,
      top: 2,
      itemWidth: 10,
      itemHeight: 100,
      hoverLink: false,
    },
    tooltip: {
      formatter: (item) => {
        const [time, level, value] = (item as { value: unknown }).value as number[]
        return `Within ${formatError(levels[level], problem)} after ${describeTime(times[time], clock)}\n${describe(value)}`
      },
    },
    series: [{ type: 'heatmap', data }],
  }
  const rows = (): number[][] => data.map(([time, level, value]) => [times[time], levels[level], value])
  return { option, table: () => ({ columns: [clock, problem.scale, 'share'], rows: rows() }) }
}

/** The share of an algorithm's runs that have reached each level by each time. */
export function attainmentChart(
  comparison: Comparison,
  detail: ProblemDetail,
  own: AlgorithmDetail,
  colors: Colors,
): RunChart {
  const { color } = lookOf(comparison, own.algorithm, colors)
  const scale = { min: 0, colors: [colors.raised, color], ends: ['All runs', 'None'] as [string, string] }
  return {
    title: `Attainment of ${comparison.algorithms[own.algorithm].title}`,
    ...levelMap(comparison, detail, own.attainment, scale, (share) => `${formatPercent(share)} of the runs`),
    runAt: () => medianRun(own),
  }
}

/** Where in time and quality each of two algorithms has more of its runs. */
export function differenceChart(
  comparison: Comparison,
  detail: ProblemDetail,
  [own, other]: [AlgorithmDetail, AlgorithmDetail],
  colors: Colors,
): RunChart {
  const [first, second] = [own, other].map(({ algorithm }) => lookOf(comparison, algorithm, colors))
  const tiles = own.attainment.map((row, level) =>
    row.map((share, time) => share - other.attainment[level][time]),
  )
  const opposite = second.color === first.color ? colors.muted : second.color
  const scale = {
    min: -1,
    colors: [opposite, colors.raised, first.color],
    ends: [first.name, second.name] as [string, string],
  }
  const describe = (lead: number): string =>
    Math.abs(lead) < 1e-9
      ? 'Level'
      : `${lead > 0 ? first.name : second.name} leads by ${formatPercent(Math.abs(lead))} of the runs`
  return {
    title: 'Difference in attainment',
    ...levelMap(comparison, detail, tiles, scale, describe),
    runAt: (_, item) => medianRun(tiles.flat()[item] < 0 ? other : own),
  }
}
