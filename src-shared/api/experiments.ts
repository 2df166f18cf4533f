import { z } from 'zod'
import type { Diagnostic } from '../input/diagnostic'
import { experimentSchema, repetitionsSchema, type ExperimentSpec } from '../experiments/spec'
import { LOG_FORMATS } from '../logging/formats'
import type { Scale } from '../runs/basis'
import { returns, type FileData } from './contract'
import { runFilterSchema } from './runs'
import { byId, fileSchema, idSchema, noArgs } from './schemas'

/** All but `running` and `finished` can be resumed. `interrupted` means that its process died. */
export type ExperimentStatus = 'running' | 'finished' | 'paused' | 'cancelled' | 'interrupted'

/** Pausing lets the runs under way finish. Cancelling drops them. */
export type StopRequest = 'pause' | 'cancel'

export interface ExperimentSummary {
  id: number
  name: string
  status: ExperimentStatus
  /** Set from when a running experiment is asked to stop until it has. */
  stopping: StopRequest | null
  runs: number
  finished: number
  failed: number
  repetitions: number
  /** Milliseconds, if it is running and they can be told. */
  timeLeft: number | null
  /** What it is waiting for, or why it stopped by itself. */
  notice: string | null
  /** The cluster that it last ran on, without any password. */
  queue: string | null
  /** Milliseconds since 1970. */
  createdAt: number
}

/** The repetitions of one algorithm variant on one problem. */
export interface Pairing {
  finished: number
  failed: number
  /** Of the best values of the finished runs that found one. */
  mean: number | null
  best: number | null
}

export interface ExperimentGrid {
  variants: string[]
  /** `cells` is the released name of a row's pairings. One is null where the algorithm cannot solve the problem. */
  rows: { problem: string; maximize: boolean; scale: Scale; cells: (Pairing | null)[] }[]
  /** Why runs failed, the commonest reasons first. */
  errors: { message: string; runs: number }[]
}

export interface ExperimentPreview {
  problems: number
  variants: number
  runs: number
  threads: number
  /** Milliseconds on this computer's threads, or null if the budget does not tell. */
  duration: number | null
  warnings: Diagnostic[]
}

const queue = z.string().max(2000).optional()

export const experimentCalls = {
  /** Newest first. */
  'experiments/list': returns<ExperimentSummary[]>()(noArgs),
  'experiments/get': returns<ExperimentSummary>()(byId),
  'experiments/spec': returns<ExperimentSpec>()(byId),
  'experiments/grid': returns<ExperimentGrid>()(byId),
  /** Reads an experiment file. Its task files become the names that importing them gives. */
  'experiments/read': returns<{ spec: ExperimentSpec; warnings: Diagnostic[] }>()(
    z.object({ file: fileSchema }),
  ),
  /** Checks a description, and times a few short trial runs. Here `task` is always a name in the project. */
  'experiments/preview': returns<ExperimentPreview>()(z.object({ spec: experimentSchema })),
  'experiments/start': returns<ExperimentSummary>()(z.object({ spec: experimentSchema, queue })),
  'experiments/resume': returns()(
    z.object({
      id: idSchema,
      queue,
      retryFailed: z.boolean().default(false),
      addRepetitions: repetitionsSchema.optional(),
    }),
  ),
  'experiments/stop': returns()(z.object({ id: idSchema, how: z.enum(['pause', 'cancel']) })),
  /** Deletes its runs with it. */
  'experiments/delete': returns()(byId),
  /** A folder comes as a zip file. */
  /** Repeats a run to write the CSV of its evaluations. */
  'logs/history': returns<FileData>()(z.object({ id: idSchema })),
  'logs/export': returns<{ file: FileData; runs: number; warnings: Diagnostic[] }>()(
    z.object({ runs: runFilterSchema, format: z.enum(LOG_FORMATS) }),
  ),
}

export interface ExperimentEvents {
  'experiments/changed': null
}
