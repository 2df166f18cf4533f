import { isDeepStrictEqual } from 'node:util'
import { withoutContents } from '@shared/cell/contents'
import { InputError, quote } from '@shared/input/diagnostic'
import type { Project } from '../store/project'
import type { Design } from './design'
import type { Schedule } from './schedule'
import { Experiments, type StoredSchedule } from './table'

const asStored = (value: unknown): unknown => JSON.parse(JSON.stringify(value ?? null))

/** The first part, if any, in which a description would not give the stored experiment's runs. */
function differingPart(
  project: Project,
  stored: StoredSchedule,
  schedule: Design['schedule'],
): string | undefined {
  const problems = stored.problems.map(({ revisionId }) => project.revisions.get(revisionId).problem)
  const variants = ({ variants }: Schedule): unknown =>
    variants.map(({ algorithm, parameters }) => [algorithm, parameters])
  const parts: Record<string, [unknown, unknown]> = {
    'other problems': [problems, schedule.problems.map(({ problem }) => withoutContents(problem))],
    'other algorithms or parameters': [variants(stored), variants(schedule)],
    'another seed': [stored.seed, schedule.seed],
    'another budget': [stored.budget, schedule.budget],
    'other logging': [stored.log, schedule.log],
  }
  return Object.keys(parts).find(
    (part) => !isDeepStrictEqual(asStored(parts[part][0]), asStored(parts[part][1])),
  )
}

/**
 * Stores an experiment with revisions of its problems, and returns its id. If the project has it already,
 * that one is returned, with more repetitions if the description asks for more.
 */
export function fileExperiment(project: Project, { spec, schedule, runs }: Design): number {
  const experiments = new Experiments(project.db)
  return project.write(() => {
    const id = experiments.idOf(spec.name)
    if (id === undefined) {
      const problems = schedule.problems.map(({ name, kind, maximize, target, ...copy }) => {
        const listed = kind !== 'bbob' && kind !== 'pbo'
        return { name, kind, maximize, target, revisionId: project.revisions.adopt(name, copy, listed) }
      })
      return experiments.create(spec, { ...schedule, problems }, runs)
    }
    const part = differingPart(project, experiments.schedule(id), schedule)
    if (part) {
      throw new InputError(`The project already has an experiment ${quote(spec.name)}, with ${part}.`, {
        hint: 'Give this one another name. Only the repetitions of an experiment can be raised.',
      })
    }
    experiments.setRepetitions(id, spec.repetitions)
    return id
  })
}
