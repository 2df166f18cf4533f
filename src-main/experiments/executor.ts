import type { StopRequest } from '@shared/api/experiments'
import type { Job, Outcome } from '@shared/search/job'

/** How a run ended. One that was `lost` with its thread or worker may succeed on another. `kept` is what it got to. */
export type Ending = { outcome: Outcome } | { error: string; lost?: boolean; kept?: Outcome }

/** Where an experiment's runs are done: on this computer's threads, or through a cluster. */
export interface Executor {
  /** How many runs it should be given at a time. */
  readonly capacity: number
  /** How many of those are really under way at once. */
  readonly threads: number
  /** The cluster's address, without any password. */
  readonly queue: string | null
  /** What it is waiting for, in a sentence. */
  readonly notice: string | null
  /** What is amiss without holding it up. */
  readonly warning?: string
  /** Gives null for a run that `stop` withdrew. `key` names the run among all experiments anywhere. */
  run(key: string, job: Job): Promise<Ending | null>
  stop(how: StopRequest): void
  close(): Promise<void>
}
