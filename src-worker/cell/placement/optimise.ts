import type { Parameters } from '@shared/search/description'
import { resolveParameters } from '@shared/search/parameters'
import { runMethod } from '../../lane'
import { findAlgorithm } from '../../registry'
import type { VectorProblem } from '../../search/problem'

/** A function to minimise over a box, each value of which takes a while. */
export interface SlowFunction {
  lower: number[]
  upper: number[]
  /** Undefined if it has not been worked out. */
  known(position: number[]): number | undefined
  workOut(position: number[]): Promise<void>
}

export interface Attempt {
  algorithm: string
  parameters: Parameters
  seed: number
  start?: number[]
  /** Values to work out, at most. */
  budget: number
}

/** An algorithm that has converged asks for known values only. This many for each new one end it. */
const MOST_REPEATS = 4

class Unknown extends Error {
  constructor(readonly position: number[]) {
    super('This value has not been worked out.')
  }
}

function problemOf({ lower, upper, known }: SlowFunction): VectorProblem {
  const evaluate = (values: ArrayLike<number>): number => {
    const position = Array.from(values)
    const value = known(position)
    if (value === undefined) throw new Unknown(position)
    return value
  }
  return {
    kind: 'custom',
    space: 'vector',
    maximize: false,
    dimension: lower.length,
    lower,
    upper,
    decode: (point, position) =>
      point.forEach((x, i) => (position[i] = lower[i] + ((x + 1) / 2) * (upper[i] - lower[i]))),
    encode: (position) =>
      Float64Array.from(position, (x, i) => (2 * (x - lower[i])) / (upper[i] - lower[i]) - 1),
    evaluate,
    verify: evaluate,
  }
}

/**
 * The metaheuristics cannot await a value. So the run is broken off at the first that is not known, and begun again
 * once it is. Being seeded, it takes the same steps up to there, which cost next to nothing.
 */
export async function optimise(
  slow: SlowFunction,
  { budget, seed, start, ...attempt }: Attempt,
): Promise<void> {
  const algorithm = findAlgorithm(attempt.algorithm)
  const method = await algorithm.load('formula')
  const problem = problemOf(slow)
  const parameters = resolveParameters(algorithm, attempt.parameters)
  const settings = { seed, start, parameters, budget: { evaluations: MOST_REPEATS * budget } }
  for (let spent = 0; spent < budget; spent++) {
    try {
      await runMethod(async () => [problem, method], settings, {})
      return
    } catch (error) {
      if (!(error instanceof Unknown)) throw error
      await slow.workOut(error.position)
    }
  }
}
