import { workLengths } from '../charts/sequence'
import { formatPercent, plural } from '../display'
import type { PricedSequence } from '../task/check'
import { usesTrapezoid, type Task } from '../task/model'

/** What a sequence saves against the listed order, as shares of the latter. */
export interface Savings {
  /** Idle travel is what an order decides, so this one means the same on every task. */
  travel: number
  /** Of travel and work together, whether or not the cost counts the work. Null if there is none. */
  withWork: number | null
  /** Null unless the cost holds changeovers or penalties. */
  cost: number | null
}

export const shareSaved = (before: number, after: number): number => (before - after) / Math.abs(before) || 0

const hasPenalties = ({ split }: Pick<PricedSequence, 'split'>): boolean =>
  split.changeover !== 0 || split.idlePenalty !== 0

const workOf = (task: Task, priced: PricedSequence): number =>
  workLengths(task, priced).reduce((sum, length) => sum + length, 0)

export function savingsOf(task: Task, priced: PricedSequence, listed: PricedSequence): Savings {
  const [before, after] = [listed.split.travel, priced.split.travel]
  const [listedWork, work] = [workOf(task, listed), workOf(task, priced)]
  return {
    travel: shareSaved(before, after),
    withWork: listedWork > 0 ? shareSaved(before + listedWork, after + work) : null,
    cost: hasPenalties(listed) || hasPenalties(priced) ? shareSaved(listed.cost, priced.cost) : null,
  }
}

/** Such as "35.8% with the work". */
export const otherSavings = ({ travel, withWork, cost }: Savings): string[] => [
  ...(withWork === null || formatPercent(withWork) === formatPercent(travel)
    ? []
    : [`${formatPercent(withWork)} with the work`]),
  ...(cost === null ? [] : [`${formatPercent(cost)} of the cost`]),
]

/** What a sequence's cost is made of, such as "travel and work, plus 11 changeovers". */
export function describeCost(task: Task, { split, steps, closing }: PricedSequence): string {
  const moves = [...steps.map(({ approach }) => approach), closing]
  const changes = [...moves, ...steps.map(({ inside }) => inside)].filter(({ changeover }) => changeover > 0)
  const extras = [
    ...(changes.length > 0 ? [plural(changes.length, 'changeover')] : []),
    ...(split.idlePenalty !== 0 ? ['idle penalties'] : []),
  ]
  const timed = usesTrapezoid(task)
  // Even the visit of a point takes time on the machine.
  const omitsWork = split.work === 0 && (timed || steps.some(({ configs }) => configs.length > 1))
  return [
    `${split.work === 0 ? 'travel' : 'travel and work'}${timed ? ' at top joint speed' : ''}`,
    ...(omitsWork ? ['without any work'] : []),
    ...(extras.length > 0 ? [`plus ${extras.join(' and ')}`] : []),
  ].join(', ')
}
