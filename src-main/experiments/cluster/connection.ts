import { once } from 'node:events'
import { Redis, type RedisOptions } from 'ioredis'
import type { ClusterAddress } from './address'
import { QUEUE_KEYS } from './protocol'
import { explainRedisError, RefusedError } from './refusals'

const RECONNECT_MS = 500
const CONNECT_MS = 5000

type Options = ClusterAddress['connection'] & {
  retryStrategy(): number
  connectTimeout: number
  keepAlive: number
  enableReadyCheck: boolean
}

/** ioredis and BullMQ would both ask for INFO, which a user without `@dangerous` may not. */
export const NO_INFO = { skipVersionCheck: true }

export const redisOptions = ({ connection }: ClusterAddress): Options => ({
  ...connection,
  retryStrategy: () => RECONNECT_MS,
  connectTimeout: CONNECT_MS,
  keepAlive: CONNECT_MS,
  enableReadyCheck: false,
})

/** Throws unless the server can hold the queue. HELLO is open to every user, and came with 6.2 in this form. */
async function vet(client: Redis, { shown }: ClusterAddress): Promise<void> {
  const hello = (await client.call('HELLO')) as unknown[]
  if (hello[hello.indexOf('mode') + 1] !== 'standalone') {
    throw new RefusedError(`Redis at ${shown} is in ${hello[hello.indexOf('mode') + 1]} mode.`, {
      hint: 'Name a single server, with cluster-enabled no.',
    })
  }
  // BullMQ does everything in scripts that write to these keys.
  await client.eval("return redis.call('del', KEYS[1])", 1, `${QUEUE_KEYS}:probe`)
}

/** A warning if Redis may drop keys when it is full. There is none if it will not tell. */
export async function evictionWarning(client: Redis, { shown }: ClusterAddress): Promise<string | undefined> {
  const memory = await client.info('memory').catch(() => '')
  const policy = /^maxmemory_policy:([\w-]+)/m.exec(memory)?.[1]
  if (!policy || policy === 'noeviction' || /^maxmemory:0\b/m.test(memory)) return undefined
  return `Redis at ${shown} drops data when it is full (${policy}), so runs may have to be done twice. Set its maxmemory-policy to noeviction.`
}

/** Resolves once Redis has answered, and will do. From then on the client reconnects by itself, for ever. */
export async function connect(address: ClusterAddress, options: RedisOptions = {}): Promise<Redis> {
  const client = new Redis({ ...redisOptions(address), ...options })
  // Callers watch the client's status; without a listener, ioredis would print each failed attempt.
  client.on('error', () => {})
  const signal = AbortSignal.timeout(CONNECT_MS)
  try {
    await once(client, 'ready', { signal })
    // The second settles only by rejecting: on an error, or when the time is up.
    await Promise.race([vet(client, address), once(client, 'never', { signal })])
    return client
  } catch (error) {
    client.disconnect()
    throw explainRedisError(error, address)
  }
}
