import { InputError } from '@shared/input/diagnostic'
import { normalizeProblem } from '@shared/problems/problem-file'
import type { ProblemData } from '@shared/problems/schema'
import { checkProblem } from '@shared/problems/shape'
import {
  breakDown,
  partsOf,
  positionOf,
  positionOfVariables,
  type Breakdown,
  type Position,
} from '@shared/problems/solution'
import type { Solution } from '@shared/search/job'
import { DEFAULT_ALGORITHMS } from '../runs/settings'
import type { Result } from './options'
import { problemOf, type ProblemDefinition } from './problems'
import { requireNoErrors } from './run'
import { solveHere, solveSpec, type SolveOptions } from './solve'

/** `objective`, `penalty` and `constraints` are there if the problem has constraints and a solution was found. */
export interface OptimizeResult extends Result<Solution>, Partial<Breakdown> {
  /** The solution as people read it: by name where its parts have names, else as a list. */
  position: Position | null
  feasible: boolean
}

/** As in a file, only a benchmark function need state its kind. */
type KindOptional<P> = P extends { function: number } ? P : Omit<P, 'kind'> & Partial<P>

async function optimizeDefined(
  definition: ProblemDefinition,
  options: SolveOptions,
): Promise<OptimizeResult> {
  const problem = problemOf(definition)
  const result = await solveHere(problem, options, DEFAULT_ALGORITHMS[problem.kind])
  const { solution } = result
  if (!solution) return { ...result, position: null, feasible: false }
  const position =
    definition.space === 'variables' ? positionOfVariables(definition.variables, solution) : [...solution]
  return {
    ...result,
    position,
    feasible: true,
    ...(definition.constraints?.length && partsOf(problem.reading, solution)),
  }
}

async function optimizeData(problem: ProblemData, options: SolveOptions): Promise<OptimizeResult> {
  requireNoErrors(checkProblem(problem))
  const result = await solveSpec(problem, options, DEFAULT_ALGORITHMS[problem.kind])
  const { solution } = result
  if (!solution) return { ...result, position: null, feasible: false }
  const constrained = problem.kind === 'formula' && problem.constraints?.length
  return {
    ...result,
    position: positionOf(problem, solution),
    feasible: true,
    ...(constrained && breakDown(problem, solution)),
  }
}

/** Optimises a problem of the caller's own, or one given as the data of a problem file. */
export async function optimize(
  problem: ProblemDefinition | KindOptional<ProblemData>,
  options: SolveOptions = {},
): Promise<OptimizeResult> {
  if (typeof problem !== 'object' || problem === null || 'motions' in problem) {
    throw new InputError('This is not a problem.', {
      hint: 'Give the result of defineProblem or of readProblem. A task goes to solve.',
    })
  }
  return 'space' in problem || 'evaluate' in problem
    ? optimizeDefined(problem as ProblemDefinition, options)
    : optimizeData(normalizeProblem(problem) as ProblemData, options)
}
