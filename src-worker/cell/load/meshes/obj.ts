import { plural } from '@shared/display'
import { decodeText } from '@shared/formats/decode'
import { linesOf } from '@shared/formats/lines'
import { InputError, quote } from '@shared/input/diagnostic'
import { MOST_CORNERS, triangulate } from './polygons'
import { addVertex, checkTriangles, EXPORT_AGAIN, type MeshContents } from './triangles'

/** Lines, with those that end in a backslash joined to the next. */
function* statementsOf(text: string): Generator<[words: string[], line: number]> {
  let start = ''
  for (const [content, line] of linesOf(text)) {
    const statement = content.split('#', 1)[0].trim()
    if (statement.endsWith('\\')) {
      start += `${statement.slice(0, -1)} `
    } else {
      yield [(start + statement).trim().split(/\s+/, MOST_CORNERS + 2), line]
      start = ''
    }
  }
}

/** Not three's loader, which names no lines and turns a wrong vertex number into NaN. Materials are not read. */
export function readObj(bytes: Uint8Array, file: string): MeshContents {
  const { text } = decodeText(bytes, file)
  // Counting faces is many times quicker than reading them.
  for (let at = 0, faces = 0; (at = text.indexOf('\nf ', at) + 1) > 0;) checkTriangles(++faces, file)
  const positions: number[] = []
  const indices: number[] = []
  for (const [[keyword, ...words], line] of statementsOf(text)) {
    const refuse = (message: string, hint = EXPORT_AGAIN): never => {
      throw new InputError(message, { file, line, hint })
    }
    if (keyword === 'v') addVertex(positions, words, file, line)
    if (keyword === 'surf') refuse('The OBJ has free-form surfaces.', 'Export it as polygons.')
    if (keyword !== 'f') continue
    if (words.length < 3) refuse(`A face has only ${plural(words.length, 'corner')}.`)
    if (words.length > MOST_CORNERS)
      refuse(`A face has more than ${plural(MOST_CORNERS, 'corner')}.`, 'Export it as triangles.')
    const count = positions.length / 3
    const corners = words.map((word) => {
      const number = Number(word.split('/', 1)[0])
      if (!Number.isInteger(number) || number === 0 || Math.abs(number) > count)
        refuse(`A face names the vertex ${quote(word)}, and there are ${count} so far.`)
      return number < 0 ? count + number : number - 1
    })
    indices.push(...triangulate(corners, positions))
    checkTriangles(indices.length / 3, file)
  }
  return {
    bodies: [{ positions: Float32Array.from(positions), indices: Uint32Array.from(indices) }],
    units: null,
  }
}
