import { compile, type Options } from 'css-select'
import type { CssNode, Selector } from 'css-tree'
import parse from 'css-tree/parser'
import type { XmlElement } from '../../xml'

const INHERITED = [
  ...['stroke', 'fill', 'visibility', 'stroke-opacity', 'fill-opacity'],
  ...['stroke-dasharray', 'stroke-dashoffset', 'stroke-linecap'],
] as const
const OWN = [
  ...['display', 'opacity', 'clip-path', 'mask'],
  ...['transform', 'transform-origin', 'transform-box', 'translate', 'rotate', 'scale'],
] as const
const KNOWN = new Set<string>([...INHERITED, ...OWN])
/** As attributes, these belong to text and filters. */
const ONLY_IN_CSS = ['translate', 'rotate', 'scale']

export type Properties = Partial<Record<(typeof INHERITED)[number] | (typeof OWN)[number], string>>

/** What applies to an element that has these properties of its own. */
export function cascaded(parent: Properties, own: Properties): Properties {
  const properties: Properties = {}
  for (const name of INHERITED) if (parent[name] !== undefined) properties[name] = parent[name]
  return Object.assign(properties, own)
}

interface Declarations {
  normal: Properties
  important: Properties
}

interface Rule extends Declarations {
  matches(element: XmlElement): boolean
  /** Its specificity, and then its place in the sheet. */
  rank: number
}

const SPECIFICITY: Record<string, number> = { IdSelector: 2 ** 40, TypeSelector: 2 ** 24 }
const CLASS_SPECIFICITY = 2 ** 32
/** In points of the drawing: what a step through the document takes, and a character of a style sheet. */
const EFFORT = { step: 0.02, character: 0.1 }

const childrenOf = (node: CssNode | null): CssNode[] =>
  node && 'children' in node ? (node.children?.toArray() ?? []) : []

function declarationsIn(block: CssNode): Declarations {
  const found: Declarations = { normal: {}, important: {} }
  for (const node of childrenOf(block)) {
    if (node.type !== 'Declaration' || node.value.type !== 'Raw') continue
    const [name, value] = [node.property, node.value.value.replace(/\/\*[^*]*\*\//g, '')].map((text) =>
      text.trim().toLowerCase(),
    )
    if (KNOWN.has(name) && value && value !== 'inherit')
      Object.assign(found[node.important ? 'important' : 'normal'], { [name]: value })
  }
  return found
}

/** What an element must have for a selector to match it, so that most rules need no look. */
function keyOf(selector: Selector): string {
  const parts = childrenOf(selector)
  const last = parts.slice(parts.findLastIndex(({ type }) => type === 'Combinator') + 1)
  const named = last.find(
    (part) => (part.type === 'IdSelector' || part.type === 'ClassSelector') && !part.name.includes('\\'),
  )
  return named && 'name' in named ? `${named.type === 'IdSelector' ? '#' : '.'}${named.name}` : ''
}

/** The style sheets of a document. `spend` is told of the work, and throws when that is too much. */
export class StyleSheet {
  private readonly rules = new Map<string, Rule[]>()
  private count = 0
  private readonly inline = new Map<string, Declarations>()
  private readonly options: Options<XmlElement, XmlElement>

  constructor(
    parents: Map<XmlElement, XmlElement>,
    private readonly spend: (effort: number) => void,
  ) {
    const counted = (elements: readonly XmlElement[]): XmlElement[] => {
      spend(EFFORT.step * elements.length)
      return elements as XmlElement[]
    }
    const adapter: (typeof this.options)['adapter'] = {
      isTag: (node): node is XmlElement => node !== undefined,
      getName: ({ name }) => name,
      getText: ({ text }) => text,
      getAttributeValue: ({ attributes }, name) =>
        Object.hasOwn(attributes, name) ? attributes[name] : undefined,
      hasAttrib: ({ attributes }, name) => Object.hasOwn(attributes, name),
      getParent: (element) => (spend(EFFORT.step), parents.get(element) ?? null),
      getChildren: ({ children }) => counted(children),
      getSiblings: (element) => counted(parents.get(element)?.children ?? [element]),
      removeSubsets: (nodes) => nodes,
    }
    this.options = { adapter, xmlMode: true, relativeSelector: false }
  }

  /** Returns whether all rules that could matter were understood. */
  add(css: string): boolean {
    this.spend(EFFORT.character * css.length)
    const addAll = (nodes: CssNode[]): boolean => nodes.map(addOne).every(Boolean)
    const addOne = (node: CssNode): boolean => {
      if (node.type === 'Atrule') {
        const query = node.prelude?.type === 'Raw' ? node.prelude.value.trim() : ''
        return (
          node.name !== 'import' &&
          (node.name !== 'media' || !/^(all|screen)$/i.test(query) || addAll(childrenOf(node.block)))
        )
      }
      if (node.type !== 'Rule') return true
      const declarations = declarationsIn(node.block)
      if (Object.keys({ ...declarations.normal, ...declarations.important }).length === 0) return true
      const selectors = childrenOf(node.prelude) as Selector[]
      const textOf = ({ loc }: Selector): string => css.slice(loc!.start.offset, loc!.end.offset)
      return (
        selectors.length > 0 &&
        selectors.map((selector) => this.addRule(selector, textOf(selector), declarations)).every(Boolean)
      )
    }
    return addAll(childrenOf(parse(css, { positions: true, parseValue: false, parseAtrulePrelude: false })))
  }

  propertiesOf(element: XmlElement): Properties {
    const { class: classes, id, style = '' } = element.attributes
    const keys = ['', `#${id}`, ...(classes?.split(/\s+/, 50).map((name) => `.${name}`) ?? [])]
    const candidates = this.count > 0 ? keys.flatMap((key) => this.rules.get(key) ?? []) : []
    this.spend(EFFORT.step * candidates.length)
    if (!this.inline.has(style))
      this.inline.set(style, declarationsIn(parse(style, { context: 'declarationList', parseValue: false })))
    const sources = [
      ...candidates.filter((rule) => rule.matches(element)).sort((a, b) => a.rank - b.rank),
      this.inline.get(style)!,
    ]
    const properties: Properties = Object.fromEntries(
      Object.entries(element.attributes).filter(
        ([name, value]) => KNOWN.has(name) && !ONLY_IN_CSS.includes(name) && value && value !== 'inherit',
      ),
    )
    for (const weight of ['normal', 'important'] as const)
      for (const source of sources) Object.assign(properties, source[weight])
    return properties
  }

  private addRule(selector: Selector, text: string, declarations: Declarations): boolean {
    const weightOf = (part: CssNode): number =>
      part.type === 'Combinator' || ('name' in part && part.name === '*')
        ? 0
        : (SPECIFICITY[part.type] ?? CLASS_SPECIFICITY)
    const rank = childrenOf(selector).reduce((sum, part) => sum + weightOf(part), this.count++)
    const key = keyOf(selector)
    if (!this.rules.has(key)) this.rules.set(key, [])
    try {
      this.rules
        .get(key)!
        .push({ ...declarations, rank, matches: compile(text.slice(0, 1000), this.options) })
      return true
    } catch {
      return false
    }
  }
}
