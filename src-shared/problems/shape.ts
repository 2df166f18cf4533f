import type { Diagnostic } from '../input/diagnostic'
import { shapeFaults, type ShapeFault } from '../input/shape-faults'
import { suggest } from '../input/suggest'
import { problemSchema, type ProblemData } from './schema'
import { validateProblem } from './validate'

const VARIABLE_KEYS = ['name', 'type', 'min', 'max', 'log', 'choices']
const PENALTY_KEYS = ['quadratic', 'count']

/** Every key of every kind of problem, at any depth. */
export const KEYS = [
  ...new Set([
    ...problemSchema.options.flatMap(({ shape }) => Object.keys(shape)),
    ...VARIABLE_KEYS,
    ...PENALTY_KEYS,
  ]),
]

export function checkShape(value: unknown): ShapeFault[] {
  const keyHint = (key: string, [parent]: PropertyKey[]): string => {
    if (KEYS.includes(key)) return 'It has no meaning here, so remove it.'
    if (parent !== undefined) return suggest(key, parent === 'penalty' ? PENALTY_KEYS : VARIABLE_KEYS)
    const kind = problemSchema.options.find(({ shape }) => shape.kind.value === (value as ProblemData).kind)!
    return suggest(key, Object.keys(kind.shape))
  }
  return shapeFaults(problemSchema.safeParse(value, { reportInput: true }).error, {
    subject: 'The problem',
    keyHint,
  })
}

/** Everything that is wrong with a problem whose shape has not been checked, such as one being edited. */
export function checkProblem(problem: ProblemData): Diagnostic[] {
  const faults = checkShape(problem)
  if (faults.length === 0) return validateProblem(problem)
  return faults.map(({ path: [key, row], ...fault }) => ({
    severity: 'error',
    ...fault,
    at: { key: String(key), row: typeof row === 'number' ? row : undefined },
  }))
}
