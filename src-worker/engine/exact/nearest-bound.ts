import { isReversible } from '../compile/compiled-task'
import { NearestIndex } from '../compile/nearest'
import { placesOf } from '../compile/reduce'
import type { Engine } from '../engine'

/** Nearest-neighbour queries get slow beyond three dimensions, so there the bound is for this many places at most. */
const PLACES_IN_JOINT_SPACE = 20_000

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

/** A quick bound for any size: every process pays its inner cost, and half of its cheapest legs in and out. */
export function raiseNearestBound(engine: Engine): void {
  const { compiled, costs, search, incumbent } = engine
  const { size, anchored, firstOption, entry, exit, inner, places } = compiled
  if (size < 3 || (places.dimensions > 3 && places.count > PLACES_IN_JOINT_SPACE)) return
  const arriving = cheapestLegs(engine, 'entry')
  const leaving = isReversible(compiled) ? arriving : cheapestLegs(engine, 'exit')
  if (search.stopped) return

  let bound = anchored ? inner[0] : 0
  // The first and the last process pay for a leg with the anchor instead; these are the best cases of that.
  let opening = anchored ? Infinity : 0
  let closing = opening
  for (let process = anchored ? 1 : 0; process < size; process++) {
    let least = Infinity
    for (let option = firstOption[process]; option < firstOption[process + 1]; option++) {
      least = Math.min(least, inner[option] + (arriving[entry[option]] + leaving[exit[option]]) / 2)
      if (!anchored) continue
      opening = Math.min(opening, costs.between(exit[0], entry[option]) - arriving[entry[option]] / 2)
      closing = Math.min(closing, costs.between(exit[option], entry[0]) - leaving[exit[option]] / 2)
    }
    bound += least
  }
  incumbent.raiseBound(bound + opening + closing)
}
