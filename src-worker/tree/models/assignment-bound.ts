import type { AssignmentProblem } from '../../problems/assignment'
import { range } from '../../engine/compile/arrays'

/** The entries of a square matrix off its diagonal, by ascending value. */
const sortedPairs = (matrix: Float64Array, n: number): Int32Array =>
  range(n * n)
    .filter((entry) => entry % (n + 1) > 0)
    .sort((a, b) => matrix[a] - matrix[b])

/**
 * The least that the units still to be placed can add. Towards placed units, each pays for a location of its own,
 * which is bounded by row and column minima. Among themselves, the largest flows take the shortest distances.
 */
export class AssignmentBound {
  /** By depth: the flows among the units from that place in the order on, largest first. */
  private readonly openFlows: Float64Array[]
  private readonly shortest: { from: Int32Array; to: Int32Array; distance: Float64Array }
  /** By depth: what the unit at each place in the order would add at each location. */
  private readonly tables: Float64Array[]
  private known = 0
  private readonly columns: Float64Array

  constructor(
    private readonly problem: AssignmentProblem,
    /** The units, in the order in which they are placed. */
    private readonly units: Int32Array,
  ) {
    const { dimension: n, flows, distances } = problem
    const largest = sortedPairs(flows, n).reverse()
    const placeOf = range(n).sort((a, b) => units[a] - units[b])
    this.openFlows = Array.from(units, (_, depth) => {
      const open = largest.filter(
        (entry) => placeOf[entry % n] >= depth && placeOf[Math.floor(entry / n)] >= depth,
      )
      return Float64Array.from(open, (entry) => flows[entry])
    })
    const pairs = sortedPairs(distances, n)
    this.shortest = {
      from: pairs.map((entry) => Math.floor(entry / n)),
      to: pairs.map((entry) => entry % n),
      distance: Float64Array.from(pairs, (entry) => distances[entry]),
    }
    this.tables = Array.from(units, () => new Float64Array(n * n))
    this.tables[0] = this.tables[0].map(
      (_, entry) => flows[units[Math.floor(entry / n)] * (n + 1)] * distances[(entry % n) * (n + 1)],
    )
    this.columns = new Float64Array(n)
  }

  /** To be called when the unit at this depth moves. */
  forget(depth: number): void {
    this.known = Math.min(this.known, depth)
  }

  /** With the first `depth` units placed, and at least one not. */
  rest(depth: number, locations: Int32Array, taken: Uint8Array): number {
    for (; this.known < depth; this.known++) this.extend(this.known, locations[this.units[this.known]])
    return this.towardsPlaced(depth, taken) + this.amongOpen(depth, taken)
  }

  /** Each depth has a table of its own, so that no rounding builds up and all lanes see the same numbers. */
  private extend(depth: number, location: number): void {
    const { dimension: n, flows, distances } = this.problem
    const before = this.tables[depth]
    const after = this.tables[depth + 1]
    const placed = this.units[depth]
    for (let place = depth + 1; place < n; place++) {
      const sent = flows[this.units[place] * n + placed]
      const received = flows[placed * n + this.units[place]]
      for (let l = 0, entry = place * n; l < n; l++, entry++)
        after[entry] =
          before[entry] + sent * distances[l * n + location] + received * distances[location * n + l]
    }
  }

  private towardsPlaced(depth: number, taken: Uint8Array): number {
    const n = taken.length
    const table = this.tables[depth]
    const columns = this.columns.fill(Infinity)
    let sum = 0
    for (let row = depth * n; row < n * n; row += n) {
      let least = Infinity
      for (let l = 0; l < n; l++) if (!taken[l] && table[row + l] < least) least = table[row + l]
      for (let l = 0; l < n; l++) if (table[row + l] - least < columns[l]) columns[l] = table[row + l] - least
      sum += least
    }
    for (let l = 0; l < n; l++) if (!taken[l]) sum += columns[l]
    return sum
  }

  private amongOpen(depth: number, taken: Uint8Array): number {
    const flows = this.openFlows[depth]
    const { from, to, distance } = this.shortest
    let sum = 0
    for (let pair = 0, next = 0; next < flows.length; pair++)
      if (!taken[from[pair]] && !taken[to[pair]]) sum += flows[next++] * distance[pair]
    return sum
  }
}
