import type { RunSettings } from '@shared/api/runs'
import { InputError } from '@shared/input/diagnostic'
import { plural } from '@shared/display'
import type { Parameters } from '@shared/search/description'
import { describeFaults, type Fault } from '@shared/search/fault'
import type { Job, Outcome, StopReason } from '@shared/search/job'
import { solvedAs } from '@shared/search/problem-spec'
import { findAlgorithm } from '@worker/registry'
import { now } from '@worker/search/search'
import { checkOutput } from '../files/write'
import { settleJob } from '../runs/settings'
import type { WorkingCopy } from '../store/tasks'
import { Pool } from '../threads/pool'
import type { RunOptions } from '../threads/team-run'
import { howToReport } from './fault-report'
import { reportOn } from './file-notice'
import type { SolveFlags } from './flags'
import { interruption } from './interrupt'
import { EXIT, formatSeconds, note } from './output'
import { showProgress } from './progress-line'

/** A problem, and the name under which a project keeps it. */
export interface NamedProblem extends WorkingCopy {
  name: string
}

const ENDINGS: Record<StopReason, string> = {
  optimal: 'proved optimal',
  infeasible: 'proved that no solution exists',
  target: 'reached the target',
  time: 'reached the time limit',
  evaluations: 'used its evaluations',
  iterations: 'used its iterations',
  stall: 'stopped improving',
  cancelled: 'cancelled',
  completed: 'completed',
  fault: 'ended by a fault',
}

/** How a run went, in one line that is enough to repeat it. */
export const describeRun = ({ algorithm, seed, threads }: Job, outcome: Outcome): string =>
  `${algorithm}, seed ${seed}, ${plural(threads, 'thread')}: ${ENDINGS[outcome.stopReason]} after ` +
  `${formatSeconds(outcome.elapsed)} and ${plural(outcome.evaluations, 'evaluation')}`

/** A result is worth having even if the project cannot take it, so that fault does not throw. */
async function runStored(
  file: string,
  named: NamedProblem,
  pool: Pool,
  job: Job,
  options: RunOptions,
): Promise<Outcome> {
  const [{ withProject }, { RunQueue }] = await Promise.all([
    import('../store/project'),
    import('../runs/queue'),
  ])
  return withProject(file, async (project) => {
    reportOn(project)
    const queue = new RunQueue(project, pool, (name, payload) => {
      if (name !== 'project/fault') return
      note(`error: ${(payload as { message: string }).message}`)
      process.exitCode = EXIT.badInput
    })
    try {
      return await queue.submit(project.revisions.adopt(named.name, named), job, options).ended
    } finally {
      await queue.close()
    }
  })
}

function choicesOf(flags: SolveFlags): Partial<RunSettings> {
  const { algorithm, set: parameters, seed, timeLimit, stall, target, history } = flags
  if (history !== undefined && (flags.threads ?? 1) > 1) {
    throw new InputError(`--history cannot follow ${flags.threads} threads.`, {
      hint: 'Leave out --threads.',
    })
  }
  const budget = {
    timeLimit,
    evaluations: flags.maxEvaluations,
    iterations: flags.maxIterations,
    stall,
    target,
  }
  return { algorithm, parameters, seed, budget, threads: history === undefined ? flags.threads : 1 }
}

function warnOfIdleParameters({ algorithm, problem }: Job, given: Parameters = {}): void {
  for (const { name, problems } of findAlgorithm(algorithm).parameters) {
    if (Object.hasOwn(given, name) && problems && !problems.includes(solvedAs(problem.kind))) {
      note(`warning: ${name} has no effect on this kind of problem, only on: ${problems.join(', ')}.`)
    }
  }
}

function warnOfFaults({ problem, ...settings }: Job, faults: Fault[]): void {
  const details = faults.map((fault) => fault.details)
  note(`warning: ${describeFaults(faults, true)} ${howToReport(details, settings)}`)
}

/**
 * Makes the run that the flags ask for, with a progress line and Ctrl-C, and sets the exit code.
 * Threads start while `read` works on the file `input`, and the time limit counts from when it is done.
 */
export async function runFromFlags(
  flags: SolveFlags,
  input: string,
  read: () => Promise<NamedProblem>,
): Promise<{ job: Job; outcome: Outcome }> {
  const { output, project, history } = flags
  const choices = choicesOf(flags)
  const pool = new Pool()
  pool.warm(choices.threads ?? pool.size)
  if (output !== undefined) checkOutput(output, [input, project])
  if (history !== undefined) checkOutput(history, [input, project, output])
  const named = await read()
  const startedAt = now()
  const job = settleJob(named.problem, choices, pool.size)
  warnOfIdleParameters(job, flags.set)
  const line = showProgress(startedAt)
  const options = { startedAt, history, signal: interruption(), onProgress: line.update }
  try {
    const outcome = await (project === undefined
      ? pool.run(job, options)
      : runStored(project, named, pool, job, options))
    if (outcome.solution === null) process.exitCode ??= EXIT.noSolution
    line.clear()
    if (outcome.faults) warnOfFaults(job, outcome.faults)
    return { job, outcome }
  } finally {
    line.clear()
    // Their memory is better spent on writing the result.
    await pool.close()
  }
}
