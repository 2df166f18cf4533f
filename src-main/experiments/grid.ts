import type { Cell, ExperimentGrid } from '@shared/api/experiments'
import { Table } from '../store/table'
import { cellsOf, hasRun } from './schedule'
import { Experiments } from './table'

const MOST_ERRORS = 10

type CellRow = Omit<Cell, 'best'> & { cell: number; lowest: number | null; highest: number | null }

/** An experiment's runs, summed up by problem and variant. */
export class Grids extends Table {
  of(id: number): ExperimentGrid {
    const plan = new Experiments(this.db).plan(id)
    const totals = this.sql<CellRow>(
      `SELECT place % CAST(? AS INTEGER) AS cell, sum(status = 'finished') AS finished, sum(status = 'failed') AS failed,
         avg(best) AS mean, min(best) AS lowest, max(best) AS highest
       FROM runs WHERE experiment_id = ? GROUP BY cell`,
    ).all(cellsOf(plan), id)
    const byCell = new Map(totals.map((row) => [row.cell, row]))
    const cellAt = (cell: number, maximize: boolean): Cell | null => {
      if (!hasRun(plan, cell)) return null
      const { finished = 0, failed = 0, mean = null, lowest = null, highest = null } = byCell.get(cell) ?? {}
      return { finished, failed, mean, best: maximize ? highest : lowest }
    }
    return {
      variants: plan.variants.map(({ label }) => label),
      rows: plan.problems.map(({ name, maximize }, row) => ({
        problem: name,
        maximize,
        cells: plan.variants.map((_, column) => cellAt(row * plan.variants.length + column, maximize)),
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
