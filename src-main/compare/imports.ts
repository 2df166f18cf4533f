import type { ComparisonAnswer, ImportedRun, Source } from '@shared/api/compare'
import type { BehaviourRecords } from '@worker/compare/behaviour/records'
import type { Logs } from '@worker/compare/readers/read-logs'
import type { RunHistory } from '@worker/compare/run-history'
import { found, Table } from '../store/table'
import type { PackedImport } from './pack-import'

const AMONG = 'IN (SELECT value FROM json_each(?))'

/** Logs of other tools that have been copied into the project. */
export class Imports extends Table {
  /** Returns the import's id. Logs that the project already has are not stored twice. */
  add({ name, hash, runs, behaviours, diagnostics }: PackedImport): number {
    return this.write(() => {
      const same = this.sql<{ id: number }>('SELECT id FROM imports WHERE hash = ?').get(hash)
      if (same) return same.id
      const taken = new Set(this.sql<string>('SELECT name FROM imports').pluck().all())
      let unique = name
      for (let copy = 2; taken.has(unique); copy++) unique = `${name} ${copy}`
      const { lastInsertRowid: id } = this.sql(
        'INSERT INTO imports (name, hash, created_at, diagnostics) VALUES (?, ?, ?, ?)',
      ).run(unique, hash, Date.now(), JSON.stringify(diagnostics))
      for (const { algorithm, history } of runs) {
        this.sql('INSERT INTO imported_runs VALUES (NULL, ?, ?, ?)').run(id, algorithm, history)
      }
      for (const { name, records } of behaviours) {
        this.sql('INSERT INTO imported_behaviours VALUES (NULL, ?, ?, ?)').run(id, name, records)
      }
      return Number(id)
    })
  }

  /** Newest first. */
  list(): Source[] {
    return this.sql<Source>(
      `SELECT 'imports' AS kind, id, name, max(
         (SELECT count(*) FROM imported_runs WHERE import_id = imports.id),
         (SELECT count(*) FROM imported_behaviours WHERE import_id = imports.id)) AS runs
       FROM imports ORDER BY id DESC`,
    ).all()
  }

  /** In the order of their import. */
  algorithms(): string[] {
    return this.sql<string>('SELECT DISTINCT algorithm FROM imported_runs ORDER BY import_id, algorithm')
      .pluck()
      .all()
  }

  /** Ids that are gone are passed over. */
  load(ids: number[]): Logs[] {
    const imports = this.sql<{ id: number; name: string; diagnostics: string }>(
      `SELECT id, name, diagnostics FROM imports WHERE id ${AMONG} ORDER BY id`,
    ).all(JSON.stringify(ids))
    return imports.map(({ id, name, diagnostics }) => ({
      name,
      diagnostics: JSON.parse(diagnostics),
      runs: this.sql<{ id: number; history: string }>(
        'SELECT id, history FROM imported_runs WHERE import_id = ? ORDER BY id',
      )
        .all(id)
        .map((row) => ({ ...JSON.parse(row.history), ref: { kind: 'imported', id: row.id } })),
    }))
  }

  run(id: number): ImportedRun {
    const row = this.sql<{ history: string }>('SELECT history FROM imported_runs WHERE id = ?').get(id)
    const run: RunHistory = JSON.parse(found(row, 'imported run', id).history)
    const { algorithm, problem, instance, parameters, trace, length, origin = null } = run
    const points = Array.from(trace.values, (value, i): [number, number] => [trace.evaluations[i], value])
    return {
      algorithm,
      problem,
      instance,
      parameters,
      evaluations: length.evaluations,
      trace: points,
      origin,
    }
  }

  behaviours(ids: number[]): ComparisonAnswer['behaviours'] {
    return this.sql<ComparisonAnswer['behaviours'][number]>(
      `SELECT 'imported' AS kind, id, name AS title FROM imported_behaviours WHERE import_id ${AMONG} ORDER BY id`,
    ).all(JSON.stringify(ids))
  }

  behaviour(id: number): BehaviourRecords {
    const row = this.sql<{ records: string }>('SELECT records FROM imported_behaviours WHERE id = ?').get(id)
    return JSON.parse(found(row, 'imported behaviour', id).records)
  }

  delete(id: number): void {
    this.sql('DELETE FROM imports WHERE id = ?').run(id)
  }
}
