import type { RunFilter, RunQuery, RunRecord, RunStatus, RunSummary } from '@shared/api/runs'
import type { Job, Outcome } from '@shared/search/job'
import { VERSION } from '../installation'
import { orderClause, RUN_COLUMNS, RUN_SOURCE, toRunSummary, whereClause, type RunRow } from './run-query'
import { found, Table } from './table'
import { packTrace, unpackTrace } from './trace'

/** A job without its problem, which the run's revision holds. */
export type StoredJob = Omit<Job, 'problem'>

export interface RunState {
  status: RunStatus
  /** The outcome so far, unless the run is finished or cancelled. */
  outcome: Outcome
  error?: string
}

export interface NewRun extends RunState {
  revisionId: number
  job: StoredJob
  experimentId?: number
  place?: number
}

function stateColumns({ status, outcome, error }: RunState): Record<string, unknown> {
  const { stopReason, value, bound, elapsed, evaluations, iterations, trace, ...rest } = outcome
  return {
    ...{ status, value, bound, elapsed, evaluations, iterations },
    stopReason: status === 'finished' || status === 'cancelled' ? stopReason : null,
    error: error ?? null,
    trace: packTrace(trace),
    outcome: JSON.stringify(rest),
  }
}

export class Runs extends Table {
  /** Returns the new run's id. Many are stored much faster inside one `Project.write`. */
  insert(run: NewRun): number {
    const { problem, algorithm, parameters, seed, threads, budget, ...rest } = run.job as Job
    const values = {
      ...stateColumns(run),
      ...{ algorithm, seed, threads, revisionId: run.revisionId, version: VERSION, now: Date.now() },
      parameters: JSON.stringify(parameters),
      budget: JSON.stringify(budget),
      job: JSON.stringify(rest),
      experimentId: run.experimentId ?? null,
      place: run.place ?? null,
    }
    return this.write(() => {
      const { lastInsertRowid: id } = this.sql(
        `INSERT INTO runs (revision_id, experiment_id, place, status, algorithm, parameters, seed, threads, budget,
           version, created_at, best, bound, stop_reason, elapsed, evaluations, iterations, error)
         VALUES (@revisionId, @experimentId, @place, @status, @algorithm, @parameters, @seed, @threads, @budget,
           @version, @now, @value, @bound, @stopReason, @elapsed, @evaluations, @iterations, @error)`,
      ).run(values)
      this.sql('INSERT INTO run_details VALUES (?, @trace, @job, @outcome)').run(id, values)
      return Number(id)
    })
  }

  update(id: number, state: RunState): void {
    const values = { ...stateColumns(state), id }
    this.write(() => {
      this.sql(
        `UPDATE runs SET status = @status, best = @value, bound = @bound, stop_reason = @stopReason,
           elapsed = @elapsed, evaluations = @evaluations, iterations = @iterations, error = @error
         WHERE id = @id`,
      ).run(values)
      this.sql('UPDATE run_details SET trace = @trace, outcome = @outcome WHERE run_id = @id').run(values)
    })
  }

  summary(id: number): RunSummary {
    const row = this.sql<RunRow>(`SELECT ${RUN_COLUMNS} FROM ${RUN_SOURCE} WHERE runs.id = ?`).get(id)
    return toRunSummary(found(row, 'run', id))
  }

  /** All that is stored of a run. One that did not come to an end counts as cancelled in its outcome. */
  load(id: number): { summary: RunSummary; job: StoredJob; outcome: Outcome; version: string } {
    const summary = this.summary(id)
    const details = this.sql<{ trace: Buffer; job: string; outcome: string; version: string }>(
      'SELECT trace, job, outcome, version FROM run_details JOIN runs ON id = run_id WHERE id = ?',
    ).get(id)!
    const { algorithm, parameters, seed, threads, budget, bound, elapsed, evaluations, iterations } = summary
    return {
      summary,
      version: details.version,
      job: { ...JSON.parse(details.job), algorithm, parameters, seed, threads, budget },
      outcome: {
        ...JSON.parse(details.outcome),
        ...{ bound, elapsed, evaluations, iterations },
        stopReason: summary.stopReason ?? 'cancelled',
        value: summary.best,
        trace: unpackTrace(details.trace),
      },
    }
  }

  get(id: number): RunRecord {
    const { summary, job, outcome, version } = this.load(id)
    const { solution, trace, conflict, faults = [], skipped = [] } = outcome
    return { ...summary, solution, start: job.start ?? null, trace, conflict, faults, skipped, version }
  }

  /** One page. Only ids are sorted, so that a late page of a long list is as quick as the first. */
  list(query: RunQuery): { runs: RunSummary[]; total: number } {
    const { where, values } = whereClause(query)
    const page = this.sql<{ id: number }>(
      `SELECT id FROM runs WHERE ${where} ORDER BY ${orderClause(query)} LIMIT ? OFFSET ?`,
    ).all(query.limit, query.offset, values)
    const { total } = this.sql<{ total: number }>(`SELECT count(*) AS total FROM runs WHERE ${where}`).get(
      values,
    )!
    return { runs: page.map(({ id }) => this.summary(id)), total }
  }

  /** Every run that matches, oldest first. */
  all(filter: RunFilter = {}): RunSummary[] {
    const { where, values } = whereClause(filter)
    return this.sql<RunRow>(`SELECT ${RUN_COLUMNS} FROM ${RUN_SOURCE} WHERE ${where} ORDER BY runs.id`)
      .all(values)
      .map(toRunSummary)
  }

  facets(): { tags: string[]; algorithms: string[] } {
    const column = (source: string): string[] => this.sql<string>(source).pluck().all()
    return {
      tags: column(
        `SELECT DISTINCT value FROM runs, json_each(tags) WHERE tags <> '[]' AND NOT deleted ORDER BY 1`,
      ),
      algorithms: column('SELECT DISTINCT algorithm FROM runs WHERE NOT deleted ORDER BY 1'),
    }
  }

  annotate(id: number, { notes, tags }: { notes?: string; tags?: string[] }): void {
    this.sql('UPDATE runs SET notes = coalesce(?, notes), tags = coalesce(?, tags) WHERE id = ?').run(
      notes ?? null,
      tags ? JSON.stringify([...new Set(tags)]) : null,
      id,
    )
  }

  setDeleted(ids: number[], deleted: boolean): void {
    this.sql('UPDATE runs SET deleted = ? WHERE id IN (SELECT value FROM json_each(?))').run(
      Number(deleted),
      JSON.stringify(ids),
    )
  }
}
