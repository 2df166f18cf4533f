import { InputError } from '@shared/input/diagnostic'
import type { AlgorithmEntry } from '@shared/experiments/spec'
import type { Parameters } from '@shared/search/description'
import { resolveParameters } from '@shared/search/parameters'
import { KIND_TITLES, solvedAs, type ProblemKind } from '@shared/search/problem-spec'
import { variantLabel } from '@worker/logging/variant-label'
import { scheduleFrom } from '@worker/metaheuristics/annealing/fixed-schedule'
import { findAlgorithm } from '@worker/registry'
import { isTreeAlgorithm } from '@worker/tree/descriptions'
import { methodOf } from '@worker/tree/methods'
import { checkLimit, type Variant } from './schedule'

const KINDS = Object.keys(KIND_TITLES) as ProblemKind[]

const combinationsOf = ({ parameters }: AlgorithmEntry): Parameters[] =>
  Object.entries(parameters).reduce<Parameters[]>(
    (sets, [name, values]) =>
      sets.flatMap((set) => [values].flat().map((value) => ({ ...set, [name]: value }))),
    [{}],
  )

const countOf = ({ parameters }: AlgorithmEntry): number =>
  Object.values(parameters).reduce<number>((product, values) => product * [values].flat().length, 1)

/** Values that are each in range can still be refused as a run sets out. Better now than in every run. */
function checkTogether(id: string, parameters: Parameters): void {
  if (isTreeAlgorithm(id)) methodOf(id, parameters)
  else if (id === 'simulated-annealing') scheduleFrom(parameters)
}

/** Every algorithm with every combination of its values. The last parameter changes fastest. */
export function expandVariants(entries: AlgorithmEntry[]): Variant[] {
  const count = entries.reduce((sum, entry) => sum + countOf(entry), 0)
  checkLimit(count, 'variants', 'combinations of algorithm and parameter values')
  const labels = new Set<string>()
  return entries.flatMap((entry) =>
    combinationsOf(entry).map((given) => {
      const algorithm = findAlgorithm(entry.id)
      const parameters = resolveParameters(algorithm, given)
      checkTogether(algorithm.id, parameters)
      const label = variantLabel({ algorithm: algorithm.id, parameters })
      if (labels.has(label)) {
        throw new InputError(`The experiment has ${label} twice.`, {
          hint: 'Remove one, or raise the repetitions.',
        })
      }
      labels.add(label)
      const kinds = KINDS.filter((kind) => algorithm.problems.includes(solvedAs(kind)))
      return { label, algorithm: algorithm.id, parameters, kinds }
    }),
  )
}
