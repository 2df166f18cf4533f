import type { StopRequest } from '@shared/api/experiments'
import { describeFaults, FaultError } from '@shared/search/fault'
import type { Job, Outcome } from '@shared/search/job'
import { toFailure } from '../failure'
import { parseQueueAddress } from './cluster/address'
import { emptyOutcome } from '../threads/tally'
import { ThreadLostError } from '../threads/thread'
import type { Pool } from '../threads/pool'

/** How a run ended. One that was `lost` with its thread or worker may succeed on another. `kept` is what it got to. */
export type Ending = { outcome: Outcome } | { error: string; lost?: boolean; kept?: Outcome }

/** Where an experiment's runs are done: on this computer's threads, or through a queue. */
export interface Executor {
  /** How many runs it should be given at a time. */
  readonly capacity: number
  /** How many of those are really under way at once. */
  readonly threads: number
  /** The queue's address, without any password. */
  readonly queue: string | null
  /** What it is waiting for, in a sentence. */
  readonly notice: string | null
  /** Gives null for a run that `stop` withdrew. `key` names the run among all experiments anywhere. */
  run(key: string, job: Job): Promise<Ending | null>
  stop(how: StopRequest): void
  close(): Promise<void>
}

/** A run that met a fault is no fair sample of its algorithm, so it counts as failed, with its solution kept. */
function endingOf(outcome: Outcome): Ending {
  const { faults, solution } = outcome
  if (!faults) return { outcome }
  const lost = faults.some(({ part }) => part === 'thread')
  return { error: describeFaults(faults, solution !== null), lost, kept: outcome }
}

export async function runOnPool(
  pool: Pool,
  job: Job,
  signal: AbortSignal,
  onStart?: () => void,
): Promise<Ending | null> {
  try {
    const outcome = await pool.run(job, { signal, onStart })
    return outcome.stopReason === 'cancelled' ? null : endingOf(outcome)
  } catch (error) {
    if (signal.aborted) return null
    if (error instanceof FaultError) return endingOf({ ...emptyOutcome('fault'), faults: error.faults })
    return { error: toFailure(error).message, lost: error instanceof ThreadLostError }
  }
}

class LocalExecutor implements Executor {
  readonly capacity: number
  readonly threads: number
  readonly queue = null
  readonly notice = null
  private readonly runs = new Set<{ abort: AbortController; started: boolean }>()

  constructor(private readonly pool: Pool) {
    this.capacity = this.threads = pool.size
  }

  async run(_key: string, job: Job): Promise<Ending | null> {
    const run = { abort: new AbortController(), started: false }
    this.runs.add(run)
    const ending = await runOnPool(this.pool, job, run.abort.signal, () => (run.started = true))
    this.runs.delete(run)
    return ending
  }

  stop(how: StopRequest): void {
    for (const { abort, started } of this.runs) if (how === 'cancel' || !started) abort.abort()
  }

  async close(): Promise<void> {}
}

/** Loads the queue's libraries only when a queue is named. */
export async function openExecutor(pool: Pool, queue: string | undefined): Promise<Executor> {
  if (queue === undefined) return new LocalExecutor(pool)
  const address = parseQueueAddress(queue)
  return (await import('./cluster/executor')).QueueExecutor.open(address)
}
