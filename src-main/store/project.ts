import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import type { Database } from 'better-sqlite3'
import type { ProjectInfo } from '@shared/api/project'
import { InputError } from '@shared/input/diagnostic'
import { stemOf } from '@shared/formats/lines'
import { replaceFile } from '../files/write'
import { Bases } from './bases'
import { Claims } from './claims'
import { explainStoreError, isBusy } from './errors'
import { Files } from './files'
import { Keeper } from './keeper'
import { Lock, withoutWaiting } from './lock'
import { hasLog, openDatabase, type OpenOptions } from './open'
import { Revisions } from './revisions'
import { Runs } from './runs'
import { Tasks } from './tasks'

const BACKUP_PAGES = 1000
const ALL_PAGES = 2 ** 31 - 1

export const projectInfo = (path: string): ProjectInfo => ({ name: stemOf(path), path })

/** An open project file. Every method of its tables has reached the disk when it returns. */
export class Project {
  /** Follows the file when it is moved. */
  path: string
  readonly db: Database
  readonly files: Files
  readonly tasks: Tasks
  readonly revisions: Revisions
  readonly runs: Runs
  readonly bases: Bases
  readonly claims: Claims
  readonly lock: Lock
  /** On a network share there is no write-ahead log, so reading and writing wait for each other. */
  readonly onShare: boolean
  /** Absent if the project is only read. */
  readonly keeper: Keeper | undefined

  constructor(file: string, options: OpenOptions = {}) {
    this.path = resolve(file)
    this.db = openDatabase(this.path, options)
    this.files = new Files(this.db)
    this.tasks = new Tasks(this.db, this.files)
    this.revisions = new Revisions(this.db, this.tasks, this.files)
    this.runs = new Runs(this.db)
    this.bases = new Bases(this.db)
    this.claims = new Claims(this.db)
    this.lock = new Lock(this.db)
    this.onShare = !options.readonly && !hasLog(this.db)
    if (options.readonly) return
    try {
      this.keeper = new Keeper(this.db, this.path)
      this.keeper.onNotice((notice) => {
        if (notice.kind === 'moved') this.path = notice.path
      })
      this.sweep()
    } catch (error) {
      this.close()
      throw this.explain(error)
    }
  }

  /** Does all of `work` or none of it. */
  write<T>(work: () => T): T {
    return this.db.transaction(work).immediate()
  }

  /** Marks the runs of processes that are gone, and returns their ids. It is never worth waiting for a lock. */
  sweep(): number[] {
    try {
      return this.lock.waiting ? [] : withoutWaiting(this.db, () => this.claims.sweep())
    } catch (error) {
      if (isBusy(error)) return []
      throw error
    }
  }

  /** A number that changes when another connection writes. */
  get dataVersion(): number {
    return this.db.pragma('data_version', { simple: true }) as number
  }

  get bytes(): number {
    const size = 'SELECT page_count * page_size FROM pragma_page_count, pragma_page_size'
    return this.db.prepare<[], number>(size).pluck().get()!
  }

  /** Runs that are under way show as interrupted in the copy. */
  async saveCopy(file: string): Promise<void> {
    this.keeper?.look()
    // The log of an open or crashed project would be replayed into the copy.
    if (existsSync(`${file}-wal`) || existsSync(`${file}-journal`) || this.keeper?.place.isAt(file)) {
      throw new InputError('This project is in use, so it cannot be replaced.', {
        file,
        hint: 'Choose another name.',
      })
    }
    return replaceFile(file, async (temporary) => {
      await this.backUp(temporary).catch((error) => Promise.reject(explainStoreError(error, file)))
      const copy = new Project(temporary)
      copy.claims.sweep(() => false)
      copy.close()
    })
  }

  /** Copies in small steps. Each write by another process starts them over, so after that it takes one. */
  async backUp(file: string): Promise<void> {
    let left = Infinity
    await this.db.backup(file, {
      progress: ({ remainingPages }) => {
        const advanced = remainingPages < left
        left = remainingPages
        return advanced ? BACKUP_PAGES : ALL_PAGES
      },
    })
  }

  explain(error: unknown): unknown {
    return explainStoreError(error, this.path)
  }

  /** Makes the file whole at once, for when the process may end before it can close the project. */
  secure(): void {
    if (this.db.open) this.keeper?.secure()
  }

  close(): void {
    if (this.db.open && this.keeper) this.keeper.close()
    else this.db.close()
  }
}

/** Opens a project for the length of `work`, and puts any fault of the file in plain words. */
export async function withProject<T>(
  file: string,
  work: (project: Project) => T | Promise<T>,
  options?: OpenOptions,
): Promise<T> {
  const project = new Project(file, options)
  try {
    return await work(project)
  } catch (error) {
    throw project.explain(error)
  } finally {
    project.close()
  }
}
