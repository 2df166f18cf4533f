import { z } from 'zod'
import { budgetSchema, parametersSchema, seedSchema, threadsSchema } from '@shared/search/schemas'
import { InputError, isError, type Diagnostic } from '@shared/input/diagnostic'
import { callable, requireShape } from '@shared/input/require-shape'
import type { Budget, Outcome, Progress, Solution } from '@shared/search/job'
import type { Method } from '@worker/search/algorithm'
import { runMethod } from '@worker/lane'
import { conclude } from '@worker/search/merge'
import type { Problem } from '@worker/search/problem'
import type { SearchSettings } from '@worker/search/search'
import { cancel, createSeats, Team, type Seat } from '@worker/search/team'
import { DEFAULT_SEED } from '../runs/settings'
import type { Result, RunOptions } from './options'

const observerSchema = z.custom(
  (value) => typeof value === 'object' && value !== null && !('open' in value),
  'Give observe(logger) in place of the logger',
)

const COMMON = {
  ...budgetSchema.shape,
  seed: seedSchema.optional(),
  signal: z.instanceof(AbortSignal).optional(),
  onProgress: callable.optional(),
  observer: observerSchema.optional(),
}

export const ALGORITHM_OPTIONS = {
  algorithm: z.unknown().optional(),
  parameters: parametersSchema.optional(),
  threads: threadsSchema.optional(),
}

/** Checks the common options and those in `own`, and returns the seed and the limits. */
export function settle<S>(options: RunOptions<S>, own: z.ZodRawShape): { seed: number; budget: Budget } {
  requireShape('options', z.strictObject({ ...COMMON, ...own }), options)
  return { seed: options.seed ?? DEFAULT_SEED, budget: budgetSchema.parse(options) }
}

export function requireNoErrors(diagnostics: Diagnostic[]): void {
  if (diagnostics.some(isError)) throw new InputError(diagnostics)
}

export function requireOneThread(
  threads: number | undefined,
  reason: string,
  hint = 'Leave out threads.',
): void {
  if (threads !== undefined && threads > 1)
    throw new InputError(`${reason}, so it cannot use ${threads} threads.`, { hint })
}

export async function whileListening<T>(
  signal: AbortSignal | undefined,
  seat: Seat,
  work: () => Promise<T>,
): Promise<T> {
  const stop = (): void => cancel(seat)
  if (signal?.aborted) stop()
  signal?.addEventListener('abort', stop)
  return work().finally(() => signal?.removeEventListener('abort', stop))
}

export function resultOf<S>(
  { log, solution, ...outcome }: Outcome,
  decode: (solution: Solution) => S,
): Result<S> {
  return { ...outcome, solution: solution && decode(solution) }
}

/** Runs on the calling thread, which is where the caller's own functions are. */
export async function runHere<S>(
  load: () => Promise<[Problem, Method]>,
  settings: SearchSettings,
  { signal, observer, onProgress }: RunOptions<S>,
  decode: (solution: Solution) => S,
  builtIn = false,
): Promise<Result<S>> {
  const [seat] = createSeats(1)
  const report = ({ best, ...progress }: Progress): void =>
    onProgress!({ ...progress, best: best && { value: best.value, solution: decode(best.solution) } })
  const options = { team: new Team(seat), observer, onProgress: onProgress && report, builtIn }
  const outcome = await whileListening(signal, seat, () => runMethod(load, settings, options))
  return resultOf(conclude([outcome], false), decode)
}
