import type { CellSpec } from '../cell/model'
import type { AssignmentSpec, BenchmarkSpec, FormulaSpec, OrderingSpec } from '../problems/schema'
import { FUNCTION_NAMES } from '../problems/suites'
import type { Task } from '../task/model'

/** A problem as plain JSON data, fit to store and to send to another thread or machine. */
export type ProblemSpec =
  { kind: 'sequencing'; task: Task } | FormulaSpec | AssignmentSpec | OrderingSpec | BenchmarkSpec | CellSpec

export type ProblemKind = ProblemSpec['kind']

export const KIND_TITLES: Record<ProblemKind, string> = {
  sequencing: 'Sequencing task',
  formula: 'Formula problem',
  assignment: 'Quadratic assignment',
  ordering: 'List ordering',
  bbob: 'BBOB function',
  pbo: 'PBO function',
  cell: 'Robot cell',
}

/** What algorithms see. A cell is solved as the task that is derived from it. */
export const solvedAs = (kind: ProblemKind): Exclude<ProblemKind, 'cell'> =>
  kind === 'cell' ? 'sequencing' : kind

/** A name for lists and charts. A task has none of its own, so prefer that of its file. */
export function problemName(spec: ProblemSpec): string {
  if (spec.kind === 'bbob' || spec.kind === 'pbo') {
    const name = FUNCTION_NAMES[spec.kind][spec.function - 1]
    return `${spec.kind.toUpperCase()} f${spec.function} ${name}, instance ${spec.instance}, ${spec.dimension}-D`
  }
  return ('name' in spec && spec.name) || KIND_TITLES[spec.kind]
}

export const isMaximized = (spec: ProblemSpec): boolean =>
  spec.kind === 'pbo' || ('maximize' in spec && spec.maximize !== undefined)
