import { z } from 'zod'

export const nameSchema = z.string().trim().min(1).max(200)
export const parametersSchema = z.record(z.string(), z.union([z.number(), z.boolean(), z.string()]))
export const seedSchema = z.int().min(0)
export const threadsSchema = z.int().min(1).max(256)

export const budgetSchema = z.object({
  timeLimit: z.number().positive().optional(),
  evaluations: z.int().positive().optional(),
  iterations: z.int().positive().optional(),
  stall: z.int().positive().optional(),
  target: z.number().optional(),
})
