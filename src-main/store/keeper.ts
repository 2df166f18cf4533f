import { existsSync } from 'node:fs'
import type { Database } from 'better-sqlite3'
import type { FileNotice } from '@shared/api/project'
import { toFailure } from '../failure'
import { checkpoint } from './checkpoint'
import { changesOf } from './lock'
import { hasLog, openDatabase } from './open'
import { Place } from './place'
import { writeRecovery } from './recovery'

/** By the clock and not after a pause, since a run never stops writing. */
const TEND_MS = 1000

/** Sees to it that the file of an open project holds all of it, whatever is done to the file meanwhile. */
export class Keeper {
  readonly place: Place
  /** Absent while the file is where it was opened. */
  notice: FileNotice | undefined
  private readonly origin: string
  private readonly listeners: ((notice: FileNotice) => void)[] = []
  private readonly timer: NodeJS.Timeout
  /** The count of changed rows when a file with a name last held them all. */
  private keptChanges: number | undefined = 0
  private released = false

  constructor(
    private readonly db: Database,
    path: string,
  ) {
    // The first read in WAL mode makes the log, which the place must know.
    db.pragma('user_version')
    this.place = new Place(path, hasLog(db))
    this.origin = this.place.path
    this.timer = setInterval(() => this.tend(), TEND_MS).unref()
  }

  onNotice(listener: (notice: FileNotice) => void): void {
    this.listeners.push(listener)
  }

  /** Finds out where the file is, and tells the listeners if that is news. */
  look(): void {
    const from = this.place.path
    try {
      if (!this.place.follow()) return
    } catch {
      // A folder that cannot be read now says nothing about the file.
      return
    }
    const { lost, path } = this.place
    // A file may be deleted on purpose, but one that is replaced, as by a sync, takes its work with it unseen.
    if (lost && existsSync(path)) this.keptChanges = undefined
    const notice: FileNotice = { kind: lost ? 'lost' : 'moved', from, path }
    this.notice = lost || path !== this.origin ? notice : undefined
    this.tell(notice)
  }

  /** Writes the project to a new file, and returns its path. */
  recover(): string {
    const path = writeRecovery(this.db, this.place.path)
    this.keptChanges = changesOf(this.db)
    return path
  }

  /** The work goes on in a recovered file, so what is still written here is not worth another. */
  release(): void {
    this.released = true
  }

  /** Does at once all that must be done before the process ends. */
  secure(): void {
    this.tend()
    const { lost, path: from } = this.place
    if (!lost || this.released || changesOf(this.db) === this.keptChanges) return
    try {
      this.tell({ kind: 'recovered', from, path: this.recover() })
    } catch (error) {
      this.tell({ kind: 'unrecovered', from, path: from, reason: toFailure(error).message })
    }
  }

  close(): void {
    clearInterval(this.timer)
    this.secure()
    this.db.close()
    if (this.place.lost || this.place.path === this.origin) return
    try {
      // SQLite clears away the log only when it closes a file under the name that it opened.
      openDatabase(this.place.path).close()
    } catch {
      // The log stays beside the file, where the next opening finds it.
    }
  }

  private tend(): void {
    let whole = false
    try {
      whole = checkpoint(this.db)
    } catch {
      // The log keeps the changes until the disk takes them, and a write that fails reports itself.
    }
    // Afterwards, since the changes are kept only if the file that took them still has a name.
    this.look()
    if (whole && !this.place.lost) this.keptChanges = changesOf(this.db)
  }

  private tell(notice: FileNotice): void {
    for (const listener of this.listeners) listener(notice)
  }
}
