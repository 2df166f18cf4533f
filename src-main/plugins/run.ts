import { InputError } from '@shared/input/diagnostic'
import { populationBudget } from '@worker/metaheuristics/defaults'
import { inSpace, type NaturalSpace } from '@worker/metaheuristics/spaces/adapt'
import { Box, clampToCube } from '@worker/metaheuristics/spaces/cube'
import { Orders } from '@worker/metaheuristics/spaces/orders'
import type { Genome, Individual, Space } from '@worker/metaheuristics/spaces/space'
import { requireBits, requirePermutation, requireSolution } from '@worker/problems/verify'
import type { Method } from '@worker/search/algorithm'
import type { Search } from '@worker/search/search'
import type { AlgorithmDefinition, Run } from './contract'

/** The built-in algorithms are trusted to stay in their space. A user's is checked at every evaluation. */
function genomeOf(kind: Run['space'], solution: number[], dimension: number): Genome {
  if (kind === 'permutation') {
    requirePermutation(solution, dimension)
    return Int32Array.from(solution)
  }
  if (kind === 'bits') {
    requireBits(solution, dimension)
    return Uint8Array.from(solution)
  }
  requireSolution(solution, dimension, Number.isFinite)
  return Float64Array.from(solution, clampToCube)
}

function runIn(natural: NaturalSpace, search: Search): Run {
  const kind = natural instanceof Box ? 'vector' : natural instanceof Orders ? 'permutation' : 'bits'
  const space = natural as Space<Genome>
  const { parameters, random, tracked } = search
  const first = space.first()
  const solution = Array.from(first.genome)
  // Kept only while somebody watches the population.
  const evaluated =
    search.observer?.population && new WeakMap<object, Individual<Genome>>([[solution, first]])
  const memberOf = (list: ArrayLike<number>): Individual<Genome> => {
    const member = evaluated!.get(list)
    if (member) return member
    throw new Error(
      'Its population holds a list that it has not evaluated. Pass the very lists, and no copies.',
    )
  }
  return {
    space: kind,
    dimension: space.dimension,
    parameters,
    random,
    tracked,
    first: { solution, value: first.value },
    get stopped() {
      return !search.poll()
    },
    get share() {
      return search.share
    },
    sample: () => Array.from(space.sample()),
    evaluate(list) {
      const individual = space.create(genomeOf(kind, Array.from(list), space.dimension))
      evaluated?.set(list, individual)
      return individual.value
    },
    iterate: (population) =>
      population && evaluated && !search.stopped ? space.iterate(population.map(memberOf)) : search.iterate(),
    influence: (follower, leader) => space.influence(follower, leader),
  }
}

export const methodOf =
  (definition: AlgorithmDefinition): Method =>
  async (problem, search) => {
    let space: NaturalSpace | undefined
    await inSpace<NaturalSpace>((found) => (space = found))(problem, search)
    if (!space) return
    search.limitByDefault(populationBudget(space.dimension))
    try {
      await definition.run(runIn(space, search))
    } catch (error) {
      if (error instanceof InputError) throw error
      const fault = new InputError(
        `${definition.id} failed: ${error instanceof Error ? error.message : error}`,
      )
      throw Object.assign(fault, { cause: error })
    }
  }
