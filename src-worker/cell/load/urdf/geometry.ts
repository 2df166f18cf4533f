import { CELL_LIMITS } from '@shared/cell/limits'
import { formatNumber } from '@shared/display'
import { MILLIMETRES } from '@shared/formats/units'
import type { XmlElement } from '@shared/formats/xml'
import { quote } from '@shared/input/diagnostic'
import { poseOf } from '@shared/robot/orientation'
import { degrees, IDENTITY, type Pose, type Vector } from '@shared/robot/pose'
import type { Solid } from '@shared/robot/solid'
import { childOf, childrenOf, type RobotXml } from './robot-xml'

/** A mesh that is yet to be found and read. `scale` is the URDF's own. */
export interface MeshReference {
  kind: 'reference'
  at: Pose
  filename: string
  scale: Vector
  line: number
}

export const vectorOf = ([x, y, z]: number[]): Vector => [x, y, z]

/** In mm, from the URDF's metres. */
function lengths(
  xml: RobotXml,
  element: XmlElement,
  attribute: string,
  count: number,
  otherwise?: number[],
): number[] {
  return xml.numbers(element, attribute, count, otherwise).map((metres) => {
    if (Math.abs(metres) * MILLIMETRES.m <= CELL_LIMITS.magnitude) return metres * MILLIMETRES.m
    const message = `The ${attribute} of this <${element.name}> has a length of ${formatNumber(metres)} m.`
    return xml.refuse(element, message, 'Give it in metres, not millimetres.')
  })
}

/** Of a joint or a collision element. */
export function originOf(xml: RobotXml, element: XmlElement): Pose {
  const origin = childOf(element, 'origin')
  if (!origin) return IDENTITY
  if ('quat_xyzw' in origin.attributes)
    xml.refuse(origin, 'This <origin> has a quaternion.', 'Give rpy in its place.')
  const turns = xml.numbers(origin, 'rpy', 3, [0, 0, 0]).map((angle) => degrees(angle % (2 * Math.PI)))
  return poseOf([...lengths(xml, origin, 'xyz', 3, [0, 0, 0]), ...turns])
}

function solidOf(xml: RobotXml, collision: XmlElement): Solid | MeshReference {
  const at = originOf(xml, collision)
  const geometry = xml.child(collision, 'geometry')
  const [shape, another] = geometry.children
  if (!shape) xml.refuse(geometry, 'This <geometry> is empty.', 'Give it a box, cylinder, sphere or mesh.')
  if (another)
    xml.refuse(another, 'This <geometry> has several shapes.', 'Give each a <collision> of its own.')
  const sizes = (attribute: string, count = 1): number[] => {
    const values = lengths(xml, shape, attribute, count)
    if (values.every((value) => value >= 0)) return values
    return xml.refuse(
      shape,
      `The ${attribute} of this <${shape.name}> is negative.`,
      'Remove the minus sign.',
    )
  }
  switch (shape.name) {
    case 'box':
      return { kind: 'box', at, size: vectorOf(sizes('size', 3)) }
    case 'sphere':
      return { kind: 'sphere', at, radius: sizes('radius')[0] }
    case 'cylinder':
    case 'capsule':
      return { kind: shape.name, at, radius: sizes('radius')[0], length: sizes('length')[0] }
    case 'mesh': {
      const scale = vectorOf(xml.numbers(shape, 'scale', 3, [1, 1, 1]))
      if (scale.includes(0))
        xml.refuse(shape, 'The scale of this <mesh> has a 0.', 'Use 1 for metres, and 0.001 for mm.')
      return { kind: 'reference', at, filename: xml.text(shape, 'filename'), scale, line: shape.line }
    }
    default:
      return xml.refuse(
        shape,
        `${quote(shape.name)} is no shape of a URDF.`,
        'Use a box, cylinder, sphere or mesh.',
      )
  }
}

/** A link's collision geometry. What is only visual is never looked at. */
export const solidsOf = (xml: RobotXml, link: XmlElement): (Solid | MeshReference)[] =>
  childrenOf(link, 'collision').map((collision) => solidOf(xml, collision))
