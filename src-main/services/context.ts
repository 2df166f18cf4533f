import type { z } from 'zod'
import type { Emit } from '@shared/api'
import type { Call, ResultOf } from '@shared/api/contract'
import type { ProjectInfo } from '@shared/api/project'
import type { RunQueue } from '../runs/queue'
import type { Project } from '../store/project'
import type { Pool } from '../threads/pool'
import type { Home } from './home'

type WithoutProject<Input> = Input extends unknown ? Omit<Input, 'project'> : never

/** What a handler works with. Each open project has its own, so state can be kept in a WeakMap on it. */
export interface Context {
  project: Project
  queue: RunQueue
  pool: Pool
  emit: Emit
  /** Like `pool.background`, for work that reads the project: adds the path to read it from, as `project`. */
  read<Work extends (input: never) => unknown>(
    name: string,
    input: WithoutProject<Parameters<Work>[0]>,
  ): Promise<Awaited<ReturnType<Work>>>
  /** Registers work to finish before the project closes, which it also does when the app quits. */
  onClose(cleanUp: () => void | Promise<void>): void
}

/** What the handlers that change projects need of the app. */
export interface Projects {
  readonly home: Home
  open(file: string): Promise<ProjectInfo>
  recover(): Promise<ProjectInfo>
}

type Returned<C extends Call> = ResultOf<C> extends null ? null | void : ResultOf<C>

/** One function for each call. Its arguments have been validated; to refuse them, throw InputError. */
export type Handlers<Calls extends Record<string, Call>> = {
  [Name in keyof Calls]: (
    args: z.output<Calls[Name]['args']>,
    context: Context,
  ) => Returned<Calls[Name]> | Promise<Returned<Calls[Name]>>
}
