import { requireShape } from '@shared/input/require-shape'
import type { LoggedProblem, Logger, RunLogger } from '../logger'
import { positionColumns, toColumn } from '../properties'
import { arm } from '../triggers'
import { DEFAULT_PROPERTIES, ON_IMPROVEMENT, quietSpell, watchSchema, type Watch } from './rows'
import { RunTable, type RunCursor } from './run-table'

export type Attributes = Record<string, number | null>

/** Names one row. `run` and `evaluation` count from 0; `evaluation` counts logged rows only. */
export interface Cursor extends RunCursor {
  evaluation: number
}

/** Keeps the logged rows in memory. */
export class Store implements Logger {
  private readonly table = new RunTable<Attributes[]>(0)

  constructor(private readonly watch: Watch = {}) {
    requireShape('options of a Store', watchSchema, watch)
  }

  open(problem: LoggedProblem): RunLogger {
    const { triggers = ON_IMPROVEMENT, properties = DEFAULT_PROPERTIES, storePositions } = this.watch
    const fires = arm({ any: triggers }, problem)
    const columns = [...properties.map(toColumn), ...positionColumns(storePositions ? problem.dimension : 0)]
    const rows = this.table.add(problem, [])
    return {
      quietUntil: quietSpell(triggers),
      log(state) {
        if (fires(state)) rows.push(Object.fromEntries(columns.map((c) => [c.name, c.read(state)])))
      },
      end() {},
    }
  }

  /** Every run with its rows. */
  get runs(): { cursor: RunCursor; rows: Attributes[] }[] {
    return this.table.runs.map(({ cursor, data }) => ({ cursor, rows: data }))
  }

  data(cursor: Cursor): Attributes | undefined {
    return this.table.get(cursor)?.[cursor.evaluation]
  }

  at(cursor: Cursor, property: string): number | null {
    return this.data(cursor)?.[property] ?? null
  }
}
