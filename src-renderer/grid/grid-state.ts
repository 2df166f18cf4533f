import { computed, shallowRef } from 'vue'
import { InputError } from '@shared/input/diagnostic'
import { fromClipboard, toClipboard } from './clipboard'
import type { SquareEdit, Sheet } from './sheet'

/** A line is a place on the screen; it differs from the sheet's row while a filter is set. */
export interface Square {
  line: number
  column: number
}

const between = (a: number, b: number): number[] =>
  Array.from({ length: Math.abs(a - b) + 1 }, (_, i) => Math.min(a, b) + i)

function rowsMatching(sheet: Sheet, filter: string): number[] {
  const words = filter.toLowerCase().split(/\s+/).filter(Boolean)
  const rows = Array.from({ length: sheet.rowCount }, (_, row) => row)
  if (words.length === 0) return rows
  return rows.filter((row) => {
    const text =
      sheet.rowTitle?.(row) ?? sheet.columns.map((_, column) => sheet.square(row, column)).join(' ')
    return words.every((word) => text.toLowerCase().includes(word))
  })
}

/** The filter, the selected range and the edits of a grid, apart from how it is drawn. */
export class GridState {
  readonly filter = shallowRef('')
  /** The square that takes what is typed, and the opposite corner of the range. */
  readonly anchor = shallowRef<Square>({ line: 0, column: 0 })
  readonly corner = shallowRef<Square>({ line: 0, column: 0 })
  /** Why the last edit was refused. */
  readonly refusal = shallowRef('')
  readonly rows = computed(() => rowsMatching(this.sheet(), this.filter.value))
  /** With a blank line to type a new row into. */
  readonly lineCount = computed(() => this.rows.value.length + Number(this.canGrow()))

  constructor(private readonly sheet: () => Sheet) {}

  rowAt(line: number): number {
    return this.rows.value[line] ?? this.sheet().rowCount + line - this.rows.value.length
  }

  text({ line, column }: Square): string {
    return line < this.rows.value.length ? this.sheet().square(this.rowAt(line), column) : ''
  }

  isSelected(line: number, column: number): boolean {
    const [a, b] = [this.anchor.value, this.corner.value]
    return (line - a.line) * (line - b.line) <= 0 && (column - a.column) * (column - b.column) <= 0
  }

  selectedRows(): number[] {
    return this.lines().flatMap((line) => this.rows.value[line] ?? [])
  }

  select(anchor: Square, corner = anchor): void {
    const clamped = ({ line, column }: Square): Square => ({
      line: Math.max(0, Math.min(this.lineCount.value - 1, line)),
      column: Math.max(0, Math.min(this.sheet().columns.length - 1, column)),
    })
    this.anchor.value = clamped(anchor)
    this.corner.value = clamped(corner)
  }

  copy(): string {
    const columns = this.columns()
    const lines = this.lines().filter((line) => line < this.rows.value.length)
    return toClipboard(lines.map((line) => columns.map((column) => this.text({ line, column }))))
  }

  /** Writes to every selected square. The blank line takes part only when something is typed into it alone. */
  fill(textOf: (column: number) => string): boolean {
    const columns = this.columns()
    const rows = this.selectedRows()
    if (rows.length === 0 && this.canGrow() && textOf(columns[0]) !== '') rows.push(this.sheet().rowCount)
    return this.write(rows.flatMap((row) => columns.map((column) => ({ row, column, text: textOf(column) }))))
  }

  fillDown(): void {
    const [line] = this.lines()
    this.fill((column) => this.text({ line, column }))
  }

  paste(text: string, sheet = this.sheet()): void {
    const [line] = this.lines()
    const [column] = this.columns()
    const columns = sheet.columns.slice(column)
    const block = fromClipboard(text, columns)
    const width = block.reduce((most, squares) => Math.max(most, squares.findLastIndex(Boolean) + 1), 1)
    const room = this.canGrow() ? Infinity : this.rows.value.length - line
    if (block.length <= 1 && width === 1) this.fill(() => block[0]?.[0] ?? '')
    else if (width > columns.length && sheet.widened) this.paste(text, sheet.widened(width - columns.length))
    else if (width > columns.length || block.length > room) {
      const fits = room < Infinity ? `${room} × ${columns.length} values` : `${columns.length} columns`
      this.refusal.value = `The pasted block is ${block.length} × ${width}, but only ${fits} fit from here.`
    } else {
      const edits = block.flatMap((squares, i) =>
        squares
          .slice(0, columns.length)
          .map((text, j) => ({ row: this.rowAt(line + i), column: column + j, text })),
      )
      if (!this.write(edits, sheet)) return
      this.anchor.value = { line, column }
      this.corner.value = { line: line + block.length - 1, column: column + width - 1 }
    }
  }

  private write(edits: SquareEdit[], { columns, write } = this.sheet()): boolean {
    const allowed = edits.filter((edit) => !columns[edit.column].readonly)
    try {
      if (allowed.length > 0) write(allowed)
      this.refusal.value = ''
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      const [{ message, hint = '' }] = error.diagnostics
      this.refusal.value = `${message} ${hint}`.trim()
    }
    return this.refusal.value === ''
  }

  private canGrow(): boolean {
    return this.sheet().growable === true && this.filter.value.trim() === ''
  }

  private lines(): number[] {
    return between(this.anchor.value.line, this.corner.value.line)
  }

  private columns(): number[] {
    return between(this.anchor.value.column, this.corner.value.column)
  }
}
