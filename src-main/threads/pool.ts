import { availableParallelism } from 'node:os'
import type { MessagePort, Worker } from 'node:worker_threads'
import type { Job, Outcome } from '@shared/search/job'
import { Roster } from './roster'
import { emptyOutcome } from '@worker/search/merge'
import { TeamRun, type RunOptions } from './team-run'
import { Thread } from './thread'

export const CORES = availableParallelism()

/** Enough that a long report does not hold up an import. */
const BACKGROUND_THREADS = 3

/** The process's worker threads: some for runs, and a few more so that other work never waits for a run. */
export class Pool {
  private readonly lanes: Roster
  private readonly helpers = new Roster(BACKGROUND_THREADS)
  /** The thread that last did each kind of background work, and so has its code and its caches. */
  private readonly practised = new Map<string, Thread>()

  /** Yielding lanes give way to other work on the machine, such as the window. */
  constructor(
    readonly size = CORES,
    { yielding = false } = {},
  ) {
    this.lanes = new Roster(size, () => new Thread({ yielding }))
  }

  /** The threads that are running a lane. */
  get workers(): Worker[] {
    return this.lanes.busy.map((thread) => thread.worker)
  }

  /** Starts threads ahead of need, since a run's time limit includes their start. */
  warm(lanes: number, background = 0): void {
    this.lanes.warm(lanes)
    this.helpers.warm(background)
  }

  /**
   * Runs a resolved job once `job.threads` threads are free. Rejects with FaultError if faults leave it no solution.
   * A thread keeps its last problem, so jobs that share one `problem` object start sooner.
   */
  async run(job: Job, options: RunOptions = {}): Promise<Outcome> {
    const threads = await this.lanes.borrow(job.threads, options.signal)
    if (!threads) return emptyOutcome('cancelled')
    try {
      options.onStart?.()
      return await new TeamRun(job, threads, options).run()
    } finally {
      this.lanes.giveBack(threads)
    }
  }

  /** Calls the default export of src-main/background/NAME.ts on another thread. Aborting terminates it. */
  async background<Work extends (input: never) => unknown>(
    name: string,
    input: Parameters<Work>[0],
    signal?: AbortSignal,
    /** Those in the input, which move to the thread. */
    ports: MessagePort[] = [],
  ): Promise<Awaited<ReturnType<Work>>> {
    const threads = await this.helpers.borrow(1, signal, this.practised.get(name))
    if (!threads) throw new Error('The work was cancelled.')
    this.practised.set(name, threads[0])
    const stop = (): void => void threads[0].terminate()
    signal?.addEventListener('abort', stop)
    try {
      signal?.throwIfAborted()
      return await threads[0].runBackground(name, input, ports)
    } finally {
      signal?.removeEventListener('abort', stop)
      this.helpers.giveBack(threads)
    }
  }

  async close(): Promise<void> {
    await Promise.all([this.lanes.close(), this.helpers.close()])
  }
}
