import Papa from 'papaparse'
import type { Column } from './sheet'

/** Text that a spreadsheet would run as a formula. A signed number is not. */
const FORMULA = /^(?![+-][\d.]+(e[+-]?\d+)?$)[=+\-@]/i

export function toClipboard(squares: string[][]): string {
  const safe = squares.map((row) => row.map((text) => (FORMULA.test(text) ? `'${text}` : text)))
  return Papa.unparse(safe, { delimiter: '\t', newline: '\n' })
}

/** Reads what a spreadsheet copies, or lines with semicolons. A first line of column titles is left out. */
export function fromClipboard(text: string, columns: readonly Column[]): string[][] {
  const body = text.replace(/[\r\n]+$/, '')
  const delimiter = !body.includes('\t') && /;.*\r?\n.*;/.test(body) ? ';' : '\t'
  const rows = Papa.parse<string[]>(body, { delimiter }).data.map((row) =>
    row.map((square) => (square.startsWith("'") && FORMULA.test(square.slice(1)) ? square.slice(1) : square)),
  )
  const isTitle = (square: string, i: number): boolean =>
    /^\D/.test(square) && square.trim().toLowerCase() === columns[i]?.title.toLowerCase()
  if (rows.length > 1 && rows[0].every(isTitle)) rows.shift()
  // An empty square of a single column is a value; an empty line of a wider block is not.
  return rows.some((row) => row.length > 1) ? rows.filter((row) => row.join('').trim() !== '') : rows
}
