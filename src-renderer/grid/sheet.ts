import { InputError, quote } from '@shared/input/diagnostic'

export interface Column {
  title: string
  /** In pixels. */
  width?: number
  numeric?: boolean
  /** Edits to it are dropped, also within a paste. */
  readonly?: boolean
  /** Offered while typing. */
  choices?: readonly string[]
  help?: string
}

export interface SquareEdit {
  row: number
  column: number
  text: string
}

/** What a grid shows. Treat it as immutable: a new sheet redraws the grid. */
export interface Sheet {
  columns: readonly Column[]
  rowCount: number
  square: (row: number, column: number) => string
  /** Shown instead of the row's number. The filter then looks only at this. */
  rowTitle?: (row: number) => string
  /** Applies all the edits, or none by throwing an InputError. */
  write: (edits: SquareEdit[]) => void
  /** Lets edits reach past the last row, which adds rows. */
  growable?: boolean
  /** The sheet with more columns, to take a paste that is wider than it is. */
  widened?: (extra: number) => Sheet
  remove?: (rows: number[]) => void
}

/** Takes a decimal point or a decimal comma, as spreadsheets give either. */
export function parseNumber(text: string): number {
  const plain = text
    .trim()
    .replace(/\s(?=\d{3}\b)/g, '')
    .replace(',', '.')
    .replace('−', '-')
  const value = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(plain) ? Number(plain) : NaN
  if (Number.isFinite(value)) return value
  throw new InputError(plain ? `${quote(text)} is not a number.` : 'A number is needed here.')
}

export function parseInteger(text: string): number {
  const value = parseNumber(text)
  if (Number.isSafeInteger(value)) return value
  throw new InputError(`${quote(text)} is not a whole number.`)
}

/** Runs `read` on one edit, and names its square in any error. */
export function inSquare<T>(columns: readonly Column[], edit: SquareEdit, read: (text: string) => T): T {
  try {
    return read(edit.text.trim())
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    const place = `Row ${edit.row + 1}, ${columns[edit.column].title}`
    throw new InputError(error.diagnostics.map((it) => ({ ...it, message: `${place}: ${it.message}` })))
  }
}

/** A copy of a matrix with the edited numbers. An emptied square becomes 0. */
export function editMatrix(matrix: number[][], columns: readonly Column[], edits: SquareEdit[]): number[][] {
  const edited = [...matrix]
  for (const edit of edits) {
    const { row, column } = edit
    if (edited[row] === matrix[row]) edited[row] = columns.map((_, i) => matrix[row]?.[i] ?? 0)
    edited[row][column] = inSquare(columns, edit, (text) => (text === '' ? 0 : parseNumber(text)))
  }
  return Array.from(edited, (row) => row ?? columns.map(() => 0))
}
