import { InputError } from '@shared/input/diagnostic'
import { formatNumber } from '@shared/display'
import { EXPERIMENT_LIMITS } from '@shared/experiments/spec'
import type { LogRequest } from '@shared/logging/run-log'
import type { Parameters } from '@shared/search/description'
import type { Budget } from '@shared/search/job'
import type { ProblemKind } from '@shared/search/problem-spec'
import { deriveSeed } from '@worker/search/random'
import type { StoredJob } from '../store/runs'

/** An algorithm with one value for each of its parameters. */
export interface Variant {
  label: string
  algorithm: string
  parameters: Parameters
  /** The kinds of problem that it solves. */
  kinds: ProblemKind[]
}

export interface PlannedProblem {
  name: string
  kind: ProblemKind
  maximize: boolean
  /** The experiment's target in this problem's own values, where the two differ. */
  target?: number
}

/**
 * All that decides an experiment's runs. A cell is one variant on one problem. Places count through the cells,
 * then through the repetitions: so a half-done experiment is balanced, and more repetitions move no run.
 */
export interface Plan<Problem extends PlannedProblem = PlannedProblem> {
  problems: Problem[]
  variants: Variant[]
  seed: number
  budget: Budget
  log?: LogRequest
}

export const cellsOf = ({ problems, variants }: Plan): number => problems.length * variants.length

export function locate(plan: Plan, place: number): { problem: number; variant: number; repetition: number } {
  const [cells, width] = [cellsOf(plan), plan.variants.length]
  return {
    problem: Math.floor((place % cells) / width),
    variant: place % width,
    repetition: Math.floor(place / cells),
  }
}

/** A place stays empty if its algorithm cannot solve its problem. */
export function hasRun(plan: Plan, place: number): boolean {
  const { problem, variant } = locate(plan, place)
  return plan.variants[variant].kinds.includes(plan.problems[problem].kind)
}

export const cellsWithRuns = (plan: Plan): number[] =>
  Array.from({ length: cellsOf(plan) }, (_, cell) => cell).filter((cell) => hasRun(plan, cell))

export function jobAt(plan: Plan, place: number): StoredJob {
  const { problem, variant, repetition } = locate(plan, place)
  const { algorithm, parameters } = plan.variants[variant]
  const seed = deriveSeed(plan.seed, problem, variant, repetition)
  const { target } = plan.problems[problem]
  const budget = target === undefined ? plan.budget : { ...plan.budget, target }
  return { algorithm, parameters, seed, threads: 1, budget, ...(plan.log && { log: plan.log }) }
}

export function checkLimit(count: number, limit: keyof typeof EXPERIMENT_LIMITS, noun: string = limit): void {
  if (count <= EXPERIMENT_LIMITS[limit]) return
  throw new InputError(
    `The experiment has ${formatNumber(count)} ${noun}, and the limit is ${formatNumber(EXPERIMENT_LIMITS[limit])}.`,
    { hint: 'Split it into several.' },
  )
}
