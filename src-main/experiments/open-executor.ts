import type { Pool } from '../threads/pool'
import { parseClusterAddress } from './cluster/address'
import type { Executor } from './executor'
import { LocalExecutor } from './local-executor'

/** Loads the cluster's libraries only when a cluster is named. */
export async function openExecutor(pool: Pool, queue: string | undefined): Promise<Executor> {
  if (queue === undefined) return new LocalExecutor(pool)
  const address = parseClusterAddress(queue)
  return (await import('./cluster/executor')).ClusterExecutor.open(address)
}
