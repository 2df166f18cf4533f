import { decodeText, recoded } from '../formats/decode'
import { readDxf } from '../formats/drawings/dxf'
import { asciiDxfOf, BINARY_DXF } from '../formats/drawings/dxf/binary'
import { readExcellon, type DrillFile } from '../formats/drawings/excellon'
import type { NumberFormat } from '../formats/drawings/excellon/number-format'
import type { Piece } from '../formats/drawings/pen'
import { readSvg } from '../formats/drawings/svg'
import { IMPORT_LIMITS } from '../formats/import-limits'
import type { ImportLog } from '../formats/import-log'
import { checkLines, extensionOf } from '../formats/lines'
import { drawingOperations } from './drawing-operations'
import type { ImportFormat } from './formats'
import type { Operation } from './operation'
import type { ImportSettings, ReadSettings } from './settings'
import { formatByContent } from './sniff'
import { readTable, type TableReport } from './table-operations'

/** What only some formats have to report. */
export interface SourceDetails {
  /** Width and height in millimetres. */
  page?: number[]
  numberFormat?: DrillFile['numberFormat']
  table?: TableReport
}

export interface Source {
  operations: Operation[]
  /** Of drills, by group. */
  diameters?: Map<string, number>
}

const startsWith = (bytes: Uint8Array, text: string): boolean =>
  [...text].every((letter, i) => bytes[i] === letter.charCodeAt(0))

function formatOf(text: string, log: ImportLog): ImportFormat {
  const format = formatByContent(text.slice(0, 4000), extensionOf(log.file).slice(1))
  if (format) return format
  throw log.error(
    'This is not a kind of file that can be imported, by its extension or its content.',
    'Use DXF, SVG, Excellon, CSV, TSV or xlsx.',
  )
}

function checkBytes(bytes: Uint8Array, log: ImportLog): void {
  if (bytes.length > IMPORT_LIMITS.fileBytes) {
    throw log.error(
      `The file is larger than ${IMPORT_LIMITS.fileBytes / 2 ** 20} MB.`,
      'Split it, or remove what the work does not need.',
    )
  }
  if (startsWith(bytes, 'AC10') && bytes[6] === 0) {
    throw log.error('The drawing is a DWG.', 'Export it as DXF.')
  }
}

function chosenNumberFormat({ digits, zeros }: ImportSettings): Partial<NumberFormat> {
  const [integers, decimals] = digits?.split(':').map(Number) ?? []
  return { ...(digits && { integers, decimals }), ...(zeros && { zeros }) }
}

/** Reads a file into operations. `found` is filled as far as reading gets, so that a fault can be mended. */
export async function readSource(
  bytes: Uint8Array,
  settings: ReadSettings,
  found: SourceDetails & { format?: ImportFormat },
  log: ImportLog,
): Promise<Source> {
  checkBytes(bytes, log)
  if (startsWith(bytes, 'PK\x03\x04') || extensionOf(log.file) === '.xlsx') {
    found.format = 'table'
    return { operations: await readTable(bytes, settings, found, log) }
  }
  const { text, diagnostics } = decodeText(
    startsWith(bytes, BINARY_DXF) ? asciiDxfOf(bytes) : recoded(bytes, settings.encoding, log.file),
    log.file,
  )
  log.warnings.push(...diagnostics)
  found.format = formatOf(text, log)
  // A minified SVG is one long line.
  if (found.format !== 'svg') checkLines(text, log.file)
  const joined = (pieces: Piece[]): Source => ({
    operations: drawingOperations(pieces, settings, 'drawing', log),
  })

  switch (found.format) {
    case 'table':
      return { operations: await readTable(text, settings, found, log) }
    case 'dxf':
      return joined(readDxf(text, settings, log))
    case 'svg': {
      const { pieces, page } = readSvg(text, settings, log)
      found.page = page
      return joined(pieces)
    }
    case 'excellon': {
      const { pieces, diameters, numberFormat } = readExcellon(
        text,
        settings,
        chosenNumberFormat(settings),
        log,
      )
      found.numberFormat = numberFormat
      return {
        operations: drawingOperations(pieces, { ...settings, groupBy: 'layer', join: 0 }, 'drill', log),
        diameters,
      }
    }
  }
}
