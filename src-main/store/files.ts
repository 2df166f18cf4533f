import { hash as digest } from 'node:crypto'
import { InputError } from '@shared/input/diagnostic'
import type { ProblemSpec } from '@shared/search/problem-spec'
import { Table } from './table'

/** The files that cells use, each stored once under the SHA-256 of its bytes. */
export class Files extends Table {
  has(hash: string): boolean {
    return this.sql('SELECT 1 FROM files WHERE hash = ?').get(hash) !== undefined
  }

  get(hash: string): Buffer | undefined {
    return this.sql<Buffer>('SELECT bytes FROM files WHERE hash = ?').pluck().get(hash)
  }

  /** `hash` must be that of `bytes`. */
  put(hash: string, bytes: Uint8Array): void {
    if (!this.has(hash)) this.sql('INSERT OR IGNORE INTO files VALUES (?, ?, ?)').run(hash, Date.now(), bytes)
  }

  /** Stores the files that a problem brings along. */
  keep(problem: ProblemSpec): void {
    if (problem.kind !== 'cell') return
    for (const [hash, base64] of Object.entries(problem.contents ?? {})) {
      if (this.has(hash)) continue
      const bytes = Buffer.from(base64, 'base64')
      // Under a wrong hash it would stand in for the right file in every later cell.
      if (digest('sha256', bytes) !== hash) {
        throw new InputError('A file of the cell does not match its hash.', { hint: 'Add the file again.' })
      }
      this.put(hash, bytes)
    }
  }
}
