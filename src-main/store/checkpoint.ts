import type { Database } from 'better-sqlite3'

/**
 * Moves what the log holds into the file itself, and returns whether that was all of it.
 * It waits for nobody, so a reader of an older state holds some back.
 */
export function checkpoint(db: Database): boolean {
  const [{ busy, log, checkpointed }] = db.pragma('wal_checkpoint(PASSIVE)') as Record<string, number>[]
  if (busy || checkpointed < log) return false
  if (log > 0) emptyLog(db)
  return true
}

/** A log with content could be replayed into another file that takes this one's name after a crash. */
function emptyLog(db: Database): void {
  const timeout = db.pragma('busy_timeout', { simple: true }) as number
  db.pragma('busy_timeout = 0')
  try {
    db.pragma('wal_checkpoint(TRUNCATE)')
  } finally {
    db.pragma(`busy_timeout = ${timeout}`)
  }
}
