import type { LineSeriesOption } from 'echarts'
import type { FittedCurve, InteractionNetwork, TrajectoryNetwork } from '../../compare/behaviour'
import { capitalize, formatNumber, plural } from '../../display'
import { literal, type Chart } from '../chart'
import type { Colors } from '../palette'
import { axis, frame, spread } from './parts'

const MOST_POINTS = 1500
const MOST_EDGES = 600
const RING_PIXELS = 245
const EDGE_WIDTHS = [0.6, 1.4, 2.4, 3.6]

const Y_TITLES = {
  diversity: 'Mean distance to the centre',
  fitness: 'Best value',
  mobility: 'Distance that the best moved',
}

type Segment = [from: number[], to: number[]]

/** Separate strokes in one series, parted by gaps. */
const strokes = (segments: Segment[], lineStyle: LineSeriesOption['lineStyle']): LineSeriesOption => ({
  type: 'line',
  data: segments.flatMap(([from, to]) => [from, to, [to[0], null]]),
  showSymbol: false,
  silent: true,
  lineStyle,
  z: 1,
})

export function fittedChart({ series, points, line }: FittedCurve, colors: Colors): Chart {
  const shown = spread(points, MOST_POINTS)
  const knee = line.length > 0 ? `Knee at iteration ${formatNumber(line[1][0], 3)}` : 'Too few points to fit'
  return {
    title: capitalize(series),
    note: shown.length < points.length ? `${knee}; thinned to ${plural(shown.length, 'point')}` : knee,
    option: {
      ...frame(['Measured', 'Fitted']),
      xAxis: axis('Iteration', 'value'),
      yAxis: axis(Y_TITLES[series], 'value'),
      tooltip: {
        formatter: (item) => {
          const [iteration, value] = (item as { value: unknown }).value as number[]
          return `Iteration ${formatNumber(iteration, 4)}\n${formatNumber(value)}`
        },
      },
      series: [
        { type: 'scatter', name: 'Measured', data: shown, symbolSize: 4, color: colors.muted },
        {
          type: 'line',
          name: 'Fitted',
          data: line,
          symbol: 'circle',
          symbolSize: 7,
          color: colors.accent,
          z: 3,
        },
      ],
    },
    table: () => ({ columns: ['iteration', series], rows: points }),
  }
}

/** Each location is placed by when it was first reached and by the rank of its value, since values crowd near the best. */
export function trajectoryChart({ nodes, edges }: TrajectoryNetwork, colors: Colors): Chart {
  const valued = nodes.filter(({ fitness }) => fitness !== null)
  const busiest = valued.toSorted((a, b) => b.visitors - a.visitors)
  const cut = MOST_POINTS / 2
  const shown = new Set([...busiest.slice(0, cut), ...spread(busiest.slice(cut), cut)])
  const ascending = [...new Set(valued.map(({ fitness }) => fitness!))].sort((a, b) => a - b)
  const ranks = new Map(ascending.map((fitness, rank) => [fitness, rank + 1]))
  const place = ({ step, fitness }: (typeof nodes)[number]): number[] => [step, ranks.get(fitness!)!]
  const drawn = edges.filter((edge) => edge.every((node) => shown.has(nodes[node])))
  const segments = spread(drawn, MOST_POINTS).map(([from, to]): Segment => [
    place(nodes[from]),
    place(nodes[to]),
  ])
  const groups = [
    { name: 'One individual', color: colors.muted, own: [...shown].filter(({ visitors }) => visitors === 1) },
    { name: 'Shared', color: colors.accent, own: [...shown].filter(({ visitors }) => visitors > 1) },
  ]
  const thinned = shown.size < valued.length || segments.length < drawn.length
  return {
    title: 'Search trajectory network',
    note: `${plural(nodes.length, 'location')}${thinned ? `, thinned to ${formatNumber(shown.size)}` : ''}`,
    option: {
      ...frame(groups.map(({ name }) => name)),
      xAxis: axis('Moves until first reached', 'value', { minInterval: 1 }),
      yAxis: axis('Rank by value, lowest first', 'value', { minInterval: 1 }),
      tooltip: {},
      series: [
        strokes(segments, { color: colors.muted, width: 0.6, opacity: 0.35 }),
        ...groups.map(({ name, color, own }) => ({
          type: 'scatter' as const,
          name,
          color,
          data: own.map((node) => ({
            value: place(node),
            symbolSize: Math.min(14, 1 + 2.5 * node.visitors),
          })),
          tooltip: {
            formatter: ({ dataIndex }: { dataIndex: number }) => {
              const { location, fitness, visitors } = own[dataIndex]
              return `${literal(location.slice(0, 40))}\nValue ${formatNumber(fitness)}\n${plural(visitors, 'individual')}`
            },
          },
        })),
      ],
    },
    table: () => ({
      columns: ['location', 'step', 'fitness', 'visitors'],
      rows: nodes.map(({ location, step, fitness, visitors }) => [location, step, fitness, visitors]),
    }),
  }
}

/** The individuals stand in a ring, joined by lines as thick as their interactions are frequent. */
export function interactionChart({ size, solution, edges }: InteractionNetwork, colors: Colors): Chart {
  const place = (node: number): number[] => [
    Math.sin((2 * Math.PI * node) / size),
    Math.cos((2 * Math.PI * node) / size),
  ]
  const links = edges.filter(([a, b]) => a !== b).sort((x, y) => y[2] - x[2])
  const shown = links.slice(0, MOST_EDGES)
  const degrees = new Array<number>(size).fill(0)
  for (const [a, b, weight] of edges) for (const node of [a, b]) degrees[node] += weight
  const greatest = Math.max(...degrees) || 1
  const grade = (weight: number): number => Math.ceil((EDGE_WIDTHS.length * weight) / shown[0][2]) - 1
  const hidden = { type: 'value' as const, show: false, min: -1.15, max: 1.15 }
  const individuals = (name: string, color: string, nodes: number[]): object => ({
    type: 'scatter',
    name,
    color,
    itemStyle: { opacity: 1 },
    data: nodes.map((node) => ({
      value: place(node),
      symbolSize: 6 + 14 * Math.sqrt(degrees[node] / greatest),
    })),
    tooltip: {
      formatter: ({ dataIndex }: { dataIndex: number }) =>
        `Individual ${nodes[dataIndex]}\nWeighted degree ${formatNumber(degrees[nodes[dataIndex]], 3)}`,
    },
  })
  const others = degrees.map((_, node) => node).filter((node) => node !== solution)
  return {
    title: 'Interaction network',
    note:
      shown.length < links.length
        ? `The strongest ${MOST_EDGES} of ${plural(links.length, 'link')}`
        : plural(links.length, 'link'),
    option: {
      ...frame(['Individual', 'Found the result']),
      grid: { left: 'center', top: 30, width: RING_PIXELS, height: RING_PIXELS },
      xAxis: hidden,
      yAxis: hidden,
      tooltip: {},
      series: [
        ...EDGE_WIDTHS.map((width, index) =>
          strokes(
            shown
              .filter(([, , weight]) => grade(weight) === index)
              .map(([a, b]): Segment => [place(a), place(b)]),
            { color: colors.muted, width, opacity: 0.25 + 0.12 * index },
          ),
        ),
        individuals('Individual', colors.accent, others),
        individuals('Found the result', colors.selection, solution === null ? [] : [solution]),
      ],
    },
    table: () => ({ columns: ['individual', 'other', 'weight'], rows: edges }),
  }
}
