import type { RunSettings } from '@shared/api/runs'
import type { Budget, Job } from '@shared/search/job'
import { solvedAs, type ProblemKind, type ProblemSpec } from '@shared/search/problem-spec'
import { STRATEGY_ALGORITHMS } from '@shared/task/model'
import { resolveJob } from '@worker/lane'

export const DEFAULT_SEED = 1

export const DEFAULT_ALGORITHMS: Record<Exclude<ProblemKind, 'sequencing'>, string> = {
  cell: 'automatic',
  formula: 'cma-es',
  bbob: 'cma-es',
  pbo: 'simulated-annealing',
  assignment: 'simulated-annealing',
  ordering: 'simulated-annealing',
}

const defaultAlgorithm = (problem: ProblemSpec): string =>
  problem.kind === 'sequencing'
    ? STRATEGY_ALGORITHMS[problem.task.strategy]
    : DEFAULT_ALGORITHMS[problem.kind]

/** Any chosen limit replaces the task's own TimeLimit. As in a task, a time limit of 0 means none. */
export function settleBudget(problem: ProblemSpec, chosen: Budget): Budget {
  const { timeLimit, evaluations, iterations, stall, target } = chosen
  const limited = (timeLimit ?? evaluations ?? iterations ?? stall) !== undefined
  const own = problem.kind === 'sequencing' && !limited ? problem.task.timeLimit : undefined
  const budget = { timeLimit: timeLimit || own || undefined, evaluations, iterations, stall, target }
  return Object.fromEntries(Object.entries(budget).filter(([, limit]) => limit !== undefined))
}

/** The job that will really run: the user's choices, then the task's own settings, then the defaults. */
export function settleJob(problem: ProblemSpec, choices: Partial<RunSettings>, cores: number): Job {
  const budget = settleBudget(problem, choices.budget ?? {})
  // On other problems, threads would only split an evaluation budget and tie the answer to the machine.
  const gainsFromCores = solvedAs(problem.kind) === 'sequencing' || budget.timeLimit !== undefined
  return resolveJob({
    problem,
    algorithm: choices.algorithm ?? defaultAlgorithm(problem),
    parameters: choices.parameters ?? {},
    seed: choices.seed ?? DEFAULT_SEED,
    threads: choices.threads ?? (gainsFromCores ? cores : 1),
    budget,
  })
}
