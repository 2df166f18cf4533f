import { hash } from 'node:crypto'
import type { Database } from 'better-sqlite3'
import type { Revision, RevisionSummary, TaskRecord } from '@shared/api/tasks'
import type { Files } from './files'
import { found, Table } from './table'
import { fromStoredCopy, toStoredCopy, type StoredCopy, type Tasks, type WorkingCopy } from './tasks'

const SUMMARY = `id, task_id AS taskId, number, created_at AS createdAt,
  (SELECT count(*) FROM runs WHERE revision_id = revisions.id AND deleted = 0) AS runs`

const hashOf = (copy: StoredCopy): string => hash('sha256', copy.problem)

/** The unchanging states of tasks. Two with the same `hash` hold the same problem. */
export class Revisions extends Table {
  constructor(
    db: Database,
    private readonly tasks: Tasks,
    private readonly files: Files,
  ) {
    super(db)
  }

  list(taskId: number): RevisionSummary[] {
    return this.sql<RevisionSummary>(
      `SELECT ${SUMMARY} FROM revisions WHERE task_id = ? ORDER BY number DESC`,
    ).all(taskId)
  }

  get(id: number): Revision {
    const row = this.sql<RevisionSummary & StoredCopy>(
      `SELECT ${SUMMARY}, problem, text, draft FROM revisions WHERE id = ?`,
    ).get(id)
    return { ...found(row, 'revision', id), ...fromStoredCopy(row!) }
  }

  /** Equal for the same problem, in any project. */
  hash(id: number): string {
    return found(this.sql<string>('SELECT hash FROM revisions WHERE id = ?').pluck().get(id), 'revision', id)
  }

  /** Whether its task's working copy holds the same problem. */
  isCurrent(id: number): boolean {
    const taskId = this.sql<number>('SELECT task_id FROM revisions WHERE id = ?').pluck().get(id)
    const copy = this.tasks.storedCopy(found(taskId, 'revision', id))
    return !copy.draft && hashOf(copy) === this.hash(id)
  }

  /** The id of the revision that holds this problem, made if need be. A change of comments makes none. */
  keep(taskId: number, copy = this.tasks.storedCopy(taskId)): number {
    return this.write(() => {
      const same = this.sql<{ id: number }>(
        'SELECT id FROM revisions WHERE hash = ? AND task_id = ? AND draft = ? ORDER BY id',
      ).get(hashOf(copy), taskId, copy.draft)
      return same?.id ?? this.insert(taskId, copy)
    })
  }

  /** Makes a revision the working copy. The old working copy is kept, down to its comments. */
  restore(id: number): TaskRecord {
    return this.write(() => {
      const revision = this.get(id)
      const current = this.tasks.storedCopy(revision.taskId)
      if (!this.holds(revision.taskId, current)) this.insert(revision.taskId, current)
      this.tasks.save(revision.taskId, revision)
      this.tasks.undelete(revision.taskId)
      return this.tasks.get(revision.taskId)
    })
  }

  /**
   * Files a problem from outside under a task of this name, and returns its revision's id. The working
   * copy follows, unless it has edits that no revision holds.
   */
  adopt(name: string, copy: WorkingCopy, listed = true): number {
    return this.write(() => {
      this.files.keep(copy.problem)
      const task = this.tasks.findByName(name) ?? this.tasks.create(name, copy, listed)
      const stored = toStoredCopy(copy)
      const current = this.tasks.storedCopy(task.id)
      if (current.problem !== stored.problem && this.holds(task.id, current)) this.tasks.save(task.id, copy)
      return this.keep(task.id, stored)
    })
  }

  private holds(taskId: number, copy: StoredCopy): boolean {
    const row = this.sql(
      `SELECT 1 FROM revisions WHERE hash = @hash AND task_id = @taskId AND draft = @draft
       AND (@text IS NULL OR text = @text)`,
    ).get({ hash: hashOf(copy), taskId, draft: copy.draft, text: copy.text })
    return row !== undefined
  }

  private insert(taskId: number, copy: StoredCopy): number {
    const { lastInsertRowid } = this.sql(
      `INSERT INTO revisions (task_id, number, hash, created_at, draft, problem, text)
       SELECT @taskId, count(*) + 1, @hash, @now, @draft, @problem, @text FROM revisions WHERE task_id = @taskId`,
    ).run({ ...copy, taskId, hash: hashOf(copy), now: Date.now() })
    return Number(lastInsertRowid)
  }
}
