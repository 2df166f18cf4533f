import { readFileSync } from 'node:fs'
import { hostname } from 'node:os'
import { errorCode } from '../failure'
import { Table } from './table'

/** A process id can be reused or belong to another machine, so a claim also lapses unless it is renewed. */
const LAPSE_MS = 30_000
/** A longer time between two sweeps means that the machine slept, or that nobody could write. */
const PAUSE_MS = 5000

export interface Claim {
  host: string
  pid: number
  renewedAt: number
}

/** A killed process keeps its id until its parent collects it, which in a container may never happen. */
function isZombie(pid: number): boolean {
  try {
    return /^State:\s+Z/m.test(readFileSync(`/proc/${pid}/status`, 'latin1'))
  } catch {
    return false
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0) && !isZombie(pid)
  } catch (error) {
    return errorCode(error) === 'EPERM'
  }
}

export const isLive = ({ host, pid, renewedAt }: Claim): boolean =>
  Date.now() - renewedAt < LAPSE_MS && (host !== hostname() || isRunning(pid))

/** Several processes can share a project. A claim tells the others that an unfinished run is being seen to. */
export class Claims extends Table {
  private sweptAt: number | undefined
  private wokeAt = 0

  /** False once another process has taken the run for abandoned. */
  has(runId: number): boolean {
    return this.sql('SELECT 1 FROM claims WHERE run_id = ?').get(runId) !== undefined
  }

  /** Makes or renews this process's claim, and returns whether another has asked to cancel the run. */
  renew(runId: number): boolean {
    const { cancelling } = this.sql<{ cancelling: number }>(
      `INSERT INTO claims (run_id, host, pid, renewed_at) VALUES (?, ?, ?, ?)
       ON CONFLICT DO UPDATE SET renewed_at = excluded.renewed_at RETURNING cancelling`,
    ).get(runId, hostname(), process.pid, Date.now())!
    return cancelling === 1
  }

  release(runId: number): void {
    this.sql('DELETE FROM claims WHERE run_id = ?').run(runId)
  }

  askToCancel(runIds: number[]): void {
    this.sql('UPDATE claims SET cancelling = 1 WHERE run_id IN (SELECT value FROM json_each(?))').run(
      JSON.stringify(runIds),
    )
  }

  /** Marks the runs whose process is gone as interrupted, and returns their ids. */
  sweep(live: (claim: Claim) => boolean = isLive): number[] {
    const now = Date.now()
    // No claim could be renewed during a pause, so each gets its full time again.
    if (now - (this.sweptAt ?? now) > PAUSE_MS) this.wokeAt = now
    this.sweptAt = now
    const lapsed = (): number[] =>
      this.sql<Claim & { id: number }>('SELECT run_id AS id, host, pid, renewed_at AS renewedAt FROM claims')
        .all()
        .filter((claim) => !live({ ...claim, renewedAt: Math.max(claim.renewedAt, this.wokeAt) }))
        .map(({ id }) => id)
    if (lapsed().length === 0) return []
    return this.write(() => {
      const ids = lapsed()
      for (const id of ids) {
        this.sql(`UPDATE runs SET status = 'interrupted' WHERE id = ?`).run(id)
        this.release(id)
      }
      return ids
    })
  }
}
