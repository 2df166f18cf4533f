import type { Method } from '../../search/algorithm'
import type { BitsProblem, PermutationProblem, VectorProblem } from '../../search/problem'
import type { Search } from '../../search/search'
import type { SequencingProblem } from '../../engine/problem'
import { Bits } from './bits'
import { Box, RandomKeys, type Cube } from './cube'
import { Orders, Permutations } from './orders'

type Searchable = VectorProblem | BitsProblem | PermutationProblem | SequencingProblem
export type NaturalSpace = Box | Bits | Orders

async function spaceOf(problem: Searchable, search: Search): Promise<NaturalSpace | null> {
  if (!('space' in problem)) return (await import('./task-orders')).taskOrders(problem, search)
  if (problem.space === 'vector') return new Box(problem, search)
  return problem.space === 'bits' ? new Bits(problem, search) : new Permutations(problem, search)
}

/** Runs an algorithm in a problem's own space. The algorithm's description keeps out the spaces that it cannot take. */
export const inSpace =
  <S>(run: (space: S, search: Search) => void): Method<Searchable> =>
  async (problem, search) => {
    const space = await spaceOf(problem, search)
    if (space === null) return
    if (space instanceof Orders && space.dimension < 2) {
      // There is nothing to order. A task's decoder may still have missed a choice, so this is no proof.
      space.first()
    } else run(space as S, search)
  }

/** Runs a continuous algorithm, on orders through random keys. */
export const inCube = (run: (cube: Cube, search: Search) => void): Method<Searchable> =>
  inSpace<Box | Orders>((space, search) =>
    run(space instanceof Orders ? new RandomKeys(space) : space, search),
  )
