import { z } from 'zod'
import { decodeText } from '../formats/decode'
import { layOut } from '../formats/document/json-layout'
import { readJson } from '../formats/json'
import { InputError, isError, type Diagnostic } from '../input/diagnostic'
import { cellSchema, type Cell } from './model'
import { validateCell } from './validate'

export interface CellFile {
  cell: Cell
  /** Its warnings. */
  diagnostics: Diagnostic[]
  /** Gives this file and a line to what is found later at a place in the cell. */
  locate(diagnostic: Diagnostic): Diagnostic
}

/** Reads the JSON alone, and none of the files that it names. Throws InputError if there is any error. */
export function readCell(bytes: Uint8Array, file: string): CellFile {
  const { text, diagnostics: warnings } = decodeText(bytes, file)
  if (!/\S/.test(text))
    throw new InputError('The file is empty.', { file, hint: 'Check that it was saved in full.' })
  const { value, lineOf } = readJson(text, file)
  const cell = value as Cell
  const diagnostics = [...warnings, ...validateCell(cell, null, lineOf).map((found) => ({ ...found, file }))]
  if (diagnostics.some(isError)) throw new InputError(diagnostics)

  const withLine = <T extends Pick<Diagnostic, 'at'>>(found: T): T => {
    const { key, row } = found.at ?? {}
    return key === undefined ? found : { ...found, line: lineOf(row === undefined ? [key] : [key, row]) }
  }
  const locate = (found: Diagnostic): Diagnostic =>
    found.file === undefined
      ? { ...withLine(found), file, ...(found.repeats && { repeats: found.repeats.map(withLine) }) }
      : found
  return { cell, diagnostics, locate }
}

/** With the keys in the manual's order, and a tool, obstacle, recipe or operation to a line. */
export function writeCell(cell: Cell): string {
  const keys = Object.keys(cellSchema.shape) as (keyof Cell)[]
  return `${layOut(Object.fromEntries(keys.map((key) => [key, cell[key]])))}\n`
}

/** The JSON Schema of cell files, as published in resources/schemas. */
export const cellJsonSchema = (): object => z.toJSONSchema(cellSchema.meta({ title: 'Seqwright cell' }))
