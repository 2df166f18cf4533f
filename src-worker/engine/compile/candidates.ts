import type { CompiledTask } from './compiled-task'
import { NearestIndex } from './nearest'
import { NOWHERE } from './places'
import type { LegCosts } from './leg-costs'
import { UnionFind } from './union-find'

const OTHER_CHAINS = 3

/** A list of keys that stays sorted by cost, holds each key once, and drops the dearest when full. */
export class Shortlist {
  readonly keys: Int32Array
  readonly costs: Float64Array
  length = 0

  constructor(readonly capacity: number) {
    this.keys = new Int32Array(capacity)
    this.costs = new Float64Array(capacity)
  }

  add(key: number, cost: number): void {
    const { keys, costs } = this
    let slot = 0
    while (slot < this.length && keys[slot] !== key) slot++
    if (slot === this.capacity) slot--
    if (slot < this.length && costs[slot] <= cost) return
    if (slot === this.length) this.length++
    for (; slot > 0 && costs[slot - 1] > cost; slot--) {
      keys[slot] = keys[slot - 1]
      costs[slot] = costs[slot - 1]
    }
    keys[slot] = key
    costs[slot] = cost
  }
}

/** For each place, the chain of touching strokes that it lies on. Null if hardly any strokes touch. */
export function chainsOf({ places, entry, exit, anchored }: CompiledTask): Int32Array | null {
  const sets = new UnionFind(places.count)
  for (let option = anchored ? 1 : 0; option < entry.length; option++) sets.join(entry[option], exit[option])
  const chains = new Int32Array(places.count).map((_, place) => sets.find(place))
  const count = chains.filter((chain, place) => chain === place).length
  return 2.2 * count < places.count ? chains : null
}

/**
 * Picks the few legs from a place that are worth trying. The nearest alone would never lead out of a
 * cluster or off a contour, so the nearest in each quadrant and on other chains are added.
 */
export class CandidateFinder {
  private readonly index: NearestIndex
  private readonly chainIndex: NearestIndex | null
  private readonly quadrants: number
  /** How many candidates `collect` may add to the nearest ones. */
  readonly extras: number

  constructor(
    costs: LegCosts,
    places: Int32Array,
    private readonly keys: Int32Array,
    incoming: boolean,
    private readonly chains: Int32Array | null,
  ) {
    this.index = new NearestIndex(costs, places, keys, incoming)
    this.chainIndex =
      chains &&
      new NearestIndex(
        costs,
        places,
        places.map((place) => chains[place]),
        incoming,
      )
    this.quadrants = costs.geometric && costs.places.dimensions === 2 ? 4 : 0
    this.extras = this.quadrants + (chains ? OTHER_CHAINS : 0)
  }

  /** The keys in an order in which near ones follow each other, so that queries find the tree in the cache. */
  keysByLocality(): Int32Array {
    return this.index.items.map((item) => this.keys[item])
  }

  /** Adds candidates to a list, but none whose key is `own` or `mate`. */
  collect(place: number, nearest: number, own: number, into: Shortlist, mate = own): void {
    const { index, chainIndex, chains } = this
    const take = (source: NearestIndex, count: number): void => {
      for (let i = 0; i < count; i++) {
        const key = this.keys[source.found[i]]
        if (key !== own && key !== mate) into.add(key, source.foundCosts[i])
      }
    }
    take(index, index.find(place, nearest, own))
    if (place === NOWHERE) return
    const covered = this.quadrants && index.quadrantsFound()
    for (let quadrant = 0; quadrant < this.quadrants; quadrant++) {
      if (!(covered & (1 << quadrant))) take(index, index.find(place, 1, own, quadrant))
    }
    if (chainIndex && chains) take(chainIndex, chainIndex.find(place, OTHER_CHAINS, chains[place]))
  }
}
