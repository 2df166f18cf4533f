import { zipSync } from 'fflate'
import { csvFile } from '@shared/formats/csv'
import { safeFileName, shortName } from '../../files/file-data'
import { asTable, captioned, noTables, type ReportDocument } from '../document'

/** The report's first table, whole and at full precision, so that any program can read it. */
export function writeCsv({ sections }: ReportDocument): string {
  const [first] = sections.flatMap(({ blocks }) => blocks.flatMap((block) => asTable(block) ?? []))
  if (!first) throw noTables('CSV')
  return csvFile(first.data!())
}

/** A CSV file for each table and for the data of each chart, numbered in the report's order. */
export function writeCsvArchive(report: ReportDocument): Uint8Array {
  const tables = captioned(report).flatMap(({ block, caption }) => {
    const data = (block.kind === 'picture' ? block : asTable(block))?.data
    return data ? [{ caption, data }] : []
  })
  if (tables.length === 0) throw noTables('CSV')
  const files = tables.map(({ caption, data }, i) => [
    safeFileName(`${String(i + 1).padStart(2, '0')} ${shortName(caption)}.csv`),
    Buffer.from(csvFile(data())),
  ])
  return zipSync(Object.fromEntries(files))
}
