import type { Element } from '@xmldom/xmldom'
import { Matrix4, Vector3 } from 'three'
import { formatNumber } from '@shared/display'
import { LENGTH_UNITS, MILLIMETRES, type LengthUnit } from '@shared/formats/units'
import { quote } from '@shared/input/diagnostic'
import { LIMITS } from '@shared/input/limits'
import { radians } from '@shared/robot/pose'
import type { Mesh } from '@shared/robot/solid'
import { SIMPLIFY } from '../file-checks'
import { childOf, childrenOf, ColladaDocument } from './collada-document'
import { meshOf } from './collada-geometry'
import { flattened, MOST_NODES, type Instance } from './instances'
import type { MeshContents } from './triangles'

function transformOf(document: ColladaDocument, element: Element): Matrix4 {
  const vector = (numbers: number[]): Vector3 => new Vector3().fromArray(numbers)
  const matrix = new Matrix4()
  switch (element.localName) {
    case 'matrix':
      return matrix.fromArray(document.numbers(element, 16)).transpose()
    case 'translate':
      return matrix.makeTranslation(vector(document.numbers(element, 3)))
    case 'scale':
      return matrix.scale(vector(document.numbers(element, 3)))
    case 'rotate': {
      const numbers = document.numbers(element, 4)
      return matrix.makeRotationAxis(vector(numbers).normalize(), radians(numbers[3]))
    }
    case 'lookat':
    case 'skew':
    case 'instance_controller':
      return document.refuse(
        element,
        `Seqwright cannot follow <${element.localName}>.`,
        'Export it as a plain mesh, such as STL.',
      )
    default:
      return matrix
  }
}

function instancesOf(document: ColladaDocument, scene: Element): Instance[] {
  const instances: Instance[] = []
  const meshes = new Map<Element, Mesh>()
  let nodes = 0
  const visit = (node: Element, above: Matrix4, depth: number): void => {
    if (depth > LIMITS.nesting) document.refuse(node, 'This <node> holds itself, or is nested too deeply.')
    if (++nodes > MOST_NODES)
      document.refuse(node, `The scene has more than ${formatNumber(MOST_NODES)} nodes.`, SIMPLIFY)
    if (childOf(node, 'instance_camera') && !childOf(node, 'instance_geometry') && !childOf(node, 'node'))
      return
    const matrix = childrenOf(node).reduce(
      (product, child) => product.multiply(transformOf(document, child)),
      above.clone(),
    )
    for (const instance of childrenOf(node, 'instance_geometry')) {
      const geometry = document.follow(instance, 'url', 'geometry')
      if (!meshes.has(geometry)) meshes.set(geometry, meshOf(document, geometry))
      instances.push({ mesh: meshes.get(geometry)!, matrix })
      nodes++
    }
    const repeated = childrenOf(node, 'instance_node').map((instance) =>
      document.follow(instance, 'url', 'node'),
    )
    for (const child of [...childrenOf(node, 'node'), ...repeated]) visit(child, matrix, depth + 1)
  }
  visit(scene, new Matrix4(), 0)
  return instances
}

/** A unit that has no name here is converted to metres by `scale`. */
function unitsOf(document: ColladaDocument): { units: LengthUnit; scale: number } {
  const unit = childOf(childOf(document.root, 'asset'), 'unit')
  const stated = unit?.getAttribute('meter') ?? '1'
  // 3ds Max writes this one number with the decimal mark of its locale.
  const metres = Number(stated.replace(',', '.'))
  if (!(metres > 0 && metres < Infinity))
    document.refuse(unit!, `A unit cannot be ${quote(stated)} metres.`, 'Give a number such as 0.001.')
  const units = LENGTH_UNITS.find((name) => Math.abs((metres * MILLIMETRES.m) / MILLIMETRES[name] - 1) < 1e-6)
  return units ? { units, scale: 1 } : { units: 'm', scale: metres }
}

/**
 * As ROS reads it: with its unit and the transforms of its nodes, whatever its up axis. Not three's loader, which
 * drops strips, fans and all but one of a list of polygons in silence, and prints to standard output.
 */
export function readCollada(bytes: Uint8Array, file: string): MeshContents {
  const document = new ColladaDocument(bytes, file)
  const chosen = childOf(childOf(document.root, 'scene'), 'instance_visual_scene')
  const scene = chosen
    ? document.follow(chosen, 'url', 'visual_scene')
    : document.child(document.child(document.root, 'library_visual_scenes'), 'visual_scene')
  const { units, scale } = unitsOf(document)
  const { positions, indices } = flattened(instancesOf(document, scene), file)
  return { bodies: [{ positions: positions.map((value) => value * scale), indices }], units }
}
