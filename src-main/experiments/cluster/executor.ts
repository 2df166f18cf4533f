import { setTimeout as sleep } from 'node:timers/promises'
import { Queue } from 'bullmq'
import type { Redis } from 'ioredis'
import type { StopRequest } from '@shared/api/experiments'
import { withoutContents } from '@shared/cell/contents'
import type { Job } from '@shared/search/job'
import type { Ending, Executor } from '../executor'
import { VERSION } from '../../installation'
import type { ClusterAddress } from './address'
import { connect, evictionWarning, NO_INFO } from './connection'
import { shareFiles } from './files'
import { CANCEL_CHANNEL, endingSchema, EVICTED, QUEUE_NAME } from './protocol'
import { isAnswer, sentenceFor } from './refusals'

const POLL_MS = { busy: 5, idle: 100, refused: 1000 }
/** Runs that wait in Redis beyond those under way. Each holds its whole problem, so they are kept few. */
const BACKLOG = 64
/** How often Redis may drop one run before it counts as failed. */
const EVICTIONS = 20
const NO_WORKER_MS = 3000
const SILENCE_MS = 15_000
/** How often the files of waiting runs are renewed. */
const RENEW_FILES_MS = 60_000
/** How long a result waits in Redis for an experiment whose process has died. */
const KEPT_SECONDS = 7 * 24 * 3600

interface Pending {
  job: Job
  evictions: number
  settle(ending: Ending | null): void
}

/**
 * Has runs done by `seqwright worker` processes. It trusts Redis with nothing: each round compares the runs
 * that it is waiting for with what the queue holds, collects those that ended, and adds any that are missing.
 */
export class ClusterExecutor implements Executor {
  readonly queue: string
  threads = 0
  notice: string | null = null

  private readonly bull: Queue<Job, unknown>
  private readonly pending = new Map<string, Pending>()
  private readonly rounds: Promise<void>
  private stopping: StopRequest | null = null
  private closed = false
  /** Shrinks when Redis drops runs, since it then has no room for so many. */
  private backlog = BACKLOG
  /** Why the last attempt to connect was refused. Commands only tell that there is no connection. */
  private refusal: unknown
  private filesSharedAt = 0
  private lastSignOfWorker = Date.now()

  static async open(address: ClusterAddress): Promise<ClusterExecutor> {
    // Commands fail at once while Redis is away, so that the outage can be reported.
    const options = { enableOfflineQueue: false, maxRetriesPerRequest: 0, socketTimeout: SILENCE_MS }
    const client = await connect(address, options)
    const executor = new ClusterExecutor(client, address, await evictionWarning(client, address))
    await executor.bull.waitUntilReady().catch(async (error) => {
      await executor.close()
      throw error
    })
    return executor
  }

  private constructor(
    private readonly client: Redis,
    private readonly address: ClusterAddress,
    readonly warning: string | undefined,
  ) {
    this.queue = address.shown
    client.on('error', (error) => (this.refusal = isAnswer(error) ? error : undefined))
    client.on('ready', () => (this.refusal = undefined))
    this.bull = new Queue(QUEUE_NAME, {
      ...NO_INFO,
      connection: client,
      defaultJobOptions: { removeOnComplete: { age: KEPT_SECONDS }, removeOnFail: { age: KEPT_SECONDS } },
      // Nobody reads the events, and each holds a copy of a result.
      streams: { events: { maxLen: 1 } },
    })
    this.bull.on('error', () => {})
    this.rounds = this.keepUp()
  }

  get capacity(): number {
    return this.threads + this.backlog
  }

  run(key: string, job: Job): Promise<Ending | null> {
    return new Promise((settle) => this.pending.set(key, { job, settle, evictions: 0 }))
  }

  stop(how: StopRequest): void {
    this.stopping = how
  }

  async close(): Promise<void> {
    this.closed = true
    await this.rounds
    await this.bull.close()
    this.client.disconnect()
  }

  private async keepUp(): Promise<void> {
    while (!this.closed) {
      await sleep(
        await this.round().then(
          (moved) => (moved ? POLL_MS.busy : POLL_MS.idle),
          (error) => this.wait(error),
        ),
      )
    }
  }

  /** Returns whether any run ended. */
  private async round(): Promise<boolean> {
    const keys = [...this.pending.keys()]
    const active = await this.bull.getRanges(['active'], 0, -1)
    const unended = new Set(await this.bull.getRanges(['waiting', 'active'], 0, -1))
    const absent = keys.filter((key) => !unended.has(key))
    const collected = await Promise.all(absent.map((key) => this.collect(key)))
    const queued = keys.length - absent.length
    const missing = absent
      .filter((_, i) => !collected[i])
      .slice(0, Math.max(0, active.length + this.backlog - queued))
    if (this.stopping) await this.withdraw()
    else if (missing.length > 0 || Date.now() - this.filesSharedAt > RENEW_FILES_MS) await this.add(missing)

    const moved = collected.includes(true)
    if (moved || active.length > 0) this.lastSignOfWorker = Date.now()
    this.threads = active.length
    this.notice =
      Date.now() - this.lastSignOfWorker > NO_WORKER_MS
        ? `Waiting for a worker. Start one with Seqwright ${VERSION}: seqwright worker --queue ${this.queue}`
        : null
    return moved
  }

  private async add(keys: string[]): Promise<void> {
    await shareFiles(
      this.client,
      [...this.pending.values()].map(({ job }) => job.problem),
    )
    this.filesSharedAt = Date.now()
    const jobs = keys.map((jobId) => {
      const { job } = this.pending.get(jobId)!
      return { name: 'run', data: { ...job, problem: withoutContents(job.problem) }, opts: { jobId } }
    })
    // BullMQ ignores a job whose id it already holds, so no run is ever queued twice.
    if (jobs.length > 0) await this.bull.addBulk(jobs)
  }

  /** For a run that is neither waiting nor under way. Returns whether it has ended, or else must be sent. */
  private async collect(key: string): Promise<boolean> {
    const job = await this.bull.getJob(key)
    if (!job) return false
    await this.bull.remove(key)
    // One that has not ended was on a list that Redis dropped. Left there, its id would keep it from being added.
    if (!job.finishedOn || job.returnvalue === EVICTED) return this.countEviction(key)
    const ending = endingSchema.safeParse(job.returnvalue).data
    this.settle(
      key,
      ending ?? { error: `A worker lost the run: ${job.failedReason ?? 'no result'}.`, lost: true },
    )
    return true
  }

  private countEviction(key: string): boolean {
    this.backlog = Math.ceil(this.backlog / 2)
    if (++this.pending.get(key)!.evictions < EVICTIONS) return false
    this.settle(key, {
      error: 'Redis keeps dropping this run. Give it more memory, and set maxmemory-policy to noeviction.',
    })
    return true
  }

  /** A job cannot be removed while a worker holds it. A pause waits for those, and a cancel stops them. */
  private async withdraw(): Promise<void> {
    const withdrawOne = async (key: string): Promise<void> => {
      const removed = (await this.bull.remove(key)) === 1
      if (!removed && this.stopping === 'cancel') await this.client.publish(CANCEL_CHANNEL, key)
      if (removed || this.stopping === 'cancel') this.settle(key, null)
    }
    // A job that ended since this round began is left for the next one to collect.
    const ended = new Set(await this.bull.getRanges(['completed'], 0, -1))
    await Promise.all([...this.pending.keys()].filter((key) => !ended.has(key)).map(withdrawOne))
  }

  /** Returns for how long. */
  private wait(error: unknown): number {
    const answer = isAnswer(error) ? error : this.refusal
    this.lastSignOfWorker = Date.now()
    this.notice = answer
      ? `${sentenceFor(answer, this.address)} Trying again.`
      : `Redis at ${this.queue} has gone away. The experiment carries on when it returns.`
    if (this.stopping) for (const key of [...this.pending.keys()]) this.settle(key, null)
    return answer ? POLL_MS.refused : POLL_MS.idle
  }

  private settle(key: string, ending: Ending | null): void {
    this.pending.get(key)?.settle(ending)
    this.pending.delete(key)
  }
}
