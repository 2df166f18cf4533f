import { isReversible } from '../compile/compiled-task'
import { NearestIndex } from '../compile/nearest'
import { placesOf } from '../compile/reduce'
import type { Engine } from '../engine'

/** Nearest-neighbour queries get slow beyond three dimensions, so there the bound is for this many places at most. */
const PLACES_IN_JOINT_SPACE = 20_000

type ByResource = Map<number, number>

function lower(values: ByResource, resource: number, value: number): void {
  if (!(values.get(resource)! <= value)) values.set(resource, value)
}

/** For each place, the cheapest leg between it and another process; NaN where no process needs it. */
function cheapestLegs({ compiled, costs, search }: Engine, end: 'entry' | 'exit'): Float64Array {
  const first = compiled.anchored ? 1 : 0
  const places: number[] = []
  const keys: number[] = []
  for (let process = first; process < compiled.size; process++) {
    for (const place of placesOf(compiled, process, end === 'exit' ? 'entry' : 'exit')) {
      places.push(place)
      keys.push(process)
    }
  }
  const index = new NearestIndex(costs, Int32Array.from(places), Int32Array.from(keys), end === 'entry')
  const cheapest = new Float64Array(compiled.places.count).fill(NaN)
  for (let process = first; process < compiled.size && (process % 32 > 0 || search.poll()); process++) {
    for (const place of placesOf(compiled, process, end)) {
      index.find(place, 1, process)
      if (!(cheapest[place] <= index.foundCosts[0])) cheapest[place] = index.foundCosts[0]
    }
  }
  return cheapest
}

/**
 * By resource: what half of a changeover into it, or out of it, adds at least to half of the cheapest leg there. It has
 * only the resources that every plan uses, and only if there are several.
 */
function changeoverExtras({ compiled, costs }: Engine, ends: Int32Array, cheapest: Float64Array): ByResource {
  const { size, anchored, firstOption, entry, exit } = compiled
  const { resource, leastChange } = costs
  const [extras, needed] = [new Map<number, number>(), new Set<number>()]
  for (let process = anchored ? 1 : 0; process < size && leastChange > 0; process++) {
    const first = resource[entry[firstOption[process]]]
    let isBound = true
    for (let option = firstOption[process]; option < firstOption[process + 1]; option++) {
      const own = resource[entry[option]]
      // A resource could be changed within this option, and not on a leg.
      if (own !== resource[exit[option]]) return new Map()
      isBound &&= own === first
      lower(extras, own, Math.max(0, leastChange - cheapest[ends[option]]) / 2)
    }
    if (isBound) needed.add(first)
  }
  return new Map(needed.size > 1 ? [...needed].map((own) => [own, extras.get(own)!]) : [])
}

/** A plan need not change to its first resource, nor from its last, unless the two are the same. */
function cheapestEnds(
  openings: ByResource,
  closings: ByResource,
  into: ByResource,
  outOf: ByResource,
): number {
  const bestTwo = (ends: ByResource, spared: ByResource): number[][] =>
    [...ends]
      .map(([own, cost]) => [own, cost - (spared.get(own) ?? 0)])
      .sort((a, b) => a[1] - b[1])
      .slice(0, 2)
  let least = [...openings].reduce((best, [own, cost]) => Math.min(best, cost + closings.get(own)!), Infinity)
  for (const [first, opening] of bestTwo(openings, into))
    for (const [last, closing] of bestTwo(closings, outOf))
      if (first !== last) least = Math.min(least, opening + closing)
  return least
}

/**
 * A quick bound for any size: every process pays its inner cost, and half of its cheapest legs in and out. Every resource
 * is changed to once, and from.
 */
export function raiseNearestBound(engine: Engine): void {
  const { compiled, costs, search, incumbent } = engine
  const { size, anchored, firstOption, entry, exit, inner, places } = compiled
  if (size < 3 || (places.dimensions > 3 && places.count > PLACES_IN_JOINT_SPACE)) return
  const arriving = cheapestLegs(engine, 'entry')
  const leaving = isReversible(compiled) ? arriving : cheapestLegs(engine, 'exit')
  if (search.stopped) return

  const [into, outOf] = [changeoverExtras(engine, entry, arriving), changeoverExtras(engine, exit, leaving)]
  let bound = [...into.values(), ...outOf.values()].reduce(
    (sum, extra) => sum + extra,
    anchored ? inner[0] : 0,
  )
  // The first and the last process pay for a leg with the anchor instead; these are the best cases of that, by resource.
  const [openings, closings]: ByResource[] = [new Map(), new Map()]
  for (let process = anchored ? 1 : 0; process < size; process++) {
    let least = Infinity
    for (let option = firstOption[process]; option < firstOption[process + 1]; option++) {
      least = Math.min(least, inner[option] + (arriving[entry[option]] + leaving[exit[option]]) / 2)
      if (!anchored) continue
      const own = into.size > 0 ? costs.resource[entry[option]] : 0
      lower(openings, own, costs.between(exit[0], entry[option]) - arriving[entry[option]] / 2)
      lower(closings, own, costs.between(exit[option], entry[0]) - leaving[exit[option]] / 2)
    }
    bound += least
  }
  incumbent.raiseBound(bound + (anchored ? cheapestEnds(openings, closings, into, outOf) : 0))
}
