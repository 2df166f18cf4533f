import { z } from 'zod'
import type { ChartTable } from '../charts/chart'
import type { Behaviour } from '../compare/behaviour'
import { CLOCKS, CONVENTIONS, type ComparedProblem, type Comparison } from '../compare/comparison'
import type { Diagnostic } from '../input/diagnostic'
import type { Parameters } from '../search/description'
import { returns } from './contract'
import { byId, idSchema, noArgs } from './schemas'
import { nameSchema } from '../search/schemas'

const ids = z.array(idSchema).default([])

/** The runs to compare: all that any of the lists names. */
export const selectionSchema = z.object({
  runs: ids,
  /** Their runs outside experiments. */
  tasks: ids,
  experiments: ids,
  imports: ids,
})
export type Selection = z.infer<typeof selectionSchema>

/** What is left out is chosen to suit the runs. */
export const comparisonSettingsSchema = z.object({
  clock: z.enum(CLOCKS).optional(),
  budget: z.number().positive().nullable().optional(),
  convention: z.enum(CONVENTIONS).optional(),
  precision: z.number().min(0).optional(),
  gap: z.number().min(0).optional(),
  restarts: z.boolean().optional(),
})

export const comparisonRequestSchema = z.object({
  selection: selectionSchema,
  settings: comparisonSettingsSchema.default({}),
  /** The key of the problem that the charts show. */
  problem: z.string().optional(),
})
export type ComparisonRequest = z.infer<typeof comparisonRequestSchema>

/** A table of `seqwright analyze`, for the runs of one problem. */
const measuresRequestSchema = comparisonRequestSchema.required({ problem: true }).extend({
  table: z.enum(['times', 'instances', 'runs', 'fixed-budget', 'summary']),
  /** By default, all of the standard targets. */
  target: z.number().optional(),
  balance: z.boolean(),
  append: z.boolean(),
})
export type MeasuresRequest = z.infer<typeof measuresRequestSchema>

/** A saved comparison keeps the question and not the answer, so it takes in runs that are added later. */
export interface SavedComparison {
  id: number
  name: string
  request: ComparisonRequest
}

/** Something that has runs to compare. */
export interface Source {
  kind: Exclude<keyof Selection, 'runs'>
  id: number
  name: string
  runs: number
}

const behaviourRefSchema = z.object({ kind: z.enum(['run', 'imported']), id: idSchema })
export type BehaviourRef = z.infer<typeof behaviourRefSchema>

export interface ComparisonAnswer {
  /** Null if the selection has no runs with results. */
  comparison: Comparison | null
  /** The runs whose population's behaviour was recorded. */
  behaviours: (BehaviourRef & { title: string; about?: string })[]
}

export interface ImportedRun {
  algorithm: string
  problem: ComparedProblem
  instance: number
  parameters: Parameters
  evaluations: number
  /** Each improvement. */
  trace: [evaluations: number, value: number][]
  origin: { file: string; line: number } | null
}

export const compareCalls = {
  'compare/sources': returns<Source[]>()(noArgs),
  'compare/compute': returns<ComparisonAnswer>()(comparisonRequestSchema),
  /** The summary is text. */
  'compare/measures': returns<ChartTable | string>()(measuresRequestSchema),
  'compare/behaviour': returns<Behaviour>()(behaviourRefSchema),
  'comparisons/list': returns<SavedComparison[]>()(noArgs),
  /** Replaces a comparison of the same name. */
  'comparisons/save': returns<SavedComparison>()(
    z.object({ name: nameSchema, request: comparisonRequestSchema }),
  ),
  'comparisons/delete': returns()(byId),
  /** Stores the logs of an archive, or of a folder whose files come with their relative paths. */
  'imports/add': returns<{ id: number; runs: number; diagnostics: Diagnostic[] }>()(
    z.union([
      z.object({ name: z.string().min(1).max(255), base64: z.string() }),
      z.object({
        name: z.string().min(1).max(255),
        files: z.array(z.object({ path: z.string(), base64: z.string() })),
      }),
    ]),
  ),
  'imports/run': returns<ImportedRun>()(byId),
  'imports/delete': returns()(byId),
}

export interface CompareEvents {
  'comparisons/changed': object
  'imports/changed': object
}
