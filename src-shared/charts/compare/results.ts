import type { ScatterSeriesOption } from 'echarts'
import type { Comparison, ProblemDetail, RunResult } from '../../compare/comparison'
import { formatNumber } from '../../display'
import { literal } from '../chart'
import type { Colors } from '../palette'
import { farOff } from './far-off'
import { axis, frame, leading, lookOf, spread, type Look, type RunChart } from './parts'
import { medianRun } from './progress'
import { valueScale, type ValueScale } from './value-scale'

/** Per algorithm. More dots would only hide each other. */
const MOST_DOTS = 200
const GOLDEN_RATIO = 0.6180339887

function dotsNote(groups: RunResult[][]): string {
  if (groups.some((runs) => runs.length > MOST_DOTS))
    return `Thinned to ${MOST_DOTS} runs each, with the best and the worst`
  const unsolved = groups.flat().filter(({ value }) => value === null).length
  return unsolved > 0 ? `A dot for each run, but for ${unsolved} without a solution` : 'A dot for each run'
}

const dotted = (runs: RunResult[]): RunResult[] =>
  spread(
    runs.filter(({ value }) => value !== null),
    MOST_DOTS,
  )

function dots(
  look: Look,
  runs: RunResult[],
  place: (run: RunResult, index: number) => object,
): ScatterSeriesOption {
  return {
    type: 'scatter',
    name: look.name,
    color: look.color,
    symbolSize: 7,
    itemStyle: { opacity: 0.7 },
    data: runs.map(place),
    z: 3,
    tooltip: {
      formatter: ({ dataIndex }) => {
        const { ref, value } = runs[dataIndex]
        return `${look.name}${ref?.kind === 'run' ? `, run ${ref.id}` : ''}\n${formatNumber(value)}`
      },
    },
  }
}

export function boxChart(
  comparison: Comparison,
  detail: ProblemDetail,
  scale: ValueScale,
  colors: Colors,
): RunChart {
  const { shown, note } = leading(detail.algorithms, dotsNote(detail.algorithms.map(({ runs }) => runs)))
  const looks = shown.map(({ algorithm }) => lookOf(comparison, algorithm, colors))
  const { problem } = detail
  const off = scale.logarithmic
    ? null
    : farOff(
        shown.map(({ box }) => box),
        problem.maximize,
      )
  const offRows = [...(off?.rows ?? [])]
  const groups = shown.map(({ runs }, row) => (off?.rows.has(row) ? [] : dotted(runs)))
  const boxes = shown.map(({ box }, row) => ({
    value: box.map((value) => (off?.rows.has(row) ? NaN : (scale.place(value) ?? NaN))),
    itemStyle: { color: `${looks[row].color}22`, borderColor: looks[row].color, borderWidth: 1.5 },
  }))
  const describeBox = ({ dataIndex }: { dataIndex: number }): string => {
    const labels = ['Least', 'Lower quartile', 'Median', 'Upper quartile', 'Greatest']
    return [
      looks[dataIndex].name,
      ...shown[dataIndex].box.map((value, i) => `${labels[i]}: ${formatNumber(value)}`),
    ].join('\n')
  }
  const arrows: ScatterSeriesOption = {
    type: 'scatter',
    symbol: 'triangle',
    symbolRotate: problem.maximize ? 90 : -90,
    tooltip: { formatter: ({ dataIndex }) => describeBox({ dataIndex: offRows[dataIndex] }) },
    label: {
      show: true,
      position: problem.maximize ? 'right' : 'left',
      color: colors.muted,
      formatter: ({ dataIndex }) => `Off the scale: median ${formatNumber(shown[offRows[dataIndex]].box[2])}`,
    },
    data: offRows.map((row) => ({ value: [off!.edge, row], itemStyle: { color: looks[row].color } })),
  }
  return {
    title: `Final ${problem.scale === 'gap' ? problem.quantity : 'distance'}`,
    note,
    option: {
      ...frame(),
      xAxis: scale.axis,
      yAxis: {
        type: 'category',
        inverse: true,
        data: looks.map(({ name }) => name),
        axisLine: { onZero: false },
        axisLabel: { width: 170, overflow: 'break', interval: 0 },
      },
      tooltip: {},
      series: [
        {
          type: 'boxplot',
          layout: 'horizontal',
          boxWidth: [8, 30],
          data: boxes,
          tooltip: { formatter: describeBox },
        },
        ...groups.map((runs, row) =>
          dots(looks[row], runs, ({ value }, i) => ({
            value: [scale.place(value), row],
            // Equal results would hide each other, so the dots are spread across the box.
            symbolOffset: [0, 16 * (((i * GOLDEN_RATIO + 0.5) % 1) - 0.5)],
          })),
        ),
        ...(off ? [arrows] : []),
      ],
    },
    runAt(series, item) {
      if (series > groups.length) return medianRun(shown[offRows[item]])
      return series === 0 ? medianRun(shown[item]) : groups[series - 1][item].ref
    },
    table: () => ({
      columns: ['algorithm', 'run', 'value'],
      rows: detail.algorithms.flatMap(({ algorithm, runs }) =>
        runs.map(({ ref, value }) => [comparison.algorithms[algorithm].name, ref?.id ?? null, value]),
      ),
    }),
  }
}

/** Each run's result against the value that it had for one parameter. */
export function parameterChart(
  comparison: Comparison,
  detail: ProblemDetail,
  name: string,
  colors: Colors,
): RunChart {
  const scale = valueScale(detail.problem)
  const having = detail.algorithms
    .map(({ algorithm, runs }) => ({
      algorithm,
      runs: runs.filter(({ parameters = {} }) => Object.hasOwn(parameters, name)),
    }))
    .filter(({ runs }) => runs.length > 0)
  const setting = (run: RunResult): number | string | boolean => run.parameters![name]
  const groups = having.map(({ runs }) => dotted(runs))
  const numeric = groups.flat().every((run) => typeof setting(run) === 'number')
  const label = (run: RunResult): string => literal(String(setting(run)))
  const looks = having.map(({ algorithm }) => lookOf(comparison, algorithm, colors))
  return {
    title: `Result against ${name}`,
    note: dotsNote(having.map(({ runs }) => runs)),
    option: {
      ...frame(leading(looks).shown.map((look) => look.name)),
      xAxis: numeric
        ? axis(name, 'value', { boundaryGap: ['8%', '8%'] })
        : axis(name, 'category', { data: [...new Set(groups.flat().map(label))].sort() }),
      yAxis: scale.axis,
      tooltip: {},
      series: groups.map((runs, i) =>
        dots(looks[i], runs, (run) => ({
          value: [numeric ? setting(run) : label(run), scale.place(run.value)],
        })),
      ),
    },
    runAt: (series, item) => groups[series][item].ref,
    table: () => ({
      columns: ['algorithm', 'run', name, 'value'],
      rows: having.flatMap(({ algorithm, runs }) =>
        runs.map((run) => {
          const value = setting(run)
          return [
            comparison.algorithms[algorithm].name,
            run.ref?.id ?? null,
            typeof value === 'boolean' ? String(value) : value,
            run.value,
          ]
        }),
      ),
    }),
  }
}
