import type { Job, Outcome, Solution } from '../search/job'
import { isReversed, motionIdOf } from '../task/sequence'
import { breakDown, permutationCount, positionOf, type Breakdown, type Position } from './solution'

type Settings = Pick<Job, 'algorithm' | 'parameters' | 'seed' | 'threads'>
type Ending = Pick<Outcome, 'value' | 'solution' | 'iterations' | 'evaluations' | 'elapsed'> & {
  stopReason: Outcome['stopReason'] | null
}

/** What `seqwright optimize` prints. Scripts depend on these keys. */
export interface ProblemResult extends Settings, Partial<Breakdown>, Omit<Ending, 'value' | 'solution'> {
  /** Penalties included. */
  bestValue: number | null
  bestPosition: Position | null
  feasible: boolean
  /** For assignments and lists. */
  permutations?: number | null
}

/** MotionIDs, negated where a motion is travelled in reverse, as in a task's own results. */
export const signedMotionIds = (sequence: ArrayLike<number>): number[] =>
  Array.from(sequence, (step) => (isReversed(step) ? -motionIdOf(step) : step))

export function createProblemResult(
  { problem, algorithm, parameters, seed, threads }: Settings & Pick<Job, 'problem'>,
  { value, solution, iterations, evaluations, stopReason, elapsed }: Ending,
): ProblemResult {
  const position = (found: Solution): Position =>
    problem.kind === 'sequencing'
      ? signedMotionIds(found)
      : problem.kind === 'cell'
        ? [...found]
        : positionOf(problem, found)
  return {
    bestValue: value,
    bestPosition: solution && position(solution),
    feasible: solution !== null,
    iterations,
    evaluations,
    ...(solution && problem.kind === 'formula' ? breakDown(problem, solution) : {}),
    ...((problem.kind === 'assignment' || problem.kind === 'ordering') && {
      permutations: permutationCount(problem),
    }),
    stopReason,
    elapsed,
    algorithm,
    parameters,
    seed,
    threads,
  }
}
