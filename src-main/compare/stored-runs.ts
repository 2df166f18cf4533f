import type { Selection, Source } from '@shared/api/compare'
import type { RunStatus } from '@shared/api/runs'
import type { TrackedLog } from '@shared/logging/run-log'
import type { StopReason } from '@shared/search/job'
import { Table } from '../store/table'

/** What a comparison needs of a stored run. It leaves out the solution and the behaviour, which can be large. */
export interface StoredRun {
  id: number
  revisionId: number
  status: RunStatus
  stopReason: StopReason | null
  algorithm: string
  /** These two are JSON. */
  parameters: string
  budget: string
  seed: number
  threads: number
  elapsed: number
  evaluations: number
  trace: Buffer
  /** The JSON of a `TrackedLog`. */
  tracked: string | null
  continued: 0 | 1
  hasBehaviour: 0 | 1
}

export const trackedOf = ({ tracked }: StoredRun): TrackedLog | undefined =>
  tracked ? JSON.parse(tracked) : undefined

const among = (list: keyof Selection): string => `IN (SELECT value FROM json_each(@${list}))`

/** Searching the text first spares parsing it for the many runs that have no log. */
const STORED_RUNS = `SELECT runs.id, revision_id AS revisionId, status, algorithm, parameters, budget, seed, threads,
    elapsed, evaluations, stop_reason AS stopReason, trace,
    CASE WHEN instr(outcome, '"tracked"') THEN outcome -> '$.log.tracked' END AS tracked,
    instr(outcome, '"behaviour":') > 0 AS hasBehaviour,
    coalesce(json_type(job, '$.start') = 'array', 0) AS continued
  FROM runs JOIN run_details ON run_id = runs.id`

/** Reads the project's own runs in bulk. */
export class StoredRuns extends Table {
  /** Oldest first. */
  *selected({ runs, tasks, experiments }: Selection): Generator<StoredRun> {
    yield* this.sql<StoredRun>(
      `${STORED_RUNS}
       WHERE NOT deleted AND (runs.id ${among('runs')} OR experiment_id ${among('experiments')}
         OR experiment_id IS NULL AND revision_id IN (SELECT id FROM revisions WHERE task_id ${among('tasks')}))
       ORDER BY runs.id`,
    ).iterate({
      runs: JSON.stringify(runs),
      tasks: JSON.stringify(tasks),
      experiments: JSON.stringify(experiments),
    })
  }

  /** The first run that ended with the solution from which this one began, even if it has been deleted. */
  parentOf({ id, revisionId }: StoredRun): StoredRun | undefined {
    return this.sql<StoredRun>(
      `${STORED_RUNS} WHERE revision_id = @revisionId AND runs.id < @id
       AND outcome -> '$.solution' = (SELECT job -> '$.start' FROM run_details WHERE run_id = @id)
       ORDER BY runs.id LIMIT 1`,
    ).get({ id, revisionId })
  }

  /** The experiments and tasks that have finished runs, most recently run first. */
  sources(): Source[] {
    return this.sql<Source>(
      `SELECT kind, id, name, runs FROM (
         SELECT 'experiments' AS kind, experiments.id, name, count(*) AS runs, max(runs.id) AS latest
         FROM runs JOIN experiments ON experiments.id = experiment_id
         WHERE runs.status = 'finished' AND NOT runs.deleted GROUP BY experiments.id
         UNION ALL
         SELECT 'tasks', tasks.id, name, count(*), max(runs.id)
         FROM runs JOIN revisions ON revisions.id = revision_id JOIN tasks ON tasks.id = task_id
         WHERE status = 'finished' AND NOT runs.deleted AND experiment_id IS NULL GROUP BY tasks.id
       ) ORDER BY latest DESC`,
    ).all()
  }

  /** Every algorithm and setting that the project has run, in the order of their first runs. */
  variants(): Pick<StoredRun, 'algorithm' | 'parameters'>[] {
    return this.sql<StoredRun>('SELECT algorithm, parameters FROM runs GROUP BY 1, 2 ORDER BY min(id)').all()
  }
}
