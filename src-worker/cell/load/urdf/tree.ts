import type { XmlElement } from '@shared/formats/xml'
import { quote } from '@shared/input/diagnostic'
import { hintAmong } from '@shared/input/suggest'
import { childrenOf, type RobotXml } from './robot-xml'

/** A link with the joint that it hangs on. The root has none, and −1 for its parent. */
export interface TreeNode {
  name: string
  element: XmlElement
  joint: XmlElement | null
  parent: number
  depth: number
}

function byName(xml: RobotXml, kind: 'link' | 'joint'): Map<string, XmlElement> {
  const named = new Map<string, XmlElement>()
  for (const element of childrenOf(xml.root, kind)) {
    const name = xml.text(element, 'name')
    const earlier = named.get(name)
    if (earlier)
      xml.refuse(
        element,
        `Two ${kind}s are named ${quote(name)}.`,
        `Rename this one, or that on line ${earlier.line}.`,
      )
    named.set(name, element)
  }
  return named
}

/** The links of a URDF, each after its parent. Throws InputError unless its joints make one tree of them. */
export function treeOf(xml: RobotXml): TreeNode[] {
  const links = byName(xml, 'link')
  if (links.size === 0)
    xml.refuse(xml.root, 'The URDF has no links.', 'Check that this is the right file, and no SRDF.')
  const endOf = (joint: XmlElement, end: 'parent' | 'child'): string => {
    const element = xml.child(joint, end)
    const name = xml.text(element, 'link')
    if (links.has(name)) return name
    return xml.refuse(
      element,
      `There is no link ${quote(name)}.`,
      hintAmong(name, [...links.keys()], 'Add it, or correct the name.'),
    )
  }
  const hangsOn = new Map<string, { joint: XmlElement; parent: string }>()
  for (const joint of byName(xml, 'joint').values()) {
    const [parent, child] = [endOf(joint, 'parent'), endOf(joint, 'child')]
    const earlier = hangsOn.get(child)?.joint
    if (earlier) {
      const message = `The link ${quote(child)} is the child of two joints, and a URDF cannot have loops.`
      xml.refuse(joint, message, `Remove this joint, or that on line ${earlier.line}.`)
    }
    hangsOn.set(child, { joint, parent })
  }

  const roots = [...links.keys()].filter((name) => !hangsOn.has(name))
  if (roots.length > 1) {
    const message = `No joint connects the links ${quote(roots[0])} and ${quote(roots[1])}.`
    xml.refuse(links.get(roots[1])!, message, 'Add a fixed joint, or remove the stray link.')
  }
  const tree: TreeNode[] = []
  const add = (name: string, joint: XmlElement | null, parent: number, depth: number): void => {
    const index = tree.push({ name, element: links.get(name)!, joint, parent, depth }) - 1
    for (const [child, hung] of hangsOn) if (hung.parent === name) add(child, hung.joint, index, depth + 1)
  }
  for (const root of roots) add(root, null, -1, 0)
  if (tree.length === links.size) return tree

  // What the root does not lead to hangs on a loop, which enough steps upwards must enter.
  let looped = [...links.keys()].find((name) => !tree.some((node) => node.name === name))!
  for (let step = 0; step < links.size; step++) looped = hangsOn.get(looped)!.parent
  return xml.refuse(
    hangsOn.get(looped)!.joint,
    `The joints lead from the link ${quote(looped)} back to itself.`,
    'Correct the parent or the child of a joint in that loop.',
  )
}
