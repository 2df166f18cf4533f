import type { ProblemSpec } from '@shared/search/problem-spec'
import type checkProblem from '../background/check-problem'
import { withContents } from '../cell/stored-cell'
import type { Project } from '../store/project'
import type { StoredCopy } from '../store/tasks'
import type { Pool } from '../threads/pool'

/** A working copy's problem, with any files that it needs. Throws InputError unless it is fit to run. */
export async function checkedProblem(project: Project, pool: Pool, copy: StoredCopy): Promise<ProblemSpec> {
  const problem = withContents<ProblemSpec>(project, JSON.parse(copy.problem))
  const json = problem.kind === 'cell' ? JSON.stringify(problem) : copy.problem
  await pool.background<typeof checkProblem>('check-problem', json)
  return problem
}
