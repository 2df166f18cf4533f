import type { z } from 'zod'
import { calls } from '@shared/api'
import type { Call } from '@shared/api/contract'
import type { ProjectInfo } from '@shared/api/project'
import type { EventMessage, Reply } from '@shared/api/transport'
import { InputError } from '@shared/input/diagnostic'
import { replyWith, toFailure } from '../failure'
import { Project, projectInfo } from '../store/project'
import { CORES, Pool } from '../threads/pool'
import type { Context } from './context'
import type { Emit } from '@shared/api'
import { handlersFor } from './handlers'
import { Home } from './home'
import { OpenProject } from './open-project'

const FIRST_PROJECT = 'My project'
/** How long a call waits for another program to unlock the project. */
const LOCKED_MS = 60_000

export interface AppOptions {
  /** By default the last one used. */
  project?: string
  home?: Home
  pool?: Pool
  /** Told why the last project could not be opened, before a new one is made. */
  onWarning?: (message: string) => void
}

type Handler = (args: unknown, context: Context) => unknown

function parseArgs(schema: z.ZodType, args: unknown): unknown {
  const parsed = schema.safeParse(args)
  if (parsed.success) return parsed.data
  throw new InputError(
    parsed.error.issues.map(({ path, message }) => ({
      severity: 'error',
      message: path.length > 0 ? `${path.join('.')}: ${message}.` : `${message}.`,
    })),
  )
}

function firstProject(home: Home, { project, onWarning }: AppOptions, last = home.recent().at(0)): Project {
  if (project !== undefined) return new Project(project)
  try {
    if (last) return new Project(last)
  } catch (error) {
    onWarning?.(toFailure(error).message)
  }
  return new Project(home.placeFor(FIRST_PROJECT))
}

/** All that the window can ask for, whichever host carries its calls. */
export class App {
  private readonly handlers = handlersFor(this) as Record<string, Handler>
  private readonly listeners = new Set<(event: EventMessage) => void>()
  private current: OpenProject
  private closingEarlier: Promise<unknown> = Promise.resolve()
  private remembering: Promise<void> = Promise.resolve()

  static async start(options: AppOptions = {}): Promise<App> {
    const { home = new Home(), pool = new Pool(CORES, { yielding: true }) } = options
    const app = new App(home, pool, firstProject(home, options))
    pool.warm(pool.size, 1)
    await app.remember(app.project.path)
    return app
  }

  private constructor(
    readonly home: Home,
    readonly pool: Pool,
    project: Project,
  ) {
    this.current = this.serve(project)
  }

  get project(): Project {
    return this.current.project
  }

  /** Runs a module that the user has named, and returns the titles of its algorithms. The page cannot call it. */
  async loadPlugin(file: string): Promise<string[]> {
    const algorithms = await (await import('../plugins/load')).loadPlugin(file)
    // This makes the window fetch all its lists again.
    this.emit('project/changed', null)
    return algorithms.map(({ title }) => title)
  }

  readonly emit: Emit = (name, payload) => {
    for (const listener of this.listeners) listener({ name, payload })
  }

  /** Returns the function that unsubscribes. */
  onEvent(listener: (event: EventMessage) => void): () => void {
    this.listeners.add(listener)
    return () => this.listeners.delete(listener)
  }

  /** Ids mean something else in each project, so a caller can say which one it has in mind. */
  call(name: string, args: unknown, project = this.project.path): Promise<Reply> {
    const context = this.current
    return replyWith(async () => {
      if (!Object.hasOwn(calls, name)) throw new Error(`There is no call "${name}".`)
      if (!context.paths.has(project)) {
        throw new InputError('Another project has been opened meanwhile.', { hint: 'Reload the page.' })
      }
      const parsed = parseArgs((calls as Record<string, Call>)[name].args, args)
      try {
        const answer = (): unknown => this.handlers[name](parsed, context)
        return (await context.project.lock.retry(answer, LOCKED_MS)) ?? null
      } catch (error) {
        throw context.project.explain(error)
      }
    })
  }

  /** Whether `file` is the open project, under any of its names. */
  hasOpen(file: string): boolean {
    const keeper = this.project.keeper!
    keeper.look()
    return !keeper.place.lost && keeper.place.isAt(file)
  }

  /** Runs of the project that was open are interrupted. If the new one is refused, the old one stays. */
  async open(file: string): Promise<ProjectInfo> {
    if (this.hasOpen(file)) return projectInfo(this.project.path)
    // A file that was lost from sight has turned up. It must be closed before it can have a log again.
    if (this.project.keeper!.place.isAt(file)) return this.reopen(file)
    return this.switchTo(new Project(file))
  }

  /** Goes on in a new file, after the project's own has been lost. */
  async recover(): Promise<ProjectInfo> {
    const keeper = this.project.keeper!
    if (!keeper.place.lost) throw new InputError('The project still has its file.')
    const recovered = new Project(keeper.recover())
    keeper.release()
    return this.switchTo(recovered)
  }

  async close(): Promise<void> {
    await this.current.stop()
    await this.pool.close()
    await Promise.all([this.current.close(), this.closingEarlier])
    await this.remembering
  }

  private async reopen(file: string): Promise<ProjectInfo> {
    await this.current.stop()
    await this.current.close()
    const onWarning = (message: string): void => this.emit('project/fault', { message })
    return this.switchTo(firstProject(this.home, { onWarning }, file))
  }

  private async switchTo(project: Project): Promise<ProjectInfo> {
    const previous = this.current
    this.current = this.serve(project)
    await previous.stop()
    // Not awaited, since a long report may still be reading it.
    this.closingEarlier = Promise.allSettled([this.closingEarlier, previous.close()])
    await this.remember(project.path)
    const info = projectInfo(project.path)
    this.emit('project/opened', info)
    return info
  }

  private serve(project: Project): OpenProject {
    project.keeper?.onNotice(({ kind, path }) => {
      if (kind === 'moved' || kind === 'recovered') void this.remember(path)
    })
    return new OpenProject(project, this.pool, this.emit)
  }

  /** In turn, so that the latest comes first. */
  private remember(path: string): Promise<void> {
    return (this.remembering = this.remembering.then(() => this.home.remember(path)))
  }
}
