import type { ProblemSpec } from '@shared/search/problem-spec'
import type { Task } from '@shared/task/model'
import type { SequencingProblem } from '../engine/problem'
import type { Surveyor } from '../engine/surveyor'
import type { Problem } from '../search/problem'

export const sequencingProblem = async (task: Task, surveyor?: Surveyor): Promise<SequencingProblem> =>
  new (await import('../engine/problem')).SequencingProblem(task, surveyor)

/** Loads only the code that the kind needs. */
export async function createProblem(spec: Exclude<ProblemSpec, { kind: 'cell' }>): Promise<Problem> {
  switch (spec.kind) {
    case 'sequencing':
      return sequencingProblem(spec.task)
    case 'formula':
      return (await import('./formula')).FormulaProblem.of(spec)
    case 'assignment':
      return new (await import('./assignment')).AssignmentProblem(spec)
    case 'ordering':
      return new (await import('./ordering')).OrderingProblem(spec)
    case 'bbob':
      return new (await import('./bbob/problem')).BbobProblem(spec)
    case 'pbo':
      return new (await import('./pbo/problem')).PboProblem(spec)
  }
}
