import type loadHighs from 'highs'

export type Highs = Awaited<ReturnType<typeof loadHighs>>
export type Model = ReturnType<Highs['createModel']>

/** `lower ≤ Σ values[i] · x[indices[i]] ≤ upper` */
export interface Row {
  indices: number[]
  values: number[]
  lower: number
  upper: number
}

let loading: Promise<Highs> | undefined

/** Compiling the WebAssembly takes a while, so it happens once in a thread, and only on demand. */
export const highsRuntime = (): Promise<Highs> =>
  (loading ??= import('highs').then((module) => module.default()))

/** After a fault, the next to need HiGHS gets a fresh one. */
export const discardHighs = (): void => (loading = undefined)

/** A silent model with these columns, all from 0 upwards, and no rows. The caller disposes of it. */
export function createModel(highs: Highs, costs: ArrayLike<number>, uppers: ArrayLike<number>): Model {
  const model = highs.createModel()
  model.options.set({ output_flag: false })
  model.addVars(new Float64Array(costs.length), Float64Array.from(uppers))
  model.changeColsCost({ kind: 'range', from: 0, to: costs.length - 1 }, Float64Array.from(costs))
  return model
}

export function addRows(model: Model, rows: Row[]): void {
  const starts = new Int32Array(rows.length + 1)
  rows.forEach((row, i) => (starts[i + 1] = starts[i] + row.indices.length))
  const indices = new Int32Array(starts[rows.length])
  const values = new Float64Array(indices.length)
  rows.forEach((row, i) => {
    indices.set(row.indices, starts[i])
    values.set(row.values, starts[i])
  })
  model.addRows({
    lower: Float64Array.from(rows, (row) => row.lower),
    upper: Float64Array.from(rows, (row) => row.upper),
    matrix: {
      format: 'csr',
      numRows: rows.length,
      numCols: model.getDimensions().numCols,
      starts,
      indices,
      values,
    },
  })
}

/** Solves the model, and interrupts the solver when `goOn` says no. Returns HiGHS's model status. */
export function runModel(highs: Highs, model: Model, goOn: () => boolean): number {
  const check = (event: { interrupt(): void }): undefined => {
    if (!goOn()) event.interrupt()
  }
  const { simplexInterrupt, mipInterrupt } = highs.constants.callbackType
  try {
    return model.run({ [simplexInterrupt]: check, [mipInterrupt]: check }).modelStatus
  } catch (error) {
    // Numerical trouble in the solver costs the proof, and must not cost the run.
    if (error instanceof highs.errors.HighsError) return highs.constants.modelStatus.solveError
    throw error
  }
}
