import { quote } from '../../input/diagnostic'
import { checkLines, linesOf } from '../lines'
import type { ValueReader } from '../value-reader'

/** A keyword of a TSPLIB file, with the rest of its line and the lines of numbers under it. */
export interface Entry {
  value: string
  line: number
  rows: { content: string; line: number }[]
}

export type Entries = Map<string, Entry>

const KEYWORD = /^([a-z]\w*)\s*:?(.*)$/is

/** Splits a file at its keywords, which come back in upper case. Whatever follows EOF is ignored. */
export function scan(text: string, known: ReadonlySet<string>, reader: ValueReader): Entries {
  checkLines(text)
  const entries: Entries = new Map()
  let section: Entry | undefined
  for (const [raw, line] of linesOf(text)) {
    const content = raw.trim()
    if (content === '' || content.startsWith('#')) continue
    reader.place = line
    const match = KEYWORD.exec(content)
    const key = match?.[1].toUpperCase() ?? ''
    if (key === 'EOF') break
    if (
      match &&
      (known.has(key) ||
        key.endsWith('_SECTION') ||
        (entries.size > 0 && (content.includes(':') || key.includes('_'))))
    ) {
      const entry = open(entries, key, match[2].trim(), line, reader)
      section = known.has(key) && !key.endsWith('_SECTION') ? undefined : entry
    } else if (section) {
      section.rows.push({ content, line })
    } else if (entries.size === 0) {
      reader.warning(`${quote(content)} is taken for a title and skipped.`, 'Start it with COMMENT:.')
    } else {
      reader.error(
        `${quote(content)} is in no section.`,
        'Put a keyword such as NODE_COORD_SECTION above it.',
      )
      section = { value: '', line, rows: [] }
    }
  }
  return entries
}

function open(entries: Entries, key: string, value: string, line: number, reader: ValueReader): Entry {
  const earlier = entries.get(key)
  if (earlier && key === 'COMMENT') {
    earlier.value += ` ${value}`
    return earlier
  }
  if (earlier && (earlier.value !== value || key.endsWith('_SECTION'))) {
    reader.abort(`${quote(key)} was already given, on line ${earlier.line}.`, 'Remove one of the two.')
  }
  const entry = {
    value,
    line,
    rows: key.endsWith('_SECTION') && value !== '' ? [{ content: value, line }] : [],
  }
  entries.set(key, entry)
  return entry
}

/** The words of a section one by one, whatever its line breaks, with the reader's place following them. */
export function* wordsOf({ rows }: Entry, reader: ValueReader): Generator<string> {
  for (const { content, line } of rows) {
    reader.place = line
    for (const [word] of content.matchAll(/\S+/g)) yield word
  }
}
