import { once } from 'node:events'
import { Redis, type RedisOptions } from 'ioredis'
import { InputError } from '@shared/input/diagnostic'
import { errorCode } from '../../failure'
import type { ClusterAddress } from './address'

const RECONNECT_MS = 500
const CONNECT_MS = 5000

type Options = ClusterAddress['connection'] & {
  retryStrategy(): number
  connectTimeout: number
  keepAlive: number
}

export const redisOptions = ({ connection }: ClusterAddress): Options => ({
  ...connection,
  retryStrategy: () => RECONNECT_MS,
  connectTimeout: CONNECT_MS,
  keepAlive: CONNECT_MS,
})

/** Redis answered and said no, so waiting will not help. */
export class RefusedError extends InputError {}

function explain(error: unknown, { shown }: ClusterAddress): InputError {
  const { name, message } = error as Error
  if (/^(WRONGPASS|NOAUTH|ERR AUTH|ERR invalid password)/.test(message)) {
    return new RefusedError(`Redis at ${shown} did not accept the user name and password.`, {
      hint: 'Give them as redis://user:password@host.',
    })
  }
  if (name === 'ReplyError') {
    // Only the first words: Redis may go on to quote the command, password and all.
    return new RefusedError(
      `Redis at ${shown} refused the connection: ${message.split(/[,:'`]/)[0].trim()}.`,
      {
        hint: 'Check the database number, and that Redis is version 6.2 or later.',
      },
    )
  }
  const reason = name === 'AbortError' ? 'no answer' : errorCode(error) || 'not a Redis server'
  return new InputError(`Redis cannot be reached at ${shown} (${reason}).`, {
    hint: 'Check the address, and that Redis is running.',
  })
}

/** Resolves once Redis has answered. From then on the client reconnects by itself, for ever. */
export async function connect(address: ClusterAddress, options: RedisOptions = {}): Promise<Redis> {
  const client = new Redis({ ...redisOptions(address), ...options })
  // Callers watch the client's status; without a listener, ioredis would print each failed attempt.
  client.on('error', () => {})
  try {
    await once(client, 'ready', { signal: AbortSignal.timeout(CONNECT_MS) })
    return client
  } catch (error) {
    client.disconnect()
    throw explain(error, address)
  }
}
