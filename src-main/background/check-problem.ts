import type { CellSpec } from '@shared/cell/model'
import { InputError, isError } from '@shared/input/diagnostic'
import { checkProblem as checkOtherProblem } from '@shared/problems/shape'
import type { ProblemSpec } from '@shared/search/problem-spec'
import { validateTask } from '@shared/task/validate'

async function checkCell(spec: CellSpec): Promise<void> {
  const [{ filesOf }, { loadCell }, { Workplace }] = await Promise.all([
    import('@worker/cell/load/cell-files'),
    import('@worker/cell/load/load-cell'),
    import('@worker/cell/workplace'),
  ])
  // It refuses a home that collides.
  new Workplace(await loadCell(spec.cell, filesOf(spec)))
}

/** Throws InputError unless the problem, given as JSON, is fit to run. A cell brings its contents. */
export default async function checkProblem(json: string): Promise<void> {
  const problem: ProblemSpec = JSON.parse(json)
  if (problem.kind === 'cell') return checkCell(problem)
  const diagnostics = problem.kind === 'sequencing' ? validateTask(problem.task) : checkOtherProblem(problem)
  if (diagnostics.some(isError)) throw new InputError(diagnostics)
}
