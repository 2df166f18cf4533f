import { strategy } from './strategy'

/** Greedy descent is where the other strategies begin, so it has nothing to add. */
export const greedyDescent = strategy(({ engine }) => engine.search.stop('completed'))
