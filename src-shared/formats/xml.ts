import { XMLBuilder, XMLParser, XMLValidator } from 'fast-xml-parser'
import { InputError } from '../input/diagnostic'
import { LIMITS } from '../input/limits'
import { INVISIBLE } from './decode'
import { lineFinder } from './lines'
import { measureXml, nestedTooDeep } from './xml-size'

export interface XmlElement {
  /** Without its namespace prefix. */
  name: string
  /** By their names as written, such as `xlink:href`. */
  attributes: Readonly<Record<string, string>>
  children: readonly XmlElement[]
  /** The element's own text and CDATA, without the layout's space around them. */
  text: string
  line: number
}

/** The parser's form of a node: one key is the tag or kind of text, and `:@` holds attributes. */
type RawNode = Record<string | symbol, unknown>

const METADATA = XMLParser.getMetaDataSymbol() as unknown as symbol
const NO_ATTRIBUTES: XmlElement['attributes'] = Object.freeze({})
const NO_CHILDREN: readonly XmlElement[] = Object.freeze([])
const PREDEFINED: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" }

/** Entities that a DOCTYPE declares stay as written, so a file can neither grow nor name another file. */
function decodeEntities(text: string): string {
  if (!text.includes('&')) return text
  return text.replace(/&(lt|gt|amp|quot|apos|#\d{1,8}|#x[\da-fA-F]{1,8});/g, (whole, name: string) => {
    if (name[0] !== '#') return PREDEFINED[name]
    const code = Number(`0${name.slice(1)}`)
    return code <= 0x10ffff ? String.fromCodePoint(code) : whole
  })
}

function toElement(node: RawNode, tag: string, lineAt: (offset: number) => number): XmlElement {
  const line = lineAt((node[METADATA] as { startIndex: number }).startIndex)
  const children: XmlElement[] = []
  let text = ''
  for (const child of node[tag] as RawNode[]) {
    const kind = tagOf(child)
    if (kind === '#text') text += decodeEntities(child[kind] as string)
    else if (kind === '#cdata') text += (child[kind] as RawNode[])[0]['#text']
    else children.push(toElement(child, kind, lineAt))
  }
  // Frees the parser's tree as ours grows.
  node[tag] = null
  const attributes = node[':@'] as Record<string, string> | undefined
  return {
    name: tag.slice(tag.indexOf(':') + 1),
    attributes: attributes
      ? Object.fromEntries(
          Object.entries(attributes).map(([name, value]) => [name.slice(1), decodeEntities(value)]),
        )
      : NO_ATTRIBUTES,
    children: children.length > 0 ? children : NO_CHILDREN,
    text,
    line,
  }
}

const tagOf = (node: RawNode): string => Object.keys(node).find((key) => key !== ':@')!

/** The root element of decoded text. Throws InputError if it is not well-formed, or is past a limit. */
export function readXml(text: string, file?: string): XmlElement {
  const refuse = (message: string, hint: string, line?: number): never => {
    throw new InputError(message, { file, hint, line })
  }
  measureXml(text, file)
  // Editors leave blank lines above the declaration, which XML forbids.
  const start = Math.max(0, text.search(/\S/))
  const body = text.slice(start)
  const findLine = lineFinder(text)
  const firstLine = findLine(start)

  let nodes: RawNode[] = []
  let failure: string | undefined
  try {
    nodes = createParser().parse(body) as RawNode[]
  } catch (error) {
    failure = (error as Error).message
  }
  if (failure?.includes('nested tags')) throw nestedTooDeep(file)
  const verdict = XMLValidator.validate(body)
  if (verdict !== true) {
    const { msg, line } = verdict.err
    const unclosed = msg.startsWith("Invalid '[")
    if (unclosed)
      refuse(
        'The XML ends before its elements are closed.',
        'Check that the file is complete.',
        findLine(text.length - 1),
      )
    refuse(
      `The XML is not well-formed: ${brief(msg)}`,
      'Correct it there, or export the file again.',
      line + firstLine - 1,
    )
  }
  const roots = nodes.filter((node) => !tagOf(node).startsWith('#'))
  if (roots.length !== 1) {
    refuse(
      `The XML cannot be read: ${brief(failure ?? 'it needs exactly one root element.')}`,
      'Export the file again.',
    )
  }
  return toElement(roots[0], tagOf(roots[0]), (offset) => findLine(start + offset))
}

/** The parser's messages can quote any amount of the file. */
const brief = (message: string): string => message.slice(0, 200).replace(/\p{Cc}/gu, ' ')

const createParser = (): XMLParser =>
  new XMLParser({
    preserveOrder: true,
    ignoreAttributes: false,
    attributeNamePrefix: '@',
    cdataPropName: '#cdata',
    parseTagValue: false,
    processEntities: false,
    ignoreDeclaration: true,
    ignorePiTags: true,
    captureMetaData: true,
    jPath: false,
    maxNestedTags: LIMITS.nesting,
  })

const reference = (character: string): string => `&#${character.charCodeAt(0)};`
const escapeXml = (text: string): string =>
  text.replace(/[&<>"]|^\s|\s$/g, reference).replace(INVISIBLE, reference)

/** A document from nested objects. A list repeats its element, and a key that starts with @ is an attribute. */
export function writeXml(root: Record<string, unknown>): string {
  const escape = (_name: string, value: unknown): string => escapeXml(String(value))
  const builder = new XMLBuilder({
    format: true,
    ignoreAttributes: false,
    attributeNamePrefix: '@',
    suppressEmptyNode: true,
    suppressBooleanAttributes: false,
    processEntities: false,
    tagValueProcessor: escape,
    attributeValueProcessor: escape,
  })
  return `<?xml version="1.0" encoding="utf-8"?>\n${builder.build(root)}`
}
