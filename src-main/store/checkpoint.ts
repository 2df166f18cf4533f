import type { Database } from 'better-sqlite3'
import { withoutWaiting } from './lock'

/**
 * Moves what the log holds into the file itself, and returns whether that was all of it.
 * It waits for nobody, so a reader of an older state holds some back.
 */
export function checkpoint(db: Database): boolean {
  const [{ busy, log, checkpointed }] = db.pragma('wal_checkpoint(PASSIVE)') as Record<string, number>[]
  if (busy || checkpointed < log) return false
  // A log with content could be replayed into another file that takes this one's name after a crash.
  if (log > 0) withoutWaiting(db, () => db.pragma('wal_checkpoint(TRUNCATE)'))
  return true
}
