import { quote } from '../../input/diagnostic'
import type { ValueReader } from '../value-reader'
import { splitFields, unescapeText } from './fields'

/** Reads the fields of one row from left to right. */
export class Row {
  private next = 0

  constructor(
    private readonly fields: string[],
    private readonly reader: ValueReader,
  ) {}

  integer(what: string): number {
    return this.reader.integer(this.take(), what)
  }

  number(what: string): number {
    return this.reader.number(this.take(), what)
  }

  optionalInteger(what: string): number | null {
    const text = this.take()
    return text === '' ? null : this.reader.integer(text, what)
  }

  optionalBoolean(what: string): boolean | null {
    const text = this.take()
    return text === '' ? null : this.reader.boolean(text, what)
  }

  name(): string {
    return unescapeText(this.take())
  }

  peek(): string {
    return this.fields[this.next] ?? ''
  }

  /** Whether no value follows the next field. */
  atLast(): boolean {
    return this.fields.findLastIndex((field) => field !== '') <= this.next
  }

  take(): string {
    return this.fields[this.next++] ?? ''
  }

  /** The words of a bracketed list, which spans several fields unless it was quoted. Null if none starts here. */
  list(): string[] | null {
    const { fields, next } = this
    if (!this.peek().startsWith('[')) return null
    let last = next
    while (last < fields.length && !fields[last].endsWith(']')) last++
    const words = fields.slice(next, last + 1)
    this.next = last + 1
    if (last === fields.length) {
      this.reader.error(
        `The list ${quote(words.join(';'))} does not end with "]".`,
        'Close it, and put ";" before the next value.',
      )
      return []
    }
    words[0] = words[0].slice(1).trim()
    words[words.length - 1] = words[words.length - 1].slice(0, -1).trim()
    if (words[words.length - 1] === '') words.pop()
    return last === next && words[0]?.includes(';') ? splitFields(words[0]) : words
  }

  skipRest(): void {
    this.next = this.fields.length
  }

  /** Reports fields that nothing has read. */
  end(layout: string): void {
    const extra = this.fields.slice(this.next).find((field) => field !== '')
    if (extra !== undefined) {
      this.reader.error(
        `The row has a value too many: ${quote(extra)}.`,
        `Write ${layout}, and put a name that holds ";" in quotes.`,
      )
    }
  }
}
