import { quote } from '../../input/diagnostic'
import type { ImportLog } from '../import-log'
import { lengthUnitOf, type LengthUnit } from '../units'
import type { Field, Row } from './row'

export type DecimalMark = 'point' | 'comma'

/** A sign, digits with any marks, an exponent, and a unit as placement files write it. */
const NUMBER = /^([-+−–]?) ?([\d.,][\d.,'’ ]*?)(e[-+]?\d+)? ?(mm|cm|m|in|inch|mils?|"|°|deg)?$/i
const LONGEST = 40

const FORMS: Record<DecimalMark, RegExp> = {
  point: /^(?:(?:\d+|[1-9]\d{0,2}(?:[,'’ ]\d{3})+)(?:\.\d+)?|\.\d+|\d+\.)$/,
  comma: /^(?:(?:\d+|[1-9]\d{0,2}(?:[.'’ ]\d{3})+)(?:,\d+)?|,\d+)$/,
}

interface Reading {
  /** The value under each decimal mark that gives one. */
  point?: number
  comma?: number
  unit?: LengthUnit
}

/** Spreadsheets can show a negative number as (5) or 5-. */
const withPlainSign = (text: string): string => text.replace(/^\((.+)\)$|^(.+)-$/, '-$1$2')

function read(field: Field | undefined): Reading {
  if (typeof field === 'number') return { point: field, comma: field }
  const match = field && field.length <= LONGEST ? NUMBER.exec(withPlainSign(field.normalize('NFKC'))) : null
  if (!match) return {}
  const [, sign, digits, exponent = '', unit] = match
  const value = (mark: DecimalMark, grouping: RegExp): number | undefined => {
    if (!FORMS[mark].test(digits)) return undefined
    const size = Number(digits.replace(grouping, '').replace(',', '.') + exponent)
    return sign === '' || sign === '+' ? size : -size
  }
  return {
    point: value('point', /[^\d.]/g),
    comma: value('comma', /[^\d,]/g),
    unit: unit ? lengthUnitOf(unit) : undefined,
  }
}

export function looksNumeric(field: Field): boolean {
  const { point, comma } = read(field)
  return (point ?? comma) !== undefined
}

/** A field that can be read in only one way is read so, whatever the table's mark. */
export function numberIn(field: Field | undefined, mark: DecimalMark): { value?: number; unit?: LengthUnit } {
  const reading = read(field)
  return { value: reading[mark] ?? reading.point ?? reading.comma, unit: reading.unit }
}

/** Settles how to read the likes of 1,234 and 1.234 from the fields that leave no doubt. */
export function guessDecimalMark(
  rows: Row[],
  columns: number[],
  separator: string,
  log: ImportLog,
): DecimalMark {
  const certain = { point: false, comma: false }
  let doubtful: { field: string; line: number } | undefined
  for (const { fields, line } of rows) {
    for (const column of columns) {
      const { point, comma } = read(fields[column])
      if (point === comma) continue
      if (comma === undefined) certain.point = true
      else if (point === undefined) certain.comma = true
      else if (!doubtful?.field.includes(',')) doubtful = { field: String(fields[column]), line }
    }
  }
  if (certain.point !== certain.comma) return certain.comma ? 'comma' : 'point'
  if (!doubtful || (!certain.comma && !doubtful.field.includes(','))) return 'point'
  // Spreadsheets separate by semicolons exactly where the comma is the decimal mark.
  if (!certain.point && separator === ';') return 'comma'
  throw log.error(
    `The mark in ${quote(doubtful.field)} could separate decimals or thousands.`,
    'Choose the decimal mark (--decimal point or --decimal comma).',
    doubtful.line,
  )
}
