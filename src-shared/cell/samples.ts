import { formatNumber } from '../display'
import { csvText } from '../formats/csv'
import { InputError } from '../input/diagnostic'
import type { Joints } from '../robot/arm'
import type { Trajectory } from './cycle'
import { CELL_LIMITS } from './limits'
import type { Cell } from './model'
import { lastJoints, Playback } from './playback'

interface Row {
  time: number
  operation: number | null
  joints: Joints
}

const sixDecimals = (value: number): string => (Math.abs(value) < 5e-7 ? 0 : value).toFixed(6)

function tableOf({ operations, robot }: Cell, rows: Row[]): string {
  const names = operations.map(({ name }) => csvText({ columns: [name], rows: [] }).replace(/\n$/, ''))
  const header = ['time', 'operation', ...robot.home.map((_, joint) => `j${joint + 1}`)].join(',')
  const lines = rows.map(({ time, operation, joints }) =>
    [sixDecimals(time), operation === null ? '' : names[operation], ...joints.map(sixDecimals)].join(','),
  )
  return `${[header, ...lines].join('\n')}\n`
}

/** An operation that takes no time, or that falls between two rows, gets the nearest row that no other needs. */
function nameBriefOperations(rows: Row[], { trajectory, starts }: Playback, period: number): void {
  const counts = new Map<number | null, number>()
  const count = (operation: number | null, by: number): void =>
    void counts.set(operation, (counts.get(operation) ?? 0) + by)
  for (const { operation } of rows) count(operation, 1)
  trajectory.segments.forEach(({ operation, duration }, i) => {
    if (operation === null || counts.get(operation)) return
    const moment = (starts[i] + duration / 2) / period
    const row = [0, 1, -1, 2, -2]
      .map((shift) => Math.round(moment) + shift)
      .sort((a, b) => Math.abs(a - moment) - Math.abs(b - moment))
      .map((index) => rows[index])
      .find((row) => row && (row.operation === null || counts.get(row.operation)! > 1))
    if (!row) return
    count(row.operation, -1)
    count((row.operation = operation), 1)
  })
}

/** The joints every so many milliseconds, from 0 until the arm has come to rest, as CSV. */
export function writeSamples(cell: Cell, trajectory: Trajectory, milliseconds: number): string {
  const playback = new Playback(trajectory)
  const period = milliseconds / 1000
  const length = Math.max(1, Math.ceil(playback.duration / period)) + 1
  if (length > CELL_LIMITS.samples) {
    throw new InputError(
      `A row every ${milliseconds} ms makes ${formatNumber(length)} rows, and the limit is ${formatNumber(CELL_LIMITS.samples)}.`,
      { hint: 'Sample less often.' },
    )
  }
  const rows = Array.from({ length }, (_, i): Row => {
    const time = i * period
    const operation = time <= playback.duration ? playback.segmentAt(time).operation : null
    return { time, operation, joints: playback.jointsAt(time) }
  })
  nameBriefOperations(rows, playback, period)
  return tableOf(cell, rows)
}

/** The same columns, with a row for home and for the end of each move and pause. */
export function writeStops(cell: Cell, trajectory: Trajectory): string {
  const { starts } = new Playback(trajectory)
  const stops = trajectory.segments.map((segment, i) => ({
    time: starts[i] + segment.duration,
    operation: segment.operation,
    joints: lastJoints(segment),
  }))
  return tableOf(cell, [{ time: 0, operation: null, joints: cell.robot.home }, ...stops])
}
