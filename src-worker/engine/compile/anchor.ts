import { addCost, noCost, totalOf, type Costs } from '@shared/task/costs'
import { endDepot, type Task } from '@shared/task/model'
import type { Path } from './paths'

/** The part of the cycle that never changes: the pinned last processes, the depots, and the pinned first ones. */
export interface Anchor {
  /** ConfigIDs, or null for a free end. */
  first: number | null
  last: number | null
  cost: number
  opening: number[]
  closing: number[]
}

export function anchorOf(task: Task, costs: Costs, opening: Path[], closing: Path[]): Anchor {
  const split = noCost()
  const follow = (from: number | null, paths: Path[]): number | null =>
    paths.reduce((at, path) => {
      if (at !== null) addCost(split, costs.between(at, path.first))
      split.work += path.cost
      return path.last
    }, from)
  const last = follow(task.startDepot, opening)
  const end = follow(null, closing)
  const depot = endDepot(task)
  if (end !== null && depot !== null) addCost(split, costs.between(end, depot))
  const stepsOf = (paths: Path[]): number[] => paths.flatMap((path) => path.steps)
  return {
    first: closing[0]?.first ?? depot,
    last,
    cost: totalOf(split),
    opening: stepsOf(opening),
    closing: stepsOf(closing),
  }
}
