import type { RunSummary } from '@shared/api/runs'
import { DISTANCE_UNIT, type Basis, type Scale, type WithBasis } from '@shared/runs/basis'
import type { ProblemSpec } from '@shared/search/problem-spec'
import { costUnitOf, type Pricing } from '@shared/task/units'
import { optimumOf } from '@worker/problems/bbob/instance'
import { Table } from './table'

const PRICING = [
  'distanceFunction',
  'annotations',
  'changeover',
  'changeoverConstant',
  'idlePenalty',
] as const

/** A cell's bound holds only for the operations that its run could do. */
const SKIPPED = `(SELECT coalesce(json_array_length(outcome, '$.skipped'), 0) FROM run_details WHERE run_id = runs.id)`
const ALIKE = `SELECT best, bound FROM runs WHERE revision_id = @revisionId AND deleted = 0
  AND (@skipped IS NULL OR ${SKIPPED} = @skipped)`

/** What the runs of a revision have in common: a unit, the best value and the best bound. */
export class Bases extends Table {
  /** By the revision's hash. A revision can be large, and a list asks for it again and again. */
  private readonly scales = new Map<string, Scale>()

  scaleOf(revisionId: number): Scale {
    const { hash, kind } = this.sql<{ hash: string; kind: ProblemSpec['kind'] }>(
      'SELECT hash, kind FROM revisions JOIN tasks ON tasks.id = task_id WHERE revisions.id = ?',
    ).get(revisionId)!
    if (!this.scales.has(hash)) this.scales.set(hash, this.readScale(revisionId, kind))
    return this.scales.get(hash)!
  }

  addTo<Run extends RunSummary>(runs: Run[]): WithBasis<Run>[] {
    const known = new Map<string, Basis>()
    return runs.map((run) => {
      const skipped = run.kind === 'cell' ? this.skippedBy(run.id) : null
      const key = `${run.revisionId}/${skipped}`
      if (!known.has(key))
        known.set(key, { ...this.scaleOf(run.revisionId), bound: this.boundOf(run, skipped) })
      return { ...run, basis: known.get(key)! }
    })
  }

  /** The best value of any run of the same revision, and on a cell of as many operations. */
  bestKnown({ id, revisionId, kind }: RunSummary, maximize: boolean): number | null {
    const skipped = kind === 'cell' ? this.skippedBy(id) : null
    return this.sql<number | null>(`SELECT ${maximize ? 'max' : 'min'}(best) FROM (${ALIKE})`)
      .pluck()
      .get({ revisionId, skipped })!
  }

  private readScale(id: number, kind: ProblemSpec['kind']): Scale {
    const read = (paths: string[]): unknown[] => {
      const source = `SELECT json_extract(problem, ${paths.map(() => '?').join(', ')}) FROM revisions WHERE id = ?`
      return JSON.parse(this.sql<string>(source).pluck().get(paths, id)!)
    }
    if (kind === 'bbob') {
      const [number, instance, dimension] = read(['$.function', '$.instance', '$.dimension']) as number[]
      return { unit: DISTANCE_UNIT, optimum: optimumOf({ function: number, instance, dimension }) }
    }
    if (kind !== 'sequencing') return { unit: kind === 'cell' ? 's' : '', optimum: null }
    const values = read(PRICING.map((key) => `$.task.${key}`))
    const pricing = Object.fromEntries(PRICING.map((key, i) => [key, values[i]])) as Pricing
    return { unit: costUnitOf(pricing), optimum: null }
  }

  private skippedBy(id: number): number {
    return this.sql<number>(`SELECT ${SKIPPED} FROM runs WHERE id = ?`).pluck().get(id)!
  }

  /** Only costs have bounds that are worth sharing. One that some run has beaten is no bound. */
  private boundOf({ revisionId, kind }: RunSummary, skipped: number | null): number | null {
    if (kind !== 'sequencing' && kind !== 'cell') return null
    return this.sql<number | null>(
      `WITH alike AS (${ALIKE})
       SELECT max(bound) FROM alike WHERE bound <= (SELECT min(best) + 1e-9 * abs(min(best)) FROM alike)`,
    )
      .pluck()
      .get({ revisionId, skipped })!
  }
}
