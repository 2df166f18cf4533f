import type { Job } from '@shared/search/job'
import { describeAlgorithms } from '../registry'

/** An algorithm's id with the parameters that differ from their defaults, as in "mayfly gravity=0.4". */
export function variantLabel({ algorithm, parameters }: Pick<Job, 'algorithm' | 'parameters'>): string {
  const known = describeAlgorithms().find(({ id }) => id === algorithm)?.parameters ?? []
  const changed = Object.entries(parameters).filter(
    ([name, value]) => known.find((parameter) => parameter.name === name)?.default !== value,
  )
  return [algorithm, ...changed.map(([name, value]) => `${name}=${value}`).sort()].join(' ')
}

/** A label for people: with the algorithm's title in place of its id. */
export const variantTitle = (label: string): string =>
  label.replace(/^[^ ,]+/, (id) => describeAlgorithms().find((known) => known.id === id)?.title ?? id)
