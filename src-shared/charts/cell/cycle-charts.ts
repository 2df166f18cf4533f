import { ACTIVITIES, ACTIVITY_TITLES, type Activity, type Cycle } from '../../cell/cycle'
import { describeDetour } from '../../cell/describe'
import type { Cell } from '../../cell/model'
import { Playback } from '../../cell/playback'
import { formatNumber } from '../../display'
import { literal, type Chart } from '../chart'
import { splitChart } from '../cost-split'
import { jointCurves } from '../joints'
import type { Colors } from '../palette'
import { drawLanes } from '../timeline'
import { cycleSpans, cycleSteps, detourSpans } from './spans'

export interface NamedCycle {
  name: string
  cycle: Cycle
}

/** Even samples of the joints, besides those at which a segment begins. */
const SAMPLES = 1500

const colorOf = (activity: Activity, { travel, work, idlePenalty, changeover }: Colors): string =>
  ({ travel, work, dwell: idlePenalty, toolChange: changeover })[activity]

export function timeSplitChart(cycles: NamedCycle[], colors: Colors): Chart {
  const shown = ACTIVITIES.filter((it) => it === 'travel' || cycles.some(({ cycle }) => cycle.split[it] > 0))
  return splitChart(
    'Where the time goes',
    shown.map((activity) => ACTIVITY_TITLES[activity]),
    cycles.map(({ name, cycle }) => ({
      name,
      units: shown.map(() => 's'),
      parts: shown.map((it) => cycle.split[it]),
    })),
    colors,
  )
}

export function cycleTimelineChart(cell: Cell, cycle: Cycle, colors: Colors): Chart {
  const [spans, steps] = [cycleSpans(cycle), cycleSteps(cell, cycle)]
  const lanes = [
    ...ACTIVITIES.map((activity) => ({
      title: ACTIVITY_TITLES[activity],
      color: colorOf(activity, colors),
      spans: spans
        .filter((span) => span.activity === activity)
        .map((span) => ({
          ...span,
          about: `${ACTIVITY_TITLES[activity]} ${formatNumber(span.end - span.start, 4)} s`,
        })),
    })),
    {
      title: 'Detours',
      color: colors.success,
      spans: detourSpans(cycle).map((span) => ({ ...span, about: describeDetour(span) })),
    },
  ].filter((lane) => lane.spans.length > 0)
  return {
    title: 'Timeline',
    ...drawLanes<{ start: number; end: number; step: number; about: string }>(
      lanes,
      cycle.time,
      's',
      ({ step, about }) => literal(`${steps[step].name}\n${about}`),
    ),
    table: () => ({
      columns: ['step', 'operation', 'activity', 'start (s)', 'end (s)'],
      rows: spans.map(({ activity, step, start, end }) => [
        step + 1,
        steps[step].name,
        ACTIVITY_TITLES[activity],
        start,
        end,
      ]),
    }),
  }
}

/** The operations of several cycles on one axis, a lane for each cycle. */
export function cyclesTimelineChart(cycles: (NamedCycle & { cell: Cell; color: string })[]): Chart {
  const lanes = cycles.map(({ name, cell, cycle, color }) => ({
    title: name,
    color,
    spans: cycleSteps(cell, cycle),
  }))
  const length = Math.max(...cycles.map(({ cycle }) => cycle.time))
  return {
    title: 'Operations',
    ...drawLanes(
      lanes,
      length,
      's',
      ({ name, end }) => `${literal(name)}\nDone at ${formatNumber(end, 4)} s`,
    ),
  }
}

export function cycleJointsChart(cycle: Cycle, colors: Colors): Chart {
  const playback = new Playback(cycle.trajectory)
  const even = Array.from({ length: SAMPLES + 1 }, (_, i) => (playback.duration * i) / SAMPLES)
  // A joint move has its extremes at its ends.
  const times = [...new Set([...even, ...playback.starts])].sort((a, b) => a - b)
  const names = cycle.trajectory.speeds.map((_, joint) => `J${joint + 1}`)
  const rows = times.map((time) => [time, ...playback.jointsAt(time)])
  return jointCurves(names, rows, 's', colors)
}
