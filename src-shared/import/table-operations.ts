import { distance, lengthOf } from '../formats/drawings/geometry'
import type { ImportLog } from '../formats/import-log'
import { readEntries, type TableEntry } from '../formats/tables/entries'
import { readDelimited } from '../formats/tables/grid'
import { completeLayout, findTable, guessColumns, type TableLayout } from '../formats/tables/layout'
import type { RowKind } from '../formats/tables/roles'
import { cleanRows } from './clean-up/rows'
import type { Operation } from './operation'
import type { ReadSettings } from './settings'

export interface TableReport extends Partial<TableLayout> {
  header: string[]
  columns: TableLayout['columns']
  /** The first rows, as they stand in the file. */
  sample: string[][]
  sheet?: string
  sheets?: string[]
}

const SAMPLE_ROWS = 3

/** Takes the text of a delimited file, or the bytes of a workbook. */
export async function readTable(
  content: string | Uint8Array,
  settings: ReadSettings,
  found: { table?: TableReport },
  log: ImportLog,
): Promise<Operation[]> {
  const { rows, separator, ...sheets } =
    typeof content === 'string'
      ? readDelimited(content, log)
      : {
          separator: '',
          ...(await (await import('../formats/tables/workbook')).readWorkbook(content, settings.sheet, log)),
        }
  const table = findTable(rows, log)
  const columns = settings.columns ?? guessColumns(table, log)
  const sample = table.body
    .slice(0, SAMPLE_ROWS)
    .map(({ fields }) => table.header.map((_, i) => String(fields[i] ?? '').slice(0, 60)))
  found.table = { ...sheets, header: table.header, columns, sample }
  const layout = completeLayout(table, columns, settings, separator, log)
  Object.assign(found.table, layout)

  const entries = readEntries(table, layout, settings, settings.forRobot, log)
  if (entries.length > 0) log.count('row', entries.length)
  return cleanRows(
    operationsOf(entries, layout.rows, settings.join),
    layout.columns.includes('name'),
    settings,
    log,
  )
}

function operationsOf(entries: TableEntry[], kind: RowKind, join: number): Operation[] {
  const operations: Operation[] = []
  entries.forEach(({ line, name, path, group, ends }, i) => {
    const continues = kind === 'strokes' && path !== '' && path === entries[i - 1]?.path
    if (continues) return operations.at(-1)!.paths[0].push(...ends)
    const paths = kind === 'pairs' ? ends.map((end) => [end]) : [kind === 'points' ? [ends[0]] : [...ends]]
    operations.push({
      name: name || (path ? `Path ${path}` : `Row ${line}`),
      group,
      line,
      paths,
      closed: false,
    })
  })
  return operations.map((operation) => {
    const points = operation.paths[0].filter(
      (point, i, all) => i === 0 || String(point) !== String(all[i - 1]),
    )
    if (kind !== 'strokes') return operation
    const [first, last] = [points[0], points.at(-1)!]
    const closed = points.length > 3 && distance(first, last) <= join && lengthOf(points) > 3 * join
    if (closed) points[points.length - 1] = last.map((value, i) => (i < 3 ? first[i] : value))
    return { ...operation, paths: [points], closed }
  })
}
