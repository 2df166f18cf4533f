import type { Skipped } from '../cell/cycle'
import { formatNumber } from '../display'

/** What an import decided for a cell, and how much of the new work the arm can do. */
export interface CellReport {
  robot: string
  /** Of a new cell: the obstacles that hold the arm, from the ground up. */
  stand: string[]
  /** Of the arm, any of which could carry the tool. */
  links: string[]
  home: number[]
  /** Where a drawing's origin was put in the world, if the import chose that. */
  placedAt: number[] | null
  /** Those that the new work uses. */
  tools: string[]
  /** The obstacles that the tool may touch, since the work lies on them. */
  touches: string[]
  /** New operations whose reach was looked at, which is all of them unless this is a preview. */
  checked: number
  total: number
  unreached: Skipped[]
}

const MOST_REASONS = 5
const MOST_NAMES = 12

const listed = (names: string[]): string =>
  names.length > MOST_NAMES ? `${names.slice(0, MOST_NAMES).join(', ')} …` : names.join(', ')

export function describeCell(cell: CellReport): [label: string, text: string | false][] {
  const { robot, stand, home, placedAt, tools, touches, checked, total, unreached } = cell
  const supports = stand
    .toReversed()
    .map((name) => ` on a ${name.toLowerCase()}`)
    .join('')
    .replace('a floor', 'the floor')
  const sample = checked < total ? ` in a sample of the ${formatNumber(total)} operations` : ''
  const rest =
    unreached.length > 0
      ? `; ${formatNumber(unreached.length)} cannot be done, and ${unreached.length > 1 ? 'stay' : 'stays'} in the cell`
      : ''
  return [
    ['Robot', `${robot}${supports}, with its home at ${home.join(', ')}`],
    ['Placed', placedAt !== null && `in the arm's reach, with the origin at ${placedAt.join(', ')}`],
    ['Tools', `${listed(tools)}${touches.length > 0 ? `; may touch ${listed(touches)}` : ''}`],
    ['Reach', `${formatNumber(checked - unreached.length)} of ${formatNumber(checked)}${sample}${rest}`],
  ]
}

/** A line for each kind of reason, the commonest first, with the first operation that has it. */
export function describeUnreached({ unreached }: CellReport): string[] {
  const kinds = [...Map.groupBy(unreached, ({ reason }) => reason.replace(/[\d.,]+ ?(mm|°)/g, '')).values()]
  kinds.sort((a, b) => b.length - a.length)
  const lines = kinds.slice(0, MOST_REASONS).map(([{ name, reason }, ...others]) => {
    return `${name}: ${reason}${others.length > 0 ? `, and ${formatNumber(others.length)} more like it` : ''}`
  })
  const left = kinds.slice(MOST_REASONS).flat().length
  return left > 0 ? [...lines, `${formatNumber(left)} more, for other reasons`] : lines
}
