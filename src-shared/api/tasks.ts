import { z } from 'zod'
import type { CellSpec } from '../cell/model'
import type { Diagnostic } from '../input/diagnostic'
import type { ProblemKind, ProblemSpec } from '../search/problem-spec'
import type { Task } from '../task/model'
import { returns, type FileData } from './contract'
import { byId, fileSchema, idSchema, noArgs, problemSchema } from './schemas'
import { nameSchema } from '../search/schemas'

/** A project's tasks include its problems of every other kind. Times are milliseconds since 1970. */
export interface TaskSummary {
  id: number
  name: string
  kind: ProblemKind
  createdAt: number
  updatedAt: number
}

/** The working copy, saved on every edit. It need not be valid. */
export interface TaskRecord extends TaskSummary {
  problem: ProblemSpec
  /** The .seq text, comments and all, if text is what was last edited or imported. */
  text: string | null
  /** True when `text` does not parse. `problem` is then the last version that did, and cannot be run. */
  draft: boolean
}

/** An unchanging state of a task, kept on import, run and restore. Equal states share one revision. */
export interface RevisionSummary {
  id: number
  taskId: number
  /** Counted from 1 within its task. */
  number: number
  createdAt: number
  runs: number
}

export interface Revision extends RevisionSummary {
  problem: ProblemSpec
  text: string | null
  draft: boolean
}

export interface Example {
  id: string
  title: string
  summary: string
  task: Task
}

/** One that needs no files, so `problem` can be drawn as it is. */
export interface CellExample extends Omit<Example, 'task'> {
  problem: CellSpec
}

export const TASK_EXPORT_FORMATS = ['seq', 'json', 'xml'] as const

const workingCopy = {
  problem: problemSchema,
  text: z.string().nullable().default(null),
  draft: z.boolean().default(false),
}

export const taskCalls = {
  'tasks/list': returns<TaskSummary[]>()(noArgs),
  'tasks/get': returns<TaskRecord>()(byId),
  /** A name that is taken gets a number. */
  'tasks/create': returns<TaskSummary>()(z.object({ name: nameSchema, ...workingCopy })),
  /** On disk when it returns. */
  'tasks/save': returns<TaskSummary>()(z.object({ id: idSchema, ...workingCopy })),
  'tasks/rename': returns<TaskSummary>()(z.object({ id: idSchema, name: nameSchema })),
  'tasks/duplicate': returns<TaskSummary>()(byId),
  /** The task's runs stay. */
  'tasks/delete': returns()(byId),
  'tasks/undelete': returns()(byId),
  /** A task with errors is still imported, and .seq text that does not parse becomes a draft. */
  'tasks/import': returns<{ task: TaskSummary; diagnostics: Diagnostic[] }>()(z.object({ file: fileSchema })),
  'tasks/export': returns<FileData>()(z.object({ id: idSchema, format: z.enum(TASK_EXPORT_FORMATS) })),
  'tasks/examples': returns<Example[]>()(noArgs),
  'tasks/cell-examples': returns<CellExample[]>()(noArgs),
  /** By the id of an example of either kind. */
  'tasks/add-example': returns<TaskSummary>()(z.object({ example: z.string() })),
  /** Newest first. */
  'revisions/list': returns<RevisionSummary[]>()(z.object({ taskId: idSchema })),
  'revisions/get': returns<Revision>()(byId),
  /** False once the task has been edited into another problem. */
  'revisions/is-current': returns<boolean>()(byId),
  /** Keeps the working copy as a revision, then replaces it. */
  'revisions/restore': returns<TaskRecord>()(byId),
}

export interface TaskEvents {
  /** The list of tasks changed. Not sent for `tasks/save`. */
  'tasks/changed': null
}
