import { InputError } from '../input/diagnostic'
import { formatNumber } from '../display'
import { LIMITS } from '../input/limits'

export const [LF, CR] = [10, 13]

/** The lines of a text with their numbers, one at a time, so that a large file is never held twice. */
export function* linesOf(text: string): Generator<[content: string, line: number]> {
  for (let start = 0, line = 1; start < text.length; line++) {
    const found = text.indexOf('\n', start)
    const end = found < 0 ? text.length : found
    yield [text.slice(start, end), line]
    start = end + 1
  }
}

/** Maps offsets to line numbers. Each call costs the distance from the last, so asking nearly in order is quick. */
export function lineFinder(text: string): (offset: number) => number {
  let line = 1
  let start = 0
  let end = text.indexOf('\n')
  return (offset) => {
    while (start > 0 && offset < start) {
      line--
      end = start - 1
      start = end === 0 ? 0 : text.lastIndexOf('\n', end - 1) + 1
    }
    while (end >= 0 && end < offset) {
      line++
      start = end + 1
      end = text.indexOf('\n', start)
    }
    return line
  }
}

const tooManyLines = (file?: string): InputError =>
  new InputError(`The file has more than ${formatNumber(LIMITS.lines)} lines.`, {
    file,
    hint: 'Split the job into several files.',
  })

/** Throws InputError if there are too many line ends, which is quicker to tell before they are decoded. */
export function checkLineEnds(bytes: Uint8Array, file: string): void {
  if (bytes.length <= LIMITS.lines) return
  const end = bytes.includes(LF) ? LF : CR
  for (let at = 0, lines = 0; at < bytes.length; at++) {
    if (bytes[at] === end && ++lines > LIMITS.lines) throw tooManyLines(file)
  }
}

/** Throws InputError if a text has too many lines, or one too long, before any is parsed. */
export function checkLines(text: string, file?: string): void {
  if (text.length <= LIMITS.lines) return
  for (let start = 0, line = 1; start < text.length; line++) {
    const end = text.indexOf('\n', start) + 1 || text.length
    if (line > LIMITS.lines) throw tooManyLines(file)
    if (end - start > LIMITS.lineLength) {
      throw new InputError(`The line has more than ${formatNumber(LIMITS.lineLength)} characters.`, {
        file,
        line,
        hint: 'Check that this is the right file.',
      })
    }
    start = end
  }
}

/** In lower case and with its dot; empty if there is none. */
export const extensionOf = (file: string): string => /\.[^./\\]+$/.exec(file)?.[0].toLowerCase() ?? ''

/** A file's name without its folder and extension. */
export const stemOf = (file: string): string =>
  file
    .split(/[/\\]/)
    .pop()!
    .replace(/(?<=.)\.[^.]*$/, '')
