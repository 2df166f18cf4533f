import { plural } from '@shared/display'
import { parseClusterAddress } from '../../experiments/cluster/address'
import { serveCluster } from '../../experiments/cluster/worker'
import { Pool } from '../../threads/pool'
import { interruption } from '../interrupt'
import { note } from '../output'

const LINGER_MS = 200

export async function runWorker(flags: { queue: string; threads?: number }): Promise<void> {
  const address = parseClusterAddress(flags.queue)
  const pool = new Pool(flags.threads)
  pool.warm(pool.size)
  try {
    const done = await serveCluster({ address, pool, signal: interruption(), onNews: note })
    note(`Stopped after ${plural(done, 'run')}.`)
  } finally {
    // If Redis is away or refuses, BullMQ's connections would go on waiting for it. An error is printed first.
    setTimeout(() => process.exit(), LINGER_MS).unref()
  }
}
