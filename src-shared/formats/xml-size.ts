import { InputError } from '../input/diagnostic'
import { formatNumber } from '../display'
import { LIMITS } from '../input/limits'

/** What can hold a "<" that opens nothing. */
const VERBATIM = [
  ['<!--', '-->'],
  ['<![CDATA[', ']]>'],
]

export const nestedTooDeep = (file?: string): InputError =>
  new InputError(`The XML is nested more than ${LIMITS.nesting} levels deep.`, {
    file,
    hint: 'Check that this is the right file.',
  })

/** Where the markup after the one at `at` starts. */
function nextMarkup(text: string, at: number): number {
  const end = text[at + 1] === '!' && VERBATIM.find(([start]) => text.startsWith(start, at))?.[1]
  const from = end ? text.indexOf(end, at) : at + 1
  const next = from < 0 ? -1 : text.indexOf('<', from)
  return next < 0 ? text.length : next
}

/** Whether the tag between these offsets stays open. One that holds "/>" anywhere is taken as closed. */
function staysOpen(text: string, at: number, next: number): boolean {
  for (let i = next - 1; i > at; i--) if (text[i] === '>' && text[i - 1] === '/') return false
  return true
}

/**
 * Counts the elements, and throws InputError past a limit. The parser needs hundreds of bytes for each element
 * and dozens for each character, so this comes first.
 */
export function measureXml(text: string, file?: string): number {
  const refuse = (excess: string): never => {
    throw new InputError(`The XML has more than ${excess}.`, {
      file,
      hint: 'Split the job into several files, or keep a task as .seq.',
    })
  }
  let elements = 0
  let depth = 0
  for (let at = 0, next: number; at < text.length; at = next) {
    next = nextMarkup(text, at)
    if (next - at > LIMITS.lineLength)
      refuse(`${formatNumber(LIMITS.lineLength)} characters of text in one place`)
    const kind = text[at + 1]
    if (text[at] !== '<' || kind === '!' || kind === '?') continue
    if (kind === '/') depth--
    else if (++elements > LIMITS.xmlElements) refuse(`${formatNumber(LIMITS.xmlElements)} elements`)
    else if (kind !== '<' && staysOpen(text, at, next) && ++depth > LIMITS.nesting) throw nestedTooDeep(file)
  }
  return elements
}
