import type { Selection } from '@shared/api/compare'
import type { RunSummary } from '@shared/api/runs'
import { DISTANCE_UNIT, type Scale } from '@shared/runs/basis'
import type { Parameters } from '@shared/search/description'
import type { Budget } from '@shared/search/job'
import { variantLabel, variantTitle } from '@worker/logging/variant-label'
import { Imports } from '../../compare/imports'
import type { Project } from '../../store/project'

/** A run as a report lists it. What an imported log does not tell is null. */
export interface ListedRun {
  id: number | null
  experimentId: number | null
  problem: string
  revision: number | null
  /** The algorithm, with the parameters that differ from its defaults. */
  variant: string
  algorithm: string
  parameters: Parameters
  seed: number | null
  threads: number | null
  budget: Budget | null
  status: RunSummary['status'] | 'imported'
  best: number | null
  scale: Scale
  bound: number | null
  seconds: number | null
  evaluations: number
  /** The version of Seqwright that made it, or the logs that it came from. */
  origin: string
}

function ownRuns(project: Project, selection: Selection): ListedRun[] {
  const [runs, tasks, experiments] = [selection.runs, selection.tasks, selection.experiments].map(
    (ids) => new Set(ids),
  )
  const isSelected = ({ id, taskId, experimentId }: RunSummary): boolean =>
    runs.has(id) || (experimentId === null ? tasks.has(taskId) : experiments.has(experimentId))
  const versions = new Map(
    project.db.prepare<[], [number, string]>('SELECT id, version FROM runs').raw().all(),
  )
  return project.runs
    .all()
    .filter(isSelected)
    .map((run) => ({
      ...run,
      revision: run.revisionNumber,
      variant: variantTitle(variantLabel(run)),
      scale: project.bases.scaleOf(run.revisionId),
      seconds: run.elapsed / 1000,
      origin: `Seqwright ${versions.get(run.id)}`,
    }))
}

const importedRuns = (project: Project, selection: Selection): ListedRun[] =>
  new Imports(project.db).load(selection.imports).flatMap(({ name, runs }) =>
    runs.map(({ problem, instance, algorithm, parameters, seed, trace: { values }, length }): ListedRun => ({
      ...{ id: null, experimentId: null, revision: null, threads: null, budget: null, bound: null },
      ...{ algorithm, parameters, seed, ...length },
      problem: `${problem.title}, instance ${instance}`,
      variant: algorithm,
      status: 'imported',
      best: values[values.length - 1] ?? null,
      // Logs of BBOB hold distances already.
      scale:
        problem.scale === 'precision'
          ? { unit: DISTANCE_UNIT, optimum: 0 }
          : { unit: problem.unit, optimum: null },
      origin: name,
    })),
  )

/** Every run of a selection, also those that a comparison leaves out because they did not finish. */
export const listRuns = (project: Project, selection: Selection): ListedRun[] => [
  ...ownRuns(project, selection),
  ...importedRuns(project, selection),
]
