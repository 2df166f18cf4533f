import type { Point } from '@shared/compare/behaviour'
import type { BehaviourLog, Transition } from '@shared/logging/run-log'

/** What was recorded of one run of a population. A folder may lack any part. */
export interface BehaviourRecords {
  iterations: number | null
  /** The individual that found the result. */
  solution: number | null
  diversity?: Point[]
  fitness?: Point[]
  mobility?: Point[]
  infeasible?: Point[]
  moves?: Transition[]
  /** A square matrix, row after row. */
  interactions?: number[]
}

const byIteration = (values: number[]): Point[] => values.map((value, iteration) => [iteration, value])

export function recordsOf(log: BehaviourLog): BehaviourRecords {
  return {
    iterations: log.iterations,
    solution: log.bestIndex,
    diversity: byIteration(log.diversity),
    fitness: byIteration(log.fitness),
    infeasible: byIteration(log.infeasible),
    mobility: log.mobility,
    moves: log.moves,
    interactions: log.interactions,
  }
}
