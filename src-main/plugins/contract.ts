import type { Parameter, Parameters } from '@shared/search/description'
import type { Solution } from '@shared/search/job'
import type { ProblemKind } from '@shared/search/problem-spec'
import type { Random } from '@worker/search/random'

/** A run as a user's algorithm sees it. The least value that `evaluate` gives is the result. */
export interface Run {
  /** What a solution is: a point of [−1, 1]^dimension, zeros and ones, or an order of 0 … dimension − 1. */
  readonly space: 'vector' | 'bits' | 'permutation'
  readonly dimension: number
  readonly parameters: Parameters
  readonly random: Random
  /** Set by any limit and by Cancel. Return when it is. */
  readonly stopped: boolean
  /** The share of the budget that is used, from 0 to 1. */
  readonly share: number
  /** Where to keep the values that the definition lists under `tracked`. */
  readonly tracked: Record<string, number>
  /** A solution that is evaluated already: the one to continue from, if there is one. */
  readonly first: { solution: Solution; value: number }
  /** A uniformly random solution. */
  sample(): number[]
  /** The value to minimise, whatever the problem's own sense. Infinity where the objective is undefined. */
  evaluate(solution: ArrayLike<number>): number
  /** Counts an iteration, and returns whether to go on. For behaviour logging, pass the lists that were evaluated. */
  iterate(population?: ArrayLike<number>[]): boolean
  /** For behaviour logging: in this iteration, one place of the population drew on another. */
  influence(follower: number, leader: number): void
}

export interface AlgorithmDefinition {
  /** In kebab-case. */
  id: string
  title: string
  summary: string
  problems: ProblemKind[]
  parameters?: Parameter[]
  tracked?: string[]
  /** Whether it passes its population to `iterate`. */
  population?: boolean
  run(run: Run): void | Promise<void>
}
