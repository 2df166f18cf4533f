import { z } from 'zod'
import { problemSchema } from '@shared/api/schemas'
import { budgetSchema, parametersSchema, seedSchema } from '@shared/search/schemas'
import type { RunLog } from '@shared/logging/run-log'
import { logRequestSchema } from '@shared/logging/schema'
import { VERSION } from '../../installation'

/** Another version may search differently, so each has a queue of its own. */
export const QUEUE_NAME = `seqwright-${VERSION}`

/** Carries the ids of jobs that workers should drop. BullMQ itself cannot cancel a job on another machine. */
export const CANCEL_CHANNEL = `${QUEUE_NAME}:cancel`

/** What all of the queue's keys start with. */
export const QUEUE_KEYS = `bull:${QUEUE_NAME}`

/** Holds one of a cell's files, for all runs that need it. It is among the queue's own keys. */
export const fileKey = (hash: string): string => `${QUEUE_KEYS}:file:${hash}`

/** A job is data alone: it names an algorithm that the worker already has, and no file on the worker's disk. */
export const jobSchema = z.strictObject({
  problem: problemSchema,
  algorithm: z.string(),
  parameters: parametersSchema,
  seed: seedSchema,
  threads: z.literal(1),
  budget: budgetSchema,
  log: logRequestSchema.optional(),
})

const outcomeSchema = z.object({
  stopReason: z.enum([
    'optimal',
    'infeasible',
    'target',
    'time',
    'evaluations',
    'iterations',
    'stall',
    'completed',
    'fault',
  ]),
  value: z.number().nullable(),
  solution: z.array(z.number()).nullable(),
  bound: z.number().nullable(),
  conflict: z.array(z.string()),
  elapsed: z.number(),
  evaluations: z.number(),
  iterations: z.number(),
  trace: z.array(z.object({ elapsed: z.number(), evaluations: z.number(), value: z.number() })),
  faults: z.array(z.object({ part: z.enum(['prover', 'search', 'thread']), details: z.string() })).optional(),
  skipped: z.array(z.object({ name: z.string(), reason: z.string() })).optional(),
  log: z.custom<RunLog>((log) => typeof log === 'object' && log !== null).optional(),
})

/** What a worker returns if Redis has dropped the job's data or files. That is no fault of the run. */
export const EVICTED = 'evicted'

/** What a completed job returns. A job that BullMQ calls failed was lost, and is worth another try. */
export const endingSchema = z.union([
  z.object({ outcome: outcomeSchema }),
  z.object({ error: z.string(), lost: z.boolean().optional(), kept: outcomeSchema.optional() }),
])
