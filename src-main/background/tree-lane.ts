import type { Outcome } from '@shared/search/job'
import { runMethod } from '@worker/lane'
import type { SearchSettings } from '@worker/search/search'
import { Team, type Seat } from '@worker/search/team'
import type { TreeAlgorithm } from '@worker/tree/descriptions'
import { onStateTree } from '@worker/tree/own-tree'
import { rootFrom, type TreeModule } from '../plugins/tree-module'

export interface TreeLane {
  tree: TreeModule
  algorithm: TreeAlgorithm
  maximize: boolean
  settings: SearchSettings
  seat: Seat
  startedAt: number
}

/** One lane of the library's search of a user's tree. */
export default function treeLane({
  tree,
  algorithm,
  maximize,
  settings,
  seat,
  startedAt,
}: TreeLane): Promise<Outcome> {
  return runMethod(async () => onStateTree(await rootFrom(tree), algorithm, maximize), settings, {
    team: new Team(seat),
    startedAt,
  })
}
