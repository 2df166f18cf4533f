import type { NewRun } from '@main/store/runs'
import type { Project } from '@main/store/project'
import { emptyOutcome } from '@worker/search/merge'
import type { ProblemSpec } from '@shared/search/problem-spec'
import { sequencing, tinyTask } from '../tasks'

export const addRevision = (project: Project, name = 'cell', problem: ProblemSpec = sequencing(tinyTask())) =>
  project.revisions.adopt(name, { problem })

/** Stores a run that improves to each of the values in turn, every 10 evaluations and milliseconds. */
export function addRun(
  project: Project,
  revisionId: number,
  algorithm: string,
  values: number[],
  more: any = {},
) {
  const { job, log, outcome, ...columns } = more
  const trace = values.map((value, i) => ({ elapsed: 10 * (i + 1), evaluations: 10 * (i + 1), value }))
  const { elapsed = 0, evaluations = 0, value = null } = trace.at(-1) ?? {}
  return project.runs.insert({
    revisionId,
    status: 'finished',
    job: { algorithm, parameters: {}, seed: nextSeed++, threads: 1, budget: {}, ...job },
    outcome: { ...emptyOutcome('time'), trace, elapsed, evaluations, value, log, ...outcome },
    ...columns,
  } satisfies NewRun)
}

let nextSeed = 1
