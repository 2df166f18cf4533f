import type { MessagePort, Worker } from 'node:worker_threads'
import type { Job, Outcome, Progress } from '@shared/search/job'
import type { ProblemSpec } from '@shared/search/problem-spec'
import { pluginOf } from '@worker/registry'
import { fromFailure } from '../failure'
import { parcelOf } from './parcel'
import type { LaneOptions, Request, Response } from './protocol'
import { spawn } from './spawn'

/** A thread died in the middle of its work, which might succeed on another. */
export class ThreadLostError extends Error {
  override readonly name = 'ThreadLostError'
}

/** Those that a request holds, which move to the thread along with it. */
type Ports = (MessagePort | null)[]

interface Pending {
  resolve(value: unknown): void
  reject(error: Error): void
  onProgress?(progress: Progress): void
}

/** A worker thread that does one thing at a time. While idle it does not keep the process alive. */
export class Thread {
  readonly worker: Worker
  alive = true
  private pending: Pending | undefined
  private problem: ProblemSpec | undefined

  constructor(options?: Parameters<typeof spawn>[0]) {
    this.worker = spawn(options)
    this.worker.on('message', (response: Response) => this.receive(response))
    this.worker.on('error', (error: Error) => this.lose(`A worker thread crashed: ${error?.message}`, error))
    this.worker.on('exit', () => this.lose('A worker thread stopped before it had finished.'))
    this.worker.unref()
  }

  runLane(
    { problem, ...job }: Job,
    options: LaneOptions,
    onProgress: (progress: Progress) => void,
  ): Promise<Outcome> {
    const parcel = problem === this.problem ? null : parcelOf(problem)
    this.problem = problem
    const plugin = pluginOf(job.algorithm)
    return this.ask(
      { type: 'lane', job, problem: parcel, plugin, ...options },
      options.seat.ports,
      onProgress,
    )
  }

  runBackground<T>(name: string, input: unknown, ports: Ports = []): Promise<T> {
    return this.ask({ type: 'background', name, input }, ports)
  }

  async terminate(): Promise<void> {
    this.lose('The worker thread was stopped.')
    await this.worker.terminate()
  }

  private ask<T>(request: Request, ports: Ports, onProgress?: Pending['onProgress']): Promise<T> {
    return new Promise((resolve, reject) => {
      if (!this.alive) throw new ThreadLostError('A worker thread stopped before it had begun.')
      this.worker.postMessage(
        request,
        ports.filter((port) => port !== null),
      )
      this.pending = { resolve, reject, onProgress }
      this.worker.ref()
    })
  }

  private receive(response: Response): void {
    if ('progress' in response) return this.pending?.onProgress?.(response.progress)
    if (response.ok) this.pending?.resolve(response.value)
    else this.pending?.reject(fromFailure(response.error))
    this.pending = undefined
    this.worker.unref()
  }

  private lose(message: string, cause?: Error): void {
    this.alive = false
    this.pending?.reject(new ThreadLostError(message, { cause }))
    this.pending = undefined
  }
}
