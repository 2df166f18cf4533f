import { distanceOf, inStepTime, trapezoidTime } from '@shared/task/distance'
import type { DistanceFunction, Task } from '@shared/task/model'
import { NOWHERE, type Places } from './places'

const PLAIN = 0
const ROUNDED = 1
const CEILING = 2
const TRAPEZOID = 3
const IN_STEP = 4
const OTHER = 5

/** The distance functions that large tasks use have their own code on flat coordinates. */
const KERNELS: Partial<Record<DistanceFunction, number>> = {
  Euclidean: PLAIN,
  RoundedEuclidean: ROUNDED,
  CeilingEuclidean: CEILING,
  TrapezoidTime: TRAPEZOID,
  TrapezoidTimeWithTieBreaker: TRAPEZOID,
}

/** The cost of a leg from one place to another, with overrides, idle penalty and changeover. */
export class LegCosts {
  /** Whether `floor` holds for all legs between places without overrides. */
  readonly geometric: boolean
  readonly overridden: Uint8Array
  /** Whether no leg between places without overrides costs less than their distance. */
  readonly isAtLeastEuclidean: boolean
  /** No leg costs less. */
  readonly least: number
  /** Nor does a leg between two resources cost less than this. 0 if nothing is known. */
  readonly leastChange: number
  /** By place. */
  readonly resource: Int32Array

  private readonly matrix: Float64Array | null
  private readonly count: number
  private readonly coordinates: Float64Array
  private readonly dimensions: number
  private readonly kernel: number
  private readonly idlePenalty: number
  private readonly tieBreaker: number
  private readonly speed: Float64Array
  private readonly acceleration: Float64Array
  /** For moves in step: each coordinate over its speed, and then over its acceleration. */
  private readonly paced: Float64Array
  /** True if a leg is just the time of such a move. */
  private readonly bare: boolean
  /** True if a leg is just its distance in the plane, plus the idle penalty. */
  private readonly planar: boolean
  private readonly overrides = new Map<number, number>()
  /** Kept apart if there is no matrix. By place, a bit for each remainder by 32 of the places that it has one to. */
  private readonly surcharges = new Map<number, number>()
  private surcharged: Int32Array | null = null
  /** By place: the distance to where resources are changed, if the task has such a place. */
  private readonly toChangeover: Float64Array | null
  private readonly distanceOfRows: (from: number, to: number) => number

  constructor(
    private readonly task: Task,
    readonly places: Places,
  ) {
    this.matrix = places.matrix
    this.count = places.count
    this.coordinates = places.coordinates
    this.dimensions = places.dimensions
    this.kernel = task.inStep ? IN_STEP : (KERNELS[task.distanceFunction] ?? OTHER)
    this.idlePenalty = task.idlePenalty
    this.tieBreaker = task.distanceFunction === 'TrapezoidTimeWithTieBreaker' ? 0.01 / places.dimensions : 0
    this.speed = Float64Array.from(task.trapezoidSpeed)
    this.acceleration = Float64Array.from(task.trapezoidAcceleration)
    this.paced = new Float64Array(task.inStep ? 2 * places.coordinates.length : 0).map((_, i) => {
      const axis = (i >> 1) % places.dimensions
      return places.coordinates[i >> 1] / (i & 1 ? this.acceleration : this.speed)[axis]
    })
    this.distanceOfRows = distanceOf(task)
    this.resource = this.resourceRows()
    const via =
      task.changeoverAt === undefined ? -1 : task.configs.findIndex(({ id }) => id === task.changeoverAt)
    this.toChangeover = via < 0 ? null : Float64Array.from(places.row, (row) => this.distanceOfRows(row, via))
    this.overridden = new Uint8Array(places.count)
    this.readOverrides()

    const plain = task.changeover === 'None' && this.overrides.size === 0
    this.planar = plain && places.dimensions === 2 && this.kernel < TRAPEZOID
    this.bare = plain && this.kernel === IN_STEP && task.idlePenalty === 0
    const extras = [task.idlePenalty, task.changeoverConstant, ...task.changeoverMatrix.costs.flat()]
    this.geometric = places.dimensions > 0 && !places.reduced && extras.every((cost) => cost >= 0)
    this.isAtLeastEuclidean = this.geometric && (this.kernel === PLAIN || this.kernel === CEILING)
    this.least = this.geometric && this.overrides.size === 0 ? 0 : -Infinity
    const changes = task.changeoverMatrix.costs.flatMap((row, from) => row.filter((_, to) => to !== from))
    const change =
      task.changeover === 'Matrix'
        ? changes.reduce((a, b) => Math.min(a, b), Infinity)
        : task.changeoverConstant
    this.leastChange = this.least === 0 && task.changeover !== 'None' && change < Infinity ? change : 0
  }

  between(from: number, to: number): number {
    const { matrix } = this
    if (matrix !== null) return matrix[from * this.count + to]
    if (this.surcharged !== null && (this.surcharged[from] & (1 << to)) !== 0)
      return this.compute(from, to) + (this.surcharges.get(from * this.count + to) ?? 0)
    if (this.planar) return this.inPlane(from, to)
    return this.bare && from !== NOWHERE && to !== NOWHERE ? this.inStep(from, to) : this.compute(from, to)
  }

  /** Adds to the cost of a leg, both ways. The matrix must be this lane's own. */
  surcharge(a: number, b: number, amount: number): void {
    for (const [from, to] of a === b
      ? [[a, a]]
      : [
          [a, b],
          [b, a],
        ]) {
      const leg = from * this.count + to
      if (this.matrix !== null) this.matrix[leg] += amount
      else {
        this.surcharged ??= new Int32Array(this.count)
        this.surcharged[from] |= 1 << to
        this.surcharges.set(leg, (this.surcharges.get(leg) ?? 0) + amount)
      }
    }
  }

  /** The least that a leg can cost if its ends are `offset` apart along one axis. */
  floor(axis: number, offset: number): number {
    if (offset === 0) return 0
    let distance = offset
    if (this.kernel === TRAPEZOID || this.kernel === IN_STEP)
      distance = trapezoidTime(offset, this.speed[axis], this.acceleration[axis])
    else if (this.kernel !== PLAIN) {
      const { distanceFunction } = this.task
      if (distanceFunction === 'PseudoEuclidean') distance = offset / Math.sqrt(10)
      else if (distanceFunction !== 'Max' && distanceFunction !== 'Manhattan') distance = Math.floor(offset)
    }
    return distance > 0 ? distance + this.idlePenalty : 0
  }

  isSymmetric(): boolean {
    const { count, task } = this
    const mirrored = (a: number, b: number): boolean => this.between(a, b) === this.between(b, a)
    if (task.distanceFunction === 'Matrix') {
      for (let a = 1; a < count; a++) for (let b = 1; b < a; b++) if (!mirrored(a, b)) return false
      return true
    }
    const changes = task.changeover === 'Matrix' ? task.changeoverMatrix.costs : []
    return (
      changes.every((row, a) => row.every((cost, b) => cost === changes[b][a])) &&
      [...this.overrides.keys()].every((pair) => mirrored(Math.floor(pair / count), pair % count))
    )
  }

  private inPlane(from: number, to: number): number {
    if (from === NOWHERE || to === NOWHERE) return 0
    const { coordinates } = this
    const dx = coordinates[2 * from] - coordinates[2 * to]
    const dy = coordinates[2 * from + 1] - coordinates[2 * to + 1]
    const distance = this.rounded(Math.sqrt(dx * dx + dy * dy))
    return distance > 0 ? distance + this.idlePenalty : 0
  }

  private rounded(distance: number): number {
    if (this.kernel === PLAIN) return distance
    return this.kernel === ROUNDED ? Math.floor(distance + 0.5) : Math.ceil(distance)
  }

  private compute(from: number, to: number): number {
    if (from === NOWHERE || to === NOWHERE) return 0
    const override = this.overridden[from] ? this.overrides.get(from * this.count + to) : undefined
    const { toChangeover } = this
    const detours = toChangeover !== null && this.resource[from] !== this.resource[to]
    const base = detours ? toChangeover[from] + toChangeover[to] : (override ?? this.distance(from, to))
    const move = base > 0 ? base + this.idlePenalty : base
    const { changeover, changeoverConstant, changeoverMatrix, changeoverFunction } = this.task
    if (changeover === 'None') return move
    const before = this.resource[from]
    const after = this.resource[to]
    const change =
      changeover === 'Matrix'
        ? changeoverMatrix.costs[before][after]
        : before === after
          ? 0
          : changeoverConstant
    return changeoverFunction === 'Add' ? move + change : Math.max(move, change)
  }

  private distance(from: number, to: number): number {
    const { coordinates, dimensions, kernel } = this
    if (kernel === OTHER) return this.distanceOfRows(this.places.row[from], this.places.row[to])
    if (kernel === IN_STEP) return this.inStep(from, to)
    let sum = 0
    let slowest = 0
    for (let axis = 0; axis < dimensions; axis++) {
      const offset = coordinates[from * dimensions + axis] - coordinates[to * dimensions + axis]
      const part =
        kernel === TRAPEZOID
          ? trapezoidTime(Math.abs(offset), this.speed[axis], this.acceleration[axis])
          : offset * offset
      sum += part
      if (part > slowest) slowest = part
    }
    return kernel === TRAPEZOID ? slowest + this.tieBreaker * sum : this.rounded(Math.sqrt(sum))
  }

  /** Which joint is slowest cannot be predicted, so the greater of two is found without a branch. */
  private inStep(from: number, to: number): number {
    const { paced } = this
    const width = 2 * this.dimensions
    let bySpeed = 0
    let byAcceleration = 0
    for (let a = from * width, b = to * width, end = a + width; a < end; a += 2, b += 2) {
      const first = Math.abs(paced[a] - paced[b])
      const second = Math.abs(paced[a + 1] - paced[b + 1])
      bySpeed = 0.5 * (bySpeed + first + Math.abs(bySpeed - first))
      byAcceleration = 0.5 * (byAcceleration + second + Math.abs(byAcceleration - second))
    }
    return inStepTime(bySpeed, byAcceleration)
  }

  /** Each place's resource as a row of the changeover matrix, or as a number to compare. */
  private resourceRows(): Int32Array {
    const { changeover, changeoverMatrix, configs } = this.task
    const rows = new Map(
      changeover === 'Matrix' ? changeoverMatrix.resources.map((id, row) => [id, row]) : [],
    )
    return new Int32Array(this.count).map((_, place) => {
      if (changeover === 'None') return 0
      const id = configs[this.places.row[place]].resource ?? 0
      if (!rows.has(id)) rows.set(id, rows.size)
      return rows.get(id)!
    })
  }

  private readOverrides(): void {
    const { overrides, configs } = this.task
    if (overrides.length === 0) return
    const placeOf = new Map<number, number>()
    for (let place = 1; place < this.count; place++) placeOf.set(configs[this.places.row[place]].id, place)
    for (const { from, to, cost, bidirectional } of overrides) {
      const [a, b] = [placeOf.get(from), placeOf.get(to)]
      if (a === undefined || b === undefined) continue
      this.overridden[a] = this.overridden[b] = 1
      this.overrides.set(a * this.count + b, cost)
      if (bidirectional) this.overrides.set(b * this.count + a, cost)
    }
  }
}
