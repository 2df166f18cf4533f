import { listsByKey, type Lists } from '../../compile/arrays'
import { Shortlist } from '../../compile/candidates'
import type { LegCosts } from '../../compile/leg-costs'
import { NearestIndex } from '../../compile/nearest'
import { NOWHERE } from '../../compile/places'
import type { Network } from '../network'
import type { Moat } from './moat'
import type { Scaling } from './scaling'

/** Exit nodes are ruled out in boxes of so many. */
const BOX = 16
/** The most legs that one entry node gets at a time. */
const NEW_LEGS = 5

/** Looks at every leg, also those that the network lacks: only that makes a relaxation's prices a bound. */
export class Pricer {
  /** By entry node: the least reduced cost of a leg to it. */
  readonly least: Float64Array

  /** Nodes that are near each other stand together. */
  private readonly tails: Int32Array
  private readonly heads: Int32Array
  private readonly tailPlaces: Int32Array
  private readonly slotOf: Int32Array
  /** By slot of `tails`: what a leg from there to the head at hand costs besides its length and what all such legs share. */
  private readonly toll: Float64Array
  private shared = 0
  /** By box: the least toll, or NaN if it has changed since; and the lowest and highest coordinates. */
  private readonly leastToll: Float64Array
  private readonly low: Float64Array
  private readonly high: Float64Array
  /** By node: the head for which it was last marked as having a leg already. */
  private readonly known: Int32Array
  private readonly found = new Shortlist(NEW_LEGS)
  private readonly prunes: boolean
  private work = 0

  constructor(
    private readonly network: Network,
    private readonly costs: LegCosts,
  ) {
    const { nodes } = network
    const { dimensions, coordinates } = costs.places
    const byLocality = (ends: Int32Array): Int32Array => {
      const places = ends.map((node) => nodes[node].place)
      return new NearestIndex(costs, places, ends, false).items.map((item) => ends[item])
    }
    this.tails = byLocality(network.ends(true))
    this.heads = byLocality(network.ends(false))
    this.tailPlaces = this.tails.map((node) => nodes[node].place)
    this.slotOf = new Int32Array(nodes.length).fill(-1)
    this.tails.forEach((node, slot) => (this.slotOf[node] = slot))
    this.least = new Float64Array(nodes.length)
    this.known = new Int32Array(nodes.length).fill(-1)
    this.toll = new Float64Array(this.tails.length)
    this.leastToll = new Float64Array(Math.ceil(this.tails.length / BOX))
    this.prunes = costs.least === 0
    this.low = new Float64Array(this.leastToll.length * dimensions).fill(Infinity)
    this.high = new Float64Array(this.low.length).fill(-Infinity)
    this.tailPlaces.forEach((place, slot) => {
      for (let axis = 0, at = Math.floor(slot / BOX) * dimensions; axis < dimensions; axis++, at++) {
        const value = coordinates[place * dimensions + axis]
        this.low[at] = place === NOWHERE ? -Infinity : Math.min(this.low[at], value)
        this.high[at] = place === NOWHERE ? Infinity : Math.max(this.high[at], value)
      }
    })
  }

  /**
   * Fills `least`, given the reduced costs of the network's arcs, and adds legs that come within `margin` of it.
   * `spend` is told of the work, and ends it by saying no. Returns whether it finished.
   */
  price(scaling: Scaling, reduced: Float64Array, margin: number, spend: (work: number) => boolean): boolean {
    const { network, found, known } = this
    const { potential, arriving } = scaling
    const moats = scaling.moats.filter(({ width }) => width > 0)
    const around = this.setTolls(potential, moats)
    // By moat: the place in `heads` of the last head inside it.
    const lastInside = new Int32Array(moats.length).fill(-2)
    for (let i = 0; i < this.heads.length; i++) {
      const head = this.heads[i]
      for (let k = around.start[head]; k < around.start[head + 1]; k++) {
        if (lastInside[around.items[k]] !== i - 1) this.cross(moats[around.items[k]], 1)
        lastInside[around.items[k]] = i
      }
      for (
        let k = i > 0 ? around.start[this.heads[i - 1]] : 0;
        i > 0 && k < around.start[this.heads[i - 1] + 1];
        k++
      )
        if (lastInside[around.items[k]] !== i) this.cross(moats[around.items[k]], -1)

      let least = Infinity
      for (let k = arriving.start[head]; k < arriving.start[head + 1]; k++) {
        least = Math.min(least, reduced[arriving.items[k]])
        known[network.tail[arriving.items[k]]] = head
      }
      const offset = this.shared - potential[head]
      this.scan(head, least + margin - offset)
      this.least[head] = least = found.length > 0 ? Math.min(least, found.costs[0] + offset) : least
      for (let k = 0; k < found.length && found.costs[k] + offset < least + margin; k++)
        network.addLeg(found.keys[k], head, this.costs)
      if (!spend(this.work)) return false
      this.work = 0
    }
    return true
  }

  /** For a head outside all moats. Returns the moats around each node. */
  private setTolls(potential: Float64Array, moats: Moat[]): Lists {
    this.tails.forEach((node, slot) => (this.toll[slot] = potential[node]))
    this.leastToll.fill(NaN)
    this.shared = 0
    const nodes = new Int32Array(moats.reduce((sum, { inside }) => sum + inside.length, 0))
    const owners = new Int32Array(nodes.length)
    let count = 0
    moats.forEach(({ inside, counts, width }, moat) => {
      if (counts !== 'entering') this.charge(inside, -width)
      nodes.set(inside, count)
      owners.fill(moat, count, (count += inside.length))
    })
    const { start, items } = listsByKey(nodes, potential.length)
    return { start, items: items.map((item) => owners[item]) }
  }

  /** The head at hand comes inside a moat, or with a `sign` of −1 goes out of it. */
  private cross({ inside, closed, counts, width }: Moat, sign: number): void {
    this.shared -= sign * width
    this.charge(inside, sign * width * (counts === 'entering' ? 1 : 2))
    this.charge(closed, sign * width)
  }

  private charge(nodes: Int32Array, amount: number): void {
    for (let i = 0; i < nodes.length; i++) {
      const slot = this.slotOf[nodes[i]]
      if (slot < 0) continue
      this.toll[slot] += amount
      this.leastToll[(slot / BOX) | 0] = NaN
    }
    this.work += nodes.length
  }

  /** Finds the cheapest new legs to a head whose length and toll are below the ceiling. */
  private scan(head: number, ceiling: number): void {
    const { tails, tailPlaces, toll, found, costs } = this
    const { place } = this.network.nodes[head]
    const prunes = this.prunes && place !== NOWHERE
    found.length = 0
    for (let box = 0; box < this.leastToll.length; box++) {
      if (prunes && this.isBeyond(box, place, ceiling)) continue
      for (let slot = box * BOX, end = Math.min(slot + BOX, tails.length); slot < end; slot++) {
        const cost = costs.between(tailPlaces[slot], place) + toll[slot]
        if (cost >= ceiling || this.known[tails[slot]] === head || !this.network.allows(tails[slot], head))
          continue
        found.add(tails[slot], cost)
        if (found.length === NEW_LEGS) ceiling = found.costs[NEW_LEGS - 1]
      }
      this.work += BOX * Math.max(2, costs.places.dimensions * 2)
    }
    this.work += 8 * this.leastToll.length
  }

  private isBeyond(box: number, place: number, ceiling: number): boolean {
    const { leastToll, toll, costs } = this
    const { dimensions, coordinates } = costs.places
    if (Number.isNaN(leastToll[box])) {
      leastToll[box] = Infinity
      for (let slot = box * BOX, end = Math.min(slot + BOX, toll.length); slot < end; slot++)
        leastToll[box] = Math.min(leastToll[box], toll[slot])
    }
    for (let axis = 0, at = box * dimensions; axis < dimensions; axis++, at++) {
      const value = coordinates[place * dimensions + axis]
      const gap = Math.max(this.low[at] - value, value - this.high[at])
      if (gap > 0 && costs.floor(axis, gap) + leastToll[box] >= ceiling) return true
    }
    return false
  }
}
