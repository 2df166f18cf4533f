import { plural } from '@shared/display'
import { decodeText } from '@shared/formats/decode'
import { linesOf } from '@shared/formats/lines'
import { InputError, quote } from '@shared/input/diagnostic'
import { headOf } from '../file-checks'
import { addVertex, EXPORT_AGAIN, unshared, type MeshContents } from './triangles'

/** In bytes: 80 of free text and the count; a normal, three vertices and two spare. */
const [HEADER, FACET] = [84, 50]
/** What copying and editors leave at the end of a file. */
const PADDING = [0, 10, 13, 26, 32]

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
const statedCount = (bytes: Uint8Array): number => viewOf(bytes).getUint32(HEADER - 4, true)

export const isBinaryStl = (bytes: Uint8Array): boolean =>
  bytes.length >= HEADER && bytes.length === HEADER + FACET * statedCount(bytes)

/** Many binary files begin with "solid" too. */
export const isTextStl = (bytes: Uint8Array): boolean =>
  /^solid[^]*?^\s*(facet|endsolid)/im.test(headOf(bytes))

function readBinary(bytes: Uint8Array, file: string): Float32Array {
  const count = bytes.length >= HEADER ? statedCount(bytes) : 0
  const end = HEADER + FACET * count
  if (bytes.length < HEADER || !bytes.subarray(0, 1024).some((byte) => byte < 9))
    throw new InputError('The file is not an STL.', { file, hint: 'Check that this is the right file.' })
  if (bytes.length < end || bytes.subarray(end).some((byte) => !PADDING.includes(byte))) {
    const room = Math.floor((bytes.length - HEADER) / FACET)
    throw new InputError(
      `The STL announces ${plural(count, 'triangle')}, but has the bytes of ${room === count ? 'more' : plural(room, 'triangle')}.`,
      { file, hint: `It is cut short or damaged. ${EXPORT_AGAIN}` },
    )
  }
  const view = viewOf(bytes)
  const positions = new Float32Array(9 * count)
  for (let facet = 0; facet < count; facet++) {
    const start = HEADER + FACET * facet + 12
    for (let i = 0; i < 9; i++) positions[9 * facet + i] = view.getFloat32(start + 4 * i, true)
  }
  return positions
}

const KEYWORDS = new Set([
  '',
  'solid',
  'color',
  'facet',
  'outer',
  'vertex',
  'endloop',
  'endfacet',
  'endsolid',
  'end',
])

function readText(text: string, file: string): Float32Array {
  const positions: number[] = []
  let [corners, last, isOpen] = [0, 1, true]
  const refuse = (message: string): never => {
    throw new InputError(message, { file, line: last, hint: EXPORT_AGAIN })
  }
  for (const [content, line] of linesOf(text)) {
    const words = content.trim().split(/\s+/, 8)
    const keyword = words.shift()!.toLowerCase()
    last = line
    if (keyword === 'vertex') {
      addVertex(positions, words, file, line)
      corners++
    } else if (keyword === 'endloop') {
      if (corners !== 3) refuse(`A facet has ${plural(corners, 'vertex', 'vertices')} in place of 3.`)
      corners = 0
    } else if (!KEYWORDS.has(keyword) && !/^(end)?solid/.test(keyword)) {
      refuse(`${quote(content.trim())} has no meaning in an STL.`)
    }
    if (keyword !== '') isOpen = !/^end(solid|$)/.test(keyword)
  }
  if (isOpen || corners > 0) refuse('The STL ends without "endsolid", so it is cut short.')
  return Float32Array.from(positions)
}

/** Not three's loader, which passes over damaged facets in silence, and so would leave holes in an obstacle. */
export function readStl(bytes: Uint8Array, file: string): MeshContents {
  const isText = !isBinaryStl(bytes) && isTextStl(bytes)
  const positions = isText ? readText(decodeText(bytes, file).text, file) : readBinary(bytes, file)
  return { bodies: [unshared(positions)], units: null }
}
