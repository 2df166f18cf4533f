import { InputError, quote } from '@shared/input/diagnostic'
import { inSquare, parseInteger, parseNumber, type Column, type Sheet } from './sheet'

/** A column that shows and changes one part of a record. */
export interface Field<T> extends Column {
  get: (record: T) => string
  /** Returns a changed copy, or throws an InputError. */
  set: (record: T, text: string) => T
}

type KeyOf<T, Value> = { [K in keyof T]: T[K] extends Value ? K : never }[keyof T]

/** A field for one property. Null is an empty square. */
export function field<T, K extends keyof T>(key: K, column: Column, parse: (text: string) => T[K]): Field<T> {
  return {
    ...column,
    get: (record) => String(record[key] ?? ''),
    set: (record, text) => ({ ...record, [key]: parse(text) }),
  }
}

export function numberField<T>(key: KeyOf<T, number>, column: Column, parse = parseNumber): Field<T> {
  return field(key, { numeric: true, ...column }, parse as (text: string) => T[typeof key])
}

export const integerField = <T>(key: KeyOf<T, number>, column: Column): Field<T> =>
  numberField(key, column, parseInteger)

/** `blank` is what an empty square stands for. */
export function flagField<T>(key: KeyOf<T, boolean | null>, column: Column, blank: false | null): Field<T> {
  const parse = (text: string): boolean | null => {
    if (text === '') return blank
    if (/^(y|yes|true|1)$/i.test(text)) return true
    if (/^(n|no|false|0)$/i.test(text)) return false
    throw new InputError(`${quote(text)} is neither yes nor no.`)
  }
  return {
    ...column,
    choices: ['yes', 'no'],
    get: (record) => (record[key] === null ? '' : record[key] ? 'yes' : 'no'),
    set: (record, text) => ({ ...record, [key]: parse(text) }),
  }
}

export interface Records<T> {
  records: readonly T[]
  fields: readonly Field<T>[]
  /** The starting values of the first, second, … new row of one edit, counted from 0. */
  create: (index: number) => T
  save: (records: T[]) => void
  /** In place of saving the list without the rows. */
  remove?: (rows: number[]) => void
}

/** A list of records as a sheet with one row each. */
export function recordSheet<T>({ records, fields, create, save, remove }: Records<T>): Sheet {
  return {
    columns: fields,
    rowCount: records.length,
    growable: true,
    square: (row, column) => fields[column].get(records[row]),
    write(edits): void {
      const edited = [...records]
      for (const edit of edits) {
        while (edited.length <= edit.row) edited.push(create(edited.length - records.length))
        edited[edit.row] = inSquare(fields, edit, (text) => fields[edit.column].set(edited[edit.row], text))
      }
      const differs = (row: number): boolean =>
        fields.some(({ get }) => get(edited[row]) !== get(records[row]))
      if (edited.length > records.length || edits.some(({ row }) => differs(row))) save(edited)
    },
    remove(rows): void {
      const removed = new Set(rows)
      if (remove) remove(rows)
      else save(records.filter((_, row) => !removed.has(row)))
    },
  }
}
