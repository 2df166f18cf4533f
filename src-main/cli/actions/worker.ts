import { plural } from '@shared/display'
import { parseQueueAddress } from '../../experiments/cluster/address'
import { serveQueue } from '../../experiments/cluster/worker'
import { Pool } from '../../threads/pool'
import { interruption } from '../interrupt'
import { note } from '../output'

export async function runWorker(flags: { queue: string; threads?: number }): Promise<void> {
  const address = parseQueueAddress(flags.queue)
  const pool = new Pool(flags.threads)
  pool.warm(pool.size)
  const done = await serveQueue({ address, pool, signal: interruption(), onNews: note })
  note(`Stopped after ${plural(done, 'run')}.`)
  // If Redis is away, BullMQ's connections would go on waiting for it.
  process.exit()
}
