import { InputError, quote, type Diagnostic } from '../input/diagnostic'
import { checkFileSize } from '../input/limits'
import { encodingNamed, ENCODINGS, likeliestEncoding, tryDecode } from './encodings'
import { checkJsonSize } from './json-size'
import { CR, LF, lineFinder } from './lines'
import { measureXml } from './xml-size'

export interface DecodedText {
  text: string
  /** A warning if the encoding had to be guessed. */
  diagnostics: Diagnostic[]
}

/** How many bytes tell what kind of file this is. */
const HEAD = 1024
/** Decoding more than this takes time and memory that a file past the limits does not deserve. */
const LARGE_BYTES = 8 * 2 ** 20

const MARKS: [encoding: string, bytes: number[]][] = [
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
]

const UTF8_MARK: [string, number[]] = ['utf-8', [0xef, 0xbb, 0xbf]]

const BINARY_KINDS: [kind: string, bytes: number[]][] = [
  ['a ZIP archive or a workbook', [0x50, 0x4b, 3, 4]],
  ['compressed with gzip', [0x1f, 0x8b]],
  ['an old Office document', [0xd0, 0xcf, 0x11, 0xe0]],
]

/**
 * The one step from a user's bytes to text. Lines end in \n, no-break spaces become plain ones, and byte-order
 * marks and zero-width spaces are dropped. Throws InputError if the file is too large or is not text.
 */
export function decodeText(bytes: Uint8Array, file: string): DecodedText {
  checkFileSize(bytes.length, file)
  const wide = identify(bytes, MARKS) ?? unmarkedUtf16(bytes)
  const binary = identify(bytes, BINARY_KINDS) ?? (!wide && bytes.subarray(0, HEAD).includes(0) && 'binary')
  if (binary) {
    throw new InputError(`The file is ${binary}, not text.`, {
      file,
      hint: 'Unpack it, or save it as plain text in UTF-8.',
    })
  }
  if (wide?.startsWith('utf-32')) {
    throw new InputError('The file is encoded as UTF-32.', { file, hint: 'Save it as UTF-8.' })
  }
  if (bytes.length > LARGE_BYTES) checkMarkup(wide ? narrowed(bytes, wide) : bytes, file)
  const exact = tryDecode(bytes, wide ?? 'utf-8') ?? (wide ? null : decodeAsDeclared(bytes))
  if (exact !== null) return { text: tidy(exact), diagnostics: [] }
  if (wide) {
    throw new InputError('The file starts as UTF-16, but is cut short or damaged.', {
      file,
      hint: 'Save it again as UTF-8.',
    })
  }
  return guessEncoding(bytes, file)
}

/** Applies the limits of JSON or XML, if the bytes start like either. */
function checkMarkup(bytes: Uint8Array, file: string): void {
  const head = String.fromCharCode(...bytes.subarray(0, HEAD))
  const first = /^[\s\x80-\xff]*(<|[[{]|\/[/*])/.exec(head)?.[1]
  if (first === '<') measureXml(bytes, file, { picturesAside: true })
  else if (first) checkJsonSize(bytes, file)
}

/** UTF-16 with one byte for each unit, of which only ASCII keeps its meaning. */
function narrowed(bytes: Uint8Array, encoding: string): Uint8Array {
  const low = encoding === 'utf-16le' ? 0 : 1
  const units = new Uint8Array(bytes.length >> 1)
  for (let i = 0; i < units.length; i++) units[i] = bytes[2 * i + 1 - low] === 0 ? bytes[2 * i + low] : 0xff
  return units
}

/** The bytes of a text in UTF-8, given its encoding. What is binary or says itself that it is Unicode stays as it is. */
export function recoded(bytes: Uint8Array, encoding: string | undefined, file: string): Uint8Array {
  const isMarked =
    identify(bytes, [...MARKS, ...BINARY_KINDS, UTF8_MARK]) || bytes.subarray(0, HEAD).includes(0)
  if (encoding === undefined || isMarked) return bytes
  const known = encodingNamed(encoding)
  const text = known ? tryDecode(bytes, known) : null
  if (text !== null) return new TextEncoder().encode(text)
  throw new InputError(
    known ? `The file is not in ${encoding}.` : `There is no encoding ${quote(encoding)}.`,
    {
      file,
      hint: `Use one such as utf-8, ${Object.keys(ENCODINGS).join(', ')}.`,
    },
  )
}

function identify(bytes: Uint8Array, signatures: [string, number[]][]): string | undefined {
  return signatures.find(([, start]) => start.every((byte, i) => bytes[i] === byte))?.[0]
}

/** Our formats are mostly ASCII, which in UTF-16 has a zero in every other byte. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const head = bytes.subarray(0, HEAD)
  const zeros = [0, 0]
  head.forEach((byte, i) => (zeros[i % 2] += Number(byte === 0)))
  if (Math.max(...zeros) <= head.length / 4 || Math.min(...zeros) > head.length / 20) return undefined
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be'
}

/** XML names its encoding in its declaration, and DXF its code page near the top of its header. */
function decodeAsDeclared(bytes: Uint8Array): string | null {
  const head = String.fromCharCode(...bytes.subarray(0, HEAD))
  const page = /\$DWGCODEPAGE\s+3\s+ANSI_(\d+)/i.exec(head)?.[1]
  const declared = page ? encodingNamed(page) : /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w-]+)/.exec(head)?.[1]
  return declared && !/^utf/i.test(declared) ? tryDecode(bytes, declared) : null
}

/** Encodings agree on ASCII, so a wrong guess can only garble names. */
function guessEncoding(bytes: Uint8Array, file: string): DecodedText {
  const warn = (text: string, doubtful: RegExp, message: string): DecodedText => {
    const first = text.search(doubtful)
    const hint = 'If names look wrong, save it as UTF-8, or name its encoding (--encoding).'
    return {
      text,
      diagnostics:
        first < 0 ? [] : [{ severity: 'warning', message, hint, file, line: lineFinder(text)(first) }],
    }
  }
  const asUtf8 = new TextDecoder().decode(bytes)
  if (isMostlyIntact(asUtf8))
    return warn(tidy(asUtf8), /\ufffd/, 'The file is UTF-8, but this line has a byte that is not.')
  const body = identify(bytes, [UTF8_MARK]) ? bytes.subarray(3) : bytes
  const encoding = likeliestEncoding(body)
  const text = tidy(new TextDecoder(encoding).decode(body))
  return warn(text, /\P{ASCII}/u, `The file is not UTF-8, so it was read as ${ENCODINGS[encoding]}.`)
}

/** Text in a code page seldom forms valid UTF-8 by chance. */
function isMostlyIntact(text: string): boolean {
  let balance = 0
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i)
    if (code > 0x7f) balance += code === 0xfffd ? -1 : 1
  }
  return balance > 0
}

/** CR, CR LF and CR CR LF all become LF. On bytes, since `replace` needs a hundred bytes for each match. */
function withPlainLineEnds(text: string): string {
  if (!text.includes('\r')) return text
  const bytes = new TextEncoder().encode(text)
  let length = 0
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at]
    if (byte === CR) at += bytes[at + 1] === LF ? 1 : bytes[at + 1] === CR && bytes[at + 2] === LF ? 2 : 0
    bytes[length++] = byte === CR ? LF : byte
  }
  return new TextDecoder().decode(bytes.subarray(0, length))
}

function tidy(text: string): string {
  // DOS programs end a file with Ctrl-Z.
  return withPlainLineEnds(text.endsWith('\x1a') ? text.slice(0, -1) : text)
    .replace(/[\u00a0\u2007\u202f]/g, ' ')
    .replace(/[\ufeff\u200b]/g, '')
}

/** What `decodeText` would change, with the other characters that cannot be seen. Writers escape these. */
export const INVISIBLE = /[\p{Cc}\p{Cs}\u00a0\u2007\u202f\ufeff\u200b\u2028\u2029\ufffe\uffff]/gu

export const unicodeEscape = (character: string): string =>
  `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
