import type { Point } from '../drawings/geometry'
import { IMPORT_LIMITS } from '../import-limits'
import type { ImportLog, Sizing } from '../import-log'
import { Spellings } from '../spellings'
import { MILLIMETRES, type LengthUnit } from '../units'
import type { Row } from './row'
import { unitInHeader } from './guess-columns'
import type { Table, TableLayout } from './layout'
import { numberIn } from './numbers'
import { anglesOf, faultOf, type Values } from './orientations'
import { isTextRole, type ColumnRole } from './roles'

/** One row of a table, in millimetres and degrees. */
export interface TableEntry {
  line: number
  name: string
  path: string
  /** The tool, or else the group. */
  group: string
  /** One point, or two if the table has x2 and y2. */
  ends: Point[]
}

/** No arm works within so few millimetres of its origin, so a robot's table this small is in metres. */
const METRES_BELOW = 4

const SUMMARY = /^((grand |sub-?)?totals?|sum(me|a)?|somme|totale|gesamt|average|mean|итого|合[計计]):?$/i

const isLength = (role: ColumnRole): boolean => /^[xyz]/.test(role)

function statedUnits(
  { header, body, units }: Table,
  { columns, decimal }: TableLayout,
  column: number,
): LengthUnit | undefined {
  if (!isLength(columns[column])) return undefined
  return unitInHeader(header[column]) ?? numberIn(body[0].fields[column], decimal).unit ?? units
}

function inMetres({ body }: Table, { columns, decimal }: TableLayout): boolean {
  return body.every(({ fields }) =>
    columns.every(
      (role, i) => !isLength(role) || Math.abs(numberIn(fields[i], decimal).value ?? 0) < METRES_BELOW,
    ),
  )
}

function endOf(values: Values, end: '' | '2', layout: TableLayout): Point {
  const angles = anglesOf(values, end, layout)
  const spatial = angles.length > 0 || (values.z ?? values.z2) !== undefined
  return [
    values[`x${end}`]!,
    values[`y${end}`]!,
    ...(spatial ? [values[`z${end}`] ?? values.z ?? 0] : []),
    ...angles,
  ]
}

/** Reads the body of a table, and lists the rows that lack a number. */
export function readEntries(
  table: Table,
  layout: TableLayout,
  sizing: Sizing,
  forRobot: boolean,
  log: ImportLog,
): TableEntry[] {
  const { columns, decimal } = layout
  const units = columns.map((_, column) => statedUnits(table, layout, column))
  const usual = log.useUnits(sizing, units.find(Boolean), forRobot && inMetres(table, layout) ? 'm' : 'mm')

  const valuesOf = ({ fields, line }: Row): Values | void => {
    if (fields.some((field) => SUMMARY.test(String(field))))
      return log.skip('row', 'it sums up the others', line)
    const values: Values = {}
    for (const [column, role] of columns.entries()) {
      if (isTextRole(role)) continue
      const { value, unit = units[column] } = numberIn(fields[column], decimal)
      if (value === undefined) {
        const field = fields[column] ?? ''
        return log.skip('row', `its ${role} is ${field === '' ? 'empty' : 'not a number'}`, line)
      }
      const factor = unit && !sizing.units ? MILLIMETRES[unit] * sizing.scale : usual
      values[role] = isLength(role) ? value * factor : value
      if (Math.abs(values[role]) > IMPORT_LIMITS.coordinate)
        return log.skip('row', `its ${role} is out of range`, line)
    }
    const fault = faultOf(values)
    return fault ? log.skip('row', fault, line) : values
  }

  const [groups, paths] = [new Spellings(log), new Spellings(log)]
  return table.body.flatMap((row) => {
    const values = valuesOf(row)
    if (!values) return []
    const text = (wanted: ColumnRole): string =>
      row.fields
        .filter((_, i) => columns[i] === wanted)
        .join(' ')
        .replace(/\s+/g, ' ')
        .trim()
    const ends = [endOf(values, '', layout), ...(values.x2 === undefined ? [] : [endOf(values, '2', layout)])]
    return {
      line: row.line,
      name: text('name'),
      path: paths.of(text('path')),
      group: groups.of(text('tool') || text('group')),
      ends,
    }
  })
}
