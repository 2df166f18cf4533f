import type { RunRecord } from '@shared/api/runs'
import { describeFaults, FaultError } from '@shared/search/fault'
import type { Job, Outcome, Progress } from '@shared/search/job'
import { toFailure } from '../failure'
import type { Emit } from '@shared/api'
import type { Project } from '../store/project'
import type { RunState } from '../store/runs'
import type { Pool } from '../threads/pool'
import { emptyOutcome } from '@worker/search/merge'
import { applyProgress } from '../threads/tally'
import type { RunOptions } from '../threads/team-run'

/** A crash loses at most this much of a run's progress. */
const CHECKPOINT_MS = 1000

/** A run whose last state is not yet in the project. */
interface LiveRun extends RunState {
  id: number
  controller: AbortController
  unsaved: boolean
}

const hasEnded = ({ status }: RunState): boolean => status !== 'queued' && status !== 'running'

/** Sends runs to the pool in turn, and keeps the project up to date with them. */
export class RunQueue {
  private readonly live = new Map<number, LiveRun>()
  private readonly endings = new Set<Promise<unknown>>()
  private readonly timer = setInterval(() => this.checkpoint(), CHECKPOINT_MS).unref()
  private closing = false
  /** The last save failed. */
  private behind = false
  /** And that has been reported. */
  private faulty = false

  constructor(
    private readonly project: Project,
    private readonly pool: Pool,
    private readonly emit: Emit,
  ) {}

  /** The run is stored when this returns. `ended` may be ignored, since a failure is stored too. */
  submit(revisionId: number, job: Job, options: RunOptions = {}): { id: number; ended: Promise<Outcome> } {
    const state: RunState = { status: 'queued', outcome: emptyOutcome('cancelled') }
    const id = this.project.write(() => {
      const id = this.project.runs.insert({ revisionId, job, ...state })
      this.project.claims.renew(id)
      return id
    })
    const run: LiveRun = { ...state, id, controller: new AbortController(), unsaved: false }
    this.live.set(id, run)
    this.emit('runs/changed', { ids: [id] })
    const ended = this.execute(run, job, options)
    const settled: Promise<unknown> = ended.catch(() => {}).then(() => this.endings.delete(settled))
    this.endings.add(settled)
    return { id, ended }
  }

  /** A run as it stands, which may be ahead of the project. */
  get(id: number): RunRecord {
    const record = this.project.runs.get(id)
    const run = this.live.get(id)
    if (!run) return record
    const { value, solution, trace, bound, elapsed, evaluations, iterations } = run.outcome
    return {
      ...record,
      status: run.status,
      best: value,
      solution,
      trace,
      bound,
      elapsed,
      evaluations,
      iterations,
    }
  }

  /** Another process's runs stop at its next checkpoint. */
  cancel(ids: number[]): void {
    for (const id of ids) this.live.get(id)?.controller.abort()
    const foreign = ids.filter((id) => !this.live.has(id))
    if (foreign.length > 0) this.project.claims.askToCancel(foreign)
  }

  /** Stops every run, and stores it as interrupted with its best so far. */
  async close(): Promise<void> {
    this.closing = true
    clearInterval(this.timer)
    // Last first, so that stopping a run does not start the one behind it.
    for (const run of [...this.live.values()].reverse()) run.controller.abort()
    await Promise.all(this.endings)
    this.checkpoint()
    if (this.live.size === 0 || !this.project.lock.waiting) return
    await this.project.lock.freed()
    this.save([...this.live.values()], true)
  }

  private async execute(run: LiveRun, job: Job, options: RunOptions): Promise<Outcome> {
    try {
      const outcome = await this.pool.run(job, {
        ...options,
        signal: AbortSignal.any([run.controller.signal, ...(options.signal ? [options.signal] : [])]),
        // Saving waits until the lanes are under way, so that the disk does not eat into the time limit.
        onStart: () => queueMicrotask(() => this.change(run, { status: 'running' })),
        onProgress: (progress) => {
          this.advance(run, progress)
          options.onProgress?.(progress)
        },
      })
      this.change(run, { outcome, ...this.endingOf(outcome) })
      return outcome
    } catch (error) {
      if (error instanceof FaultError) run.outcome.faults = error.faults
      this.change(run, { status: 'failed', error: toFailure(error).message })
      throw error
    }
  }

  private endingOf({ stopReason, faults = [] }: Outcome): Omit<RunState, 'outcome'> {
    if (stopReason === 'fault') return { status: 'failed', error: describeFaults(faults, true) }
    if (stopReason === 'cancelled') return { status: this.closing ? 'interrupted' : 'cancelled' }
    return { status: 'finished' }
  }

  private advance(run: LiveRun, progress: Progress): void {
    const first = run.outcome.value === null && progress.best !== undefined
    applyProgress(run.outcome, progress)
    run.unsaved = true
    if (first) this.save([run])
    this.emit('runs/progress', { id: run.id, ...progress })
  }

  private change(run: LiveRun, state: Partial<RunState>): void {
    Object.assign(run, state, { unsaved: true })
    this.save([run])
    this.emit('runs/changed', { ids: [run.id] })
  }

  private checkpoint(): void {
    if (this.live.size > 0) this.save([...this.live.values()])
  }

  /** If the disk refuses or the project is locked, the runs stay live and the next checkpoint tries again. */
  private save(runs: LiveRun[], lastChance = false): void {
    try {
      this.project.write(() => runs.forEach((run) => this.store(run)))
    } catch (error) {
      this.behind = true
      if (this.faulty || (this.project.lock.met(error) && !lastChance)) return
      this.emit('project/fault', { message: toFailure(this.project.explain(error)).message })
      this.faulty = true
      return
    }
    if (this.behind) this.emit('runs/changed', { ids: runs.map(({ id }) => id) })
    this.behind = this.faulty = false
    for (const run of runs) {
      run.unsaved = false
      if (hasEnded(run)) this.live.delete(run.id)
    }
  }

  private store(run: LiveRun): void {
    // Another process may have marked it as interrupted while this one slept.
    if (run.unsaved || !this.project.claims.has(run.id)) this.project.runs.update(run.id, run)
    if (hasEnded(run)) this.project.claims.release(run.id)
    else if (this.project.claims.renew(run.id)) run.controller.abort()
  }
}
