import { NearestIndex } from '../../engine/compile/nearest'
import type { Engine } from '../../engine/engine'

/** Finding `leaving` prices every pair of options, so it is for this many at most. */
const MOST_PAIRED_OPTIONS = 3000
/** How much of its cheapest leg in is charged to an option. All of it suits points, and half suits strokes. */
const ARRIVAL_SHARES = [1, 0.5]

/**
 * By option: what arriving at it and leaving it must cost. No leg between two processes, process 0 aside,
 * costs less than the `leaving` of its start plus the `arriving` of its end.
 */
export interface Potentials {
  arriving: Float64Array
  leaving: Float64Array
  /** By process: the least that arriving, running and leaving add up to. 0 for process 0. */
  least: Float64Array
  total: number
}

function cheapestArrivals({ compiled, costs, search }: Engine): Float64Array {
  const { firstOption, processOf, entry, exit } = compiled
  const arriving = new Float64Array(entry.length)
  const index = new NearestIndex(
    costs,
    exit.subarray(firstOption[1]),
    processOf.subarray(firstOption[1]),
    true,
  )
  for (let option = firstOption[1]; option < entry.length && search.poll(); option++) {
    const repeated = processOf[option - 1] === processOf[option] && entry[option - 1] === entry[option]
    if (!repeated) index.find(entry[option], 1, processOf[option])
    arriving[option] = index.foundCosts[0]
  }
  return arriving
}

function cheapestDepartures({ compiled, costs, search }: Engine, arriving: Float64Array): Float64Array {
  const { firstOption, processOf, entry, exit } = compiled
  const leaving = new Float64Array(entry.length).fill(Infinity, firstOption[1])
  for (let from = firstOption[1]; from < entry.length && search.poll(); from++) {
    for (let to = firstOption[1]; to < entry.length; to++) {
      if (processOf[to] === processOf[from]) continue
      leaving[from] = Math.min(leaving[from], costs.between(exit[from], entry[to]) - arriving[to])
    }
  }
  return leaving
}

function addUp({ compiled }: Engine, arriving: Float64Array, leaving: Float64Array): Potentials {
  const { size, firstOption, processOf, inner } = compiled
  const least = new Float64Array(size).fill(Infinity, 1)
  for (let option = firstOption[1]; option < inner.length; option++) {
    const process = processOf[option]
    least[process] = Math.min(least[process], arriving[option] + inner[option] + leaving[option])
  }
  return { arriving, leaving, least, total: least.reduce((sum, own) => sum + own) }
}

/** Of no use if the search is stopped meanwhile. */
export function potentialsOf(engine: Engine): Potentials {
  const none = new Float64Array(engine.compiled.inner.length)
  if (engine.compiled.size < 3) return addUp(engine, none, none)
  const cheapest = cheapestArrivals(engine)
  if (none.length > MOST_PAIRED_OPTIONS) return addUp(engine, cheapest, none)
  return ARRIVAL_SHARES.map((share) => cheapest.map((cost) => share * cost))
    .map((arriving) => addUp(engine, arriving, cheapestDepartures(engine, arriving)))
    .reduce((a, b) => (b.total > a.total ? b : a))
}
