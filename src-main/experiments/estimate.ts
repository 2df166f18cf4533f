import type { Budget, Job } from '@shared/search/job'
import type { Pool } from '../threads/pool'
import type { Design } from './design'
import { pairingsWithRuns, jobAt, locate } from './schedule'

const TRIALS = 6
const TRIAL_MS = 60
/** The trials give up after this long, as when the threads are busy with other runs. */
const PATIENCE_MS = 3000
/** Steps of this share of the pairings spread evenly over both problems and algorithms. */
const GOLDEN_SHARE = (Math.sqrt(5) - 1) / 2

/** Milliseconds for one whole run, judged from its first moments. Infinity if they do not tell. */
async function timeTrial(job: Job, pool: Pool, signal: AbortSignal): Promise<number> {
  const { timeLimit = Infinity, evaluations = Infinity, iterations = Infinity } = job.budget
  const trial = (budget: Budget): ReturnType<Pool['run']> =>
    pool.run(
      { ...job, budget: { ...job.budget, timeLimit: Math.min(TRIAL_MS, timeLimit), ...budget } },
      { signal },
    )
  // The first run on a thread also loads the algorithm.
  await trial({ evaluations: 1 })
  const outcome = await trial({})
  if (outcome.stopReason === 'cancelled') return timeLimit
  if (outcome.stopReason !== 'time') return outcome.elapsed
  const share = Math.max(outcome.evaluations / evaluations, outcome.iterations / iterations)
  // A cell's reach takes as long in a short run as in a long one.
  const setUp = job.problem.kind === 'cell' ? (outcome.trace[0]?.elapsed ?? 0) : 0
  return Math.min(timeLimit, setUp + (outcome.elapsed - setUp) / share)
}

/** The milliseconds that an average run will take on this computer, or null if that cannot be told. */
export async function estimateRunTime(schedule: Design['schedule'], pool: Pool): Promise<number | null> {
  const { timeLimit = null, evaluations, iterations } = schedule.budget
  if ((evaluations ?? iterations) === undefined) return timeLimit
  const pairings = pairingsWithRuns(schedule)
  const sample =
    pairings.length <= TRIALS
      ? pairings
      : Array.from(
          { length: TRIALS },
          (_, i) => pairings[Math.floor((((i + 1) * GOLDEN_SHARE) % 1) * pairings.length)],
        )
  const signal = AbortSignal.timeout(PATIENCE_MS)
  const times: number[] = []
  for (const pairing of sample) {
    const { problem } = schedule.problems[locate(schedule, pairing).problem]
    // A run that fails will say so when the experiment gets to it.
    const time = await timeTrial({ ...jobAt(schedule, pairing), problem }, pool, signal).catch(() => Infinity)
    if (Number.isFinite(time)) times.push(time)
  }
  return times.length > 0 ? times.reduce((sum, time) => sum + time) / times.length : timeLimit
}

/** What storing a run and handing it to a thread add to it. */
const OVERHEAD_MS = 0.5

export const totalTime = (runTime: number | null, runs: number, threads: number): number | null =>
  runTime === null ? null : Math.ceil(runs / threads) * (runTime + OVERHEAD_MS)
