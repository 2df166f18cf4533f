import { strFromU8, strToU8, unzipSync, zipSync, type Unzipped } from 'fflate'
import readXlsxFile from 'read-excel-file/universal'
import { InputError, quote } from '../../input/diagnostic'
import { formatNumber } from '../../display'
import { suggest } from '../../input/suggest'
import { IMPORT_LIMITS } from '../import-limits'
import type { ImportLog } from '../import-log'
import { checkTableSize, isBlank } from './grid'
import type { Field, Row } from './row'
import { looksNumeric } from './numbers'

export interface Workbook {
  rows: Row[]
  sheet: string
  sheets: string[]
}

const FIELD_REFERENCE = /\b(?:r|ref)\s*=\s*["'](?:[A-Z]+\d+:)?([A-Z]*)(\d+)["']/g
const BLANK_FIELD = /<(?:c r=|dimension )[^<>]*\/>/g
const BLANK_ROW = /<row r=[^<>]*(?:\/>|><\/row>)/g
const SMALLER = 'Save the one sheet that you need as CSV.'

/** No part is unpacked beyond its declared size, so their sum bounds the memory. */
function unpack(bytes: Uint8Array, log: ImportLog): Unzipped {
  let total = 0
  return unzipSync(bytes, {
    filter: ({ name, size, originalSize }) => {
      if (!/\.(xml|rels)$/i.test(name)) return false
      total += Math.max(size, originalSize)
      if (total <= IMPORT_LIMITS.workbookBytes) return true
      throw log.error(
        `The workbook unpacks to more than ${IMPORT_LIMITS.workbookBytes / 2 ** 20} MB.`,
        SMALLER,
      )
    },
  })
}

/** Formatting a whole row or column leaves empty fields out to the sheet's edge, as LibreOffice saves them. */
function dropBlanks(parts: Unzipped): void {
  for (const [name, part] of Object.entries(parts)) {
    if (!name.includes('worksheets/')) continue
    parts[name] = strToU8(strFromU8(part).replace(BLANK_FIELD, '').replace(BLANK_ROW, ''))
  }
}

/** One field in a far corner makes the reader fill in all the empty ones before it. */
function checkExtent(parts: Unzipped, log: ImportLog): void {
  let fields = 0
  for (const part of Object.values(parts)) {
    const xml = strFromU8(part)
    let [rows, columns] = [0, 0]
    for (const [, letters, row] of xml
      .slice(0, Math.max(0, xml.lastIndexOf('sheetData')))
      .matchAll(FIELD_REFERENCE)) {
      rows = Math.max(rows, Number(row))
      columns = Math.max(
        columns,
        [...letters].reduce((n, letter) => 26 * n + letter.charCodeAt(0) - 64, 0),
      )
    }
    checkTableSize(rows, columns, log)
    fields += rows * columns
  }
  if (fields <= IMPORT_LIMITS.workbookFields) return
  throw log.error(
    `The workbook spans more than ${formatNumber(IMPORT_LIMITS.workbookFields)} values.`,
    SMALLER,
  )
}

function fieldOf(value: unknown): Field {
  if (typeof value === 'number' && Number.isFinite(value)) return value
  return value instanceof Date
    ? (value.toJSON() ?? '')
    : String(value ?? '')
        .replace(/\s/g, ' ')
        .trim()
}

async function readSheets(bytes: Uint8Array, log: ImportLog): Promise<{ name: string; rows: Row[] }[]> {
  try {
    const parts = unpack(bytes, log)
    dropBlanks(parts)
    checkExtent(parts, log)
    // Packed again without compression, so that the reader sees only what was checked.
    const sheets = await readXlsxFile(zipSync(parts, { level: 0 }).buffer as ArrayBuffer)
    // A sheet that holds only a chart has no data.
    return sheets.map(({ sheet, data = [] }) => ({
      name: sheet,
      rows: data
        .map((fields, i) => ({ line: i + 1, fields: fields.map(fieldOf) }))
        .filter((row) => !isBlank(row)),
    }))
  } catch (error) {
    if (error instanceof InputError) throw error
    throw log.error('The file is damaged, or is not an xlsx workbook.', 'Save it again as .xlsx or .csv.')
  }
}

/** The sheet of that name, or else the first that has numbers side by side. */
export async function readWorkbook(
  bytes: Uint8Array,
  name: string | undefined,
  log: ImportLog,
): Promise<Workbook> {
  const all = await readSheets(bytes, log)
  const sheets = all.map((sheet) => sheet.name)
  const chosen = all.find((sheet) =>
    name === undefined
      ? sheet.rows.some((row) => row.fields.filter(looksNumeric).length >= 2)
      : sheet.name.toLowerCase() === name.toLowerCase(),
  )
  if (!chosen && name !== undefined)
    throw log.error(`There is no sheet ${quote(name)}.`, suggest(name, sheets))
  if (!chosen) throw log.error('No sheet has a row with two numbers.', 'A table needs columns for x and y.')
  for (const other of all) {
    if (other !== chosen && other.rows.length > 0)
      log.skip(`sheet ${quote(other.name)}`, 'one sheet is read at a time')
  }
  return { rows: chosen.rows, sheet: chosen.name, sheets }
}
