import { InputError, isError } from '@shared/input/diagnostic'
import { checkProblem as checkOtherProblem } from '@shared/problems/shape'
import type { ProblemSpec } from '@shared/search/problem-spec'
import { validateTask } from '@shared/task/validate'

/** Throws InputError unless the problem, given as JSON, is fit to run. */
export default function checkProblem(json: string): void {
  const problem: ProblemSpec = JSON.parse(json)
  // A cell is checked as its files are loaded.
  if (problem.kind === 'cell') return
  const diagnostics = problem.kind === 'sequencing' ? validateTask(problem.task) : checkOtherProblem(problem)
  if (diagnostics.some(isError)) throw new InputError(diagnostics)
}
