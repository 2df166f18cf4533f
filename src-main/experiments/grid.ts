import type { Pairing, ExperimentGrid } from '@shared/api/experiments'
import { Bases } from '../store/bases'
import { Table } from '../store/table'
import { pairingsOf, hasRun } from './schedule'
import { Experiments } from './table'

const MOST_ERRORS = 10

type PairingRow = Omit<Pairing, 'best'> & { pairing: number; lowest: number | null; highest: number | null }

/** An experiment's runs, summed up by problem and variant. */
export class Grids extends Table {
  of(id: number): ExperimentGrid {
    const schedule = new Experiments(this.db).schedule(id)
    const totals = this.sql<PairingRow>(
      `SELECT place % CAST(? AS INTEGER) AS pairing, sum(status = 'finished') AS finished, sum(status = 'failed') AS failed,
         avg(best) AS mean, min(best) AS lowest, max(best) AS highest
       FROM runs WHERE experiment_id = ? GROUP BY pairing`,
    ).all(pairingsOf(schedule), id)
    const bases = new Bases(this.db)
    const byPairing = new Map(totals.map((row) => [row.pairing, row]))
    const pairingAt = (pairing: number, maximize: boolean): Pairing | null => {
      if (!hasRun(schedule, pairing)) return null
      const {
        finished = 0,
        failed = 0,
        mean = null,
        lowest = null,
        highest = null,
      } = byPairing.get(pairing) ?? {}
      return { finished, failed, mean, best: maximize ? highest : lowest }
    }
    return {
      variants: schedule.variants.map(({ label }) => label),
      rows: schedule.problems.map(({ name, maximize, revisionId }, row) => ({
        problem: name,
        maximize,
        scale: bases.scaleOf(revisionId),
        cells: schedule.variants.map((_, column) =>
          pairingAt(row * schedule.variants.length + column, maximize),
        ),
      })),
      errors: totals.some(({ failed }) => failed > 0) ? this.errors(id) : [],
    }
  }

  private errors(id: number): ExperimentGrid['errors'] {
    return this.sql<ExperimentGrid['errors'][number]>(
      `SELECT error AS message, count(*) AS runs FROM runs WHERE experiment_id = ? AND status = 'failed'
       GROUP BY error ORDER BY runs DESC LIMIT ?`,
    ).all(id, MOST_ERRORS)
  }
}
