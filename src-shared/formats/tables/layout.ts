import { quote } from '../../input/diagnostic'
import type { ImportLog } from '../import-log'
import { extensionOf } from '../lines'
import { lengthUnitOf, type LengthUnit } from '../units'
import type { Row } from './row'
import { axesIn, settleAxes } from './euler'
import {
  areUnitVectors,
  eulerColumnsIn,
  rolesFromData,
  rolesFromHeader,
  saysDegrees,
  saysRadians,
  withoutRivals,
} from './guess-columns'
import { guessDecimalMark, looksNumeric, numberIn, type DecimalMark } from './numbers'
import {
  isTextRole,
  ORIENTATIONS,
  type AngleForm,
  type ColumnRole,
  type EulerAxes,
  type RowKind,
} from './roles'

/** How a table is read. Whatever the user leaves open is guessed. */
export interface TableLayout {
  columns: ColumnRole[]
  rows: RowKind
  angles: AngleForm
  axes?: EulerAxes
  /** 1 if i, j and k point into the work, and −1 if they point from the tip up the tool. */
  axisSign?: number
  decimal: DecimalMark
}

export interface Table {
  /** One for each column; empty where the file has none. */
  header: string[]
  body: Row[]
  /** What a title says of all lengths, as in "Units: mil". */
  units?: LengthUnit
  /** And of the angles, as in "Euler ZYZ". */
  axes?: EulerAxes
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

/** As in "UUNITS = MILS", "All dimensions are in inches", or a line that is only "(mm)". */
const UNIT_LINES = [
  /(?:\b[a-z_]*units?(?: used| of \p{L}+)?|einheit(?:en)?|unités?|unidad(?:es)?)(?: (?:are|is))?(?: in)?[ :=([]+(\p{L}+|")/giu,
  /\b(?:dimensions?|coordinates?|lengths?|values|positions?|measurements?|maße|koordinaten)(?: are)?(?: given)?(?: in |[ :=]*[([:=] *)(\p{L}+)/giu,
  /^[#;*\s([]*(\p{L}{2,})[\s)\]]*$/gmu,
  /[([](?:in )?(\p{L}{2,})[)\]]/gu,
]

function unitsIn(notes: string): LengthUnit | undefined {
  const words = UNIT_LINES.flatMap((pattern) => [...notes.matchAll(pattern)].map(([, word]) => word))
  return words.map((word) => (/^metric$/i.test(word) ? 'mm' : lengthUnitOf(word))).find(Boolean)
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
  const notes = [
    ...titles.slice(0, HEAD),
    ...[...body.slice(0, 5), ...body.slice(-5)].filter((row) => !hasPoint(row)),
  ]
    .map(({ fields }) => fields.join(' ').slice(0, 200).trim())
    .join('\n')
  return { header, body, units: unitsIn(notes), axes: axesIn(`${notes} ${header.join(' ')}`) }
}

const PLACEMENT = ['.mnt', '.mnb', '.xy', '.pos']

const valuesIn = ({ body }: Table, column: number, decimal: DecimalMark = 'point'): number[] =>
  body
    .filter(hasPoint)
    .slice(0, HEAD)
    .map(({ fields }) => numberIn(fields[column], decimal).value ?? NaN)

export function guessColumns(table: Table, log: ImportLog): ColumnRole[] {
  const { header, body } = table
  const named = rolesFromHeader(header)
  if (named.includes('x') && named.includes('y')) {
    // I, J and K are also counters, and the centres of arcs.
    const axis = named.flatMap((role, i) => (/^[ijk]$/.test(role) ? i : []))
    const isAxis = axis.length === 3 && areUnitVectors(axis.map((i) => valuesIn(table, i)))
    // A coordinate column that is empty throughout is as good as absent.
    const isUsed = (i: number): boolean =>
      (isAxis || !axis.includes(i)) && body.some(({ fields }) => (fields[i] ?? '') !== '')
    // In any language, a first column of texts that all differ holds names.
    const firsts = body
      .filter(hasPoint)
      .slice(0, HEAD)
      .map(({ fields }) => fields[0])
    const areNames =
      new Set(firsts).size === firsts.length &&
      firsts.every((field) => /\p{L}/u.test(`${field}`) && !looksNumeric(field))
    if (named[0] === 'ignore' && !named.includes('name') && areNames) named[0] = 'name'
    return named.map((role, i) => (isUsed(i) ? role : 'ignore'))
  }
  if (header.filter((name) => JOINT.test(name)).length >= 4) {
    throw log.error(
      'The columns are named as joint values, and an import reads positions and poses.',
      'Paste them into the Configurations table of a task, or set the columns (--columns).',
    )
  }
  const guessed = rolesFromData(
    body.filter(hasPoint).slice(0, HEAD),
    header.length,
    PLACEMENT.includes(extensionOf(log.file)),
  )
  log.warn(
    `No header names x and y, so the columns were taken as ${guessed.join(', ')}.`,
    'Set them if that is wrong (--columns).',
  )
  return guessed
}

export function completeLayout(
  table: Table,
  given: ColumnRole[],
  chosen: Partial<TableLayout>,
  separator: string,
  log: ImportLog,
): TableLayout {
  const stated = chosen.axes ?? table.axes
  const columns = withoutRivals(usedColumns(stated ? asEuler(given) : given, chosen.rows))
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
  if (chosen.axes && !columns.includes('a1'))
    throw log.error(
      '--axes needs three columns of angles, for one end.',
      'Set them to a1, a2 and a3 (--columns).',
    )
  return {
    ...{ columns, rows, decimal, angles: chosen.angles ?? guessAngles(table, columns, decimal, log) },
    ...(columns.includes('a1') && { axes: stated ?? settleAxes(eulerColumnsIn(table.header), log) }),
    ...(columns.includes('k') && {
      axisSign: axisSignOf(valuesIn(table, columns.indexOf('k'), decimal), log),
    }),
  }
}

/** Whatever three angles are called, stated axes are theirs in the order in which they stand. */
function asEuler(columns: ColumnRole[]): ColumnRole[] {
  const turns = columns.filter((role) => /^r[xyz]/.test(role))
  if (turns.length !== 3) return columns
  return columns.map((role) => (turns.includes(role) ? (`a${turns.indexOf(role) + 1}` as ColumnRole) : role))
}

/** Points have no second end. */
const usedColumns = (columns: ColumnRole[], rows: RowKind | undefined): ColumnRole[] =>
  rows === 'points' ? columns.map((role) => (/^r?[xyz]2$/.test(role) ? 'ignore' : role)) : columns

/** CAM programs and surface normals point away from the work. Vectors that mostly point down must be the other kind. */
function axisSignOf(heights: number[], log: ImportLog): number {
  const pointsDown = heights.reduce((sum, height) => sum + (height || 0), 0) < -0.3 * heights.length
  log.warn(
    `The tool axis was taken as pointing ${pointsDown ? 'into the work, as it mostly points down' : 'away from the work'}.`,
  )
  return pointsDown ? 1 : -1
}

function checkColumns(columns: ColumnRole[], { header }: Table, log: ImportLog): void {
  const refuse = (message: string): never => {
    throw log.error(message, 'Set the columns (--columns).')
  }
  if (columns.length > header.length)
    refuse(`${columns.length} columns are set, but the table has ${header.length}.`)
  const twice = columns.find((role, i) => !isTextRole(role) && columns.indexOf(role) !== i)
  if (twice) refuse(`Two columns are both set to ${twice}.`)
  const sets: ColumnRole[][] = [['x', 'y'], ['x2', 'y2'], ...ORIENTATIONS.filter(([first]) => first !== 'rx')]
  const stray = columns.find((role) => /^(z|r[xyz])2$/.test(role) && !columns.includes('x2'))
  if (stray)
    refuse(
      `The column ${quote(header[columns.indexOf(stray)] || stray)} is set to ${stray}, but there is no second end.`,
    )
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
  const indexes = columns.flatMap((role, i) => (/^(r[xyz]|a\d)/.test(role) ? i : []))
  const names = indexes.map((i) => header[i])
  const values = body.flatMap(({ fields }) =>
    indexes.map((i) => Math.abs(numberIn(fields[i], decimal).value ?? 0)),
  )
  const small = values.every((value) => value < 6.3) && !values.every(Number.isInteger)
  if (names.some(saysDegrees) || !(small || names.some(saysRadians))) return 'degrees'
  // Universal Robots calls the parts of its rotation vector rx, ry and rz.
  const isEuler = columns.includes('a1')
  const vector = !isEuler && names.every((name) => name === '' || /r[ _]?[xyz]/i.test(name))
  const form = vector
    ? 'a rotation vector in radians'
    : isEuler
      ? 'radians'
      : 'roll, pitch and yaw in radians'
  log.warn(`The angles were taken as ${form}.`, 'Set their form if that is wrong (--angles).')
  return vector ? 'rotation-vector' : 'radians'
}
