import { DOMParser, type Element } from '@xmldom/xmldom'
import { formatNumber } from '@shared/display'
import { decodeText } from '@shared/formats/decode'
import { InputError, quote } from '@shared/input/diagnostic'
import { SIMPLIFY } from '../file-checks'
import { EXPORT_AGAIN } from './triangles'

/** The parser needs about a kilobyte for each. */
const MOST_ELEMENTS = 1_000_000

export function childrenOf(element: Element | undefined, name?: string): Element[] {
  const children: Element[] = []
  for (let child = element?.firstChild; child; child = child.nextSibling) {
    if (child.nodeType === child.ELEMENT_NODE && (name ?? child.localName) === child.localName)
      children.push(child as Element)
  }
  return children
}

export const childOf = (element: Element | undefined, name: string): Element | undefined =>
  childrenOf(element, name)[0]

/** Not `readXml`, whose parser is too slow for texts of millions of numbers. This one expands no entities either. */
function parse(text: string, file: string): Element {
  for (let at = 0, count = 0; (at = text.indexOf('<', at) + 1) > 0;) {
    if (text[at] !== '/' && ++count > MOST_ELEMENTS)
      throw new InputError(`The XML has more than ${formatNumber(MOST_ELEMENTS)} elements.`, {
        file,
        hint: SIMPLIFY,
      })
  }
  const body = text.trimStart()
  const skipped = text.slice(0, text.length - body.length).split('\n').length - 1
  let fault: InputError | undefined
  const onError = (
    level: string,
    message: string,
    { locator }: { locator?: { lineNumber?: number } },
  ): void => {
    if (level === 'warning') return
    const brief = message.slice(0, 200).replace(/\p{Cc}/gu, ' ')
    const line = (locator?.lineNumber || 1) + skipped
    throw (fault ??= new InputError(`The XML is not well-formed: ${brief}.`, {
      file,
      line,
      hint: EXPORT_AGAIN,
    }))
  }
  try {
    return new DOMParser({ onError }).parseFromString(body, 'text/xml').documentElement!
  } catch (error) {
    throw fault ?? error
  }
}

/** The XML of a Collada file. Whatever is wrong with a value is an InputError with its line. */
export class ColladaDocument {
  readonly root: Element
  /** By tag and id, since exporters give one id to things of several kinds. */
  private readonly named = new Map<string, Element>()

  constructor(
    bytes: Uint8Array,
    readonly file: string,
  ) {
    this.root = parse(decodeText(bytes, file).text, file)
    if (this.root.localName !== 'COLLADA')
      this.refuse(this.root, 'The file is not Collada.', 'Check that this is the right file.')
    for (const element of this.root.getElementsByTagName('*')) {
      const key = `${element.localName}#${element.getAttribute('id')}`
      if (element.hasAttribute('id') && !this.named.has(key)) this.named.set(key, element)
    }
  }

  refuse(element: Element, message: string, hint = EXPORT_AGAIN): never {
    throw new InputError(message, { file: this.file, line: element.lineNumber, hint })
  }

  child(element: Element, name: string): Element {
    return childOf(element, name) ?? this.refuse(element, `This <${element.localName}> has no <${name}>.`)
  }

  /** The element that an attribute points to, sought first among the children of `near`. */
  follow(element: Element, attribute: string, tag: string, near?: Element): Element {
    const url = element.getAttribute(attribute) ?? ''
    const found =
      childrenOf(near, tag).find((child) => `#${child.getAttribute('id')}` === url) ??
      this.named.get(tag + url)
    return (
      found ??
      this.refuse(
        element,
        `There is no <${tag}> ${quote(url)} in this file.`,
        'Export it with all its parts in one file.',
      )
    )
  }

  /** An attribute that counts something. */
  count(element: Element | undefined, attribute: string, otherwise: number): number {
    const value = element?.getAttribute(attribute) ?? String(otherwise)
    if (/^\s*\d{1,9}\s*$/.test(value)) return Number(value)
    return this.refuse(
      element!,
      `The ${attribute} of this <${element!.localName}> cannot be ${quote(value)}.`,
    )
  }

  numbers(element: Element, count?: number): number[] {
    const numbers: number[] = []
    for (const [word] of (element.textContent ?? '').matchAll(/\S+/g)) {
      const value = Number(word)
      if (!Number.isFinite(value))
        this.refuse(element, `This <${element.localName}> has ${quote(word)} in place of a number.`)
      numbers.push(value)
    }
    if (numbers.length === (count ?? numbers.length)) return numbers
    return this.refuse(
      element,
      `This <${element.localName}> has ${numbers.length} numbers in place of ${count}.`,
    )
  }
}
