import { z } from 'zod'
import { budgetSchema, nameSchema, seedSchema } from '../search/schemas'
import { logRequestSchema } from '../logging/schema'

export const EXPERIMENT_LIMITS = {
  fileBytes: 1_000_000,
  problems: 10_000,
  /** Algorithms times their combinations of parameter values. */
  variants: 1000,
  /** Problems times variants. */
  pairings: 100_000,
  runs: 1_000_000,
} as const

const numbers = z.array(z.int().min(1)).min(1).max(EXPERIMENT_LIMITS.problems)
const parameterValue = z.union([z.number(), z.boolean(), z.string()])

const taskEntrySchema = z.strictObject({
  task: z
    .string()
    .min(1)
    .describe(
      'A task or problem file, relative to this file, the name of one in the project, or an example such as example:spring.',
    ),
})

const suiteEntrySchema = z.strictObject({
  suite: z.enum(['bbob', 'pbo']),
  functions: numbers,
  instances: numbers.default([1]),
  dimensions: numbers,
})

const algorithmEntrySchema = z.strictObject({
  id: z.string().describe('As listed by "seqwright algorithms".'),
  parameters: z
    .record(
      z.string(),
      z.union([parameterValue, z.array(parameterValue).min(1).max(EXPERIMENT_LIMITS.variants)]),
    )
    .default({})
    .describe('A value or a list of values for each. Every combination is run.'),
})

export const repetitionsSchema = z.int().min(1).max(EXPERIMENT_LIMITS.runs)

export const experimentSchema = z
  .strictObject({
    $schema: z.string().optional(),
    name: nameSchema.describe('Running the same name again resumes the experiment.'),
    problems: z
      .array(z.union([taskEntrySchema, suiteEntrySchema]))
      .min(1)
      .max(EXPERIMENT_LIMITS.problems),
    algorithms: z.array(algorithmEntrySchema).min(1).max(EXPERIMENT_LIMITS.variants),
    repetitions: repetitionsSchema.default(1),
    seed: seedSchema
      .default(1)
      .describe('With its place in the experiment, this decides the seed of each run.'),
    budget: z
      .strictObject(budgetSchema.shape)
      .default({})
      .describe(
        'For each run, which ends at the first limit that it meets. timeLimit is in milliseconds. On a suite, target is a value of raw_y: for BBOB, the distance to the optimum.',
      ),
    ...logRequestSchema.shape,
  })
  .meta({ title: 'Seqwright experiment' })

export type ExperimentSpec = z.output<typeof experimentSchema>
export type ProblemEntry = ExperimentSpec['problems'][number]
export type AlgorithmEntry = ExperimentSpec['algorithms'][number]
