import type { XmlElement } from '@shared/formats/xml'
import { quote, type Diagnostic } from '@shared/input/diagnostic'
import type { Linkage } from '@shared/robot/linkage'
import { childrenOf, type RobotXml } from './robot-xml'

/** The pairs of links that an SRDF lets touch. */
export function pairsOf(
  xml: RobotXml,
  { links }: Linkage,
  warn: (warning: Diagnostic) => void,
): [number, number][] {
  if (childrenOf(xml.root, 'link').length > 0)
    xml.refuse(xml.root, 'The file is a URDF, not an SRDF.', 'Give it as robot.urdf.')
  const places = new Map(links.map(({ name }, index) => [name, index]))
  const linkOf = (element: XmlElement, attribute: string): number | undefined => {
    const name = xml.text(element, attribute)
    if (places.has(name)) return places.get(name)
    warn({
      severity: 'warning',
      message: `The URDF has no link ${quote(name)}, so this line has no effect.`,
      hint: 'Check that the SRDF is for this arm.',
      file: xml.file,
      line: element.line,
    })
  }
  const pairs = new Map<number, [number, number]>()
  const set = (a: number | undefined, b: number | undefined, mayTouch: boolean): void => {
    if (a === undefined || b === undefined || a === b) return
    const [low, high] = [Math.min(a, b), Math.max(a, b)]
    if (mayTouch) pairs.set(low * links.length + high, [low, high])
    else pairs.delete(low * links.length + high)
  }
  // As in MoveIt, each kind of rule overrides the one before it.
  for (const element of childrenOf(xml.root, 'disable_default_collisions')) {
    const link = linkOf(element, 'link')
    links.forEach((_, other) => set(link, other, true))
  }
  for (const rule of ['enable_collisions', 'disable_collisions']) {
    for (const element of childrenOf(xml.root, rule))
      set(linkOf(element, 'link1'), linkOf(element, 'link2'), rule === 'disable_collisions')
  }
  return [...pairs.values()]
}
