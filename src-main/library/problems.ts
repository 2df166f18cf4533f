import { z } from 'zod'
import { InputError } from '@shared/input/diagnostic'
import type { Constraint } from '@shared/problems/constraints'
import type { Formula } from '@shared/problems/formula/operations'
import { PROBLEM_LIMITS } from '@shared/problems/limits'
import { PenalizedObjective } from '@shared/problems/penalized'
import { loadProblem } from '@shared/problems/problem-file'
import { formulaSchema, type FormulaSpec, type ProblemData, type Variable } from '@shared/problems/schema'
import { checkVariables } from '@shared/problems/validate'
import { callable, requireShape } from '@shared/input/require-shape'
import type { Solution } from '@shared/search/job'
import { FormulaProblem } from '@worker/problems/formula'
import { returnedValue } from '@worker/problems/returned-value'
import { requireBits, requirePermutation } from '@worker/problems/verify'
import type { BitsProblem, PermutationProblem, VectorProblem } from '@worker/search/problem'
import { readUserFile } from '../files/read'
import { requireNoErrors } from './run'

/** Compares a function with 0. */
export interface ConstraintDefinition {
  name?: string
  relation: '<' | '<=' | '>' | '>=' | '='
  evaluate(solution: Solution): number
}

/** A problem whose objective is a function of the caller's. */
export type ProblemDefinition = Pick<FormulaSpec, 'penalty' | 'tolerance'> & {
  maximize?: boolean
  /** The list is reused, so copy it to keep it. NaN counts as the worst value. */
  evaluate(solution: Solution): number
  constraints?: ConstraintDefinition[]
} & (
    | { space: 'vector'; lower: number[]; upper: number[] }
    /** A solution holds the index of a categorical variable's choice, and 0 or 1 for a boolean. */
    | { space: 'variables'; variables: Variable[] }
    /** Zeros and ones, or the orders of 0 … dimension − 1. */
    | { space: 'bits' | 'permutation'; dimension: number }
  )

export type DefinedProblem = (VectorProblem | BitsProblem | PermutationProblem) & {
  kind: ProblemData['kind']
  reading: PenalizedObjective
}

const { variables, penalty, tolerance } = formulaSchema.shape
const corner = z.array(z.number()).min(1).max(PROBLEM_LIMITS.variables)
const dimension = z.int().min(1).max(PROBLEM_LIMITS.items)

/** What each space needs to be told. */
const SPACES = {
  vector: { lower: corner, upper: corner },
  variables: { variables },
  bits: { dimension },
  permutation: { dimension },
}

const COMMON = {
  space: z.enum(Object.keys(SPACES)),
  maximize: z.boolean().optional(),
  evaluate: callable,
  constraints: z
    .strictObject({
      name: z.string().optional(),
      relation: z.enum(['<', '<=', '>', '>=', '=']),
      evaluate: callable,
    })
    .array()
    .optional(),
  penalty,
  tolerance,
}

/** Checks the definition, and returns it for `optimize` to run. */
export function defineProblem(definition: ProblemDefinition): ProblemDefinition {
  requireShape('problem', z.object({ space: COMMON.space }), definition)
  requireShape('problem', z.strictObject({ ...COMMON, ...SPACES[definition.space] }), definition)
  if (definition.space === 'vector' && definition.lower.length !== definition.upper.length) {
    throw new InputError(
      `lower has ${definition.lower.length} numbers, and upper has ${definition.upper.length}.`,
      {
        hint: 'Give one number above each lower bound.',
      },
    )
  }
  if (definition.space === 'vector' || definition.space === 'variables')
    requireNoErrors([...checkVariables(variablesOf(definition))])
  return definition
}

const variablesOf = (definition: ProblemDefinition & { space: 'vector' | 'variables' }): Variable[] =>
  definition.space === 'variables'
    ? definition.variables
    : definition.lower.map((min, i) => ({ name: `x${i}`, type: 'float', min, max: definition.upper[i] }))

/** Searches work in typed arrays, whose `map` turns everything into numbers. Callers get a plain list. */
function formulaOf(owner: { evaluate(solution: Solution): number }, name: string): Formula {
  const list: number[] = []
  return (solution) => {
    for (let i = 0; i < solution.length; i++) list[i] = solution[i]
    return returnedValue(owner.evaluate(list), name)
  }
}

function constraintOf(definition: ConstraintDefinition, index: number): Constraint {
  const { name = `constraints[${index}]`, relation } = definition
  return {
    text: name,
    relation: relation === '=' ? '==' : relation,
    left: formulaOf(definition, name),
    right: () => 0,
  }
}

/** Each space takes the algorithms of the built-in kind that has the same solutions. */
export function problemOf(definition: ProblemDefinition): DefinedProblem {
  const { maximize = false, constraints = [], penalty, tolerance } = defineProblem(definition)
  const reading = new PenalizedObjective(formulaOf(definition, 'evaluate'), constraints.map(constraintOf), {
    maximize,
    penalty,
    tolerance,
  })
  if (definition.space === 'vector' || definition.space === 'variables')
    return new FormulaProblem(variablesOf(definition), reading)
  const { space, dimension } = definition
  const evaluate = (solution: ArrayLike<number>): number => reading.evaluate(solution)
  const requireValid = space === 'bits' ? requireBits : requirePermutation
  const verify = (solution: Solution): number => {
    requireValid(solution, dimension)
    return evaluate(solution)
  }
  return {
    kind: space === 'bits' ? 'pbo' : 'ordering',
    space,
    dimension,
    maximize,
    reading,
    evaluate,
    verify,
  }
}

/** Reads a JSON or QAPLIB problem file. Throws InputError, with lines, if the problem is not valid. */
export async function readProblem(file: string): Promise<ProblemData> {
  return loadProblem(await readUserFile(file), file)
}
