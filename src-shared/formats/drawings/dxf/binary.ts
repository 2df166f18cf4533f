import { LIMITS } from '../../../input/limits'

export const BINARY_DXF = 'AutoCAD Binary DXF\r\n\x1a\0'

interface NumberType {
  size: number
  /** Ranges of group codes. */
  codes: string
  read(view: DataView, at: number): number | bigint
}

const NUMBER_TYPES: NumberType[] = [
  {
    size: 8,
    codes: '10-59 110-149 210-239 460-469 1010-1059',
    read: (view, at) => view.getFloat64(at, true),
  },
  {
    size: 2,
    codes: '60-79 170-179 270-289 370-389 400-409 1060-1070',
    read: (view, at) => view.getInt16(at, true),
  },
  {
    size: 4,
    codes: '90-99 420-429 440-459 1071-1071',
    read: (view, at) => view.getInt32(at, true),
  },
  { size: 8, codes: '160-169', read: (view, at) => view.getBigInt64(at, true) },
  { size: 1, codes: '290-299', read: (view, at) => view.getUint8(at) },
]

const TYPE_OF_CODE: (NumberType | undefined)[] = []
for (const type of NUMBER_TYPES) {
  for (const [, first, last] of type.codes.matchAll(/(\d+)-(\d+)/g)) {
    for (let code = Number(first); code <= Number(last); code++) TYPE_OF_CODE[code] = type
  }
}

const isChunk = (code: number): boolean => (code >= 310 && code <= 319) || code === 1004
/** No name is longer, and only names are used. */
const LONGEST_TEXT = 255

/**
 * A binary DXF as the ASCII one that says the same, with its texts still in their code page. Of a file that is
 * cut short, it gives as much as there is.
 */
export function asciiDxfOf(bytes: Uint8Array): Uint8Array {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  let at = BINARY_DXF.length
  // Up to R12 a code is one byte, and 255 announces one of two.
  const shortCodes = bytes[at + 1] !== 0
  const lines: (string | number | bigint)[] = []

  while (at + 3 < bytes.length && lines.length <= LIMITS.lines) {
    let code = shortCodes ? bytes[at++] : 255
    if (code === 255) {
      code = view.getUint16(at, true)
      at += 2
    }
    const type = TYPE_OF_CODE[code]
    const end = type ? at + type.size : isChunk(code) ? at + 1 + bytes[at] : bytes.indexOf(0, at) + 1
    if (end <= at || end > bytes.length) break
    const text = type || isChunk(code) ? [] : bytes.subarray(at, Math.min(end - 1, at + LONGEST_TEXT))
    lines.push(code, type?.read(view, at) ?? String.fromCharCode(...text).replace(/[\r\n]/g, ' '))
    at = end
  }
  const ascii = lines.join('\n')
  return new Uint8Array(ascii.length).map((_, i) => ascii.charCodeAt(i))
}
