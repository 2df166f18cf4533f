import type { PricedSequence, PricedStep } from '../task/check'
import { addCost, noCost, totalOf, type CostSplit } from '../task/costs'

export interface StepRow {
  /** The closing move has none. */
  step?: PricedStep
  /** The move that leads to the step, and the step itself. */
  split: CostSplit
  /** The cost so far. */
  total: number
}

const TITLES: Record<keyof CostSplit, string> = {
  travel: 'Travel',
  changeover: 'Change',
  idlePenalty: 'Penalty',
  work: 'Work',
}

export function stepRowsOf({ steps, closing, cost }: PricedSequence): StepRow[] {
  let total = 0
  const rows = steps.map((step): StepRow => {
    const split = noCost()
    addCost(split, step.approach)
    addCost(split, step.inside)
    total += totalOf(split)
    return { step, split, total }
  })
  return totalOf(closing) === 0 ? rows : [...rows, { split: closing, total: cost }]
}

/** A column for travel, and for each other part that the cost has. */
export const stepColumnsOf = ({ split }: PricedSequence): { part: keyof CostSplit; title: string }[] =>
  (Object.keys(TITLES) as (keyof CostSplit)[])
    .filter((part) => part === 'travel' || split[part] !== 0)
    .map((part) => ({ part, title: TITLES[part] }))
