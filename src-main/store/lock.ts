import { setTimeout as sleep } from 'node:timers/promises'
import type { Database } from 'better-sqlite3'
import { isBusy } from './errors'

/** How long SQLite waits for a lock, during which the process does nothing else. */
export const BUSY_TIMEOUT_MS = 10_000
/** The same for a process that must go on answering. It outlasts an ordinary write by another. */
const BRIEF_TIMEOUT_MS = 250
const POLL_MS = 100

/** Does `work`, which fails at once if it meets a lock. */
export function withoutWaiting<T>(db: Database, work: () => T): T {
  const timeout = db.pragma('busy_timeout', { simple: true }) as number
  db.pragma('busy_timeout = 0')
  try {
    return work()
  } finally {
    db.pragma(`busy_timeout = ${timeout}`)
  }
}

/** Waits for another program to unlock the project, without holding up this process. */
export class Lock {
  private readonly listeners: ((waiting: boolean) => void)[] = []
  private wait: Promise<void> | undefined
  private timeout = BUSY_TIMEOUT_MS

  constructor(private readonly db: Database) {}

  get waiting(): boolean {
    return this.wait !== undefined
  }

  onWaiting(listener: (waiting: boolean) => void): void {
    this.listeners.push(listener)
  }

  /** From now on a write soon fails on a lock, so every write must go through `met` or `retry`. */
  neverBlock(): void {
    this.timeout = BRIEF_TIMEOUT_MS
    this.db.pragma(`busy_timeout = ${this.timeout}`)
  }

  /** Whether the error was a lock. If so, the wait for its end begins. */
  met(error: unknown): boolean {
    if (!isBusy(error)) return false
    if (!this.wait) {
      this.wait = this.poll()
      this.tell()
    }
    return true
  }

  /** Resolves when the lock has gone, or else after `ms`. */
  async freed(ms = BUSY_TIMEOUT_MS): Promise<void> {
    let timer: NodeJS.Timeout | undefined
    await Promise.race([this.wait, new Promise((resolve) => (timer = setTimeout(resolve, ms)))])
    clearTimeout(timer)
  }

  /** Repeats `work` while it meets a lock, for up to `ms`, and only if it had written nothing by then. */
  async retry<T>(work: () => T | Promise<T>, ms = BUSY_TIMEOUT_MS): Promise<T> {
    // Writes that are waiting go first.
    if (this.wait && this.isFree()) await this.freed(2 * POLL_MS)
    for (const deadline = performance.now() + ms; ; await this.freed(deadline - performance.now())) {
      const before = changesOf(this.db)
      try {
        return await work()
      } catch (error) {
        const repeatable = this.db.open && this.met(error) && changesOf(this.db) === before
        if (!repeatable || performance.now() >= deadline) throw error
      }
    }
  }

  private async poll(): Promise<void> {
    this.db.pragma('busy_timeout = 0')
    do await sleep(POLL_MS, undefined, { ref: false })
    while (this.db.open && !this.isFree())
    this.wait = undefined
    if (!this.db.open) return
    this.db.pragma(`busy_timeout = ${this.timeout}`)
    this.tell()
  }

  private isFree(): boolean {
    try {
      this.db.exec('BEGIN EXCLUSIVE; COMMIT')
      return true
    } catch (error) {
      // Any other fault is for the write to report.
      return !isBusy(error)
    }
  }

  private tell(): void {
    for (const listener of this.listeners) listener(this.waiting)
  }
}

/** How many rows this connection has changed. */
export const changesOf = (db: Database): number =>
  db.prepare<[], number>('SELECT total_changes()').pluck().get()!
