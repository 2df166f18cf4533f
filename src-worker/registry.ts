import { InputError } from '@shared/input/diagnostic'
import type { AlgorithmDescription } from '@shared/search/description'
import { suggest } from '@shared/input/suggest'
import { METAHEURISTICS } from './metaheuristics/algorithms'
import { SEQUENCING_ALGORITHMS } from './engine/algorithms'
import { TREE_ALGORITHMS } from './tree/algorithms'
import type { Algorithm } from './search/algorithm'

const ALGORITHMS: Algorithm[] = [...SEQUENCING_ALGORITHMS, ...TREE_ALGORITHMS, ...METAHEURISTICS]

/** By algorithm id, the URL of the user's module that it came from. */
const plugins = new Map<string, string>()

export const pluginOf = (id: string): string | undefined => plugins.get(id)
export const loadedPlugins = (): string[] => [...new Set(plugins.values())]

export function addPlugin(url: string, algorithms: Algorithm[]): void {
  for (const { id } of algorithms) plugins.set(id, url)
  ALGORITHMS.push(...algorithms)
}

export function describeAlgorithms(): AlgorithmDescription[] {
  return ALGORITHMS.map(({ load, ...description }) => description)
}

export function findAlgorithm(id: string): Algorithm {
  const algorithm = ALGORITHMS.find((known) => known.id === id)
  if (algorithm) return algorithm
  throw new InputError(`There is no algorithm "${id}".`, {
    hint: suggest(
      id,
      ALGORITHMS.map((known) => known.id),
    ),
  })
}
