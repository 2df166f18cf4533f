import { RunQueue } from '../runs/queue'
import type { Project } from '../store/project'
import type { Pool } from '../threads/pool'
import type { Context } from './context'
import type { Emit } from '@shared/api'
import { Readers } from './readers'

const WATCH_MS = 1000

/** A project for as long as the window has it open. */
export class OpenProject implements Context {
  readonly queue: RunQueue
  /** Every path that the file has had, since a page knows the project by the one that it first saw. */
  readonly paths = new Set<string>()
  private readonly readers: Readers
  private readonly cleanUps: (() => void | Promise<void>)[] = []
  private readonly timer = setInterval(() => this.watch(), WATCH_MS).unref()
  private dataVersion: number
  private stopping: Promise<void> | undefined
  private closing = false

  constructor(
    readonly project: Project,
    readonly pool: Pool,
    private readonly send: Emit,
  ) {
    this.queue = new RunQueue(project, pool, this.emit)
    this.readers = new Readers(project, pool)
    this.dataVersion = project.dataVersion
    this.paths.add(project.path)
    project.lock.neverBlock()
    project.lock.onWaiting(() => this.emit('project/locked', null))
    project.keeper?.onNotice((notice) => {
      this.paths.add(project.path)
      this.send('project/file', notice)
    })
  }

  /** Falls silent on closing, since the window would take these ids for the next project's. */
  readonly emit: Emit = (name, payload) => {
    if (!this.closing || name === 'project/fault') this.send(name, payload)
  }

  readonly read: Context['read'] = (name, input) => this.readers.run(name, input as object)

  readonly onClose: Context['onClose'] = (cleanUp) => void this.cleanUps.push(cleanUp)

  /** Ends all writing. Runs are stored as interrupted. */
  stop(): Promise<void> {
    this.closing = true
    clearInterval(this.timer)
    this.stopping ??= Promise.allSettled([
      this.queue.close(),
      ...this.cleanUps.map(async (cleanUp) => cleanUp()),
    ]).then(() => this.project.secure())
    return this.stopping
  }

  /** Comes after `stop`. Waits for the threads that read, since they would hold back the last checkpoint. */
  async close(): Promise<void> {
    await this.readers.finished()
    this.project.close()
  }

  /** Notices what other processes have done to the project, or have left undone by dying. */
  private watch(): void {
    try {
      const ids = this.project.sweep()
      if (ids.length > 0) this.emit('runs/changed', { ids })
      const { dataVersion } = this.project
      if (dataVersion !== this.dataVersion) this.emit('project/changed', null)
      this.dataVersion = dataVersion
    } catch {
      // The next look may succeed, and any call that the user makes reports the fault.
    }
  }
}
