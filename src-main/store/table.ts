import type { Database, Statement } from 'better-sqlite3'
import { InputError } from '@shared/input/diagnostic'

/** The base of the classes that read and write one kind of record. */
export abstract class Table {
  private readonly statements = new Map<string, Statement>()

  constructor(protected readonly db: Database) {}

  /** Prepares each statement once. Values go in as parameters, never as part of `source`. */
  protected sql<Row = unknown>(source: string): Statement<unknown[], Row> {
    if (!this.statements.has(source)) this.statements.set(source, this.db.prepare(source))
    return this.statements.get(source) as Statement<unknown[], Row>
  }

  /** Takes the write lock first: a transaction that began by reading could not wait for another process. */
  protected write<T>(work: () => T): T {
    return this.db.inTransaction ? work() : this.db.transaction(work).immediate()
  }
}

export function found<Row>(row: Row | undefined, noun: string, id: number): Row {
  if (row === undefined) throw new InputError(`The project has no ${noun} ${id}.`)
  return row
}
