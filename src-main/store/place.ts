import { readdirSync, realpathSync, renameSync, rmSync, statSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { errorCode } from '../failure'

/** SQLite finds its log and the log's index by the name that the file had when it was opened. */
export const LOG_SUFFIXES = ['-shm', '-wal']

/** Linux lists a process's open files here, under their present names. */
const OPEN_FILES = '/proc/self/fd'

/** What a file keeps through a rename. Never opens it, since closing it would drop SQLite's locks. */
function identity(path: string): string | undefined {
  try {
    const { dev, ino } = statSync(path, { bigint: true })
    return `${dev}:${ino}`
  } catch (error) {
    if (['ENOENT', 'ENOTDIR'].includes(errorCode(error))) return undefined
    throw error
  }
}

function findIn(folder: string, wanted: string | undefined): string | undefined {
  const orNothing = <T>(look: () => T): T | undefined => {
    try {
      return look()
    } catch {
      return undefined
    }
  }
  for (const name of orNothing(() => readdirSync(folder)) ?? []) {
    const path = join(folder, name)
    const real = orNothing(() => identity(path) === wanted && realpathSync.native(path))
    if (real && orNothing(() => identity(real)) === wanted) return real
  }
  return undefined
}

/** Where an open project file is now. Keeps its log beside it, so that all who open it share that one log. */
export class Place {
  /** Without links. Once the file is lost, where it was last seen. */
  path: string
  /** Deleted, replaced, or moved out of sight. That is final, since its log then has no name any more. */
  lost = false
  private readonly file: string | undefined
  private readonly logs: Map<string, string | undefined>

  /** Without a log, SQLite refuses to write to a file that has moved, so such a file is not `followed`. */
  constructor(
    path: string,
    private readonly followed = true,
  ) {
    this.path = realpathSync.native(path)
    this.file = identity(this.path)
    this.logs = new Map(LOG_SUFFIXES.map((suffix) => [suffix, identity(this.path + suffix)]))
  }

  /** Whether `path` is some name of this file. */
  isAt(path: string): boolean {
    try {
      return identity(path) === this.file
    } catch {
      return false
    }
  }

  /** Returns whether anything has changed since the last look. */
  follow(): boolean {
    if (this.lost || identity(this.path) === this.file) return false
    const found = this.followed
      ? (findIn(OPEN_FILES, this.file) ?? findIn(dirname(this.path), this.file))
      : undefined
    for (const [suffix, own] of this.logs) {
      const log = this.path + suffix
      // It may have moved with its folder or by another process's hand, and the name may be another's by now.
      if (own === undefined || identity(log) !== own) continue
      // Left behind, it would be replayed into the next file of that name.
      if (found) renameSync(log, found + suffix)
      else rmSync(log, { force: true })
    }
    this.path = found ?? this.path
    this.lost = found === undefined
    return true
  }
}
