import { formatNumber } from '../display'
import type { PricedSequence } from '../task/check'

import { trapezoidTime } from '../task/distance'
import type { Task } from '../task/model'
import { unitOf } from '../task/units'
import type { Chart } from './chart'
import type { Colors } from './palette'
import { costsOf, spansOf } from './sequence'
import { timeAxes } from './timeline'

const MOST_POINTS = 2000
const MOST_SAMPLES_PER_MOVE = 12

/** The share of a move from rest to rest that is covered after a share of its time. */
export function coveredShare(time: number, distance: number, speed: number, acceleration: number): number {
  if (distance === 0) return time
  const total = trapezoidTime(distance, speed, acceleration)
  const ramp = Math.min(0.5, speed / acceleration / total)
  const peak = 1 / (1 - ramp)
  if (time < ramp) return (peak * time * time) / (2 * ramp)
  if (time > 1 - ramp) return 1 - (peak * (1 - time) ** 2) / (2 * ramp)
  return peak * (time - ramp / 2)
}

/** Rows of a time and each joint's value. Faster joints are slowed down to arrive with the slowest. */
export function jointSamples(task: Task, priced: PricedSequence): number[][] {
  const positions = new Map(task.configs.map(({ id, position }) => [id, position]))
  const costs = costsOf(task)
  const spans = spansOf(task, priced)
  const moves = spans.reduce((sum, { configs }) => sum + configs.length - 1, 0)
  const samples = Math.max(1, Math.min(MOST_SAMPLES_PER_MOVE, Math.floor(MOST_POINTS / moves)))
  const rows: number[][] = []
  for (const { start, configs } of spans) {
    let time = start
    if (rows.at(-1)?.[0] !== time) rows.push([time, ...positions.get(configs[0])!])
    for (let i = 1; i < configs.length; i++) {
      const [from, to] = [positions.get(configs[i - 1])!, positions.get(configs[i])!]
      const duration = costs.base(configs[i - 1], configs[i])
      for (let k = 1; k <= samples; k++) {
        rows.push([time + (duration * k) / samples, ...between(task, from, to, k / samples)])
      }
      time += duration
    }
  }
  if (spans.length > 0 && rows.at(-1)![0] < spans.at(-1)!.end)
    rows.push(rows.at(-1)!.with(0, spans.at(-1)!.end))
  return rows
}

function between(
  { trapezoidSpeed, trapezoidAcceleration }: Task,
  from: number[],
  to: number[],
  time: number,
): number[] {
  return from.map((start, joint) => {
    const change = to[joint] - start
    return (
      start +
      change * coveredShare(time, Math.abs(change), trapezoidSpeed[joint], trapezoidAcceleration[joint])
    )
  })
}

/** For tasks with a trapezoid distance function. */
export function jointsChart(task: Task, priced: PricedSequence, colors: Colors): Chart {
  const rows = jointSamples(task, priced)
  const names = (task.configs[0]?.position ?? []).map((_, joint, { length }) =>
    length > 3 ? `J${joint + 1}` : 'XYZ'[joint],
  )
  return jointCurves(names, rows, unitOf(task), colors)
}

/** From rows of a time and each joint's value. */
export function jointCurves(names: string[], rows: number[][], unit: string, colors: Colors): Chart {
  return {
    title: 'Joint positions',
    option: {
      ...timeAxes(unit, rows.at(-1)?.[0] ?? 0, 24),
      color: colors.series,
      yAxis: { type: 'value', scale: true, splitNumber: 3 },
      legend: { top: 0, type: 'scroll' },
      tooltip: { trigger: 'axis', valueFormatter: (value) => formatNumber(value as number, 4) },
      series: names.map((name, joint) => ({
        type: 'line',
        name,
        symbol: 'none',
        sampling: 'minmax',
        lineStyle: { width: 1.5 },
        data: rows.map((row) => [row[0], row[joint + 1]]),
      })),
    },
    table: () => ({ columns: ['time (s)', ...names], rows }),
  }
}
