import type { Element } from '@xmldom/xmldom'
import { formatNumber } from '@shared/display'
import type { Mesh } from '@shared/robot/solid'
import { childOf, childrenOf, type ColladaDocument } from './collada-document'
import { MOST_CORNERS, triangulate } from './polygons'
import { checkTriangles } from './triangles'

const AS_TRIANGLES = 'Export it as triangles.'
const SURFACES = ['triangles', 'polylist', 'polygons', 'trifans', 'tristrips']

function inputOf(document: ColladaDocument, element: Element, semantic: string): Element {
  const input = childrenOf(element, 'input').find((child) => child.getAttribute('semantic') === semantic)
  return input ?? document.refuse(element, `This <${element.localName}> has no ${semantic} input.`)
}

function positionsOf(document: ColladaDocument, mesh: Element): Float32Array {
  const source = document.follow(
    inputOf(document, document.child(mesh, 'vertices'), 'POSITION'),
    'source',
    'source',
    mesh,
  )
  const accessor = childOf(childOf(source, 'technique_common'), 'accessor')
  const numbers = document.numbers(document.child(source, 'float_array'))
  const [offset, stride] = [document.count(accessor, 'offset', 0), document.count(accessor, 'stride', 3)]
  if (stride < 3) document.refuse(source, 'The vertices here have fewer than three numbers each.')
  const count = Math.max(0, Math.floor((numbers.length - offset - 3) / stride) + 1)
  return Float32Array.from(
    { length: 3 * count },
    (_, i) => numbers[offset + stride * Math.floor(i / 3) + (i % 3)],
  )
}

/** The vertices that each <p> lists. Among them stand the numbers of normals and such. */
function listsOf(document: ColladaDocument, surface: Element, vertices: number): number[][] {
  const offsetOf = (input: Element): number => document.count(input, 'offset', 0)
  const offset = offsetOf(inputOf(document, surface, 'VERTEX'))
  const stride = childrenOf(surface, 'input').reduce((most, input) => Math.max(most, offsetOf(input) + 1), 1)
  return childrenOf(surface, 'p').map((list) => {
    const corners = document.numbers(list).filter((_, i) => i % stride === offset)
    const wrong = corners.find((corner) => !Number.isInteger(corner) || corner < 0 || corner >= vertices)
    if (wrong !== undefined)
      document.refuse(list, `A face names the vertex ${wrong}, and there are ${vertices}.`)
    return corners
  })
}

/** The corners of each face. */
function* facesOf(document: ColladaDocument, surface: Element, lists: number[][]): Generator<number[]> {
  const kind = surface.localName
  if (childOf(surface, 'ph')) document.refuse(surface, 'These polygons have holes.', AS_TRIANGLES)
  if (kind === 'polygons') return yield* lists
  if (kind === 'trifans' || kind === 'tristrips') {
    for (const list of lists) {
      for (let i = 2; i < list.length; i++) {
        const [a, b] = kind === 'trifans' ? [0, i - 1] : i % 2 === 0 ? [i - 2, i - 1] : [i - 1, i - 2]
        yield [list[a], list[b], list[i]]
      }
    }
    return
  }
  const corners = lists.flat()
  const counts = childOf(surface, 'vcount')
  const sizes = counts && document.numbers(counts)
  const needed = sizes?.reduce((sum, size) => sum + size, 0) ?? 3 * document.count(surface, 'count', 0)
  if (corners.length < needed || (sizes ? corners.length > needed : corners.length % 3 > 0)) {
    const message = `This <${kind}> announces ${formatNumber(needed)} corners, but has ${formatNumber(corners.length)}.`
    document.refuse(surface, message)
  }
  for (let at = 0, face = 0; at < corners.length; face++) yield corners.slice(at, (at += sizes?.[face] ?? 3))
}

/** The surfaces of a <geometry>. Its lines are left out. */
export function meshOf(document: ColladaDocument, geometry: Element): Mesh {
  const mesh = childOf(geometry, 'mesh') ?? childOf(geometry, 'convex_mesh')
  if (!mesh && !childOf(geometry, 'spline'))
    document.refuse(geometry, 'This <geometry> is no mesh.', AS_TRIANGLES)
  const surfaces = childrenOf(mesh).filter(({ localName }) => SURFACES.includes(localName!))
  const positions = surfaces.length > 0 ? positionsOf(document, mesh!) : new Float32Array()
  const indices: number[] = []
  for (const surface of surfaces) {
    for (const face of facesOf(document, surface, listsOf(document, surface, positions.length / 3))) {
      if (face.length > MOST_CORNERS)
        document.refuse(surface, `A face has more than ${formatNumber(MOST_CORNERS)} corners.`, AS_TRIANGLES)
      if (face.length >= 3) indices.push(...triangulate(face, positions))
      checkTriangles(indices.length / 3, document.file)
    }
  }
  return { positions, indices: Uint32Array.from(indices) }
}
