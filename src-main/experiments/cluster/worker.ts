import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { WaitingError, Worker, type Job as QueuedJob } from 'bullmq'
import type { Redis } from 'ioredis'
import { resolveJob } from '@worker/lane'
import type { Ending } from '../executor'
import { runOnPool } from '../local-executor'
import { toFailure } from '../../failure'
import type { Pool } from '../../threads/pool'
import type { ClusterAddress } from './address'
import { connect, redisOptions, RefusedError } from './connection'
import { FileFetcher } from './files'
import { CANCEL_CHANNEL, jobSchema, QUEUE_NAME } from './protocol'

/** Runs are on other threads and never hold up a renewal, so locks can be short and a lost run redone soon. */
const LOCK_MS = 8000
const STALLED_CHECK_MS = 1000
const RETRY_MS = 1000
const FAREWELL_MS = 3000

export interface WorkerOptions {
  address: ClusterAddress
  pool: Pool
  /** Stops the worker, which hands its unfinished runs back to the queue. */
  signal: AbortSignal
  onNews(sentence: string): void
}

/** Workers may well boot before Redis does. Gives null if stopped while waiting. */
async function awaitRedis({ address, signal, onNews }: WorkerOptions): Promise<Redis | null> {
  for (let attempt = 0; !signal.aborted; attempt++) {
    try {
      return await connect(address, { maxRetriesPerRequest: null })
    } catch (error) {
      if (error instanceof RefusedError) throw error
      if (attempt === 0) onNews(`Waiting for Redis at ${address.shown}.`)
      await sleep(RETRY_MS)
    }
  }
  return null
}

async function runJob(
  data: unknown,
  files: FileFetcher,
  pool: Pool,
  signal: AbortSignal,
): Promise<Ending | null> {
  const job = jobSchema.safeParse(data).data
  if (!job) return { error: 'The worker was sent something that is not a run.' }
  try {
    const problem = await files.complete(job.problem)
    if (!problem) return { error: "Redis lost one of the cell's files.", lost: true }
    return await runOnPool(pool, resolveJob({ ...job, problem }), signal)
  } catch (error) {
    return { error: toFailure(error).message }
  }
}

function reportOutages(client: Redis, { address, signal, onNews }: WorkerOptions): void {
  let connected = true
  client.on('close', () => {
    if (connected && !signal.aborted)
      onNews(`Redis at ${address.shown} has gone away. Waiting for it to return.`)
    connected = false
  })
  client.on('ready', () => {
    onNews(`Redis at ${address.shown} is back.`)
    connected = true
  })
}

/** Does runs from the queue, one on each thread of the pool, until it is stopped. Returns how many it did. */
export async function serveCluster(options: WorkerOptions): Promise<number> {
  const { address, pool, signal, onNews } = options
  const subscriber = await awaitRedis(options)
  if (!subscriber) return 0
  reportOutages(subscriber, options)
  // A connection that has subscribed can do nothing else.
  const reader = subscriber.duplicate({ lazyConnect: true }).on('error', () => {})
  const files = new FileFetcher(reader)

  const work = async (job: QueuedJob, token?: string, cancelled?: AbortSignal): Promise<Ending> => {
    const ending = await runJob(job.data, files, pool, cancelled!)
    if (ending) return ending
    if (!signal.aborted) throw new Error('it was cancelled')
    await job.moveToWait(token)
    throw new WaitingError()
  }
  const worker = new Worker(QUEUE_NAME, work, {
    connection: { ...redisOptions(address), maxRetriesPerRequest: null },
    concurrency: pool.size,
    lockDuration: LOCK_MS,
    lockRenewTime: LOCK_MS / 4,
    stalledInterval: STALLED_CHECK_MS,
  })
  let done = 0
  worker.on('completed', () => done++)
  // An outage is reported above, and a run whose lock went with it is handed out again.
  worker.on('error', () => {})
  worker.on('lockRenewalFailed', (ids) => ids.forEach((id) => worker.cancelJob(id)))
  subscriber.on('message', (_channel, id) => worker.cancelJob(id))
  subscriber
    .subscribe(CANCEL_CHANNEL)
    .catch(() => onNews('Redis allows no subscriptions, so cancelled runs go on.'))
  onNews(`Taking runs from ${address.shown}, ${pool.size} at a time. Ctrl-C stops.`)

  if (!signal.aborted) await once(signal, 'abort')
  const closed = worker.close(subscriber.status !== 'ready')
  worker.cancelAllJobs()
  await Promise.race([closed, sleep(FAREWELL_MS, undefined, { ref: false })])
  subscriber.disconnect()
  reader.disconnect()
  return done
}
