import { INVISIBLE, unicodeEscape } from '../decode'
import type { Data } from './node'

const ROWS_IN_A_PIECE = 2000
const UNUSUAL = /[^ -~]/

function inline(data: Data): string {
  const text = JSON.stringify(data)
  return UNUSUAL.test(text) ? text.replace(INVISIBLE, unicodeEscape) : text
}

/** A key to a line and a row to a line: easy to read and to compare, and little larger than no layout. */
export const layOut = (data: Data): string => [...piecesOf(data)].join('')

function* piecesOf(data: Data, indent = ''): Generator<string> {
  const inner = `${indent}  `
  const isNested = (item: Data | undefined): boolean => typeof item === 'object' && item !== null
  if (!isNested(data) || (Array.isArray(data) && !isNested(data[0]))) return yield inline(data)
  if (Array.isArray(data)) {
    for (let first = 0; first < data.length; first += ROWS_IN_A_PIECE) {
      const rows = data.slice(first, first + ROWS_IN_A_PIECE).map(inline)
      yield `${first === 0 ? '[' : ','}\n${inner}${rows.join(`,\n${inner}`)}`
    }
    return yield `\n${indent}]`
  }
  const members = Object.entries(data!).filter(([, member]) => member !== undefined)
  yield '{\n'
  for (const [i, [name, member]] of members.entries()) {
    yield `${i > 0 ? ',\n' : ''}${inner}${inline(name)}: `
    yield* piecesOf(member, inner)
  }
  yield `\n${indent}}`
}

/** The same as a file, in pieces, since the text of a large result is longer than a string can be. */
export function* layOutInPieces(data: Data): Generator<string> {
  yield* piecesOf(data)
  yield '\n'
}
