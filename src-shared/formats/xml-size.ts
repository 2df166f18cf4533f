import { InputError } from '../input/diagnostic'
import { formatNumber } from '../display'
import { LIMITS } from '../input/limits'

const encode = (text: string): Uint8Array => new TextEncoder().encode(text)
const [OPEN, CLOSE, SLASH, BANG, QUERY] = encode('<>/!?')

/** What can hold a "<" that opens nothing. */
const VERBATIM = [
  ['<!--', '-->'],
  ['<![CDATA[', ']]>'],
].map((ends) => ends.map(encode))

/** Its other attributes take no more bytes than this. */
const PICTURE_REACH = 4096

export const nestedTooDeep = (file?: string): InputError =>
  new InputError(`The XML is nested more than ${LIMITS.nesting} levels deep.`, {
    file,
    hint: 'Check that this is the right file.',
  })

function standsAt(bytes: Uint8Array, at: number, word: Uint8Array): boolean {
  for (let i = 0; i < word.length; i++) if (bytes[at + i] !== word[i]) return false
  return true
}

/** Where the markup after the one at `at` starts. */
function nextMarkup(bytes: Uint8Array, at: number): number {
  const end = bytes[at + 1] === BANG && VERBATIM.find(([start]) => standsAt(bytes, at, start))?.[1]
  let next = at + 1
  if (end) while (next < bytes.length && !standsAt(bytes, next, end)) next++
  while (next < bytes.length && bytes[next] !== OPEN) next++
  return next
}

/** Whether the tag between these offsets stays open. One that holds "/>" anywhere is taken as closed. */
function staysOpen(bytes: Uint8Array, at: number, next: number): boolean {
  for (let i = next - 1; i > at; i--) if (bytes[i] === CLOSE && bytes[i - 1] === SLASH) return false
  return true
}

/** A drawing's reader drops an embedded picture, and then measures what is left. */
const holdsPicture = (bytes: Uint8Array, at: number): boolean =>
  String.fromCharCode(...bytes.subarray(at, at + PICTURE_REACH)).includes('href="data:')

/**
 * Counts the elements, and throws InputError past a limit. The parser needs hundreds of bytes for each element
 * and dozens for each character, so this comes first.
 */
export function measureXml(xml: string | Uint8Array, file?: string, { picturesAside = false } = {}): number {
  const bytes = typeof xml === 'string' ? encode(xml) : xml
  const refuse = (excess: string): never => {
    throw new InputError(`The XML has more than ${excess}.`, {
      file,
      hint: 'Split the job into several files, or keep a task as .seq.',
    })
  }
  let elements = 0
  let depth = 0
  for (let at = 0, next: number; at < bytes.length; at = next) {
    next = nextMarkup(bytes, at)
    if (next - at > LIMITS.lineLength && !(picturesAside && holdsPicture(bytes, at)))
      refuse(`${formatNumber(LIMITS.lineLength)} characters of text in one place`)
    const kind = bytes[at + 1]
    if (bytes[at] !== OPEN || kind === BANG || kind === QUERY) continue
    if (kind === SLASH) depth--
    else if (++elements > LIMITS.xmlElements) refuse(`${formatNumber(LIMITS.xmlElements)} elements`)
    else if (kind !== OPEN && staysOpen(bytes, at, next) && ++depth > LIMITS.nesting)
      throw nestedTooDeep(file)
  }
  return elements
}
