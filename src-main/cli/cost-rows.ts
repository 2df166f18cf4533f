import { formatPercent } from '@shared/display'
import { gapBetween } from '@shared/runs/basis'
import { describeCost } from '@shared/runs/saving'
import type { PricedSequence } from '@shared/task/check'
import type { CostSplit } from '@shared/task/costs'
import type { Task } from '@shared/task/model'
import { costUnitOf, unitOfPart } from '@shared/task/units'
import { formatOnScale } from './output'

const PARTS: Record<keyof CostSplit, string> = {
  travel: 'travel',
  work: 'work',
  idlePenalty: 'idle penalties',
  changeover: 'changeovers',
}

export const amount = (value: number, unit: string): string => formatOnScale(value, { unit, optimum: null })

/** A sequence's cost as table rows: what it counts, and its parts if it has more than one. */
export function costRows(task: Task, priced: PricedSequence): string[][] {
  const { cost, split } = priced
  const parts = (Object.keys(PARTS) as (keyof CostSplit)[]).filter((part) => split[part] !== 0)
  const rows = parts.map((part) => [`  ${PARTS[part]}`, amount(split[part], unitOfPart(task, part))])
  const basis = describeCost(task, priced)
  return [
    ['Cost', amount(cost, costUnitOf(task))],
    ...(rows.length > 1 ? rows : []),
    ...(basis === 'travel' ? [] : [['Counts', basis]]),
  ]
}

export function boundRows(best: number, bound: number | null, format: (bound: number) => string): string[][] {
  const gap = gapBetween(best, bound)
  return gap
    ? [['Bound', `${format(bound!)}, so a longer search can gain ${formatPercent(gap)} at most`]]
    : []
}
