import { INVISIBLE, unicodeEscape } from '../decode'

const COMMENT = /#|\/\//
/** A row pasted from a spreadsheet: its first value ends at a tab, not at a semicolon. */
const TAB_SEPARATED = /^[^;\t#]+\t+[^;\s#/]/

export const isComment = (text: string): boolean => text.startsWith('#') || text.startsWith('//')

/** Drops the separators that a spreadsheet adds to make all rows equally long. */
export function stripPadding(text: string): string {
  let end = text.length
  while (end > 0 && ';,\t '.includes(text[end - 1])) end--
  return text.slice(0, end).trim()
}

/** The values of one line, trimmed and unquoted, without its comment and padding. */
export function splitFields(line: string): string[] {
  const separator = TAB_SEPARATED.test(line) ? /[;\t]/ : ';'
  if (line.includes('"')) return splitQuoted(line, separator === ';' ? ';' : ';\t')
  const comment = line.search(COMMENT)
  const content = stripPadding(comment < 0 ? line : line.slice(0, comment))
  return content === '' ? [] : content.split(separator).map((field) => field.trim())
}

function splitQuoted(line: string, separators: string): string[] {
  const text = stripPadding(line)
  const endsField = (at: number): boolean =>
    at >= text.length || separators.includes(text[at]) || text[at] === '#' || text.startsWith('//', at)
  const skipBlanks = (at: number): number => {
    while (!endsField(at) && (text[at] === ' ' || text[at] === '\t')) at++
    return at
  }

  const fields: string[] = []
  // A row of quoted empty fields keeps one, since it can be a matrix's footer.
  let kept = text.startsWith('""') ? 1 : 0
  for (let at = 0; ; at++) {
    const start = (at = skipBlanks(at))
    const closing = text[start] === '"' ? closingQuote(text, start) : -1
    if (closing >= 0 && endsField(skipBlanks(closing + 1))) {
      fields.push(text.slice(start + 1, closing).replaceAll('""', '"'))
      at = skipBlanks(closing + 1)
    } else {
      // A quote that does not enclose the field is part of it, as in: 1/4" drill
      while (!endsField(at)) at++
      fields.push(text.slice(start, at).trim())
    }
    if (fields.at(-1) !== '') kept = fields.length
    if (at >= text.length || !separators.includes(text[at])) return fields.slice(0, kept)
  }
}

function closingQuote(text: string, opening: number): number {
  let at = text.indexOf('"', opening + 1)
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2)
  return at
}

/** Spells as \uXXXX what a line cannot hold, and any backslash that would be taken for such an escape. */
export const escapeText = (text: string): string =>
  text.replace(/\\(?=u[0-9a-f]{4})/g, unicodeEscape).replace(INVISIBLE, unicodeEscape)

export const unescapeText = (text: string): string =>
  text.includes('\\u')
    ? text.replace(/\\u([0-9a-f]{4})/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    : text

/** A name as a field, in quotes only if it needs them. */
export function nameField(name: string): string {
  const text = escapeText(name)
  return /[;#]|\/\/|^["\s]|[,\s]$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text
}

/** Splits "Key: value" fields into the key and the fields of its value. */
export function splitKey(fields: string[]): { key: string; values: string[] } | null {
  const match = /^([a-z][\w \t-]*):(.*)$/is.exec(fields[0] ?? '')
  if (!match) return null
  const parts = [match[2].trim(), ...fields.slice(1)]
  const value = parts
    .slice(
      Math.max(
        0,
        parts.findIndex((part) => part !== ''),
      ),
    )
    .join(';')
  return { key: match[1].trim(), values: unwrap(splitFields(value)) }
}

/** A spreadsheet puts quotes round a whole line, or a whole list, that it holds in one field. */
export const unwrap = (fields: string[]): string[] => (fields.length === 1 ? splitFields(fields[0]) : fields)
