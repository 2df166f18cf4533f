import type { RunFilter } from '@shared/api/runs'
import { InputError, quote } from '@shared/input/diagnostic'
import { suggest } from '@shared/input/suggest'
import { Experiments } from '../experiments/table'
import type { Project } from '../store/project'

/** The item of a project that a flag names. */
export function named<Item extends { name: string }>(noun: string, name: string, items: Item[]): Item {
  const item = items.find((candidate) => candidate.name === name)
  if (item) return item
  const names = [...new Set(items.map((candidate) => candidate.name))]
  throw new InputError(`The project has no ${noun} ${quote(name)}.`, {
    hint: names.length > 0 ? suggest(name, names) : undefined,
  })
}

/** The runs that `--runs` and `--experiment` ask for. Refuses any that the project lacks. */
export function runFilter(project: Project, flags: { runs?: number[]; experiment?: string }): RunFilter {
  const { runs: ids, experiment } = flags
  for (const id of ids ?? []) project.runs.summary(id)
  if (experiment === undefined) return { ids }
  return { ids, experimentId: named('experiment', experiment, new Experiments(project.db).list()).id }
}
