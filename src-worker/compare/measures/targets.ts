import type { ComparedProblem } from '@shared/compare/comparison'
import type { RunHistory } from '../run-history'

/** Logs round their values, and sums depend on their order, so this relative difference is none. */
export const SLACK = 1e-9

/** 10^(k/perDecade) for k from `from` down to `to`. Whole powers are parsed, since `10 ** -5` is not 1e-5. */
export function powers(from: number, to: number, perDecade: number): number[] {
  return Array.from({ length: from - to + 1 }, (_, i) => {
    const exponent = (from - i) / perDecade
    return Number.isInteger(exponent) ? Number(`1e${exponent}`) : 10 ** exponent
  })
}

const PRECISIONS = powers(10, -40, 5)
const BIOBJECTIVE_PRECISIONS = [
  ...powers(0, -50, 10),
  0,
  ...powers(-20, -25, 5)
    .map((p) => -p)
    .reverse(),
]
const GAPS = [
  1, 0.5, 0.3, 0.2, 0.15, 0.1, 0.07, 0.05, 0.03, 0.02, 0.015, 0.01, 0.007, 0.005, 0.003, 0.002, 0.001, 5e-4,
  2e-4, 1e-4, 0,
]

export const isBiobjective = (problem: ComparedProblem): boolean => problem.suite.includes('biobj')

/** The next lower target of cocopp's grid. Those below the final precision are never reached. */
export function gridTarget(target: number, problem: ComparedProblem): number {
  if (isBiobjective(problem) && target <= 0) return target
  const perDecade = isBiobjective(problem) ? 10 : 5
  const step = Math.floor(perDecade * Math.log10(target) + 1e-6)
  return step >= -8 * perDecade ? powers(step, step, perDecade)[0] : -Infinity
}

/** Measures how far the values of one problem are from the optimum or, failing that, from the best known. */
export class Yardstick {
  readonly problem: ComparedProblem
  /** The best value of any run, or of any that a run knows of. Null if none has found a solution. */
  readonly best: number | null = null
  private readonly sign: number

  constructor(runs: readonly RunHistory[]) {
    this.problem = runs[0].problem
    this.sign = this.problem.maximize ? -1 : 1
    for (const { trace, bestKnown } of runs) {
      for (const value of [trace.values[trace.values.length - 1], bestKnown])
        if (value !== undefined && (this.best === null || this.sign * (value - this.best) < 0))
          this.best = value
    }
  }

  /** The standard ladder of errors, easiest first. */
  get levels(): number[] {
    if (this.problem.scale === 'gap') return GAPS
    return isBiobjective(this.problem) ? BIOBJECTIVE_PRECISIONS : PRECISIONS
  }

  /** The error at which a run counts as having solved the problem. */
  get finalLevel(): number {
    return this.levels.at(-1)!
  }

  /** A value's precision, or its gap as a share of the best known value. Infinite for no value. */
  error(value: number): number {
    if (this.problem.scale === 'precision') return value
    const gap = (this.sign * (value - (this.best ?? 0))) / this.gapUnit
    return gap <= SLACK ? 0 : gap
  }

  /** The value that has the given error. */
  target(error: number): number {
    return this.problem.scale === 'precision' ? error : this.atGap(error)
  }

  /** The value that is worse than the best known by the given share of it. */
  atGap(gap: number): number {
    return (this.best ?? 0) + this.sign * gap * this.gapUnit
  }

  /** A best value of zero has no shares, so gaps from it are plain differences. */
  private get gapUnit(): number {
    return Math.abs(this.best ?? 0) || 1
  }
}
