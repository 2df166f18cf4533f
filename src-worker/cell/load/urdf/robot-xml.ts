import { CELL_LIMITS } from '@shared/cell/limits'
import { formatNumber } from '@shared/display'
import { decodeText } from '@shared/formats/decode'
import { lineFinder, stemOf } from '@shared/formats/lines'
import { readXml, type XmlElement } from '@shared/formats/xml'
import { InputError, quote } from '@shared/input/diagnostic'
import { contentsOf } from '../file-checks'
import type { FoundFile } from '../finder'

export const childrenOf = (element: XmlElement, name: string): XmlElement[] =>
  element.children.filter((child) => child.name === name)

export const childOf = (element: XmlElement, name: string): XmlElement | undefined =>
  element.children.find((child) => child.name === name)

const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i

/** The XML of a URDF or an SRDF. Whatever is wrong with a value is an InputError with its line. */
export class RobotXml {
  readonly file: string
  readonly root: XmlElement

  constructor(found: FoundFile, kind: 'URDF' | 'SRDF') {
    this.file = found.path
    const { text } = decodeText(contentsOf(found), this.file)
    this.screen(text, kind)
    this.root = readXml(text, this.file)
    if (this.root.name === 'robot') return
    const hint = this.root.name === 'sdf' ? 'Convert it from SDF.' : 'Check that this is the right file.'
    this.refuse(
      this.root,
      `The file begins with ${quote(this.root.name)}, so it is no ${kind}, which begins with "robot".`,
      hint,
    )
  }

  refuse({ line }: { line: number }, message: string, hint: string): never {
    throw new InputError(message, { file: this.file, line, hint })
  }

  child(element: XmlElement, name: string): XmlElement {
    return (
      childOf(element, name) ?? this.refuse(element, `This <${element.name}> has no <${name}>.`, 'Add one.')
    )
  }

  text(element: XmlElement, attribute: string): string {
    const value = element.attributes[attribute]?.trim()
    if (!value)
      this.refuse(element, `This <${element.name}> has no ${attribute}.`, `Add ${attribute}="…" to it.`)
    if (/\$[{(]/.test(value)) this.refuseXacro(element)
    return value
  }

  /** Without `otherwise`, the attribute must be there. */
  numbers(element: XmlElement, attribute: string, count: number, otherwise?: number[]): number[] {
    if (otherwise && !element.attributes[attribute]?.trim()) return otherwise
    const value = this.text(element, attribute)
    const words = value.split(/\s+/, count + 1)
    if (words.length === count && words.every((word) => NUMBER.test(word) && Number.isFinite(Number(word))))
      return words.map(Number)
    return this.refuse(
      element,
      `The ${attribute} of this <${element.name}> cannot be ${quote(value)}.`,
      count === 1
        ? 'Give a number, as in 0.25.'
        : `Give ${count} numbers with spaces between them, as in "0.25 0 1".`,
    )
  }

  number(element: XmlElement, attribute: string, otherwise?: number): number {
    return this.numbers(element, attribute, 1, otherwise === undefined ? undefined : [otherwise])[0]
  }

  private refuseXacro(place: { line: number }): never {
    const name = this.file.split('/').pop()!
    const plain = `${stemOf(name).replace(/\.urdf$/i, '')}${/\.xacro$/i.test(name) ? '' : '-plain'}.urdf`
    const word = (text: string): string => (/^[\w.-]+$/.test(text) ? text : quote(text))
    return this.refuse(
      place,
      'The file is a xacro template, not yet a URDF.',
      `Run \`xacro ${word(name)} > ${word(plain)}\` where ROS is set up, and give that file.`,
    )
  }

  /** What the parser would hide, or be slow to reach. */
  private screen(text: string, kind: string): void {
    const lineAt = lineFinder(text)
    if (!/^\s*</.test(text))
      this.refuse(
        { line: 1 },
        `The file is not XML, so it is no ${kind}.`,
        'Check that this is the right file.',
      )
    let [links, collisions] = [0, 0]
    for (const { 0: markup, index } of text.matchAll(
      /<!--[^]*?(?:-->|$)|<xacro:|<!ENTITY|<link\s|<collision[\s>]/g,
    )) {
      const place = { line: lineAt(index) }
      if (markup === '<xacro:') this.refuseXacro(place)
      if (markup === '<!ENTITY')
        this.refuse(
          place,
          'The file declares an entity, which Seqwright does not expand.',
          'Write its text in its place.',
        )
      if (kind !== 'URDF') continue
      if (markup.startsWith('<link') && ++links > CELL_LIMITS.links)
        this.refuse(
          place,
          `The URDF has more than ${CELL_LIMITS.links} links.`,
          'Join links that are fixed to each other.',
        )
      if (markup.startsWith('<collision') && ++collisions > CELL_LIMITS.collisionElements) {
        const most = formatNumber(CELL_LIMITS.collisionElements)
        this.refuse(place, `The URDF has more than ${most} collision elements.`, 'Give each link one mesh.')
      }
    }
  }
}
