import { z } from 'zod'
import { InputError } from '@shared/input/diagnostic'
import { callable, requireShape } from '@shared/input/require-shape'
import { anneal as annealWalk, type Walk } from '@worker/metaheuristics/annealing/anneal'
import { FixedSchedule, type ScheduleSettings } from '@worker/metaheuristics/annealing/fixed-schedule'
import { returnedValue } from '@worker/problems/returned-value'
import type { Problem } from '@worker/search/problem'
import type { Random } from '@worker/search/random'
import type { Search } from '@worker/search/search'
import type { Result, RunOptions } from './options'
import { runHere, settle } from './run'

const DEFAULT_ITERATIONS = 10_000
const NO_POSITION: number[] = []

/** Solutions of any type, and how to step from one to the next. */
export interface Neighbourhood<S> {
  start: S
  maximize?: boolean
  evaluate(solution: S): number
  /** A new solution near the given one, which must stay as it is. */
  neighbour(solution: S, random: Random): S
}

export interface AnnealOptions<S> extends RunOptions<S>, ScheduleSettings {}

const NEIGHBOURHOOD = z.strictObject({
  start: z.custom((start) => start !== undefined, 'Give the solution to begin with'),
  maximize: z.boolean().optional(),
  evaluate: callable,
  neighbour: callable,
})

const SCHEDULE = {
  startTemperature: z.number().positive().optional(),
  cooling: z.union([z.number().gt(0).lt(1), callable]).optional(),
  plateau: z.union([z.int().positive(), callable]).optional(),
}

/** The search knows solutions only as lists of numbers, so the walk keeps the best one itself. */
class NeighbourWalk<S> implements Walk {
  value: number
  best: S
  private present: S
  private proposed: S
  private proposedValue = Infinity

  constructor(
    private readonly neighbourhood: Neighbourhood<S>,
    private readonly search: Search,
  ) {
    this.best = this.present = this.proposed = neighbourhood.start
    this.value = search.initialize(() => this.evaluate())
  }

  propose(): number {
    this.proposed = this.neighbourhood.neighbour(this.present, this.search.random)
    if (this.proposed === undefined)
      throw new InputError('neighbour returned nothing.', { hint: 'Return the new solution.' })
    this.proposedValue = this.evaluate()
    if (
      typeof this.proposed === 'object' &&
      this.proposed === this.present &&
      this.proposedValue !== this.value
    ) {
      throw new InputError('neighbour changed the solution that it was given.', {
        hint: 'Change a copy, and return that.',
      })
    }
    return this.proposedValue
  }

  accept(): void {
    this.present = this.proposed
    this.value = this.proposedValue
  }

  reject(): void {}

  private evaluate(): number {
    const { search, proposed } = this
    const value = returnedValue(this.neighbourhood.evaluate(proposed), 'evaluate')
    if (Number.isFinite(value) && search.sign * value < search.bestValue) this.best = proposed
    return search.record(value, NO_POSITION)
  }
}

/** Simulated annealing on solutions of any type. Without a limit it makes 10,000 moves. */
export async function anneal<S>(
  neighbourhood: Neighbourhood<S>,
  options: AnnealOptions<S> = {},
): Promise<Result<S>> {
  requireShape('neighbourhood', NEIGHBOURHOOD, neighbourhood)
  const settings = { ...settle(options, SCHEDULE), parameters: {} }
  const schedule = new FixedSchedule(options)
  let walk: NeighbourWalk<S> | undefined
  const best = (): S => (walk ? walk.best : neighbourhood.start)
  const problem: Problem = {
    kind: 'custom',
    maximize: neighbourhood.maximize ?? false,
    verify: () => neighbourhood.evaluate(best()),
  }
  const method = (_: Problem, search: Search): void => {
    search.limitByDefault(1 + DEFAULT_ITERATIONS)
    search.tracked.Temperature = schedule.temperature
    annealWalk((walk = new NeighbourWalk(neighbourhood, search)), schedule, search)
  }
  return runHere(async () => [problem, method], settings, options, best)
}
