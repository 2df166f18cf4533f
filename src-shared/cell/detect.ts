import { stemOf } from '../formats/lines'

/** Keys of the outermost object that only a cell has, and that only a task, a result or an experiment has. */
const CELL_KEY = /^(robot|tools|toolChange|obstacles|clearance|workFrame|recipes|operations)$/
const OTHER_KEY = /^(Config(List|Matrix)|ProcessHierarchy|CostSum|problems|variables)$/i

/** The start of a file shows its kind, and searching all of a huge one would hold up its reading. */
const TELLING_BYTES = 250_000

/** A comment, a text with the colon that makes it a key, or any other single mark. */
const TOKEN = /\/\/[^\r\n]*|\/\*[^]*?(?:\*\/|$)|"((?:[^"\\\r\n]|\\.)*)"?(\s*:)?|[!-~]/g

/** Whether a file holds a cell. It never throws, so a broken cell still reaches the reader that can explain it. */
export function isCellFile(bytes: Uint8Array, file: string): boolean {
  // Without its zeros, the ASCII in UTF-16 is plain ASCII.
  const text = new TextDecoder().decode(bytes.subarray(0, TELLING_BYTES)).replaceAll('\0', '')
  let depth = 0
  for (const [token, key, colon] of text.matchAll(TOKEN)) {
    if (token.length > 1 && token[0] === '/') continue
    if (depth === 0 && token !== '{') break
    if (token === '{' || token === '[') depth++
    else if (token === '}' || token === ']') depth--
    else if (depth === 1 && colon && CELL_KEY.test(key)) return true
    else if (depth === 1 && colon && OTHER_KEY.test(key)) return false
  }
  return /\.cell\.json$/i.test(file)
}

/** "line.cell.json" holds the cell "line". */
export const cellNameOf = (file: string): string => stemOf(file).replace(/(?<=.)\.cell$/i, '')
