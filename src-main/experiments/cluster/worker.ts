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
import { connect, evictionWarning, NO_INFO, redisOptions } from './connection'
import { FileFetcher } from './files'
import { CANCEL_CHANNEL, EVICTED, jobSchema, QUEUE_NAME } from './protocol'
import { isAnswer, RefusedError, sentenceFor } from './refusals'

/** Runs are on other threads and never hold up a renewal, so locks can be short and a lost run redone soon. */
const LOCK_MS = 8000
const STALLED_CHECK_MS = 1000
const RETRY_MS = 1000
const LONGEST_RETRY_MS = 32_000
const FAREWELL_MS = 3000

type Answer = Ending | typeof EVICTED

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
      if (attempt === 0) onNews(`${sentenceFor(error, address)} Waiting for Redis.`)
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
): Promise<Answer | null> {
  if (Object.keys(data ?? {}).length === 0) return EVICTED
  const job = jobSchema.safeParse(data).data
  if (!job) return { error: 'The worker was sent something that is not a run.' }
  try {
    const problem = await files.complete(job.problem)
    if (!problem) return EVICTED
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

/**
 * Does runs until the worker is stopped or Redis says no, and gives that answer. BullMQ would repeat a refused
 * command without a pause, so it is closed at the first.
 */
async function workShift(subscriber: Redis, options: WorkerOptions, onDone: () => void): Promise<unknown> {
  const { address, pool, signal, onNews } = options
  const stopped = signal.aborted ? Promise.resolve() : once(signal, 'abort').then(() => {})
  const { promise: refused, resolve: refuse } = Promise.withResolvers<unknown>()
  // An outage is reported by itself, and a run whose lock went with it is handed out again.
  const onError = (error: unknown): void => void (isAnswer(error) && refuse(error))
  reportOutages(subscriber.on('error', onError), options)
  // A connection that has subscribed can do nothing else.
  const reader = subscriber.duplicate({ lazyConnect: true }).on('error', onError)
  const files = new FileFetcher(reader)

  const work = async (job: QueuedJob, token?: string, cancelled?: AbortSignal): Promise<Answer> => {
    const ending = await runJob(job.data, files, pool, cancelled!)
    if (ending) return ending
    if (!worker.closing) throw new Error('it was cancelled')
    await job.moveToWait(token)
    throw new WaitingError()
  }
  const worker: Worker = new Worker(QUEUE_NAME, work, {
    ...NO_INFO,
    connection: { ...redisOptions(address), ...NO_INFO, maxRetriesPerRequest: null },
    concurrency: pool.size,
    lockDuration: LOCK_MS,
    lockRenewTime: LOCK_MS / 4,
    stalledInterval: STALLED_CHECK_MS,
  })
  worker.on('completed', onDone)
  worker.on('error', onError)
  worker.on('lockRenewalFailed', (ids) => ids.forEach((id) => worker.cancelJob(id)))
  subscriber.on('message', (_channel, id) => worker.cancelJob(id))
  subscriber
    .subscribe(CANCEL_CHANNEL)
    .catch((error) => isAnswer(error) && onNews('Redis allows no subscriptions, so cancelled runs go on.'))

  const refusal = await Promise.race([stopped, refused])
  const closed = worker.close(subscriber.status !== 'ready').catch(() => {})
  worker.cancelAllJobs()
  await Promise.race([closed, sleep(FAREWELL_MS, undefined, { ref: false })])
  subscriber.removeAllListeners('close').disconnect()
  reader.disconnect()
  return refusal
}

/** Does runs from the queue, one on each thread of the pool, until it is stopped. Returns how many it did. */
export async function serveCluster(options: WorkerOptions): Promise<number> {
  const { address, pool, signal, onNews } = options
  let done = 0
  let pause = RETRY_MS
  let client = await awaitRedis(options)
  const warning = client && (await evictionWarning(client, address))
  if (warning) onNews(warning)
  // A refusal that lasts is met again on connecting, and ends the worker there.
  for (; client; client = await awaitRedis(options)) {
    onNews(`Taking runs from ${address.shown}, ${pool.size} at a time. Ctrl-C stops.`)
    const refusal = await workShift(client, options, () => {
      done++
      pause = RETRY_MS
    })
    if (!refusal) break
    onNews(`${sentenceFor(refusal, address)} Trying again in ${pause / 1000} s.`)
    await sleep(pause, undefined, { signal }).catch(() => {})
    pause = Math.min(2 * pause, LONGEST_RETRY_MS)
  }
  return done
}
