import type { CustomSeriesOption, EChartsOption, LineSeriesOption } from 'echarts'
import type { Band, Clock, Comparison, Finite, RunRef } from '../../compare/comparison'
import { formatCount, formatNumber } from '../../display'
import { literal, type Chart } from '../chart'
import { seriesColor, type Colors } from '../palette'

/** One algorithm's median run on one problem. */
export interface MedianRun {
  problem: string
  algorithm: string
  ref: RunRef
}

/** A chart whose marks lead to a run, or to several if they sum up several problems or algorithms. */
export interface RunChart extends Chart {
  runAt?: (seriesIndex: number, dataIndex: number) => RunRef | null
  runsAt?: (seriesIndex: number, dataIndex: number) => MedianRun[]
}

/** The median runs of some algorithms, on those of the problems that all of them ran. */
export function medianRuns(comparison: Comparison, algorithms: number[], keys?: string[]): MedianRun[] {
  const wanted = keys && new Set(keys)
  return comparison.problems.flatMap(({ key, title, results }) => {
    const own = results.filter(({ algorithm }) => algorithms.includes(algorithm))
    if (own.length < algorithms.length || wanted?.has(key) === false) return []
    return own.flatMap(({ algorithm, medianRun: ref }) =>
      ref ? [{ problem: title, algorithm: comparison.algorithms[algorithm].title, ref }] : [],
    )
  })
}

/** More algorithms than this cannot be told apart in one picture. */
export const MOST_SERIES = 12
const LINE_TYPES = ['solid', 'dashed', 'dotted'] as const
/** The width that a legend is laid out for, in pixels. Charts should be at least this wide. */
const LEGEND_WIDTH = 500

/** The first of some per-algorithm items, which come best first, and a note if there were more. */
export function leading<T>(items: T[], note?: string): { shown: T[]; note?: string } {
  if (items.length <= MOST_SERIES) return { shown: items, note }
  return { shown: items.slice(0, MOST_SERIES), note: `The best ${MOST_SERIES} of ${items.length} algorithms` }
}

/** At most `count` items, evenly spread, with the first and the last among them. */
export function spread<T>(items: T[], count: number): T[] {
  if (items.length <= count) return items
  return Array.from({ length: count }, (_, i) => items[Math.round((i * (items.length - 1)) / (count - 1))])
}

export interface Look {
  name: string
  color: string
  lineType: (typeof LINE_TYPES)[number]
}

/** When the hues run out they come round again, on broken lines. */
export function lookOf({ algorithms }: Comparison, algorithm: number, colors: Colors): Look {
  const { title, color } = algorithms[algorithm]
  const round = Math.floor(color / colors.series.length)
  return {
    name: literal(title),
    color: seriesColor(colors, color),
    lineType: LINE_TYPES[round % LINE_TYPES.length],
  }
}

const tickLabel = (value: number): string =>
  Math.abs(value) >= 1e4 && Math.abs(value) < 1e12 && value === Number(value.toPrecision(3))
    ? formatCount(value)
    : formatNumber(value)

/** Left to itself, a logarithmic axis of ten decades or more has a mark at every tenth only. */
const DECADES = Array.from({ length: 40 }, (_, i) => Number(`1e${i - 12}`))

/** A logarithmic axis over the decades that its data touch. */
export function logAxis(name: string, formatter = tickLabel, customValues = DECADES): object {
  const decade = (value: number, round: (exponent: number) => number): number | null =>
    value > 0 && value < Infinity ? Number(`1e${round(Math.log10(value))}`) : null
  return axis(name, 'log', {
    min: ({ min }: { min: number }) => decade(min, Math.floor),
    max: ({ min, max }: { min: number; max: number }) => decade(Math.max(max, 1.01 * min), Math.ceil),
    axisLabel: { customValues, formatter, showMinLabel: true },
    axisTick: { customValues },
  })
}

/** A named axis. */
export function axis(name: string, type: 'value' | 'log' | 'category', more: object = {}): object {
  const numeric = type !== 'category' && { scale: true, axisLabel: { formatter: tickLabel } }
  return { type, name: literal(name), nameLocation: 'middle', nameGap: 26, ...numeric, ...more }
}

/** For a category axis of logarithmic steps: names only zero and the powers of ten, if there are enough of them. */
export function roundLabels(steps: number[]): object {
  const isRound = (step: number): boolean => /^-?[01]e/.test(step.toExponential())
  return steps.filter(isRound).length > 2 ? { interval: (index: number) => isRound(steps[index]) } : {}
}

export const timeTitle = (clock: Clock): string => (clock === 'seconds' ? 'Time (s)' : 'Evaluations')

/** A logarithmic axis that ends where the times do. The shorter it is, the more marks a decade gets. */
export function timeAxis(clock: Clock, times: number[]): object {
  const [min, max] = [Math.min(times[0], times.at(-1)! / 2), times.at(-1)!]
  const digits = max / min < 10 ? [1, 1.5, 2, 3, 4, 5, 7] : max / min < 500 ? [1, 2, 5] : [1]
  const marks = DECADES.flatMap((decade) => digits.map((digit) => Number((digit * decade).toPrecision(2))))
  return { ...logAxis(timeTitle(clock), tickLabel, marks), min, max }
}

export const percentAxis = (name: string): object =>
  axis(name, 'value', {
    min: 0,
    max: 1,
    axisLabel: { formatter: (share: number) => `${Math.round(100 * share)}%` },
  })

/** The plot area, under a legend of the given names. */
export function frame(names: string[] = [], right = 20): Pick<EChartsOption, 'grid' | 'legend'> {
  const width = names.reduce((total, name) => total + 30 + 6.5 * Math.min(name.length, 40), 0)
  const top = 14 + 21 * Math.ceil(width / LEGEND_WIDTH)
  return {
    grid: { left: 12, right, top, bottom: 10, outerBoundsMode: 'same', outerBoundsContain: 'all' },
    legend: { data: names, top: 4, left: 8, textStyle: { width: 260, overflow: 'truncate' } },
  }
}

/** Lists every line's value at the pointer. */
export const axisTooltip = (formatX: (x: number) => string, formatY: (y: Finite) => string): object => ({
  trigger: 'axis',
  formatter: (items: { seriesName: string; value: [number, Finite] }[]) =>
    [
      formatX(items[0].value[0]),
      ...items.map(({ seriesName, value }) => `${seriesName}: ${formatY(value[1])}`),
    ].join('\n'),
})

export function line(
  { name, color, lineType }: Look,
  xs: number[],
  ys: Finite[],
  more: LineSeriesOption = {},
): LineSeriesOption {
  return {
    type: 'line',
    name,
    color,
    data: xs.map((x, i) => [x, ys[i]]),
    showSymbol: ys.filter((y) => y !== null).length === 1,
    symbol: 'circle',
    lineStyle: { type: lineType, width: 2 },
    triggerEvent: true,
    ...more,
  }
}

/** A median as a staircase, over the band between the quartiles. */
export function bandSeries(
  look: Look,
  times: number[],
  { lower, median, upper }: Band,
): [LineSeriesOption, CustomSeriesOption] {
  const known = times.flatMap((_, i) => (lower[i] !== null && upper[i] !== null ? [i] : []))
  const staircase = (values: Finite[]): number[][] =>
    known.flatMap((i, k) => [times[i], times[known[k + 1] ?? i]].map((time) => [time, values[i]!]))
  const outline = [...staircase(lower), ...staircase(upper).reverse()]
  const area: CustomSeriesOption = {
    type: 'custom',
    name: look.name,
    color: look.color,
    // The items only stretch the axes; the first draws the whole band.
    data: outline,
    renderItem: ({ dataIndexInside }, api) =>
      dataIndexInside > 0
        ? null
        : {
            type: 'polygon',
            shape: { points: outline.map((point) => api.coord(point)) },
            style: { fill: look.color, opacity: 0.16 },
          },
    clip: true,
    silent: true,
    tooltip: { show: false },
    z: 1,
  }
  return [line(look, times, median, { step: 'end' }), area]
}
