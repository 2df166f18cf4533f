import type { StopRequest } from '@shared/api/experiments'
import { toFailure } from '../failure'
import type { Context } from '../services/context'
import type { Executor } from './executor'
import { Runner } from './runner'
import { Experiments } from './table'

const ANNOUNCE_MS = 250

const supervisors = new WeakMap<Context, Supervisor>()

/** The experiments that the window has started in its project. */
export class Supervisor {
  readonly experiments: Experiments
  private readonly runners = new Map<number, Runner>()
  private announcement: NodeJS.Timeout | undefined

  static of(context: Context): Supervisor {
    if (!supervisors.has(context)) supervisors.set(context, new Supervisor(context))
    return supervisors.get(context)!
  }

  private constructor(private readonly context: Context) {
    this.experiments = new Experiments(context.project.db)
    context.onClose(async () => {
      for (const runner of this.runners.values()) runner.stop('cancel', 'interrupted')
      await Promise.allSettled([...this.runners.values()].map(({ ended }) => ended))
    })
  }

  /**
   * Runs the experiment whose id `prepare` returns, unless it is running already. The executor is opened
   * first, so that a cluster which cannot be reached changes nothing; it is closed here in any case.
   */
  async run(executor: Executor, prepare: () => number): Promise<number> {
    let runner: Runner | null = null
    try {
      const id = prepare()
      const { project } = this.context
      runner = await project.lock.retry(() => Runner.start(project, id, executor, this.announce))
      if (runner) this.follow(id, runner, executor)
      this.announce()
      return id
    } finally {
      if (!runner) await executor.close()
    }
  }

  stop(id: number, how: StopRequest): void {
    this.experiments.askToStop(id, how)
    this.runners.get(id)?.stop(how)
    this.announce()
  }

  readonly announce = (): void => {
    this.announcement ??= setTimeout(() => {
      this.announcement = undefined
      this.context.emit('experiments/changed', null)
    }, ANNOUNCE_MS).unref()
  }

  private follow(id: number, runner: Runner, executor: Executor): void {
    this.runners.set(id, runner)
    void runner.ended
      .catch((error) => this.context.emit('project/fault', toFailure(error)))
      .finally(() => {
        if (this.runners.get(id) === runner) this.runners.delete(id)
        this.context.emit('project/changed', null)
        this.announce()
        return executor.close()
      })
  }
}
