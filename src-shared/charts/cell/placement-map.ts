import type { CustomSeriesOption, ScatterSeriesOption } from 'echarts'
import { bestOf, describeFrame, describePlacement, mapOf, openRanges } from '../../cell/placement'
import type { PlacementRequest, Range, Trial } from '../../cell/placement'
import { COORDINATES, coordinateUnit, MOVABLE_TITLES } from '../../cell/placement-terms'
import { formatNumber } from '../../display'
import { literal, type Chart } from '../chart'
import { mix, type Colors } from '../palette'

/** With more tiles in a row, their figures do not fit. */
const MOST_LABELLED = 12

export interface PlacementMap {
  request: PlacementRequest
  trials: Trial[]
  /** How many the cell has. */
  operations: number
}

/** The place among the trials of a clicked tile or mark, from its `value`. */
export const trialAt = (value: unknown): number => (value as number[])[2]

/** Tiles over the first two ranges, or a strip over the only one. A `chosen` trial is ringed. */
export function placementChart(
  { request, trials, operations }: PlacementMap,
  colors: Colors,
  chosen?: Trial,
): Chart {
  const { axes, steps } = mapOf(request)
  const best = bestOf(trials)
  const most = best?.reached ?? Infinity
  const tiles = trials.filter(({ origin }) => origin === 'map')
  const possible = tiles.filter(({ obstruction }) => obstruction === null)
  const full = possible.filter(({ reached }) => reached === most)
  const times = full.map(({ time }) => time ?? 0)
  const [quickest, slowest] = [Math.min(...times), Math.max(...times)]

  const stepOf = (range?: Range): number => (range ? (range.high - range.low) / (steps - 1) : 1)
  const valueOf = (trial: Trial): number[] => [
    trial.frame[axes[0].index],
    axes[1] ? trial.frame[axes[1].index] : 0,
    trials.indexOf(trial),
  ]
  const axis = (range: Range | undefined, nameGap: number): object => ({
    type: 'value',
    show: range !== undefined,
    name: range && `${range.name} (${coordinateUnit(range.name)})`,
    nameLocation: 'middle',
    nameGap,
    min: (range?.low ?? 0) - stepOf(range) / 2,
    max: (range?.high ?? 0) + stepOf(range) / 2,
    axisLine: { onZero: false },
    axisLabel: { showMinLabel: false, showMaxLabel: false },
    splitLine: { show: false },
  })

  /** `paleness` runs from 0 for the full colour to 1 for none. */
  const tileSeries = (
    name: string,
    members: Trial[],
    color: string,
    paleness: (trial: Trial) => number,
    label: (trial: Trial) => string,
  ): CustomSeriesOption => ({
    type: 'custom',
    name,
    color: mix(color, colors.surface, 0.5),
    encode: { x: 0, y: 1 },
    data: members.map(valueOf),
    renderItem: ({ dataIndex }, api) => {
      const trial = members[dataIndex]
      const [x, y] = api.coord(valueOf(trial))
      const [width, height] = api.size!([stepOf(axes[0]), stepOf(axes[1])]) as number[]
      const text = steps <= MOST_LABELLED ? label(trial) : ''
      return {
        type: 'rect',
        shape: { x: x - width / 2, y: y - height / 2, width: width - 1, height: height - 1 },
        style: { fill: mix(color, colors.surface, paleness(trial)) },
        textContent: { type: 'text', style: { text, fill: colors.text, fontSize: 10 } },
        textConfig: { position: 'insideTop', distance: 3 },
      }
    },
  })
  const markSeries = (name: string, members: Trial[], look: ScatterSeriesOption): ScatterSeriesOption => ({
    type: 'scatter',
    name,
    z: 5,
    data: members.map(valueOf),
    ...look,
  })
  const outlined = (color: string): object => ({
    color,
    borderColor: colors.surface,
    borderWidth: 1.5,
    opacity: 1,
  })

  const series = [
    tileSeries(
      `Reaches ${formatNumber(most)} of ${formatNumber(operations)}`,
      full,
      colors.accent,
      ({ time }) => 0.4 + 0.5 * Math.sqrt(((time ?? 0) - quickest) / (slowest - quickest) || 0),
      ({ time }) => `${formatNumber(time, 3)} s`,
    ),
    tileSeries(
      best ? 'Reaches fewer' : 'Reaches none',
      possible.filter(({ reached }) => reached < most),
      colors.travel,
      ({ reached }) => 0.92 - (0.5 * reached) / most,
      ({ reached }) => `${reached}/${operations}`,
    ),
    tileSeries(
      'Not possible',
      tiles.filter(({ obstruction }) => obstruction !== null),
      colors.idlePenalty,
      () => 0.5,
      () => '×',
    ),
    markSeries(
      'Also tried',
      trials.filter(({ origin }) => origin === 'optimiser'),
      { symbolSize: 4, color: colors.muted },
    ),
    markSeries('Present', trials.slice(0, 1), {
      symbol: 'rect',
      symbolSize: 11,
      itemStyle: outlined(colors.text),
    }),
    markSeries('Best', best ? [best] : [], {
      symbol: 'diamond',
      symbolSize: 16,
      itemStyle: outlined(colors.selection),
    }),
  ].filter(({ data }) => (data as unknown[]).length > 0)
  const ring = markSeries('', chosen ? [chosen] : [], {
    silent: true,
    symbolSize: 24,
    itemStyle: { color: 'transparent', borderColor: colors.selection, borderWidth: 2, opacity: 1 },
  })

  const hidden = openRanges(request).slice(2)
  const held = tiles[0]
    ? hidden.map(({ name, index }) => `${name} ${formatNumber(tiles[0].frame[index])}`)
    : []
  return {
    title: `Placements of the ${MOVABLE_TITLES[request.move].toLowerCase()}`,
    note: `Stronger colour is better${held.length > 0 ? `. Tiles have ${held.join(', ')}` : ''}`,
    option: {
      grid: { left: 12, right: 16, top: 30, bottom: 12 },
      legend: { top: 2, selectedMode: false, itemHeight: 10, data: series.map(({ name }) => String(name)) },
      tooltip: {
        trigger: 'item',
        formatter: (item) => {
          const trial = trials[trialAt((item as { value: unknown }).value)]
          return `${describeFrame(trial.frame)}\n${literal(describePlacement(trial, operations))}`
        },
      },
      xAxis: axis(axes[0], 26),
      yAxis: axis(axes[1], 44),
      series: [...series, ring],
    },
    table: () => ({
      columns: [...COORDINATES, 'reached', 'time', 'obstruction', 'origin'],
      rows: trials.map(({ frame, reached, time, obstruction, origin }) => [
        ...frame,
        reached,
        time,
        obstruction,
        origin,
      ]),
    }),
  }
}
