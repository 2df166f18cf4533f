import { looksNumeric } from './numbers'
import type { Row } from './row'

/** A word that belongs to the one before it, as in "Mid X" or "X (mm)". */
const SUFFIX = /^([XYZ](\(.*\))?|[[(].*[\])])$/i
const WIDEST = 2000

const countNumbers = (fields: Row['fields']): number => fields.filter(looksNumeric).length

/** The columns of characters in which some line has one, as spans. */
function spansOf(lines: string[]): number[][] {
  const inked = new Uint8Array(WIDEST + 1)
  for (const line of lines) for (let i = 0; i < line.length; i++) if (line[i] !== ' ') inked[i] = 1
  return [...inked.join('').matchAll(/1+/g)].map(({ index, 0: run }) => [index, index + run.length])
}

/** A word of the header with nothing under it belongs to the word that is one space away. */
function columnsOf(header: string, body: string[]): number[][] {
  const columns: number[][] = []
  const isBare = ([from, to]: number[]): boolean => body.every((line) => line.slice(from, to).trim() === '')
  for (const span of spansOf([header, ...body])) {
    const last = columns.at(-1)
    const adjoins = last && span[0] - last[1] === 1 && /^\S \S$/.test(header.slice(last[1] - 1, span[0] + 1))
    if (adjoins && (isBare(last) || isBare(span))) last[1] = span[1]
    else columns.push(span)
  }
  return columns
}

function withJoinedNames(names: Row['fields'], width: number): Row['fields'] {
  const joined: Row['fields'] = []
  names.forEach((name, i) => {
    const before = String(joined.at(-1) ?? '')
    const isSuffix =
      SUFFIX.test(`${name}`) &&
      (/^[[(]/.test(`${name}`) || names.filter((other) => other === before).length > 1)
    if (isSuffix && i > 0 && joined.length + names.length - i > width) joined[joined.length - 1] += ` ${name}`
    else joined.push(name)
  })
  return joined
}

/**
 * For rows that were split at every space. If they then differ in their number of fields, some field holds a space or is
 * empty, and they are split again where all lines have a blank.
 */
export function realigned(rows: Row[], lines: string[]): Row[] {
  const body = rows.filter(({ fields }) => countNumbers(fields) >= 2)
  if (body.length === 0) return rows
  const width = body[0].fields.length
  const above = rows.slice(Math.max(0, rows.indexOf(body[0]) - 3), rows.indexOf(body[0]))
  const header = above.findLast(
    ({ fields }) => fields.some((field) => /y(\b|_)/i.test(`${field}`)) && fields.length >= width / 2,
  )
  const table = header ? [header, ...body] : body
  if (table.every(({ fields }) => fields.length === width)) return rows

  const texts = table.map(({ line }) => lines[line - 1].trimEnd())
  const isPlain = texts.every((text) => text.length <= WIDEST && !/[\t"]/.test(text))
  const columns = isPlain ? columnsOf(header ? texts[0] : '', texts.slice(header ? 1 : 0)) : []
  const split = texts.map((text) => columns.map(([from, to]) => text.slice(from, to).trim()))
  const hasTwoNumbers = (field: string): boolean => /^[-+\d.,]+[a-z]* +[-+\d.,]+[a-z]*( |$)/i.test(field)
  const isAligned = split
    .slice(header ? 1 : 0)
    .every((fields) => countNumbers(fields) >= 2 && !fields.some(hasTwoNumbers))
  if (isAligned) table.forEach((row, i) => (row.fields = split[i]))
  else if (header) header.fields = withJoinedNames(header.fields, width)
  return rows
}
