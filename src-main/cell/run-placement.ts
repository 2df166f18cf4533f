import { MessageChannel } from 'node:worker_threads'
import type { CellSpec } from '@shared/cell/model'
import type { PlacementRequest, Trial } from '@shared/cell/placement'
import type placeCell from '../background/place-cell'
import type { Pool } from '../threads/pool'

interface Options {
  signal: AbortSignal
  /** Gets all trials so far. */
  onProgress(trials: Trial[]): void
}

/** Searches on a background thread, for a cell with its contents. Aborting gives what has been tried until then. */
export async function runPlacement(
  pool: Pool,
  problem: CellSpec,
  request: PlacementRequest,
  { signal, onProgress }: Options,
): Promise<Trial[]> {
  const trials: Trial[] = []
  const { port1: inbox, port2: port } = new MessageChannel()
  const receive = (trial: Trial): void => {
    trials.push(trial)
    onProgress(trials)
  }
  inbox.on('message', receive)
  try {
    return await pool.background<typeof placeCell>('place-cell', { problem, request, port }, signal, [port])
  } catch (error) {
    if (signal.aborted) return trials
    throw error
  } finally {
    inbox.off('message', receive).close()
  }
}
