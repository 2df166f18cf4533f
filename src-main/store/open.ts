import { existsSync, realpathSync, statSync } from 'node:fs'
import Sqlite, { type Database } from 'better-sqlite3'
import { InputError } from '@shared/input/diagnostic'
import { checkWritable } from '../files/write'
import { damaged, explainStoreError, isBusy, notAProject } from './errors'
import { BUSY_TIMEOUT_MS, withoutWaiting } from './lock'
import { APPLICATION_ID, formatOf, migrate, MIGRATIONS } from './migrations'
import { isOnShare } from './share'

/** Long enough for a process that has a renamed file open to notice, and to move its log after it. */
const FOLLOW_MS = 5000
const FOLLOW_PAUSE_MS = 20
/** Checking reads every page. In a larger project, damage is reported when it is met. */
const CHECKED_BYTES = 64 * 2 ** 20

export interface OpenOptions {
  /** For other threads that read a project which is already open. */
  readonly?: boolean
  /** Throws `OlderFormatError` in place of migrating. */
  keepFormat?: boolean
  migrations?: readonly string[]
}

export class OlderFormatError extends Error {}

/** Only reads, and only through SQLite: closing any other handle on the file would drop its POSIX locks. */
function vet(db: Database, file: string, newestFormat: number): void {
  const id = db.pragma('application_id', { simple: true })
  const { size } = statSync(file)
  if (size > 0 && id !== APPLICATION_ID) throw notAProject(file)
  if (formatOf(db) > newestFormat) {
    throw new InputError(
      `The project is from a newer Seqwright: it has format ${formatOf(db)}, and this version reads up to ${newestFormat}.`,
      { file, hint: 'Update Seqwright to open it.' },
    )
  }
  if (size <= CHECKED_BYTES && db.pragma('quick_check(1)', { simple: true }) !== 'ok') throw damaged(file)
}

export const hasLog = (db: Database): boolean => db.pragma('journal_mode', { simple: true }) === 'wal'

/** SQLite opens a file that it may not write as if all were well, and on Windows `access` ignores ACLs. */
function tryWriting(db: Database): void {
  try {
    withoutWaiting(db, () => db.exec(`BEGIN; PRAGMA application_id = ${APPLICATION_ID}`))
  } catch (error) {
    if (!isBusy(error)) throw error
  } finally {
    if (db.inTransaction) db.exec('ROLLBACK')
  }
}

/** SQLite does not wait for this change of mode as it does for other locks. */
function useJournal(db: Database, mode: 'WAL' | 'DELETE'): void {
  const deadline = Date.now() + BUSY_TIMEOUT_MS
  for (;;) {
    try {
      db.pragma(`journal_mode = ${mode}`)
      return
    } catch (error) {
      if (!isBusy(error) || Date.now() > deadline) throw error
    }
  }
}

function isInUse(file: string): boolean {
  let db: Database | undefined
  try {
    db = new Sqlite(file, { fileMustExist: true, timeout: 0 })
    db.pragma('locking_mode = EXCLUSIVE')
    formatOf(db)
    return false
  } catch (error) {
    return isBusy(error)
  } finally {
    db?.close()
  }
}

/** A file that is in use and has no log beside it was opened under another name. A second log would ruin it. */
function awaitLog(file: string): void {
  const deadline = Date.now() + FOLLOW_MS
  while (existsSync(file) && !existsSync(`${realpathSync(file)}-wal`) && isInUse(file)) {
    if (Date.now() > deadline) {
      throw new InputError('Another program has this project locked, or open under another name.', {
        file,
        hint: 'Close it there first.',
      })
    }
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, FOLLOW_PAUSE_MS)
  }
}

/** Opens a project file, making it if it is missing. A file that is refused stays untouched. */
export function openDatabase(file: string, options: OpenOptions = {}): Database {
  const { readonly = false, migrations = MIGRATIONS } = options
  if (!readonly) checkWritable(file)
  let db: Database | undefined
  try {
    if (!readonly) awaitLog(file)
    db = new Sqlite(file, { readonly, timeout: BUSY_TIMEOUT_MS })
    // A project may come from anyone, so its views and triggers get no special powers.
    db.pragma('trusted_schema = OFF')
    if (readonly) return db
    db.transaction(vet)(db, file, migrations.length)
    if (options.keepFormat && formatOf(db) > 0 && formatOf(db) < migrations.length)
      throw new OlderFormatError()
    tryWriting(db)
    // EXTRA also flushes the folder when a rollback journal goes. Without fullfsync, macOS only tells the drive's cache.
    db.pragma('synchronous = EXTRA')
    db.pragma('fullfsync = ON')
    db.pragma('foreign_keys = ON')
    migrate(db, migrations)
    // The log's index is shared memory, which two machines cannot share.
    useJournal(db, isOnShare(file) ? 'DELETE' : 'WAL')
    return db
  } catch (error) {
    db?.close()
    throw explainStoreError(error, file)
  }
}
