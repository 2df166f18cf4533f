import { CELL_LIMITS } from '@shared/cell/limits'
import { stemOf } from '@shared/formats/lines'
import type { XmlElement } from '@shared/formats/xml'
import { InputError, quote } from '@shared/input/diagnostic'
import { hintAmong } from '@shared/input/suggest'
import { movedBy, type Link, type Linkage } from '@shared/robot/linkage'
import { compose, IDENTITY } from '@shared/robot/pose'
import { originOf } from './geometry'
import { drivenJoint, motionOf, typeOf } from './joints'
import { childOf, type RobotXml } from './robot-xml'
import type { TreeNode } from './tree'

/** Among equally deep links, a bare frame is likelier to be the flange than one with a body. */
export function tipOf(tree: TreeNode[], name: string | undefined): number {
  const names = tree.map((node) => node.name)
  const named = names.indexOf(name ?? 'tool0')
  if (named >= 0) return named
  if (name !== undefined) {
    throw new InputError(`robot.tip is ${quote(name)}, and the URDF has no such link.`, {
      at: { key: 'robot' },
      hint: hintAmong(name, names, 'Name the link that carries the tool, or leave it out.'),
    })
  }
  const ranks = tree.map(({ depth, element }) => 2 * depth + Number(!childOf(element, 'collision')))
  return ranks.indexOf(Math.max(...ranks))
}

/** The joints that move the tip, from the root on. One that mimics another stands for that one. */
function leadersOf(xml: RobotXml, tree: TreeNode[], tip: number): XmlElement[] {
  const way: XmlElement[] = []
  for (let node = tree[tip]; node.joint; node = tree[node.parent]) way.unshift(node.joint)
  const leaders = way.flatMap((joint) => {
    const [motion, type] = [motionOf(xml, joint), typeOf(xml, joint)]
    if (!motion && type !== 'fixed')
      xml.refuse(
        joint,
        `A ${type} joint lies on the way to the tip.`,
        'Make it fixed, or a joint for each of its axes.',
      )
    const isLedLater = motion && motion.leader !== joint && way.includes(motion.leader)
    return motion && !isLedLater && drivenJoint(xml, motion.leader) ? [motion.leader] : []
  })
  return [...new Set(leaders)]
}

function linkOf(xml: RobotXml, { name, parent, joint }: TreeNode, leaders: XmlElement[]): Link {
  const link: Link = {
    name,
    parent,
    origin: joint ? originOf(xml, joint) : IDENTITY,
    drive: null,
    solids: [],
  }
  if (!joint || typeOf(xml, joint) === 'fixed') return link
  const motion = motionOf(xml, joint)
  if (!motion) return { ...link, held: true }
  const { leader, ...drive } = motion
  if (leaders.includes(leader)) return { ...link, drive: { ...drive, joint: leaders.indexOf(leader) } }
  // With its leader held at 0, a mimic joint stands at its offset.
  return { ...link, origin: compose(link.origin, movedBy({ ...drive, joint: 0 }, [0])), held: true }
}

/** Still without solids. With the root for its tip, it is a fixture: all joints are held. */
export function linkageTo(xml: RobotXml, tree: TreeNode[], tip: number): Linkage {
  const leaders = leadersOf(xml, tree, tip)
  if (leaders.length > CELL_LIMITS.joints) {
    const message = `${leaders.length} joints lead to the link ${quote(tree[tip].name)}, and the limit is ${CELL_LIMITS.joints}.`
    xml.refuse(tree[tip].element, message, 'Name an earlier link in robot.tip, or make some joints fixed.')
  }
  return {
    name: xml.root.attributes.name || stemOf(xml.file),
    links: tree.map((node) => linkOf(xml, node, leaders)),
    joints: leaders.map((leader) => drivenJoint(xml, leader)!),
    tip,
    mayTouch: [],
  }
}
