import { randomUUID } from 'node:crypto'
import { hostname } from 'node:os'
import type { ExperimentStatus, ExperimentSummary, StopRequest } from '@shared/api/experiments'
import type { ExperimentSpec } from '@shared/experiments/spec'
import { isLive, type Claim } from '../store/claims'
import { found, Table } from '../store/table'
import type { Schedule, ScheduledProblem } from './schedule'

export interface StoredSchedule extends Schedule<ScheduledProblem & { revisionId: number }> {
  /** Tells this experiment's runs from any other's in a shared cluster. */
  key: string
}

const SUMMARY = `id, name, status, stopping, repetitions * runs_per_repetition AS runs, finished, failed,
  repetitions, time_left AS timeLeft, notice, queue, created_at AS createdAt,
  claim, host, pid, renewed_at AS renewedAt`

type Row = ExperimentSummary & Claim & { claim: string }

/** The claims of this process, which are alive however long it has slept. */
const held = new Set<string>()

function toSummary({ host, pid, renewedAt, claim, ...summary }: Row): ExperimentSummary {
  if (summary.status !== 'running' || held.has(claim) || isLive({ host, pid, renewedAt })) return summary
  const status = summary.finished + summary.failed < summary.runs ? 'interrupted' : 'finished'
  return { ...summary, status, stopping: null, timeLeft: null, notice: null }
}

export class Experiments extends Table {
  list(): ExperimentSummary[] {
    return this.sql<Row>(`SELECT ${SUMMARY} FROM experiments ORDER BY id DESC`).all().map(toSummary)
  }

  summary(id: number): ExperimentSummary {
    const row = this.sql<Row>(`SELECT ${SUMMARY} FROM experiments WHERE id = ?`).get(id)
    return toSummary(found(row, 'experiment', id))
  }

  idOf(name: string): number | undefined {
    return this.sql<number>('SELECT id FROM experiments WHERE name = ?').pluck().get(name)
  }

  spec(id: number): ExperimentSpec {
    const text = this.sql<string>('SELECT spec FROM experiments WHERE id = ?').pluck().get(id)
    return { ...JSON.parse(found(text, 'experiment', id)), repetitions: this.summary(id).repetitions }
  }

  /** Its column has the released name `plan`. */
  schedule(id: number): StoredSchedule {
    const text = this.sql<string>('SELECT plan FROM experiments WHERE id = ?').pluck().get(id)
    return JSON.parse(found(text, 'experiment', id))
  }

  create(spec: ExperimentSpec, schedule: Omit<StoredSchedule, 'key'>, runs: number): number {
    const { name, repetitions } = spec
    const texts = [JSON.stringify(spec), JSON.stringify({ ...schedule, key: randomUUID() })]
    const { lastInsertRowid } = this.sql(
      `INSERT INTO experiments (name, created_at, repetitions, runs_per_repetition, spec, plan)
       VALUES (?, ?, ?, ?, ?, ?)`,
    ).run(name, Date.now(), repetitions, runs / repetitions, ...texts)
    return Number(lastInsertRowid)
  }

  delete(id: number): void {
    this.write(() => {
      this.sql('DELETE FROM runs WHERE experiment_id = ?').run(id)
      this.sql('DELETE FROM experiments WHERE id = ?').run(id)
    })
  }

  setRepetitions(id: number, repetitions: number): void {
    this.sql(
      `UPDATE experiments SET repetitions = @repetitions, status = iif(status = 'finished', 'paused', status)
       WHERE id = @id AND repetitions < @repetitions`,
    ).run({ id, repetitions })
  }

  /** Frees the places of the failed runs, so that they are run again. */
  forgetFailures(id: number): void {
    this.write(() => {
      this.sql(`DELETE FROM runs WHERE experiment_id = ? AND status = 'failed'`).run(id)
      this.sql(
        `UPDATE experiments SET failed = 0, status = iif(status = 'finished', 'paused', status)
         WHERE id = ? AND failed > 0`,
      ).run(id)
    })
  }

  /** The places from `first` up to, but not including, `end` that have a run. */
  takenPlaces(id: number, first: number, end: number): Set<number> {
    const places = this.sql<number>(
      'SELECT place FROM runs WHERE experiment_id = ? AND place >= ? AND place < ?',
    )
    return new Set(places.pluck().all(id, first, end))
  }

  count(id: number, finished: number, failed: number): void {
    this.sql('UPDATE experiments SET finished = finished + ?, failed = failed + ? WHERE id = ?').run(
      finished,
      failed,
      id,
    )
  }

  /** Takes the sole right to run an experiment. Gives null if a living process has it. */
  claim(id: number, queue: string | null): string | null {
    return this.write(() => {
      if (this.summary(id).status === 'running') return null
      const claim = randomUUID()
      this.sql(
        `UPDATE experiments SET status = 'running', stopping = NULL, notice = NULL, time_left = NULL,
           queue = ?, claim = ?, host = ?, pid = ?, renewed_at = ? WHERE id = ?`,
      ).run(queue, claim, hostname(), process.pid, Date.now(), id)
      held.add(claim)
      return claim
    })
  }

  /** Keeps a claim alive, and returns any request to stop. Gives undefined if the claim has passed to another. */
  renew(claim: string, timeLeft: number | null, notice: string | null): StopRequest | null | undefined {
    return this.sql<StopRequest | null>(
      'UPDATE experiments SET renewed_at = ?, time_left = ?, notice = ? WHERE claim = ? RETURNING stopping',
    )
      .pluck()
      .get(Date.now(), timeLeft, notice, claim)
  }

  /** Lets a claim lapse that could not be released. */
  abandon(claim: string): void {
    held.delete(claim)
  }

  release(claim: string, status: ExperimentStatus, notice: string | null = null): void {
    this.sql(
      `UPDATE experiments SET status = ?, notice = ?, claim = NULL, stopping = NULL, time_left = NULL
       WHERE claim = ?`,
    ).run(status, notice, claim)
  }

  /** The process that runs the experiment sees this when it next renews its claim. */
  askToStop(id: number, how: StopRequest): void {
    this.sql(
      `UPDATE experiments SET stopping = ? WHERE id = ? AND status = 'running' AND stopping IS NOT 'cancel'`,
    ).run(how, id)
  }
}
