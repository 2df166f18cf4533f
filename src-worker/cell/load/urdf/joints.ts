import { CELL_LIMITS } from '@shared/cell/limits'
import { MILLIMETRES } from '@shared/formats/units'
import type { XmlElement } from '@shared/formats/xml'
import { quote } from '@shared/input/diagnostic'
import { hintAmong, suggest } from '@shared/input/suggest'
import type { Drive, Joint, JointKind } from '@shared/robot/linkage'
import { degrees } from '@shared/robot/pose'
import { vectorOf } from './geometry'
import { childOf, childrenOf, type RobotXml } from './robot-xml'

const KINDS = new Map<string, JointKind>([
  ['revolute', 'turning'],
  ['continuous', 'turning'],
  ['prismatic', 'sliding'],
])
const TYPES = [...KINDS.keys(), 'fixed', 'floating', 'planar']

/** Our unit in the URDF's: degrees in a radian, and mm in a metre. */
const UNIT: Record<JointKind, number> = { turning: degrees(1), sliding: MILLIMETRES.m }

export function typeOf(xml: RobotXml, joint: XmlElement): string {
  const type = xml.text(joint, 'type')
  return TYPES.includes(type)
    ? type
    : xml.refuse(joint, `A joint cannot have the type ${quote(type)}.`, suggest(type, TYPES))
}

/** Undefined unless it moves about or along one axis. */
const kindOf = (xml: RobotXml, joint: XmlElement): JointKind | undefined => KINDS.get(typeOf(xml, joint))

/** How a joint moves, given the value of its leader: the joint that it mimics in the end, or else itself. */
export type Motion = Omit<Drive, 'joint'> & { leader: XmlElement }

export function motionOf(xml: RobotXml, joint: XmlElement): Motion | null {
  const kind = kindOf(xml, joint)
  if (!kind) return null
  const element = childOf(joint, 'axis')
  const axis = element ? xml.numbers(element, 'xyz', 3, [1, 0, 0]) : [1, 0, 0]
  const length = Math.hypot(...axis)
  if (length === 0) xml.refuse(element!, 'This <axis> has no direction.', 'Give one such as "0 0 1".')

  const joints = childrenOf(xml.root, 'joint')
  const names = joints.map((known) => xml.text(known, 'name'))
  const followed = new Set([joint])
  let [leader, multiplier, offset] = [joint, 1, 0]
  for (let mimic = childOf(leader, 'mimic'); mimic; mimic = childOf(leader, 'mimic')) {
    const name = xml.text(mimic, 'joint')
    leader = joints[names.indexOf(name)]
    if (!leader)
      xml.refuse(
        mimic,
        `There is no joint ${quote(name)} to mimic.`,
        hintAmong(name, names, 'Correct the name.'),
      )
    if (followed.has(leader))
      xml.refuse(mimic, `The joint ${quote(name)} mimics itself in the end.`, 'Remove one <mimic>.')
    followed.add(leader)
    offset += multiplier * xml.number(mimic, 'offset', 0)
    multiplier *= xml.number(mimic, 'multiplier', 1)
    if (!(Math.abs(multiplier) + Math.abs(offset) <= CELL_LIMITS.magnitude))
      xml.refuse(mimic, 'The multiplier or offset of this <mimic> is too large.', 'Check its numbers.')
  }
  return {
    kind,
    axis: vectorOf(axis.map((part) => part / length)),
    leader,
    multiplier: (multiplier * UNIT[kind]) / UNIT[kindOf(xml, leader) ?? kind],
    offset: offset * UNIT[kind],
  }
}

/** Null for a joint that the arm cannot drive. Limits that are not stated are 0, as in ROS, and the cell must give them. */
export function drivenJoint(xml: RobotXml, joint: XmlElement): Joint | null {
  const kind = kindOf(xml, joint)
  if (!kind) return null
  const name = xml.text(joint, 'name')
  const limit = childOf(joint, 'limit')
  const stated = (attribute: string): number => {
    const isInfinite = /^\s*[+-]?inf(inity)?\s*$/i.test(limit?.attributes[attribute] ?? '')
    if (isInfinite) return attribute === 'lower' ? -Infinity : Infinity
    return limit ? xml.number(limit, attribute, 0) * UNIT[kind] : 0
  }
  const isContinuous = typeOf(xml, joint) === 'continuous'
  const [low, high] = isContinuous ? [-Infinity, Infinity] : [stated('lower'), stated('upper')]
  if (low > high)
    xml.refuse(limit!, `The lower limit of the joint ${quote(name)} is above its upper one.`, 'Swap them.')
  // Converters write a huge number for no limit.
  const isEndless = Math.max(-low, high) > CELL_LIMITS.magnitude
  const speed = stated('velocity')
  return {
    name,
    kind,
    limits: !isEndless ? [low, high] : kind === 'turning' ? [-360, 360] : [0, 0],
    speed: speed > 0 && speed <= CELL_LIMITS.magnitude ? speed : null,
  }
}
