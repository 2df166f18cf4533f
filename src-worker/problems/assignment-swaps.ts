import type { SwapTracker } from '../search/problem'

/** Square matrices, row after row. */
type Pair = { flows: Float64Array; distances: Float64Array }

const transpose = (matrix: Float64Array, n: number): Float64Array =>
  matrix.map((_, entry) => matrix[(entry % n) * n + Math.floor(entry / n)])
const equal = (a: Float64Array, b: Float64Array): boolean => a.every((value, entry) => value === b[entry])
const add = (a: Float64Array, b: Float64Array): Float64Array => a.map((value, entry) => value + b[entry])

/** For each pair, its two diagonal entries less the two between them. */
const contrasts = (m: Float64Array, n: number): Float64Array =>
  m.map((_, entry) => {
    const [a, b] = [Math.floor(entry / n), entry % n]
    return m[a * n + a] + m[b * n + b] - m[a * n + b] - m[b * n + a]
  })

/** What a unit sends and what it receives. If either matrix is symmetric the two fold into one, at half the work. */
function directionsOf(flows: Float64Array, distances: Float64Array, n: number): Pair[] {
  const back = { flows: transpose(flows, n), distances: transpose(distances, n) }
  if (equal(distances, back.distances)) return [{ flows: add(flows, back.flows), distances }]
  if (equal(flows, back.flows)) return [{ flows, distances: add(distances, back.distances) }]
  return [{ flows, distances }, back]
}

/**
 * Prices an exchange of two units in constant time, from a table of what each unit would cost at each location
 * while the others stay. Making an exchange takes n², which pays because a search refuses nearly all.
 */
export class AssignmentSwaps implements SwapTracker {
  private readonly n: number
  private readonly directions: Pair[]
  private readonly among: Pair
  private readonly costAt: Float64Array
  /** The table changes by the product of these two: a flow for each unit, and a distance for each location. */
  private readonly flow: Float64Array
  private readonly shift: Float64Array

  constructor(
    flows: Float64Array,
    distances: Float64Array,
    private readonly locations: Int32Array,
  ) {
    const n = (this.n = locations.length)
    this.directions = directionsOf(flows, distances, n)
    this.among = { flows: contrasts(flows, n), distances: contrasts(distances, n) }
    // Rows are updated four at a time, so there are spare ones.
    this.flow = new Float64Array(n + 3)
    this.costAt = new Float64Array((n + 3) * n)
    this.shift = new Float64Array(n)
    for (const direction of this.directions) {
      for (let k = 0; k < n; k++) {
        this.shift.set(direction.distances.subarray(locations[k] * n, (locations[k] + 1) * n))
        this.flow.set(direction.flows.subarray(k * n, (k + 1) * n))
        this.addProduct()
      }
    }
  }

  delta(a: number, b: number): number {
    const { n, costAt, among } = this
    const p = this.locations[a]
    const q = this.locations[b]
    const apart = costAt[a * n + q] - costAt[a * n + p] + costAt[b * n + p] - costAt[b * n + q]
    // The table has each of the two moving while the other stays, which misprices the flows among them.
    return apart + among.flows[a * n + b] * among.distances[p * n + q]
  }

  swapped(a: number, b: number): void {
    const { n, flow, shift, locations } = this
    for (const { flows, distances } of this.directions) {
      for (let l = 0; l < n; l++) shift[l] = distances[locations[a] * n + l] - distances[locations[b] * n + l]
      for (let u = 0; u < n; u++) flow[u] = flows[a * n + u] - flows[b * n + u]
      this.addProduct()
    }
  }

  private addProduct(): void {
    const { n, costAt, flow, shift } = this
    for (let u = 0; u < n; u += 4) {
      const first = flow[u]
      const second = flow[u + 1]
      const third = flow[u + 2]
      const fourth = flow[u + 3]
      if (first === 0 && second === 0 && third === 0 && fourth === 0) continue
      for (let l = 0, entry = u * n; l < n; l++, entry++) {
        const distance = shift[l]
        costAt[entry] += first * distance
        costAt[entry + n] += second * distance
        costAt[entry + 2 * n] += third * distance
        costAt[entry + 3 * n] += fourth * distance
      }
    }
  }
}
