import { routeOf, type Stranding } from '@shared/cell/route'
import type { Solution } from '@shared/search/job'
import { topologicalOrder } from '../engine/first-sequence/graph'
import { AccessSearch, type Patience } from './access'
import { cycleOf, retrace } from './cycle'
import { precedencesAmong } from './derived-task'
import { offerOf, type Offer, type Offers } from './offers'
import type { Planner, Transfer } from './planner/planner'
import type { FoundWay } from './surveyor'
import { homeOf, stationsOf, transfersBetween } from './transfers'
import type { Workplace } from './workplace'

/** A certified cycle for the search to begin with. It settles which operations are done. */
export interface FirstRoute {
  offers: Offer[]
  ways: FoundWay[]
  strandings: Stranding[]
}

/** The planner connects the ends already, so this only bounds its search for something shorter. */
const EFFORT = 0.05

function transfersOf(workplace: Workplace, offers: Offer[]): Transfer[] {
  const home = homeOf(workplace)
  const stations = [home, ...offers.flatMap((offer) => stationsOf(workplace, offer)), home]
  const legs = offers.length + (workplace.cell.cyclic === false ? 0 : 1)
  return Array.from({ length: legs }, (_, i) =>
    transfersBetween(workplace, stations[2 * i], stations[2 * i + 1]),
  ).flat()
}

/** Some operations in the order of the cell's list, as far as the precedences allow. */
export function inListedOrder(workplace: Workplace, operations: Set<number>): number[] {
  const predecessors = workplace.cell.operations.map((): number[] => [])
  for (const { before, after } of precedencesAmong(workplace, (operation) => operations.has(operation)))
    predecessors[after].push(before)
  return topologicalOrder(
    predecessors,
    [...operations].sort((a, b) => a - b),
  )
}

/** Null if `goOn` says no. */
export function findFirstRoute(
  workplace: Workplace,
  planner: Planner,
  all: Offers[],
  patience: Patience,
): FirstRoute | null {
  const access = new AccessSearch(workplace, planner, patience).run(all)
  if (!access) return null
  const reached = new Map(access.reached.map((stages) => [stages[0].visit.operation, stages]))
  const offers = inListedOrder(workplace, new Set(reached.keys())).flatMap((operation) =>
    reached.get(operation)!,
  )
  const ways: FoundWay[] = []
  for (const transfer of transfersOf(workplace, offers)) {
    const way = planner.findWay(transfer, { effort: EFFORT, goOn: patience.goOn })
    if (!way) return null
    ways.push({ transfer, way })
  }
  return { offers, ways, strandings: access.strandings }
}

/** That of an earlier solution. Throws InputError if it is none of this cell. */
export function resumeRoute(workplace: Workplace, solution: Solution): FirstRoute {
  cycleOf(workplace, solution)
  const { visits, detours, strandings } = routeOf(solution, workplace.scene.home.length)
  const offers = visits.map((visit) => {
    const { stage, course } = retrace(workplace, visit)
    return offerOf(workplace, stage, course, visit)
  })
  const vias = new Map(detours.map(({ transfer, vias }) => [transfer, vias]))
  const ways = transfersOf(workplace, offers).map((transfer, place) => ({
    transfer,
    way: vias.get(place) ?? [],
  }))
  return { offers, ways, strandings }
}
