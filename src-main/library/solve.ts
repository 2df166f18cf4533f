import { z } from 'zod'
import { problemSchema } from '@shared/api/schemas'
import { InputError } from '@shared/input/diagnostic'
import { requireShape } from '@shared/input/require-shape'
import type { Solution } from '@shared/search/job'
import { resolveParameters } from '@shared/search/parameters'
import type { ProblemKind, ProblemSpec } from '@shared/search/problem-spec'
import { STRATEGY_ALGORITHMS, type Task } from '@shared/task/model'
import { validateTask } from '@shared/task/validate'
import { createProblem } from '@worker/problems/create'
import { requireKind } from '@worker/lane'
import type { Problem } from '@worker/search/problem'
import { findAlgorithm } from '@worker/registry'
import { algorithmOf } from '../plugins/definition'
import type { AlgorithmDefinition } from '../plugins/contract'
import { settleBudget, settleJob } from '../runs/settings'
import { Pool } from '../threads/pool'
import type { AlgorithmOptions, Result } from './options'
import { ALGORITHM_OPTIONS, requireNoErrors, requireOneThread, resultOf, runHere, settle } from './run'

export interface SolveOptions extends AlgorithmOptions<Solution, string | AlgorithmDefinition> {
  /** A solution to continue from. The result is never worse. */
  start?: Solution
}

const SOLVE_OPTIONS = { ...ALGORITHM_OPTIONS, start: z.array(z.number()).optional() }

/** Idle threads do not keep the process alive, so they stay for the next run. */
const pool = new Pool()

const asItIs = (solution: Solution): Solution => solution

function checkStart(problem: Problem, start: Solution): void {
  try {
    problem.verify(start)
  } catch (error) {
    throw new InputError(`The run cannot continue from this start. ${(error as Error).message}`)
  }
}

/** Runs on the calling thread. `fallback` is the algorithm if the options name none. */
export function solveHere(
  problem: Problem,
  options: SolveOptions,
  fallback: string,
  spec?: ProblemSpec,
): Promise<Result<Solution>> {
  const { algorithm: chosen = fallback, parameters = {}, start, threads } = options
  const { seed, budget } = settle(options, SOLVE_OPTIONS)
  requireOneThread(threads, 'This run calls functions of the calling thread')
  const algorithm = typeof chosen === 'string' ? findAlgorithm(chosen) : algorithmOf(chosen)
  const kind = problem.kind as ProblemKind
  requireKind(algorithm, kind)
  if (start) checkStart(problem, start)
  const settings = {
    seed,
    budget: spec ? settleBudget(spec, budget) : budget,
    parameters: resolveParameters(algorithm, parameters),
    start,
  }
  return runHere(
    async () => [problem, await algorithm.load(kind)],
    settings,
    options,
    asItIs,
    spec !== undefined,
  )
}

/** Runs on worker threads, unless the options hold functions that the search must call. */
export async function solveSpec(
  spec: Exclude<ProblemSpec, { kind: 'cell' }>,
  options: SolveOptions,
  fallback: string,
): Promise<Result<Solution>> {
  const { algorithm = fallback, parameters, threads, start, signal, onProgress } = options
  if (options.observer || typeof algorithm !== 'string')
    return solveHere(await createProblem(spec), options, fallback, spec)
  // Threads know a problem again by its identity, and the caller may have changed this one since its last run.
  const job = settleJob(
    { ...spec },
    { algorithm, parameters, threads, ...settle(options, SOLVE_OPTIONS) },
    pool.size,
  )
  if (start) checkStart(await createProblem(spec), start)
  return resultOf(await pool.run({ ...job, start }, { signal, onProgress }), asItIs)
}

/** Finds a sequence for a task, on all cores. Algorithm and time limit are by default the task's own. */
export async function solve(task: Task, options: SolveOptions = {}): Promise<Result<Solution>> {
  const spec: ProblemSpec = { kind: 'sequencing', task }
  requireShape('task', problemSchema, spec)
  requireNoErrors(validateTask(task))
  return solveSpec(spec, options, STRATEGY_ALGORITHMS[task.strategy])
}
