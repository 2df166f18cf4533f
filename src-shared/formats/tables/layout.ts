import type { ImportLog } from '../import-log'
import { lengthUnitOf, type LengthUnit } from '../units'
import type { Row } from './row'
import { rolesFromData, rolesFromHeader, saysDegrees, saysRadians } from './guess-columns'
import { guessDecimalMark, looksNumeric, numberIn, type DecimalMark } from './numbers'
import { isTextRole, type AngleForm, type ColumnRole, type RowKind } from './roles'

/** How a table is read. Whatever the user leaves open is guessed. */
export interface TableLayout {
  columns: ColumnRole[]
  rows: RowKind
  angles: AngleForm
  decimal: DecimalMark
}

export interface Table {
  /** One for each column; empty where the file has none. */
  header: string[]
  body: Row[]
  /** What a title says of all lengths, as in "Units: mil". */
  units?: LengthUnit
}

/** Titles and the header are looked for in this many rows, and columns are guessed from as many. */
const HEAD = 200

const JOINT = /^(j|joint|axis)[ _]?\d\b/i

const hasPoint = ({ fields }: Row): boolean => fields.filter(looksNumeric).length >= 2

function namesAxes({ fields }: Row, loosely: boolean): boolean {
  const roles = rolesFromHeader(
    fields.map((field) => String(field).slice(0, 100)),
    loosely,
  )
  return roles.includes('x') && roles.includes('y')
}

/** The index of the header, or −1. A title may mention axes too, as in "Origin X", so plain names go first. */
function findHeader(head: Row[]): number {
  const plain = head.findIndex((row) => namesAxes(row, false))
  return plain >= 0 ? plain : head.findIndex((row) => !row.fields.some(looksNumeric) && namesAxes(row, true))
}

/** The row under a header that gives each column's unit, such as `[m]` or `deg`. */
const isUnitRow = ({ fields }: Row): boolean =>
  !fields.some(looksNumeric) &&
  fields.filter((field) => lengthUnitOf(String(field).replace(/[[\]()]/g, ''))).length >= 2

function unitsInTitles(titles: Row[]): LengthUnit | undefined {
  const text = titles.map(({ fields }) => fields.join(' ').slice(0, 200)).join('\n')
  const word = /\b(?:units?(?: used)?|einheit)[ :=]+(\p{L}+)/iu.exec(text)?.[1]
  return word ? lengthUnitOf(word) : undefined
}

/**
 * A header that repeats its names, as X, Y, X, Y, is told apart by the row above it. A merged field there
 * holds its text in its first column.
 */
function spanningLabels(above: Row | undefined, header: Row): string[] | undefined {
  const count = ({ fields }: Row, pattern: RegExp): number =>
    fields.filter((field) => pattern.test(String(field))).length
  if (!above || count(header, /^x\b/i) !== 2 || count(above, /\p{L}/u) < 2) return undefined
  let label = ''
  return header.fields.map((field, i) => {
    label = String(above.fields[i] ?? '') || label
    return field === '' || /^r?[xyz]\b/i.test(String(field)) ? label : ''
  })
}

/** Parts the rows into titles, which are skipped, a header if there is one, and the body. */
export function findTable(rows: Row[], log: ImportLog): Table {
  const named = findHeader(rows.slice(0, HEAD))
  const start = named >= 0 ? named + 1 : rows.findIndex(hasPoint)
  if (start < 0 || !rows.slice(start).some(hasPoint)) {
    throw log.error('No row has two numbers.', 'A table needs a column for x and a column for y.')
  }
  const unitRow = named >= 0 && isUnitRow(rows[start]) ? rows[start] : undefined
  const body = rows.slice(unitRow ? start + 1 : start)
  const above = rows[start - 1]?.fields.map(String) ?? []
  const filled = ({ fields }: Row): number => fields.filter((field) => field !== '').length
  const isHeader = named >= 0 || (start > 0 && filled(rows[start - 1]) >= filled(body[0]))
  const labels = named > 0 ? spanningLabels(rows[named - 1], rows[named]) : undefined
  const titles = rows.slice(0, start - Number(isHeader) - (labels ? 1 : 0))
  for (const title of titles) log.skip('row', 'it stands above the table', title.line)

  const width = body.reduce(
    (widest, { fields }) => Math.max(widest, fields.findLastIndex((field) => field !== '') + 1),
    0,
  )
  const names = isHeader ? above : []
  // KiCad marks its header as a comment, and where spaces separate, the mark is a field.
  if (names[0] === '#' && names.length > width) names.shift()
  const length = Math.max(width, names.findLastIndex(Boolean) + 1)
  const header = Array.from({ length }, (_, i) =>
    `${labels?.[i] ?? ''} ${names[i] ?? ''} ${unitRow?.fields[i] ?? ''}`.trim().slice(0, 100),
  )
  return { header, body, units: unitsInTitles(titles.slice(0, HEAD)) }
}

export function guessColumns({ header, body }: Table, log: ImportLog): ColumnRole[] {
  const named = rolesFromHeader(header)
  if (named.includes('x') && named.includes('y')) {
    // A coordinate column that is empty throughout is as good as absent.
    return named.map((role, i) => (body.some(({ fields }) => (fields[i] ?? '') !== '') ? role : 'ignore'))
  }
  if (header.filter((name) => JOINT.test(name)).length >= 4) {
    throw log.error(
      'The columns are named as joint values, and an import reads positions and poses.',
      'Paste them into the Configurations table of a task, or set the columns (--columns).',
    )
  }
  const guessed = rolesFromData(body.filter(hasPoint).slice(0, HEAD), header.length)
  log.warn(
    `No header names x and y, so the columns were taken as ${guessed.join(', ')}.`,
    'Set them if that is wrong (--columns).',
  )
  return guessed
}

export function completeLayout(
  table: Table,
  columns: ColumnRole[],
  chosen: Partial<TableLayout>,
  separator: string,
  log: ImportLog,
): TableLayout {
  checkColumns(columns, table, log)
  const numeric = columns.flatMap((role, i) => (isTextRole(role) ? [] : i))
  const decimal = chosen.decimal ?? guessDecimalMark(table.body, numeric, separator, log)
  const picks = table.header.some((name) => /pick|place|drop/i.test(name)) || columns.includes('rx2')
  const twoEnds = columns.includes('x2')
  const rows =
    chosen.rows ?? (twoEnds && picks ? 'pairs' : twoEnds || columns.includes('path') ? 'strokes' : 'points')
  if (rows === 'pairs' ? !twoEnds : rows === 'strokes' && !twoEnds && !columns.includes('path')) {
    const needed = rows === 'pairs' ? 'x2 and y2' : 'x2 and y2, or a path'
    throw log.error(`Rows of ${rows} need columns for ${needed}.`, 'Set the columns (--columns).')
  }
  return { columns, rows, decimal, angles: chosen.angles ?? guessAngles(table, columns, decimal, log) }
}

function checkColumns(columns: ColumnRole[], { header }: Table, log: ImportLog): void {
  const refuse = (message: string): never => {
    throw log.error(message, 'Set the columns (--columns).')
  }
  if (columns.length > header.length)
    refuse(`${columns.length} columns are set, but the table has ${header.length}.`)
  const twice = columns.find((role, i) => !isTextRole(role) && columns.indexOf(role) !== i)
  if (twice) refuse(`Two columns are both set to ${twice}.`)
  const sets: ColumnRole[][] = [
    ['x', 'y'],
    ['x2', 'y2'],
    ['qw', 'qx', 'qy', 'qz'],
  ]
  for (const set of sets) {
    const missing = set.find((role) => !columns.includes(role))
    if (missing && (set[0] === 'x' || set.some((role) => columns.includes(role))))
      refuse(`No column is set to ${missing}.`)
  }
}

function guessAngles(
  { header, body }: Table,
  columns: ColumnRole[],
  decimal: DecimalMark,
  log: ImportLog,
): AngleForm {
  const indexes = columns.flatMap((role, i) => (/^r[xyz]/.test(role) ? i : []))
  const names = indexes.map((i) => header[i])
  const values = body.flatMap(({ fields }) =>
    indexes.map((i) => Math.abs(numberIn(fields[i], decimal).value ?? 0)),
  )
  const small = values.every((value) => value < 6.3) && !values.every(Number.isInteger)
  if (names.some(saysDegrees) || !(small || names.some(saysRadians))) return 'degrees'
  // Universal Robots calls the parts of its rotation vector rx, ry and rz.
  const vector = names.every((name) => name === '' || /r[ _]?[xyz]/i.test(name))
  const form = vector ? 'a rotation vector in radians' : 'roll, pitch and yaw in radians'
  log.warn(`The angles were taken as ${form}.`, 'Set their form if that is wrong (--angles).')
  return vector ? 'rotation-vector' : 'radians'
}
