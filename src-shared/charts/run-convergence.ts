import type { LineSeriesOption } from 'echarts'
import type { RunRecord } from '../api/runs'
import { formatCount, formatDuration, formatNumber } from '../display'
import { boundOf, shownValue, type WithBasis } from '../runs/basis'
import type { TracePoint } from '../search/job'
import { literal, type Chart } from './chart'
import { seriesColor, type Colors } from './palette'

export type Effort = 'elapsed' | 'evaluations'

export interface TracedRun extends Record<Effort, number> {
  name: string
  trace: TracePoint[]
  bound: number | null
  unit?: string
  /** For the CSV file, if `trace` is on another scale. */
  stored?: TracePoint[]
}

/** With its values as the run's figures show them. */
export const tracedRun = (run: WithBasis<RunRecord>): TracedRun => ({
  ...run,
  name: `Run ${run.id}`,
  trace: run.trace.map((point) => ({ ...point, value: shownValue(point.value, run.basis) })),
  bound: boundOf(run),
  unit: run.basis.unit,
  stored: run.trace,
})

const MOST_POINTS = 1000
/** A logarithmic axis has no zero. */
const LEAST: Record<Effort, number> = { elapsed: 0.1, evaluations: 1 }

/**
 * Keeps the first point, and the last of each narrow column. A trace only improves, so that is the
 * column's best: the curve looks the same, and ends at the same value.
 */
export function thin(trace: TracePoint[], place: (point: TracePoint) => number): TracePoint[] {
  if (trace.length <= MOST_POINTS) return trace
  const first = place(trace[0])
  const width = (place(trace[trace.length - 1]) - first) / (MOST_POINTS - 2) || 1
  const columns = trace.map((point) => Math.floor((place(point) - first) / width))
  return trace.filter((_, i) => i === 0 || columns[i] !== columns[i + 1])
}

/** Logarithmic where a linear axis would squeeze most of the story into a corner. */
const isWide = (values: number[], ratio: number): boolean =>
  Math.min(...values) > 0 && Math.max(...values) > ratio * Math.min(...values)

function boundLine({ bound }: TracedRun, span: number[], colors: Colors): LineSeriesOption {
  return {
    type: 'line',
    name: 'Bound',
    symbol: 'none',
    color: colors.muted,
    lineStyle: { type: 'dashed', width: 1 },
    data: span.map((effort) => [effort, bound]),
  }
}

/** The best value so far of one or a few runs, over time or evaluations. */
export function runConvergenceChart(runs: TracedRun[], effort: Effort, colors: Colors): Chart {
  const at = (point: Record<Effort, number>): number => Math.max(LEAST[effort], point[effort])
  const format = effort === 'elapsed' ? formatDuration : formatCount
  const ends = runs.flatMap(({ trace }) => (trace.length > 0 ? [trace[0], trace[trace.length - 1]] : []))
  const efforts = [...ends, ...runs].map(at)
  const span = [Math.min(...efforts), Math.max(...efforts)]
  const logarithmic = isWide(span, 30)
  const shown = runs.map(({ trace }) =>
    thin(trace, (point) => (logarithmic ? Math.log(at(point)) : at(point))),
  )
  const [kept, all] = [shown, runs.map(({ trace }) => trace)].map((traces) =>
    traces.reduce((sum, { length }) => sum + length, 0),
  )
  const bounded = runs.length === 1 && runs[0].bound !== null && all > 0 ? runs : []
  const values = [...ends.map(({ value }) => value), ...bounded.map(({ bound }) => bound!)]

  const curves = runs.map((run, i): LineSeriesOption => {
    const points = shown[i].map((point) => [at(point), point.value])
    const best = points.at(-1)
    return {
      type: 'line',
      name: literal(run.name),
      step: 'end',
      symbol: 'none',
      color: seriesColor(colors, i),
      data: best ? [...points, [Math.max(best[0], at(run)), best[1]]] : [],
      markPoint: {
        symbol: 'circle',
        symbolSize: 7,
        silent: true,
        label: { show: false },
        data: best ? [{ name: 'Best', coord: best }] : [],
      },
    }
  })
  return {
    title: 'Convergence',
    note:
      kept < all
        ? `Thinned to ${formatNumber(kept)} of ${formatNumber(all)} points; the best is kept.`
        : undefined,
    option: {
      grid: { left: 12, right: 20, top: 24, bottom: 8, outerBoundsMode: 'same' },
      legend: { top: 0, right: 12, itemStyle: { opacity: 0 }, show: runs.length + bounded.length > 1 },
      tooltip: {
        trigger: 'axis',
        axisPointer: { label: { formatter: ({ value }) => format(Number(value)) } },
        valueFormatter: (value) => formatNumber(value as number, 8),
      },
      xAxis: {
        type: logarithmic ? 'log' : 'value',
        min: logarithmic ? 10 ** Math.floor(Math.log10(span[0])) : 0,
        max: span[1] * 1.02,
        splitNumber: 4,
        axisLine: { onZero: false },
        axisLabel: { formatter: (value: number) => format(value), showMaxLabel: false },
      },
      yAxis: {
        name: runs.every(({ unit }) => unit === runs[0].unit) ? runs[0]?.unit : '',
        nameGap: 8,
        nameTextStyle: { align: 'left' },
        type: isWide(values, 1000) ? 'log' : 'value',
        scale: true,
        splitNumber: 3,
        axisLine: { show: false },
        axisLabel: {
          formatter: (value: number) =>
            value >= 1e9 ? Number(value.toPrecision(6)).toExponential() : formatNumber(value),
        },
      },
      series: [
        ...curves,
        ...bounded.map((run) => boundLine(run, [logarithmic ? span[0] : 0, span[1]], colors)),
      ],
    },
    table: () => ({
      columns: ['run', 'elapsed (ms)', 'evaluations', 'best'],
      rows: runs.flatMap(({ name, trace, stored = trace }) =>
        stored.map((point) => [name, point.elapsed, point.evaluations, point.value]),
      ),
    }),
  }
}
