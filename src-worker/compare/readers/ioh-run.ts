import type { ComparedProblem } from '@shared/compare/comparison'
import { FUNCTION_NAMES } from '@shared/problems/suites'
import type { Parameters, ParameterValue } from '@shared/search/description'
import { improvements, type RunHistory } from '../run-history'
import { suiteProblem } from '../suite-problem'
import { parseLogged, type DataBlock } from './data-file'

/** Columns that describe the problem or the solution. Any other is a parameter of the algorithm. */
const STANDARD_COLUMN =
  /^(evaluations|function evaluation|(raw|transformed|current)_y(_best)?|.*f\(x\).*|x\d+|violation.*|penalty.*)$/

export function iohProblem(
  named: { suite?: string; id: string | number; name?: string },
  dimension: number,
  maximize: boolean,
): ComparedProblem {
  const { id, name } = named
  let suite = named.suite === 'unknown_suite' ? '' : (named.suite ?? '')
  // From Python, the library names no suite even for its own functions.
  suite ||=
    Object.entries(FUNCTION_NAMES).find(([, names]) => name && names[Number(id) - 1] === name)?.[0] ?? ''
  return suiteProblem({ suite, id, name, dimension, maximize, precision: /bbob/i.test(suite) && !maximize })
}

/** Attributes are logged as text, but a number is wanted on an axis. */
export function attributeValue(value: unknown): ParameterValue {
  const number = parseLogged(String(value).trim())
  return number !== undefined && Number.isFinite(number) ? number : String(value)
}

export const columnNames = (header: string): string[] =>
  Array.from(header.matchAll(/"([^"]*)"|(\S+)/g), (match) => match[1] ?? match[2])

function trackedColumns({ header, rows }: DataBlock): RunHistory['tracked'] {
  const columns = columnNames(header).flatMap((name, column) => {
    const logged = STANDARD_COLUMN.test(name) ? [] : rows.filter((row) => Number.isFinite(row[column]))
    const series = { evaluations: logged.map((row) => row[0]), values: logged.map((row) => row[column]) }
    return logged.length > 0 ? [[name, series] as const] : []
  })
  return Object.fromEntries(columns)
}

/** What either kind of index says about a run. */
export interface IohEntry {
  algorithm: string
  problem: ComparedProblem
  instance: number
  evaluations: number
  parameters: Parameters
}

export function iohRun(entry: IohEntry, block: DataBlock, valueColumn: number, file: string): RunHistory {
  const { evaluations, ...described } = entry
  const counts = block.rows.map((row) => row[0])
  const values = block.rows.map((row) => row[valueColumn])
  return {
    ...described,
    ref: null,
    format: 'ioh',
    seed: null,
    trace: improvements(counts, values, entry.problem.maximize),
    length: { evaluations: Math.max(evaluations, counts.at(-1)!), seconds: null },
    tracked: trackedColumns(block),
    origin: { file, line: block.line },
  }
}
