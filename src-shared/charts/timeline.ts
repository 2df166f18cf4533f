import type { CustomSeriesOption, EChartsOption } from 'echarts'
import { formatAmount } from '../display'
import type { PricedSequence } from '../task/check'
import { usesTrapezoid, type Task } from '../task/model'
import { costUnitOf, MIXED_UNIT, unitOfPart } from '../task/units'
import { literal, type Chart } from './chart'
import type { Colors } from './palette'
import { lengthOf, PART_TITLES, PARTS, spansOf, type Span } from './sequence'

/** Fixed, so that charts over a sequence line up with each other and with a scrubber. */
export const TIME_MARGINS = { left: 92, right: 24, bottom: 26 }

/** With more spans than this, single ones are too thin to see. */
const MOST_SPANS = 900
const SLICES = 240
const BAR_HEIGHT = 0.62

/** Start, end, and the share of the lane's height. */
type Bar = [number, number, number]

/** One row of a timeline. */
interface Lane<Piece extends Stretch = Stretch> {
  title: string
  color: string
  spans: Piece[]
}

interface Stretch {
  start: number
  end: number
}

export function timeAxes(unit: string, length: number, top: number): Pick<EChartsOption, 'grid' | 'xAxis'> {
  const formatter = (value: number): string => formatAmount(value, unit, 4)
  return {
    grid: { ...TIME_MARGINS, top, outerBoundsMode: 'none' },
    xAxis: { type: 'value', min: 0, max: length || 1, axisLabel: { formatter, showMaxLabel: false } },
  }
}

/** Cuts the timeline into equal slices, and gives the share of each that the spans fill. */
function slices(spans: Stretch[], length: number): Bar[] {
  const width = length / SLICES
  const bars = Array.from({ length: SLICES }, (_, i): Bar => [i * width, (i + 1) * width, 0])
  for (const { start, end } of spans) {
    for (let i = Math.floor(start / width); i < SLICES && bars[i][0] < end; i++) {
      bars[i][2] += (Math.min(end, bars[i][1]) - Math.max(start, bars[i][0])) / width
    }
  }
  return bars.filter(([, , share]) => share > 0)
}

function laneSeries(
  lane: number,
  bars: Bar[],
  color: string,
  describe: (index: number) => string,
): CustomSeriesOption {
  return {
    type: 'custom',
    data: bars.map(([start, end]) => [start, end, lane]),
    encode: { x: [0, 1], y: 2 },
    tooltip: { formatter: ({ dataIndex }) => describe(dataIndex) },
    renderItem({ dataIndex }, api) {
      const [start, end, share] = bars[dataIndex]
      const [x, middle] = api.coord([start, lane])
      const full = Math.min(26, (api.size!([0, 1]) as number[])[1] * BAR_HEIGHT)
      // The gap keeps neighbours apart, and the least width keeps the visit of a point in sight.
      const width = Math.max(1.5, api.coord([end, lane])[0] - x - 0.5)
      const shape = { x, y: middle + full / 2 - full * share, width, height: full * share }
      return { type: 'rect', shape, style: { fill: color } }
    },
  }
}

/** Spans on lanes, against time or cost. The note says if there were too many to draw singly. */
export function drawLanes<Piece extends Stretch>(
  lanes: Lane<Piece>[],
  length: number,
  unit: string,
  describe: (span: Piece) => string,
): Pick<Chart, 'option' | 'note'> {
  const sliced = lanes.reduce((sum, { spans }) => sum + spans.length, 0) > MOST_SPANS && length > 0
  const series = lanes.map(({ title, color, spans }, lane) => {
    const bars = sliced ? slices(spans, length) : spans.map(({ start, end }): Bar => [start, end, 1])
    return laneSeries(lane, bars, color, (i) =>
      sliced ? `${title}: ${Math.round(100 * bars[i][2])}% of this slice` : describe(spans[i]),
    )
  })
  return {
    note: sliced ? 'Bars show the share of each slice.' : '',
    option: {
      ...timeAxes(unit, length, 2),
      yAxis: {
        type: 'category',
        inverse: true,
        data: lanes.map(({ title }) => title),
        axisLabel: { interval: 0 },
      },
      tooltip: {},
      series,
    },
  }
}

export function timelineChart(task: Task, priced: PricedSequence, colors: Colors): Chart {
  const spans = spansOf(task, priced)
  const lanes = PARTS.map((kind) => ({
    title: PART_TITLES[kind],
    color: colors[kind],
    spans: spans.filter((span) => span.kind === kind),
  })).filter((lane) => lane.spans.length > 0)
  const describe = ({ kind, step, start, end }: Span): string => {
    const motion = priced.steps[step]?.motion
    const name = motion
      ? `Step ${step + 1}: ${literal(motion.name) || `motion ${motion.id}`}`
      : 'Closing move'
    return `${name}\n${PART_TITLES[kind]} ${formatAmount(end - start, unitOfPart(task, kind))}`
  }
  const isMixed = costUnitOf(task) === MIXED_UNIT
  const { option, note } = drawLanes(lanes, lengthOf(spans), isMixed ? '' : costUnitOf(task), describe)
  const isWorkFree =
    !task.addMotionLength && spans.some(({ kind, start, end }) => kind === 'work' && end > start)
  return {
    title: 'Timeline',
    note: [note, isMixed && `In ${MIXED_UNIT}.`, isWorkFree && 'Work is shown, but not counted in the cost.']
      .filter(Boolean)
      .join(' '),
    option,
    table: () => ({
      columns: [
        'step',
        'motion',
        'activity',
        ...(usesTrapezoid(task) ? ['start (s)', 'end (s)'] : ['start', 'end']),
      ],
      rows: spans.map(({ kind, step, start, end }) => [
        step + 1,
        priced.steps[step]?.motion.id ?? null,
        PART_TITLES[kind],
        start,
        end,
      ]),
    }),
  }
}
