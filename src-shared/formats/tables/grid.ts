import Papa from 'papaparse'
import { formatNumber } from '../../display'
import { IMPORT_LIMITS } from '../import-limits'
import type { ImportLog } from '../import-log'
import { realigned } from './aligned'
import { looksNumeric } from './numbers'
import type { Row } from './row'

/** In the order that breaks a tie: a comma or a space can also stand inside a number. */
const SEPARATORS = ['\t', ';', '|', '!', ',', ' ']
/** A row as a program prints it: `(1, 2)`, `[1, 2],` or URScript's `p[…]`. */
const TUPLE = /^p?[([]{1,2}([-+\d\s.,;e]{3,500})[)\]]{1,2},?$/i
const SAMPLE_LINES = 200
const SAMPLE_LENGTH = 100_000

export const isBlank = (row: Row): boolean => row.fields.every((field) => field === '')

export function checkTableSize(rows: number, columns: number, log: ImportLog): void {
  const { tableRows, tableColumns } = IMPORT_LIMITS
  if (rows <= tableRows && columns <= tableColumns) return
  const limit = rows > tableRows ? `${formatNumber(tableRows)} rows` : `${tableColumns} columns`
  throw log.error(`The table has more than ${limit}.`, 'Keep only what the job needs.')
}

function split(text: string, separator: string): Papa.ParseResult<string[]> {
  // A space before a quoted field would hide its quotes, and runs of spaces align columns.
  const tight =
    separator === ' '
      ? text.replace(/[ \t]+/g, ' ').replace(/^ | $/gm, '')
      : text.replace(new RegExp(`([${separator}]) +"`, 'g'), '$1"')
  return Papa.parse<string[]>(tight, { delimiter: separator, newline: '\n' })
}

/** The separator under which most fields are numbers, counting only rows that could hold a point. */
function guessSeparator(lines: string[]): string {
  const sample = lines.slice(0, SAMPLE_LINES).join('\n').slice(0, SAMPLE_LENGTH)
  const scores = SEPARATORS.map((separator) =>
    split(sample, separator).data.reduce((score, fields) => {
      const filled = fields.map((field) => field.trim()).filter(Boolean)
      const numbers = filled.filter(looksNumeric).length
      return numbers < 2 ? score : score + 1 + numbers / filled.length / 10
    }, 0),
  )
  // A comma splits "1,5;2,5" into numbers too, so an earlier separator wins if it serves as many rows.
  const best = Math.max(...scores)
  return SEPARATORS[scores.findIndex((score) => score >= best / 1.1)]
}

/** Whether most lines at the beginning of a text hold a point. */
export function isTable(head: string): boolean {
  const lines = head.split('\n').filter((line) => line.trim() !== '')
  const rows = split(lines.join('\n'), guessSeparator(lines)).data
  const points = rows.filter((fields) => fields.map((field) => field.trim()).filter(looksNumeric).length >= 2)
  return !/^\s*[<{%]/.test(head) && 3 * points.length > rows.length
}

/** The rows of CSV, TSV or space-aligned text that are not blank. */
export function readDelimited(text: string, log: ImportLog): { rows: Row[]; separator: string } {
  const written = text.split('\n', IMPORT_LIMITS.tableRows + 2)
  checkTableSize(written.length - 1, 0, log)
  const lines = written.map((line) => TUPLE.exec(line.trim())?.[1] ?? line)
  const separator = guessSeparator(lines.filter((line) => line.trim() !== ''))
  const { data, errors } = split(lines.join('\n'), separator)
  let line = 1
  const rows = data.map((fields): Row => {
    checkTableSize(0, fields.length, log)
    const row = { line, fields: fields.map((field) => field.trim()) }
    line += fields.join('').split('\n').length
    return row
  })
  if (errors.length > 0) {
    const at = rows[errors[0].row ?? 0]?.line
    throw log.error(
      'A quoted field is not closed properly.',
      'Close the quote, or double a quote inside a field.',
      at,
    )
  }
  const filled = rows.filter((row) => !isBlank(row))
  return { rows: separator === ' ' ? realigned(filled, lines) : filled, separator }
}
