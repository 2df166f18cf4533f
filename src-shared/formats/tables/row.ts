/** A workbook's numbers arrive as numbers, so no decimal mark has to be guessed for them. */
export type Field = string | number

export interface Row {
  /** The line of the file or the row of the sheet, from 1. */
  line: number
  fields: Field[]
}
