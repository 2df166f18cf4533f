import type { ChartTable } from '@shared/charts/chart'
import type { TextTable } from '@shared/compare/tables'
import { InputError } from '@shared/input/diagnostic'
import { formatNumber } from '@shared/display'
import type { Figure } from '@shared/runs/figures'

/** More rows than this are for a spreadsheet, not for reading. */
export const MOST_ROWS = 2000
/** Of every picture, in pixels. It fills the width of a page. */
export const PICTURE_WIDTH = 660

export interface Paragraph {
  kind: 'paragraph'
  text: string
  tone?: 'lead' | 'warning' | 'muted' | 'command' | 'heading'
}

export interface Table extends Omit<TextTable, 'algorithms'> {
  kind: 'table'
  /** A colour for each row, shown before its first field. */
  marks?: string[]
  /** How many rows there are, if `rows` holds only the first. */
  total?: number
  /** All rows at full precision, where `rows` are not. */
  data?: () => ChartTable
}

export interface Picture {
  kind: 'picture'
  title: string
  note?: string
  height: number
  /** Gives SVG. Formats without pictures never pay for it. */
  draw: () => string
  /** What its colours stand for. */
  legend?: { name: string; color: string }[]
  data?: () => ChartTable
}

export type Facts = { kind: 'facts'; facts: [label: string, value: string][] }

/** All text in a block is plain. Each format escapes it in its own way. */
export type Block = Paragraph | Table | Picture | Facts | { kind: 'figures'; figures: Figure[] }

export interface Section {
  title: string
  blocks: Block[]
  /** In print, what follows begins a new page. */
  ownPage?: boolean
}

export interface ReportDocument {
  title: string
  subtitle: string
  /** Where and when it was made. */
  stamp: string
  sections: Section[]
}

/** What a report can say about its subject. A section is worked out only if it is chosen. */
export interface Draft<Id extends string = string> {
  title: string
  subtitle: string
  sections: Record<Id, () => Block[]>
  /** Headings that suit this subject better than the usual ones. */
  headings?: Partial<Record<Id, string>>
}

export const paragraph = (text: string, tone?: Paragraph['tone']): Paragraph => ({
  kind: 'paragraph',
  text,
  tone,
})

/** Facts without a value are left out. */
export const facts = (rows: (readonly [string, string | false | null | undefined])[]): Facts => ({
  kind: 'facts',
  facts: rows.flatMap(([label, value]) => (value ? [[label, value]] : [])),
})

/** Cuts a long table short, and says so. */
export function table(content: Omit<Table, 'kind'>): Table {
  const { columns, rows, total = rows.length } = content
  const shown = rows.slice(0, MOST_ROWS)
  const cut =
    total > shown.length &&
    `The first ${formatNumber(shown.length)} of ${formatNumber(total)} rows. The CSV export has them all.`
  return {
    kind: 'table',
    data: () => ({ columns: columns.map(({ title }) => title), rows }),
    ...content,
    rows: shown,
    total,
    note: [cut, content.note].filter(Boolean).join(' '),
  }
}

export const textColumns = (...titles: string[]): Table['columns'] =>
  titles.map((title) => ({ title, numeric: false }))
export const numberColumns = (...titles: string[]): Table['columns'] =>
  titles.map((title) => ({ title, numeric: true }))

/** For formats that have only tables. */
export function asTable(block: Block): Table | null {
  if (block.kind === 'table') return block
  if (block.kind === 'facts')
    return table({ title: '', columns: textColumns('Item', 'Value'), rows: block.facts })
  if (block.kind !== 'figures') return null
  const rows = block.figures.map(({ label, value, detail }) => [label, value, detail])
  return table({ title: '', columns: textColumns('Figure', 'Value', 'Detail'), rows })
}

/** A control character would be invisible, or break the file, so it shows as a mark. */
export const printable = (text: string): string =>
  text
    .toWellFormed()
    .replace(/\r\n?/g, '\n')
    .replaceAll('\t', ' ')
    .replace(/[^\P{Cc}\n]|[\uFFFE\uFFFF]/gu, '\uFFFD')

/** With the year and the time zone, since a report is read later and elsewhere. */
export const formatMoment = (moment: number): string =>
  new Date(moment).toLocaleString('en-GB', {
    day: 'numeric',
    month: 'long',
    year: 'numeric',
    hour: '2-digit',
    minute: '2-digit',
    timeZoneName: 'short',
  })

/** The title to show over a table or picture: none if its section's heading says the same. */
export const captionOf = ({ title }: Table | Picture, section: Section): string =>
  title === section.title ? '' : title

/** Each block with a caption that can stand alone, for formats that keep no headings. */
export const captioned = ({ sections }: ReportDocument): { block: Block; caption: string }[] =>
  sections.flatMap((section) => {
    let heading = ''
    return section.blocks.map((block) => {
      if (block.kind === 'paragraph' && block.tone === 'heading') heading = block.text
      const title = 'title' in block ? block.title : ''
      return { block, caption: [title, heading].filter(Boolean).join(', ') || section.title }
    })
  })

export const noTables = (format: string): InputError =>
  new InputError(`These sections have no table to write as ${format}.`, {
    hint: 'Choose other sections, or another format.',
  })
