import type { Database } from 'better-sqlite3'
import type { TaskRecord, TaskSummary } from '@shared/api/tasks'
import type { ProblemSpec } from '@shared/search/problem-spec'
import { withoutContents } from '@shared/cell/contents'
import type { Files } from './files'
import { found, Table } from './table'

export interface WorkingCopy {
  problem: ProblemSpec
  text?: string | null
  draft?: boolean
}

/** A working copy as it is stored, with the problem as JSON. */
export interface StoredCopy {
  problem: string
  text: string | null
  draft: number
}

export const toStoredCopy = ({ problem, text = null, draft = false }: WorkingCopy): StoredCopy => ({
  problem: JSON.stringify(withoutContents(problem)),
  text,
  draft: Number(draft),
})

export const fromStoredCopy = ({ problem, text, draft }: StoredCopy): Required<WorkingCopy> => ({
  problem: JSON.parse(problem),
  text,
  draft: draft === 1,
})

const SUMMARY = 'id, name, kind, created_at AS createdAt, updated_at AS updatedAt'

/** Tasks and other problems, each with its working copy. */
export class Tasks extends Table {
  constructor(
    db: Database,
    private readonly files: Files,
  ) {
    super(db)
  }

  list(): TaskSummary[] {
    return this.sql<TaskSummary>(
      `SELECT ${SUMMARY} FROM tasks WHERE listed AND NOT deleted ORDER BY id`,
    ).all()
  }

  summary(id: number): TaskSummary {
    return found(this.sql<TaskSummary>(`SELECT ${SUMMARY} FROM tasks WHERE id = ?`).get(id), 'task', id)
  }

  get(id: number): TaskRecord {
    return { ...this.summary(id), ...fromStoredCopy(this.storedCopy(id)) }
  }

  storedCopy(id: number): StoredCopy {
    const row = this.sql<StoredCopy>('SELECT problem, text, draft FROM tasks WHERE id = ?').get(id)
    return found(row, 'task', id)
  }

  findByName(name: string): TaskSummary | undefined {
    return this.sql<TaskSummary>(`SELECT ${SUMMARY} FROM tasks WHERE name = ? AND NOT deleted`).get(name)
  }

  /** An unlisted task, such as one function of a benchmark suite, shows only through its runs. */
  create(name: string, copy: WorkingCopy, listed = true): TaskSummary {
    return this.write(() => {
      this.files.keep(copy.problem)
      const { lastInsertRowid } = this.sql(
        `INSERT INTO tasks (name, kind, created_at, updated_at, listed, draft, problem, text)
         VALUES (@name, @kind, @now, @now, @listed, @draft, @problem, @text)`,
      ).run({
        ...toStoredCopy(copy),
        name: this.freeName(name),
        kind: copy.problem.kind,
        now: Date.now(),
        listed: Number(listed),
      })
      return this.summary(Number(lastInsertRowid))
    })
  }

  save(id: number, copy: WorkingCopy): TaskSummary {
    this.write(() => {
      this.files.keep(copy.problem)
      this.sql(
        `UPDATE tasks SET kind = @kind, updated_at = @now, draft = @draft, problem = @problem, text = @text
         WHERE id = @id`,
      ).run({ ...toStoredCopy(copy), id, kind: copy.problem.kind, now: Date.now() })
    })
    return this.summary(id)
  }

  rename(id: number, name: string): TaskSummary {
    this.write(() => this.sql('UPDATE tasks SET name = ? WHERE id = ?').run(this.freeName(name, id), id))
    return this.summary(id)
  }

  delete(id: number): void {
    this.sql('UPDATE tasks SET deleted = 1 WHERE id = ?').run(id)
  }

  undelete(id: number): void {
    this.write(() => {
      this.rename(id, this.summary(id).name)
      this.sql('UPDATE tasks SET deleted = 0, listed = 1 WHERE id = ?').run(id)
    })
  }

  private freeName(wanted: string, ownId?: number): string {
    for (let n = 1; ; n++) {
      const name = n === 1 ? wanted : `${wanted} (${n})`
      const holder = this.findByName(name)
      if (!holder || holder.id === ownId) return name
    }
  }
}
