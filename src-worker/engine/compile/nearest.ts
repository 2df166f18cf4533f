import { range } from './arrays'
import { NOWHERE } from './places'
import type { LegCosts } from './leg-costs'

const LEAF_SIZE = 8
const MIXED = -1
const MOST = 32
export const ANY_QUADRANT = -1

/**
 * Finds the items that are cheapest to go to from a place, or to come from, and at most one for each
 * key. It is a k-d tree searched with true leg costs, and a plain scan where geometry says nothing.
 */
export class NearestIndex {
  /** The answer of the last `find`, cheapest first. */
  readonly found = new Int32Array(MOST)
  readonly foundCosts = new Float64Array(MOST)

  /** The tree is implicit: node i has children 2i and 2i + 1, which halve its range of `items`. */
  readonly items: Int32Array
  private readonly axisOf: Uint8Array
  private readonly splitAt: Float64Array
  /** The key that all items below a node share, or MIXED. */
  private readonly soleKey: Int32Array
  private readonly coordinates: Float64Array
  /** The same for the items, in the order of `items`, so that a query stays in the cache. */
  private readonly points: Float64Array
  /** How many coordinates of an item can show that it is too far, before its leg is priced. */
  private readonly screened: number
  private readonly dimensions: number

  private place = 0
  private excluded = 0
  private quadrant = ANY_QUADRANT
  private wanted = 0
  private count = 0
  private worst = Infinity

  constructor(
    private readonly costs: LegCosts,
    /** Each item's place, never NOWHERE. */
    private readonly places: Int32Array,
    private readonly keys: Int32Array,
    /** True to price the leg from the item, false to price the leg to it. */
    private readonly incoming: boolean,
  ) {
    this.coordinates = costs.places.coordinates
    this.dimensions = costs.places.dimensions
    this.items = range(places.length)
    const nodes = 4 * Math.ceil(places.length / LEAF_SIZE) + 2
    this.axisOf = new Uint8Array(nodes)
    this.splitAt = new Float64Array(nodes)
    this.soleKey = new Int32Array(nodes)
    this.screened = costs.isAtLeastEuclidean ? this.dimensions : 0
    this.points = new Float64Array(costs.geometric ? places.length * this.dimensions : 0)
    for (let i = 0; i < this.points.length; i++) {
      const item = Math.floor(i / this.dimensions)
      this.points[i] = this.coordinates[(places[item] - item) * this.dimensions + i]
    }
    if (costs.geometric && places.length > 0) this.build(1, 0, places.length)
  }

  /** Looks for `wanted` items whose key is not `excluded`, and returns how many it found. */
  find(place: number, wanted: number, excluded: number, quadrant = ANY_QUADRANT): number {
    this.place = place
    this.wanted = wanted
    this.excluded = excluded
    this.quadrant = quadrant
    this.count = 0
    this.worst = Infinity
    if (this.costs.geometric && place !== NOWHERE && !this.costs.overridden[place])
      this.descend(1, 0, this.items.length, 0)
    else this.scan(0, this.items.length, 0)
    return this.count
  }

  /** As bits, the quadrants that hold an item of the last `find`. */
  quadrantsFound(): number {
    let bits = 0
    for (let i = 0; i < this.count; i++) bits |= 1 << this.quadrantOf(this.places[this.found[i]])
    return bits
  }

  private coordinate(slot: number, axis: number): number {
    return this.points[slot * this.dimensions + axis]
  }

  private build(node: number, from: number, to: number): void {
    const key = this.keys[this.items[from]]
    if (to - from <= LEAF_SIZE) {
      this.soleKey[node] = key
      for (let slot = from; slot < to; slot++)
        if (this.keys[this.items[slot]] !== key) this.soleKey[node] = MIXED
      return
    }
    const middle = (from + to) >> 1
    const axis = this.widestAxis(from, to)
    this.select(from, to - 1, middle, axis)
    this.axisOf[node] = axis
    this.splitAt[node] = this.coordinate(middle, axis)
    this.build(2 * node, from, middle)
    this.build(2 * node + 1, middle, to)
    this.soleKey[node] =
      this.soleKey[2 * node] === this.soleKey[2 * node + 1] ? this.soleKey[2 * node] : MIXED
  }

  private widestAxis(from: number, to: number): number {
    const stride = 1 + ((to - from) >> 6)
    let widest = 0
    let width = -1
    for (let axis = 0; axis < Math.min(this.dimensions, 256); axis++) {
      let low = Infinity
      let high = -Infinity
      for (let slot = from; slot < to; slot += stride) {
        low = Math.min(low, this.coordinate(slot, axis))
        high = Math.max(high, this.coordinate(slot, axis))
      }
      if (this.costs.floor(axis, high - low) <= width) continue
      width = this.costs.floor(axis, high - low)
      widest = axis
    }
    return widest
  }

  /** Quickselect: afterwards nothing left of `middle` is larger along the axis, and nothing right is smaller. */
  private select(left: number, right: number, middle: number, axis: number): void {
    while (left < right) {
      const pivot = this.coordinate(left + Math.floor(0.618 * (right - left)), axis)
      let i = left
      let j = right
      while (i <= j) {
        while (this.coordinate(i, axis) < pivot) i++
        while (this.coordinate(j, axis) > pivot) j--
        if (i > j) break
        this.swap(i++, j--)
      }
      if (middle <= j) right = j
      else if (middle >= i) left = i
      else return
    }
  }

  private swap(a: number, b: number): void {
    const { items, points, dimensions } = this
    const item = items[a]
    items[a] = items[b]
    items[b] = item
    for (let i = a * dimensions, k = b * dimensions, end = i + dimensions; i < end; i++, k++) {
      const value = points[i]
      points[i] = points[k]
      points[k] = value
    }
  }

  private descend(node: number, from: number, to: number, floor: number): void {
    if (floor >= this.worst) return
    const key = this.soleKey[node]
    if (key !== MIXED && (key === this.excluded || this.costOfKey(key) <= floor)) return
    if (to - from <= LEAF_SIZE) return this.scan(from, to, this.screened)

    const middle = (from + to) >> 1
    const axis = this.axisOf[node]
    const offset = this.coordinates[this.place * this.dimensions + axis] - this.splitAt[node]
    if (offset < 0) this.descend(2 * node, from, middle, floor)
    else this.descend(2 * node + 1, middle, to, floor)

    const wantsHigh = ((this.quadrant >> axis) & 1) === 1
    if (this.quadrant !== ANY_QUADRANT && axis < 2 && offset !== 0 && wantsHigh === offset > 0) return
    const beyond = Math.max(floor, this.costs.floor(axis, Math.abs(offset)))
    if (offset < 0) this.descend(2 * node + 1, middle, to, beyond)
    else this.descend(2 * node, from, middle, beyond)
  }

  private costOfKey(key: number): number {
    for (let i = 0; i < this.count; i++) if (this.keys[this.found[i]] === key) return this.foundCosts[i]
    return Infinity
  }

  private scan(from: number, to: number, screened: number): void {
    const { place, items, points, coordinates } = this
    // Each place starts elsewhere in the range, so that ties do not always go to the same few items.
    for (
      let left = to - from, slot = from + (place % left);
      left > 0;
      left--, slot = slot + 1 < to ? slot + 1 : from
    ) {
      let squared = 0
      for (let axis = 0; axis < screened; axis++)
        squared += (points[slot * screened + axis] - coordinates[place * screened + axis]) ** 2
      if (screened > 0 && squared > this.worst * this.worst) continue
      const item = items[slot]
      const other = this.places[item]
      if (
        this.keys[item] === this.excluded ||
        (this.quadrant !== ANY_QUADRANT && this.quadrantOf(other) !== this.quadrant)
      )
        continue
      const cost = this.incoming ? this.costs.between(other, place) : this.costs.between(place, other)
      if (cost < this.worst) this.keep(item, cost)
    }
  }

  /** Bit 0 and bit 1 say whether the other place lies higher along x and y. Each half-axis has one quadrant. */
  private quadrantOf(other: number): number {
    const { coordinates, dimensions, place } = this
    const dx = coordinates[other * dimensions] - coordinates[place * dimensions]
    const dy = coordinates[other * dimensions + 1] - coordinates[place * dimensions + 1]
    if (dx > 0 && dy >= 0) return 3
    if (dx <= 0 && dy > 0) return 2
    if (dx < 0 && dy <= 0) return 0
    return dy < 0 ? 1 : ANY_QUADRANT
  }

  private keep(item: number, cost: number): void {
    const { found, foundCosts, keys } = this
    let slot = 0
    while (slot < this.count && keys[found[slot]] !== keys[item]) slot++
    if (slot < this.count && foundCosts[slot] <= cost) return
    if (slot === this.wanted) slot--
    else if (slot === this.count) this.count++
    for (; slot > 0 && foundCosts[slot - 1] > cost; slot--) {
      found[slot] = found[slot - 1]
      foundCosts[slot] = foundCosts[slot - 1]
    }
    found[slot] = item
    foundCosts[slot] = cost
    if (this.count === this.wanted) this.worst = foundCosts[this.count - 1]
  }
}
