import type { StopRequest } from '@shared/api/experiments'
import { describeFaults, FaultError } from '@shared/search/fault'
import type { Job, Outcome } from '@shared/search/job'
import { toFailure } from '../failure'
import { emptyOutcome } from '@worker/search/merge'
import { ThreadLostError } from '../threads/thread'
import type { Pool } from '../threads/pool'
import type { Ending, Executor } from './executor'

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

export class LocalExecutor implements Executor {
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
