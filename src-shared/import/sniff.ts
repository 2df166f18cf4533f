import { isExcellon } from '../formats/drawings/excellon'
import { isTable } from '../formats/tables/grid'
import { IMPORT_EXTENSIONS, type ImportFormat } from './formats'

/** From the beginning of a text. Content that is unmistakable outranks the extension: drill files go by many names. */
export function formatByContent(head: string, extension: string): ImportFormat | undefined {
  if (isExcellon(head)) return 'excellon'
  if (/^ *0 *\n *SECTION *$/im.test(head)) return 'dxf'
  if (head.trimStart().startsWith('<') && /<(\w+:)?svg\b/i.test(head)) return 'svg'
  const named = Object.entries(IMPORT_EXTENSIONS).find(([, known]) => known.includes(extension))?.[0]
  return (named as ImportFormat | undefined) ?? (isTable(head) ? 'table' : undefined)
}
