import { durationOf } from '@shared/cell/timing/pace'
import type { Solution } from '@shared/search/job'
import { inListedOrder, resumeRoute } from './first-route'
import { gatherOffers, type Offer } from './offers'
import { Planner, type Transfer } from './planner/planner'
import { extraTimeOf } from './segments'
import { homeOf, stationsOf, transfersBetween, type Station } from './transfers'
import type { Workplace } from './workplace'

/** Offers for each stage, besides the one that the solution took. */
const OFFERS = 8
/** No further round begins after so many, or once so many detours are planned. */
const MOST = { rounds: 12, detours: 500 }
const EFFORT = 0.2

/** An offer, or home, with the quickest way to its end. */
interface Stop {
  stations: Station[]
  duration: number
  time: number
  previous: Stop | null
}

const always = (): boolean => true

/** Prices the legs between stops: as straight moves until they are planned. */
class Legs {
  detours = 0
  private readonly planned = new Map<Stop, Map<Stop, number>>()

  constructor(
    private readonly workplace: Workplace,
    private readonly planner: Planner,
  ) {}

  guess(from: Stop, to: Stop): number {
    return this.planned.get(from)?.get(to) ?? this.timeOf(from, to, () => 0)
  }

  /** Infinite if no way is found. */
  plan(from: Stop, to: Stop): number {
    if (!this.planned.has(from)) this.planned.set(from, new Map())
    const known = this.planned.get(from)!
    if (!known.has(to))
      known.set(
        to,
        this.timeOf(from, to, (transfer) => this.extraOf(transfer)),
      )
    return known.get(to)!
  }

  private extraOf(transfer: Transfer): number {
    const way = this.planner.findWay(transfer, { effort: EFFORT, goOn: always })
    if (way?.length !== 0) this.detours++
    return way ? extraTimeOf(this.workplace, transfer, way) : Infinity
  }

  private timeOf(from: Stop, to: Stop, extraOf: (transfer: Transfer) => number): number {
    const { scene, toolChange } = this.workplace
    const transfers = transfersBetween(this.workplace, from.stations[1], to.stations[0])
    return transfers.reduce(
      (sum, transfer) => sum + durationOf({ kind: 'joint', ...transfer }, scene) + extraOf(transfer),
      transfers.length > 1 ? toolChange!.time : 0,
    )
  }
}

/** One stop of each layer, for the least time by what is known of the legs. */
function quickest(layers: Stop[][], legs: Legs): Stop[] {
  for (let i = 1; i < layers.length; i++) {
    for (const stop of layers[i]) {
      const times = layers[i - 1].map((previous) => previous.time + legs.guess(previous, stop))
      const least = Math.min(...times)
      stop.previous = layers[i - 1][times.indexOf(least)]
      stop.time = least + stop.duration
    }
  }
  const course = [layers.at(-1)!.reduce((best, stop) => (stop.time < best.time ? stop : best))]
  while (course.at(-1)!.previous) course.push(course.at(-1)!.previous!)
  return course.reverse()
}

/** Home, the offers of each stage in listed order and direction, and home again. The solution's own come first. */
function layersOf(workplace: Workplace, own: Offer[]): Stop[][] {
  const stopAt = (stations: Station[], duration = 0): Stop => ({
    stations,
    duration,
    time: 0,
    previous: null,
  })
  const home = (): Stop[] => [stopAt([homeOf(workplace), homeOf(workplace)])]
  const taken = Map.groupBy(own, ({ visit }) => visit.operation)
  const order = inListedOrder(workplace, new Set(taken.keys()))
  const others = gatherOffers(workplace, order, { most: OFFERS, goOn: always, wantsMore: always })!
  const layers = others.flatMap(({ operation, stages }) =>
    taken
      .get(operation)!
      .map((offer, stage) =>
        [{ ...offer, visit: { ...offer.visit, reversed: false } }, ...stages[stage]].map((it) =>
          stopAt(stationsOf(workplace, it), it.duration),
        ),
      ),
  )
  return [home(), ...layers, ...(workplace.cell.cyclic === false ? [] : [home()])]
}

/**
 * The cycle time of a solution's operations in the order of the cell's list, as a careful programmer would teach
 * them: with well-chosen configurations, and around the obstacles. Null if no way is found.
 */
export function listedTimeOf(workplace: Workplace, solution: Solution): number | null {
  const { offers, ways } = resumeRoute(workplace, solution)
  const planner = new Planner(workplace.scene, workplace.world, 1)
  for (const { transfer, way } of ways) planner.adopt(transfer, way)
  const [layers, legs] = [layersOf(workplace, offers), new Legs(workplace, planner)]
  const timeOf = (course: Stop[]): number =>
    course.slice(1).reduce((sum, stop, i) => sum + legs.plan(course[i], stop) + stop.duration, 0)

  let best = timeOf(layers.map(([own]) => own))
  for (let round = 0; round < MOST.rounds && (round === 0 || legs.detours < MOST.detours); round++) {
    const course = quickest(layers, legs)
    if (course.at(-1)!.time >= best - 1e-9) break
    best = Math.min(best, timeOf(course))
  }
  return best < Infinity ? best : null
}
