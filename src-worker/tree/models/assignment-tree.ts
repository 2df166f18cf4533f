import type { AssignmentProblem } from '../../problems/assignment'
import type { Search } from '../../search/search'
import { range } from '../../engine/compile/arrays'
import { leastFirst, type Tree } from '../tree'
import { AssignmentBound } from './assignment-bound'

/** The bound takes n² steps for each state and n³ of memory, so larger problems go without. */
const MOST_BOUNDED_UNITS = 100

/** For each row, the sum of that row and that column. */
function totalsOf(matrix: Float64Array, n: number): Float64Array {
  const totals = new Float64Array(n)
  matrix.forEach((value, entry) => {
    totals[entry % n] += value
    totals[Math.floor(entry / n)] += value
  })
  return totals
}

/** Places the units one by one, the busiest first; a choice is a free location. */
export class AssignmentTree implements Tree<number> {
  private readonly units: Int32Array
  /** The locations, the most central first. */
  private readonly central: Int32Array
  private readonly locations: Int32Array
  private readonly taken: Uint8Array
  private depth = 0
  /** By depth: the cost among the units placed. */
  private readonly spent: Float64Array
  private readonly bounds: AssignmentBound | null
  private knownRank = NaN
  private readonly keys: Float64Array

  constructor(
    private readonly problem: AssignmentProblem,
    private readonly search: Search,
  ) {
    const n = problem.dimension
    const [traffic, remoteness] = [totalsOf(problem.flows, n), totalsOf(problem.distances, n)]
    this.units = range(n).sort((a, b) => traffic[b] - traffic[a])
    this.central = range(n).sort((a, b) => remoteness[a] - remoteness[b])
    this.locations = new Int32Array(n)
    this.taken = new Uint8Array(n)
    this.spent = new Float64Array(n + 1)
    this.bounds = n <= MOST_BOUNDED_UNITS ? new AssignmentBound(problem, this.units) : null
    this.keys = new Float64Array(n)
  }

  get terminal(): boolean {
    return this.depth === this.units.length
  }

  get rank(): number {
    const { depth, bounds } = this
    if (this.terminal || !bounds) return this.spent[depth]
    if (Number.isNaN(this.knownRank))
      this.knownRank = this.spent[depth] + bounds.rest(depth, this.locations, this.taken)
    return this.knownRank
  }

  get bound(): number {
    return this.terminal || this.bounds ? this.rank : -Infinity
  }

  get quality(): number {
    return this.terminal ? this.rank : Infinity
  }

  choicesInAnyOrder(): Int32Array {
    return this.central.filter((location) => !this.taken[location])
  }

  choices(most: number): number[] {
    const free = this.choicesInAnyOrder()
    for (const location of free) this.keys[location] = this.costAt(location)
    return leastFirst(free, this.keys, most)
  }

  apply(location: number): void {
    this.spent[this.depth + 1] = this.spent[this.depth] + this.costAt(location)
    this.bounds?.forget(this.depth)
    this.locations[this.units[this.depth++]] = location
    this.taken[location] = 1
    this.knownRank = NaN
  }

  undo(): void {
    this.taken[this.locations[this.units[--this.depth]]] = 0
    this.knownRank = NaN
  }

  offer(): void {
    this.search.improve(this.problem.evaluate(this.locations), this.locations)
  }

  raiseBound(bound: number): void {
    this.search.raiseBound(bound)
  }

  /** What the next unit adds at a location. */
  private costAt(location: number): number {
    const { dimension: n, flows, distances } = this.problem
    const unit = this.units[this.depth]
    let cost = flows[unit * (n + 1)] * distances[location * (n + 1)]
    for (let place = 0; place < this.depth; place++) {
      const other = this.units[place]
      const there = this.locations[other]
      cost += flows[unit * n + other] * distances[location * n + there]
      cost += flows[other * n + unit] * distances[there * n + location]
    }
    return cost
  }
}
