import { InputError } from '@shared/input/diagnostic'
import type { AlgorithmDescription } from '@shared/search/description'
import type { Job, Outcome } from '@shared/search/job'
import { resolveParameters } from '@shared/search/parameters'
import { solvedAs, type ProblemKind } from '@shared/search/problem-spec'
import { createProblem } from './problems/create'
import type { Method } from './search/algorithm'
import type { Problem } from './search/problem'
import { describeAlgorithms, findAlgorithm } from './registry'
import { Search, type SearchOptions, type SearchSettings } from './search/search'

export function requireKind({ id, problems }: AlgorithmDescription, kind: ProblemKind): void {
  if (problems.includes(kind)) return
  const able = describeAlgorithms().filter((other) => other.problems.includes(kind))
  throw new InputError(`${id} cannot solve ${kind} problems.`, {
    hint: `Use one of: ${able.map((other) => other.id).join(', ')}.`,
  })
}

/** Refuses a job that cannot run, and settles its parameters and threads as they will really be used. */
export function resolveJob(job: Job): Job {
  const algorithm = findAlgorithm(job.algorithm)
  requireKind(algorithm, solvedAs(job.problem.kind))
  return {
    ...job,
    parameters: resolveParameters(algorithm, job.parameters),
    threads: algorithm.parallel ? job.threads : 1,
  }
}

export interface LaneOptions extends SearchOptions {
  /** A cell's files by hash, if they have not come in its spec. */
  contents?: Record<string, Uint8Array>
}

/** Runs one lane of a resolved job on the calling thread. Without a team, that is the whole run. */
export const runLane = (job: Job, options: LaneOptions = {}): Promise<Outcome> => runOn(job, options)

/** `given` stands for the job's problem, if that has more to it than JSON can hold. */
async function runOn(job: Job, { contents, ...options }: LaneOptions, given?: Problem): Promise<Outcome> {
  const { problem } = job
  if (problem.kind === 'cell') {
    try {
      return await (await import('./cell/lane')).runCellLane(problem, contents, job, options, runOn)
    } finally {
      options.team?.leave()
    }
  }
  if (job.log && !options.team?.lane) {
    const recorder = (await import('./logging/recorder')).createRecorder(job.log, options.observer)
    const outcome = await runOn({ ...job, log: undefined }, { ...options, observer: recorder }, given)
    return { ...outcome, log: recorder.result() }
  }
  const load = async (): Promise<[Problem, Method]> =>
    Promise.all([given ?? createProblem(problem), findAlgorithm(job.algorithm).load(problem.kind)])
  return runMethod(load, job, { ...options, builtIn: true })
}

export interface MethodOptions extends SearchOptions {
  /** Neither the problem nor the method calls a user's function unguarded, so whatever they throw is a fault. */
  builtIn?: boolean
}

/** The same for a problem and a method that need not be known to the registry. */
export async function runMethod(
  load: () => Promise<[Problem, Method]>,
  job: SearchSettings,
  options: MethodOptions,
): Promise<Outcome> {
  let outcome: Outcome
  try {
    const [problem, method] = await load()
    const search = new Search(problem, job, options)
    options.observer?.begin?.(problem)
    try {
      await method(problem as never, search)
      outcome = search.outcome()
    } catch (error) {
      if (!options.builtIn) throw error
      search.survive('search', error)
      outcome = search.outcome()
    }
  } finally {
    options.team?.leave()
  }
  options.observer?.end?.(outcome)
  return outcome
}
