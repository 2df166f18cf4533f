import { z } from 'zod'
import type { Skipped } from '../cell/cycle'
import type { WithBasis } from '../runs/basis'
import type { AlgorithmDescription, Parameters } from '../search/description'
import type { Fault } from '../search/fault'
import type { Budget, Progress, Solution, StopReason, TracePoint } from '../search/job'
import type { ProblemKind } from '../search/problem-spec'
import { returns, type FileData } from './contract'
import { byId, byIds, idSchema, noArgs } from './schemas'
import { budgetSchema, parametersSchema, seedSchema, threadsSchema } from '../search/schemas'

/** A run that was cancelled, that failed or that a quit or crash interrupted keeps its best so far. */
export const RUN_STATUSES = ['queued', 'running', 'finished', 'cancelled', 'failed', 'interrupted'] as const
export type RunStatus = (typeof RUN_STATUSES)[number]

/** The settings of a run as they are really used, with all defaults filled in. */
export interface RunSettings {
  algorithm: string
  parameters: Parameters
  seed: number
  threads: number
  budget: Budget
}

export interface RunSummary extends RunSettings {
  id: number
  status: RunStatus
  taskId: number
  /** The task's name. */
  problem: string
  kind: ProblemKind
  revisionId: number
  revisionNumber: number
  best: number | null
  bound: number | null
  stopReason: StopReason | null
  /** Milliseconds of search. */
  elapsed: number
  evaluations: number
  iterations: number
  /** Milliseconds since 1970. */
  createdAt: number
  /** Why it failed. */
  error: string | null
  notes: string
  tags: string[]
  experimentId: number | null
  /** Its place within its experiment. */
  place: number | null
}

/** The problem that it solved is its revision's; see `revisions/get`. */
export interface RunRecord extends RunSummary {
  solution: Solution | null
  /** The solution that it continued from. */
  start: Solution | null
  trace: TracePoint[]
  conflict: string[]
  faults: Fault[]
  /** The operations of a cell that cannot be done. */
  skipped: Skipped[]
  /** The version of Seqwright that ran it. */
  version: string
}

export const RUN_SORTS = [
  'id',
  'status',
  'problem',
  'algorithm',
  'seed',
  'best',
  'elapsed',
  'evaluations',
] as const

export const RESULT_EXPORT_FORMATS = ['json', 'xml', 'seq', 'csv'] as const
export type ResultFormat = (typeof RESULT_EXPORT_FORMATS)[number]

/** Every given field must match. */
export const runFilterSchema = z.object({
  ids: z.array(idSchema).optional(),
  taskId: idSchema.optional(),
  /** Null keeps only runs outside experiments. */
  experimentId: idSchema.nullable().optional(),
  statuses: z.array(z.enum(RUN_STATUSES)).optional(),
  algorithm: z.string().optional(),
  tag: z.string().optional(),
  /** Sought in the task's name, the algorithm, the notes and the tags. */
  text: z.string().max(200).optional(),
})
export type RunFilter = z.infer<typeof runFilterSchema>

const runQuerySchema = runFilterSchema.extend({
  sort: z.enum(RUN_SORTS).default('id'),
  descending: z.boolean().default(true),
  offset: z.int().min(0).default(0),
  limit: z.int().min(1).max(1000).default(100),
})
export type RunQuery = z.infer<typeof runQuerySchema>

/** What is left out comes from the task's own settings and the algorithm's defaults. */
const choices = {
  algorithm: z.string().optional(),
  parameters: parametersSchema.optional(),
  seed: seedSchema.optional(),
  threads: threadsSchema.optional(),
  budget: budgetSchema.optional(),
}

export const runCalls = {
  'algorithms/list': returns<AlgorithmDescription[]>()(noArgs),
  /** What `runs/start` would use if given nothing. */
  'runs/defaults': returns<RunSettings>()(z.object({ taskId: idSchema })),
  /** Queues a run of the task's working copy, or refuses with its errors. */
  'runs/start': returns<RunSummary>()(z.object({ taskId: idSchema, ...choices })),
  /** Queues a run of the same revision, with the same settings unless others are given. */
  'runs/again': returns<RunSummary>()(z.object({ id: idSchema, ...choices })),
  /** The same, starting from the run's best solution. */
  'runs/continue': returns<RunSummary>()(z.object({ id: idSchema, ...choices })),
  'runs/cancel': returns()(byIds),
  'runs/list': returns<{ runs: WithBasis<RunSummary>[]; total: number }>()(runQuerySchema),
  /** A running run comes with its trace and best solution so far. */
  'runs/get': returns<WithBasis<RunRecord>>()(byId),
  'runs/annotate': returns<RunSummary>()(
    z.object({
      id: idSchema,
      notes: z.string().max(20_000).optional(),
      tags: z.array(z.string().trim().min(1).max(60)).max(50).optional(),
    }),
  ),
  /** The values that filters can offer. */
  'runs/facets': returns<{ tags: string[]; algorithms: string[] }>()(noArgs),
  /** Cancels those that have not ended. */
  'runs/delete': returns()(byIds),
  'runs/undelete': returns()(byIds),
  /** Any result as JSON; a task's also as XML or .seq, and a cell's sampled trajectory as CSV. */
  'runs/export': returns<FileData>()(z.object({ id: idSchema, format: z.enum(RESULT_EXPORT_FORMATS) })),
}

export interface RunEvents {
  /** These runs were added, changed, deleted or brought back. */
  'runs/changed': { ids: number[] }
  /** About ten a second from a running run, all its threads taken together. */
  'runs/progress': Progress & { id: number }
}
