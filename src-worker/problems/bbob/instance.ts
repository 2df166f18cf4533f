import { uniforms } from '../lehmer'

export type Vector = Float64Array
/** Row after row. */
export type Matrix = Vector[]

export const vector = (length: number, at: (i: number) => number): Vector =>
  Float64Array.from({ length }, (_, i) => at(i))

export function dot(a: Vector, b: ArrayLike<number>): number {
  let sum = 0
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i]
  return sum
}

export function gaussians(count: number, seed: number): Vector {
  const u = uniforms('bbob', 2 * count, seed)
  return vector(count, (k) => Math.sqrt(-2 * Math.log(u[k])) * Math.cos(2 * Math.PI * u[count + k]) || 1e-99)
}

const transpose = (matrix: Matrix): Matrix => matrix.map((_, i) => vector(matrix.length, (j) => matrix[j][i]))

/** Gaussian columns, made orthonormal by modified Gram–Schmidt. */
export function rotation(dimension: number, seed: number): Matrix {
  const g = gaussians(dimension * dimension, seed)
  const columns: Matrix = []
  for (let c = 0; c < dimension; c++) {
    const column = g.subarray(c * dimension, (c + 1) * dimension)
    for (const earlier of columns) {
      const overlap = dot(column, earlier)
      for (let i = 0; i < dimension; i++) column[i] -= overlap * earlier[i]
    }
    const length = Math.sqrt(dot(column, column))
    columns.push(column.map((value) => value / length))
  }
  return transpose(columns)
}

/** Functions 4 and 18 are variants that share the random numbers of 3 and 17. */
const SEED_FUNCTION: Record<number, number> = { 4: 3, 18: 17 }
export const SECOND_SEED = 1_000_000

/** The random shifts and rotations that make one instance of a function. R and Q are named as in BBOB. */
export class Instance {
  readonly seed: number
  readonly optimum: number

  constructor(
    id: number,
    instance: number,
    readonly dimension: number,
  ) {
    this.seed = (SEED_FUNCTION[id] ?? id) + 10000 * instance
    const ratio = (10000 * gaussians(1, this.seed)[0]) / gaussians(1, this.seed + 1)[0]
    this.optimum = Math.min(1000, Math.max(-1000, Math.floor(ratio + 0.5) / 100))
  }

  /** Where the optimum lies, unless a function moves it. */
  centre(seed = this.seed): Vector {
    return uniforms('bbob', this.dimension, seed).map((u) => (8 * Math.floor(1e4 * u)) / 1e4 - 4 || -1e-5)
  }

  /** From 1 up to `base`, geometrically, along the coordinates. */
  ramp(base: number): Vector {
    return vector(this.dimension, (i) => base ** (i / (this.dimension - 1)))
  }

  R(): Matrix {
    return rotation(this.dimension, this.seed + SECOND_SEED)
  }

  Q(): Matrix {
    return rotation(this.dimension, this.seed)
  }

  /** Λ·Q, where Λ stretches the axes to the given condition number. */
  stretchedQ(condition: number): Matrix {
    const scales = this.ramp(Math.sqrt(condition))
    return this.Q().map((row, i) => row.map((value) => scales[i] * value))
  }

  /** R·Λ·Q */
  conditioned(condition: number): Matrix {
    const scales = this.ramp(Math.sqrt(condition))
    const columns = transpose(this.Q())
    return this.R().map((row) => {
      const scaled = row.map((value, k) => value * scales[k])
      return vector(this.dimension, (j) => dot(scaled, columns[j]))
    })
  }
}

export const optimumOf = (spec: { function: number; instance: number; dimension: number }): number =>
  new Instance(spec.function, spec.instance, spec.dimension).optimum
