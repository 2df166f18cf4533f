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

export interface ScheduledProblem {
  name: string
  kind: ProblemKind
  maximize: boolean
  /** The experiment's target in this problem's own values, where the two differ. */
  target?: number
}

/**
 * All that decides an experiment's runs. A pairing is one variant on one problem. Places count through the pairings,
 * then through the repetitions: so a half-done experiment is balanced, and more repetitions move no run.
 */
export interface Schedule<Problem extends ScheduledProblem = ScheduledProblem> {
  problems: Problem[]
  variants: Variant[]
  seed: number
  budget: Budget
  log?: LogRequest
}

export const pairingsOf = ({ problems, variants }: Schedule): number => problems.length * variants.length

export function locate(
  schedule: Schedule,
  place: number,
): { problem: number; variant: number; repetition: number } {
  const [pairings, width] = [pairingsOf(schedule), schedule.variants.length]
  return {
    problem: Math.floor((place % pairings) / width),
    variant: place % width,
    repetition: Math.floor(place / pairings),
  }
}

/** A place stays empty if its algorithm cannot solve its problem. */
export function hasRun(schedule: Schedule, place: number): boolean {
  const { problem, variant } = locate(schedule, place)
  return schedule.variants[variant].kinds.includes(schedule.problems[problem].kind)
}

export const pairingsWithRuns = (schedule: Schedule): number[] =>
  Array.from({ length: pairingsOf(schedule) }, (_, pairing) => pairing).filter((pairing) =>
    hasRun(schedule, pairing),
  )

export function jobAt(schedule: Schedule, place: number): StoredJob {
  const { problem, variant, repetition } = locate(schedule, place)
  const { algorithm, parameters } = schedule.variants[variant]
  const seed = deriveSeed(schedule.seed, problem, variant, repetition)
  const { target } = schedule.problems[problem]
  const budget = target === undefined ? schedule.budget : { ...schedule.budget, target }
  return { algorithm, parameters, seed, threads: 1, budget, ...(schedule.log && { log: schedule.log }) }
}

export function checkLimit(count: number, limit: keyof typeof EXPERIMENT_LIMITS, noun: string = limit): void {
  if (count <= EXPERIMENT_LIMITS[limit]) return
  throw new InputError(
    `The experiment has ${formatNumber(count)} ${noun}, and the limit is ${formatNumber(EXPERIMENT_LIMITS[limit])}.`,
    { hint: 'Split it into several.' },
  )
}
